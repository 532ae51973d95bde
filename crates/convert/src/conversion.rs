//! One output, from opening its inputs to giving it its name.

use std::path::Path;
use std::time::Instant;

use cityconv_model::Severity;

use crate::error::At;
use crate::input::Input;
use crate::pipeline::Run;
use crate::{Error, Options, Outcome, Status, target};

/// Converts one file. The output appears whole or not at all.
pub fn convert(
    input: impl AsRef<Path>,
    output: impl AsRef<Path>,
    options: &Options,
) -> Result<Outcome, Error> {
    let outcome = attempt(input.as_ref(), output.as_ref(), options);
    outcome.error().cloned().map_or(Ok(outcome), Err)
}

/// Converts one file, and tells what became of it even if it failed.
pub fn attempt(input: &Path, output: &Path, options: &Options) -> Outcome {
    convert_all(&[Input::file(input)], output, options).swap_remove(0)
}

/// Converts the inputs into one output, and tells what became of each.
pub(crate) fn convert_all(inputs: &[Input], output: &Path, options: &Options) -> Vec<Outcome> {
    let started = Instant::now();
    let new = |input: &Input| Outcome {
        output: Some(output.into()),
        ..Outcome::new(&input.path, options.max_findings)
    };
    let mut outcomes: Vec<Outcome> = inputs.iter().map(new).collect();
    let result = write(inputs, output, options, &mut outcomes);
    for outcome in &mut outcomes {
        outcome.elapsed = started.elapsed();
        if let Err(error) = &result {
            outcome.status = Status::Failed(error.clone());
        }
    }
    outcomes
}

fn write(
    inputs: &[Input],
    output: &Path,
    options: &Options,
    outcomes: &mut [Outcome],
) -> Result<(), Error> {
    let run = Run::open(inputs, options)?;
    let output = target::Output::new(output, run.first().opened.format, options)?;
    if let Some(existing) = output.main_file().and_then(|main| main.canonicalize().ok()) {
        if inputs.iter().any(|input| input.path.canonicalize().is_ok_and(|path| path == existing)) {
            return Err(Error::new(&output.path, "the output would overwrite an input"));
        } else if !options.force {
            return Err(Error::new(&output.path, "the output exists already; --force replaces it"));
        }
    }
    outcomes.iter_mut().for_each(|outcome| outcome.to = Some(output.format));
    let written = target::write(&run, &output, outcomes)?;
    if options.strict {
        outcomes.iter().try_for_each(check_strictly)?;
    }
    written.commit(options.threads).at(&output.path)
}

fn check_strictly(outcome: &Outcome) -> Result<(), Error> {
    let is_fault = |severity| matches!(severity, Severity::Lost | Severity::Repaired);
    match outcome.findings.listed().iter().find(|finding| is_fault(finding.code.severity())) {
        None => Ok(()),
        Some(finding) => {
            let error = Error::new(&outcome.path, format_args!("{finding} (refused by --strict)"));
            Err(Error {
                line: Some(finding.line).filter(|&line| line > 0),
                ..error.within(finding.member.as_deref())
            })
        }
    }
}
