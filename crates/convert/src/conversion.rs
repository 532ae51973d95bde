//! Converts one model.

use std::io::{Read, Write};
use std::path::Path;

use cityconv_driver::{At, Error};
use cityconv_io::{STANDARD_STREAM, Staging, Syncer, spool};

use crate::input::{Input, discover};
use crate::job::{InputFiles, Job};
use crate::setup::Setup;
use crate::{Options, Outcome, Status};

/// Converts one model. The output appears whole or not at all.
///
/// The input may be compressed with gzip, be the only model in a zip archive, or be `-`.
pub fn convert(
    input: impl AsRef<Path>,
    output: impl AsRef<Path>,
    options: &Options,
) -> Result<Outcome, Error> {
    let setup = Setup::checked(options, output.as_ref())?;
    let input = discover::one(input.as_ref(), &setup.opener)?;
    convert_input(input, output.as_ref(), None, &setup)
}

/// Converts the model that a stream holds, and writes it to another.
///
/// The format to write is [`Options::to`], or else that of the input; it must be one of single
/// files. Both streams pass through temporary files, so memory stays flat, and nothing is written
/// unless the conversion succeeds. Files that the model refers to are looked for in the current
/// folder, and are not copied. Errors and the outcome call both streams `-`.
///
/// ```
/// use cityconv_convert::{Format, Options, convert_stream};
///
/// let gml = std::fs::File::open("../../testdata/town.gml")?;
/// let mut options = Options::default();
/// options.to = Some(Format::CityJson);
/// let mut json = Vec::new();
/// convert_stream(gml, &mut json, &options)?;
/// assert!(json.starts_with(br#"{"type":"CityJSON""#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn convert_stream(
    input: impl Read,
    mut output: impl Write,
    options: &Options,
) -> Result<Outcome, Error> {
    let name = Path::new(STANDARD_STREAM);
    let setup = Setup::checked(options, name)?;
    let input = discover::one_in_stream(name, spool(input).at(name)?, &setup.opener)?;
    convert_input(input, name, Some(&mut output), &setup)
}

/// Removes the unfinished files of all conversions in this process, and makes those fail. It is for
/// a program that is about to exit, as on Ctrl-C. To stop one run, see [`Cancel`](crate::Cancel).
pub fn abandon_all() {
    Staging::abandon_all();
}

/// If there is a `stream`, it gets the output, and `output` is only its name.
pub(crate) fn convert_input(
    input: Input,
    output: &Path,
    stream: Option<&mut dyn Write>,
    setup: &Setup,
) -> Result<Outcome, Error> {
    setup.expect(input.bytes);
    let files = InputFiles::of([&input]).with_boundary(setup.options.filter.within.as_deref());
    let job = Job { inputs: vec![input], output: output.into() };
    let formats = Job::formats(std::slice::from_ref(&job), setup);
    setup.check_options(&formats, output)?;
    let syncer = setup.options.resume.then(Syncer::start).transpose().at(output)?;
    let outcome =
        job.run(&files, setup, syncer.as_ref(), setup.options.threads, stream).swap_remove(0);
    if let Some((path, error)) = syncer.and_then(|syncer| syncer.finish().pop()) {
        return Err(Error::new(&path, error));
    }
    match &outcome.status {
        Status::Failed(error) => return Err(error.clone()),
        Status::Ok => setup.warn_of_misses(&formats, true),
        Status::Skipped(_) => {}
    }
    Ok(outcome)
}
