//! Compares two models, or the models of two folders.
//!
//! The objects of each model are described into a temporary file, and memory holds a small entry
//! for each. Entries are paired by id. Only the pairs whose descriptions differ are loaded again.

mod descriptions;
mod folders;
mod pairing;

use std::ops::ControlFlow;
use std::path::Path;

use cityconv_compare::{Change, Difference, compare, unpaired_model};
use cityconv_crs::CrsName;
use cityconv_driver::{Error, ErrorKind, Needs, Outlook};
use cityconv_engine::{Input as _, Opened};
use cityconv_model::{Point, Version};

use crate::Options;
use crate::input::Input;
use crate::setup::Setup;
use descriptions::{Describer, Descriptions};
use folders::Models;

/// Compares two models by meaning, and calls `report` for each difference until it says to stop.
/// Returns how many there were.
///
/// Positions that are at most `tolerance` metres apart on each axis are equal.
///
/// Of two folders, the models are compared that have the same path but for the extensions of their
/// formats. One that cannot be read gives its error after the others have been compared.
/// [`DifferenceSummary`](crate::DifferenceSummary) counts the differences by their kind.
pub fn diff(
    first: impl AsRef<Path>,
    second: impl AsRef<Path>,
    tolerance: f64,
    options: &Options,
    mut report: impl FnMut(Difference) -> ControlFlow<()>,
) -> Result<u64, Error> {
    // Nothing is copied, and a model that refers to its images where they are has them elsewhere.
    let absolute = std::path::absolute(first.as_ref()).ok();
    let root = absolute.and_then(|path| Some(path.ancestors().last()?.into()));
    let options =
        &Options { resource_root: options.resource_root.clone().or(root), ..options.clone() };
    let setup = Setup::new(options);

    let pairs = folders::pair(first.as_ref(), second.as_ref(), &setup)?;
    let compared = pairs.iter().map(|pair| match &pair.models {
        Models::Both(first, second) => first.bytes + second.bytes,
        Models::OnlyFirst | Models::OnlySecond => 0,
    });
    setup.expect(compared.sum());

    let mut count = 0;
    let mut failure = None;
    for pair in pairs {
        let mut note = |mut difference: Difference| {
            count += 1;
            difference.model.clone_from(&pair.name);
            report(difference)
        };
        let result = match &pair.models {
            Models::Both(first, second) => diff_models(first, second, tolerance, &setup, note),
            Models::OnlyFirst => Ok(note(unpaired_model(Change::Removed))),
            Models::OnlySecond => Ok(note(unpaired_model(Change::Added))),
        };
        match result {
            Ok(ControlFlow::Continue(())) => {}
            Ok(ControlFlow::Break(())) => break,
            Err(error) if error.kind() == ErrorKind::Cancelled => return Err(error),
            Err(error) => failure = failure.or(Some(error)),
        }
    }
    failure.map_or(Ok(count), Err)
}

fn diff_models(
    first: &Input,
    second: &Input,
    tolerance: f64,
    setup: &Setup,
    mut report: impl FnMut(Difference) -> ControlFlow<()>,
) -> Result<ControlFlow<()>, Error> {
    let threads = setup.options.threads;
    let inputs = [first.open(threads)?, second.open(threads)?];
    let older_version = inputs.iter().map(|input| citygml_version(input)).min().flatten();
    let describer = Describer {
        lod4_is_lod3: !inputs.iter().all(|input| has_lod4(input)),
        types_of: if setup.options.compare_types { older_version } else { None },
        compares_datums: inputs.iter().all(|input| crs_of(input).vertical().is_some()),
    };
    let tolerance = in_units(tolerance, &inputs[0], setup);
    let first = Descriptions::of(&inputs[0], describer, setup)?;
    let second = Descriptions::of(&inputs[1], describer, setup)?;

    for (before, after) in pairing::pairs(&first.entries, &second.entries) {
        if before.zip(after).is_some_and(|(before, after)| before.content == after.content) {
            continue;
        }
        for difference in
            compare(first.load(before)?.as_ref(), second.load(after)?.as_ref(), tolerance)
        {
            if report(difference).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
    }
    Ok(ControlFlow::Continue(()))
}

fn citygml_version(input: &Opened) -> Option<Version> {
    input.origin.is_citygml.then(|| input.source.header().model.version)
}

fn has_lod4(input: &Opened) -> bool {
    citygml_version(input).is_some_and(|version| version < Version::V3)
}

fn crs_of(input: &Opened) -> CrsName {
    CrsName::parse(input.source.header().srs_name.as_deref().unwrap_or_default())
}

/// The tolerance on each axis.
fn in_units(metres: f64, input: &Opened, setup: &Setup) -> Point {
    // Rounding in the last digits is never a difference.
    let metres = metres + 1e-8;
    let locator = setup.placement.locator(&Outlook::new(&*input.source, Needs::default(), None));
    let Some(frame) = locator.first_frame() else { return [metres; 3] };
    frame.axes().at(frame.sample().unwrap_or_default()).metres_per_unit().map(|unit| metres / unit)
}
