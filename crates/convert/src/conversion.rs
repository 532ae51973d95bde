//! One output, from opening its inputs to giving it its name.

use std::collections::BTreeSet;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::Instant;

use cityconv_io::Staging;
use cityconv_model::Severity;
use foldhash::HashSet;

use crate::batch::guarded;
use crate::error::At;
use crate::input::Input;
use crate::merge::{self, Survey};
use crate::meter::Meter;
use crate::pipeline::Run;
use crate::target::{self, Output};
use crate::{Error, Format, Options, Outcome, Reason, Status};

/// Converts one model. The output appears whole or not at all.
///
/// The input may be compressed with gzip, be the only model in a zip archive, or be `-`.
pub fn convert(
    input: impl AsRef<Path>,
    output: impl AsRef<Path>,
    options: &Options,
) -> Result<Outcome, Error> {
    options.check(output.as_ref())?;
    let job = Job { inputs: vec![Input::one(input.as_ref())?], output: output.as_ref().into() };
    options.progress.iter().for_each(|progress| progress.expect(job.bytes()));
    let files = Job::files_of(job.inputs.iter());
    let outcome = job.run(&files, options).swap_remove(0);
    outcome.error().cloned().map_or(Ok(outcome), Err)
}

/// Removes the unfinished files of all conversions in this process, and makes those fail. It is for
/// a program that is about to exit, as on Ctrl-C.
pub fn abandon_all() {
    Staging::abandon_all();
}

/// The real paths of the files that no output may replace. They are only looked up when needed.
pub(crate) type Files = LazyLock<HashSet<PathBuf>, Box<dyn FnOnce() -> HashSet<PathBuf> + Send>>;

/// The inputs of one output. There is at least one.
pub(crate) struct Job {
    pub(crate) inputs: Vec<Input>,
    pub(crate) output: PathBuf,
}

