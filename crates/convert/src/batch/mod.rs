//! Many inputs in one run.

mod naming;
mod schedule;
mod shard;

use std::path::{Path, PathBuf};

use crate::conversion::Job;
use crate::input::{Input, Inputs, Listed};
use crate::target::Packing;
use crate::{Format, Options, Outcome, Status};
pub(crate) use schedule::{guarded, run_all};
pub use shard::Shard;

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
    if let Err(error) = options.check(output) {
        return each(Outcome::ended(output, Status::Failed(error)));
    }
    let Inputs { mut models, others, is_batch } =
        Inputs::discover(inputs, Some(output), options.threads);
    let is_mirrored =
        !options.merge && names_a_folder(output, is_batch || options.shard.is_some(), options.to);
    if is_mirrored && options.resume {
        naming::drop_outputs(&mut models, output, options);
    }
    let paths = if is_mirrored {
        naming::mirror(&Vec::from_iter(&models), output, options)
    } else {
        Vec::new()
    };
    let files = Job::files_of(models.iter().map(|model| &model.input));
    let own = own_part(models, others, options, &mut each);
    let jobs: Vec<Job> = if is_mirrored {
        own.into_iter()
            .map(|(index, input)| Job { inputs: vec![input], output: paths[index].clone() })
            .collect()
    } else {
        Vec::from_iter((!own.is_empty()).then(|| Job {
            inputs: own.into_iter().map(|(_, input)| input).collect(),
            output: merged_name(output, options),
        }))
    };
    if options.resume {
        Job::remove_abandoned_files(&jobs, options);
    }
    run_all(
        jobs,
        Job::bytes,
        options,
        |job, options| job.run(&files, options),
        |outcomes| outcomes.into_iter().for_each(&mut each),
    );
}

/// The models that the arguments stand for, and that fall to this shard. The rest goes to `other`.
pub(crate) fn models_of(
    inputs: &[impl AsRef<Path>],
    options: &Options,
    other: impl FnMut(Outcome),
) -> Vec<Input> {
    let Inputs { models, others, .. } = Inputs::discover(inputs, None, options.threads);
    own_part(models, others, options, other).into_iter().map(|(_, input)| input).collect()
}

/// This shard's models, each with its position among all. The first shard tells of what is no model.
fn own_part(
    models: Vec<Listed>,
    others: Vec<Outcome>,
    options: &Options,
    other: impl FnMut(Outcome),
) -> Vec<(usize, Input)> {
    let shard = options.shard.unwrap_or(Shard::WHOLE);
    others.into_iter().filter(|_| shard.is_first()).for_each(other);
    let is_own = shard.owns(&models.iter().map(|model| model.input.bytes).collect::<Vec<_>>());
    models
        .into_iter()
        .map(|model| model.input)
        .enumerate()
        .filter(|&(index, _)| is_own[index])
        .collect()
}

/// One file of all inputs gets a name of its own in a folder.
fn merged_name(output: &Path, options: &Options) -> PathBuf {
    match options.to.unwrap_or(Format::CityGml3).extension() {
        Some(extension) if names_a_folder(output, false, options.to) => {
            let gzip = options.gzip && options.to.is_none_or(|format| !format.has_many_files());
            output.join(format!("merged.{extension}{}", if gzip { ".gz" } else { "" }))
        }
        _ => output.into(),
    }
}

fn names_a_folder(output: &Path, is_batch: bool, to: Option<Format>) -> bool {
    let ends_in_slash = output
        .as_os_str()
        .as_encoded_bytes()
        .last()
        .is_some_and(|&last| std::path::is_separator(last.into()));
    let names_a_file =
        Packing::of(output) != Packing::None || Format::of_path(output, Format::CityGml3).is_some();
    match to {
        // The folder is the tileset itself.
        Some(Format::Tiles) if !is_batch => false,
        _ => ends_in_slash || output.is_dir() || is_batch && !names_a_file,
    }
}
