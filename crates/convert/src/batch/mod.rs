//! Many inputs in one run.

pub(crate) mod naming;

use std::path::Path;

use cityconv_driver::{At, Error};
use cityconv_io::Syncer;

use crate::input::Input;
use crate::input::discover::{Inputs, Listed};
use crate::job::{InputFiles, Job};
use crate::schedule::run_all;
use crate::setup::Setup;
use crate::{Format, Options, Outcome, Shard, Status};

/// Converts all models that files, folders, patterns and archives stand for, and hands what became
/// of each to `each`. An input that fails does not stop the others.
///
/// `output` is a folder that mirrors the tree of the inputs, or the one output that all are merged
/// into: if it names a file, or if [`Options::merge`] is set.
pub fn convert_all(
    inputs: &[impl AsRef<Path>],
    output: impl AsRef<Path>,
    options: &Options,
    mut each: impl FnMut(Outcome),
) {
    let output = output.as_ref();
    let setup = match Setup::checked(options, output) {
        Ok(setup) => setup,
        Err(error) => return each(Outcome::ended(output, Status::Failed(error))),
    };
    let Inputs { mut models, others, is_batch } =
        Inputs::discover(inputs, Some(output), &setup.opener, options.threads);
    let is_batch = is_batch || options.shard.is_some();
    let is_mirrored = !options.merge && naming::names_a_folder(output, is_batch, &setup);
    if is_mirrored && options.resume {
        naming::drop_outputs(&mut models, output, &setup);
    }
    let files = InputFiles::of(models.iter().map(|model| &model.input))
        .with_boundary(options.filter.within.as_deref());

    let mut jobs = Vec::new();
    if is_mirrored {
        let paths = naming::mirror(&Vec::from_iter(&models), output, &setup);
        for (position, input) in own_part(models, others, options, &mut each) {
            jobs.push(Job { inputs: vec![input], output: paths[position].clone() });
        }
    } else {
        let own = own_part(models, others, options, &mut each);
        if !own.is_empty() {
            let inputs = own.into_iter().map(|(_, input)| input).collect();
            jobs.push(Job { inputs, output: naming::merged_name(output, &setup) });
        }
    }

    if let Err(error) = run_jobs(jobs, &files, output, &setup, &mut each) {
        each(Outcome::ended(output, Status::Failed(error)));
    }
}

/// An error means that no job was started.
fn run_jobs(
    jobs: Vec<Job>,
    files: &InputFiles,
    output: &Path,
    setup: &Setup,
    mut each: impl FnMut(Outcome),
) -> Result<(), Error> {
    let options = setup.options;
    let formats = Job::formats(&jobs, setup);
    setup.check_options(&formats, output)?;
    if options.resume {
        Job::remove_abandoned_files(&jobs, setup);
    }
    // A lone output has no other work to be synced beside, and its record shows that it is not.
    let syncs = options.resume || jobs.len() > 1;
    let syncer = syncs.then(Syncer::start).transpose().at(output)?;

    let mut has_converted = false;
    let mut has_skipped = false;
    let work = |job: Job, threads| job.run(files, setup, syncer.as_ref(), threads, None);
    run_all(jobs, Job::bytes, setup, work, |outcomes| {
        for outcome in outcomes {
            has_converted |= matches!(outcome.status, Status::Ok);
            has_skipped |= matches!(outcome.status, Status::Skipped(_));
            each(outcome);
        }
    });
    for (path, error) in syncer.map(Syncer::finish).unwrap_or_default() {
        each(Outcome::ended(&path, Status::Failed(Error::new(&path, error))));
    }
    if has_converted {
        let is_whole = options.shard.is_none_or(|shard| shard == Shard::WHOLE);
        setup.warn_of_misses(&formats, is_whole && !has_skipped);
    }
    Ok(())
}

/// The models that the arguments stand for, and that fall to this shard. The rest goes to `other`.
pub(crate) fn models_of(
    inputs: &[impl AsRef<Path>],
    setup: &Setup,
    other: impl FnMut(Outcome),
) -> Vec<Input> {
    let Inputs { models, others, .. } =
        Inputs::discover(inputs, None, &setup.opener, setup.options.threads);
    own_part(models, others, setup.options, other).into_iter().map(|(_, input)| input).collect()
}

/// This shard's models, each with its position among all. The first shard tells of what is no model.
fn own_part(
    models: Vec<Listed>,
    others: Vec<Outcome>,
    options: &Options,
    mut other: impl FnMut(Outcome),
) -> Vec<(usize, Input)> {
    let shard = options.shard.unwrap_or(Shard::WHOLE);
    if shard.is_first() {
        for outcome in others {
            other(outcome);
        }
    }
    let sizes: Vec<u64> = models.iter().map(|model| model.input.bytes).collect();
    // Tiles whose names are close tend to be close, and a viewer loads less if parts overlap little.
    let keeps_neighbours = options.merge && options.to == Some(Format::Tiles);
    let is_own = shard.owns(&sizes, keeps_neighbours);
    let inputs = models.into_iter().map(|model| model.input).enumerate();
    inputs.filter(|&(position, _)| is_own[position]).collect()
}