impl Job {
    pub(crate) fn files_of<'a>(inputs: impl Iterator<Item = &'a Input>) -> Files {
        let paths: Vec<PathBuf> = inputs.map(|input| input.file().into()).collect();
        LazyLock::new(Box::new(move || {
            paths.iter().filter_map(|path| path.canonicalize().ok()).collect()
        }))
    }

    /// Removes what killed runs have left beside the outputs.
    pub(crate) fn remove_abandoned_files(jobs: &[Self], options: &Options) {
        let mains =
            jobs.iter().filter_map(|job| job.target(Format::CityGml3, options).ok()?.main_file());
        let folders: BTreeSet<PathBuf> =
            mains.filter_map(|main| Some(main.parent()?.into())).collect();
        folders.iter().for_each(|folder| Staging::remove_abandoned(folder));
    }

    pub(crate) fn bytes(&self) -> u64 {
        self.inputs.iter().map(|input| input.bytes).sum()
    }

    /// Tells what became of each input.
    pub(crate) fn run(self, inputs: &Files, options: &Options) -> Vec<Outcome> {
        let (started, meter) = (Instant::now(), Meter::new(self.bytes(), options));
        let mut outcomes: Vec<Outcome> = self
            .inputs
            .iter()
            .map(|input| Outcome::new(&input.path, options.max_findings))
            .collect();
        let ending = guarded(&self.inputs[0].path, || match self.is_done(inputs, options)? {
            true => {
                // What cannot be opened is not in the output, and still needs a look.
                let merged = if self.inputs.len() > 1 { &self.inputs[..] } else { &[] };
                for (survey, outcome) in
                    merge::survey(merged, options).into_iter().zip(&mut outcomes)
                {
                    survey
                        .err()
                        .into_iter()
                        .for_each(|error| outcome.status = Status::Failed(error));
                }
                Ok(Status::Skipped(Reason::OutputExists))
            }
            false if self.inputs.len() == 1 => {
                self.write(&Run::open(&self.inputs, None, options, &meter)?, &mut outcomes)
            }
            false => self.merge(options, &meter, &mut outcomes),
        });
        let path = self
            .target(Format::CityGml3, options)
            .map_or(self.output.clone(), |output| output.path);
        for outcome in &mut outcomes {
            (outcome.output, outcome.elapsed) = (Some(path.clone()), started.elapsed());
            if outcome.error().is_none() {
                outcome.status = ending.clone().unwrap_or_else(Status::Failed);
            }
            if let (Some(journal), Status::Ok) = (&options.journal, &outcome.status) {
                journal.note(outcome);
            }
        }
        outcomes
    }

    fn target(&self, source: Format, options: &Options) -> Result<Output, Error> {
        Output::new(&self.output, source, options)
    }

    /// Whether the output is there already. It is an error if it may be neither kept nor replaced.
    fn is_done(&self, inputs: &Files, options: &Options) -> Result<bool, Error> {
        let output = self.target(Format::CityGml3, options)?;
        match output.main_file().and_then(|main| main.canonicalize().ok()) {
            Some(existing) if inputs.contains(&existing) => {
                Err(Error::new(&output.path, "the output would overwrite an input"))
            }
            Some(existing) if options.resume && existing.is_file() => Ok(true),
            Some(_) if !options.force => Err(Error::new(
                &output.path,
                "the output exists already; --force replaces it, and --resume keeps it",
            )),
            _ => Ok(false),
        }
    }

    /// An input that fails is left out, and the output starts again with the others.
    fn merge(
        &self,
        options: &Options,
        meter: &Meter,
        outcomes: &mut [Outcome],
    ) -> Result<Status, Error> {
        let mut surveys: Vec<(usize, Survey)> = Vec::new();
        for (position, survey) in merge::survey(&self.inputs, options).into_iter().enumerate() {
            match survey {
                Ok(survey) => surveys.push((position, survey)),
                Err(error) => outcomes[position].status = Status::Failed(error),
            }
        }
        while !surveys.is_empty() {
            let (merged, findings) =
                merge::combine(surveys.iter().map(|(_, survey)| survey), &self.output)?;
            let inputs: Vec<Input> =
                surveys.iter().map(|(_, survey)| survey.input.clone()).collect();
            let mut own: Vec<Outcome> = inputs
                .iter()
                .map(|input| Outcome::new(&input.path, options.max_findings))
                .collect();
            let ending = Run::open(&inputs, Some((merged, findings)), options, meter)
                .and_then(|run| self.write(&run, &mut own));
            for ((position, _), mut outcome) in surveys.iter().zip(own) {
                if let Some(error) =
                    ending.as_ref().err().filter(|error| error.path == outcome.path)
                {
                    outcome.status = Status::Failed(error.clone());
                }
                outcomes[*position] = outcome;
            }
            if surveys.extract_if(.., |(position, _)| outcomes[*position].error().is_some()).count()
                == 0
            {
                return ending;
            }
            meter.restart();
        }
        Ok(Status::Ok)
    }

    fn write(&self, run: &Run, outcomes: &mut [Outcome]) -> Result<Status, Error> {
        let output = self.target(run.format(), run.options)?;
        outcomes.iter_mut().for_each(|outcome| outcome.to = Some(output.format));
        let written = target::write(run, &output, outcomes)?;
        for outcome in outcomes.iter_mut().filter(|_| run.options.strict) {
            check_strictly(outcome).unwrap_or_else(|error| outcome.status = Status::Failed(error));
        }
        outcomes.iter().find_map(Outcome::error).cloned().map_or(Ok(()), Err)?;
        match written.commit(run.options.threads) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                Ok(Status::Skipped(Reason::PipeClosed))
            }
            result => result.map(|()| Status::Ok).at(&output.path),
        }
    }
}

fn check_strictly(outcome: &Outcome) -> Result<(), Error> {
    let is_fault = |severity| matches!(severity, Severity::Lost | Severity::Repaired);
    let Some(finding) =
        outcome.findings.listed().iter().find(|finding| is_fault(finding.code.severity()))
    else {
        return Ok(());
    };
    let error = Error::new(&outcome.path, format_args!("{finding} (refused by --strict)"));
    Err(Error {
        line: Some(finding.line).filter(|&line| line > 0),
        ..error.within(finding.member.as_deref())
    })
}
