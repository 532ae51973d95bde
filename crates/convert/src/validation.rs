//! Validates inputs.

use std::path::Path;
use std::time::Instant;

use cityconv_crs::{CrsName, Locator};
use cityconv_driver::{Error, Folder, Found, Lods, Needs, Outlook};
use cityconv_engine::Input as _;
use cityconv_model::appearance::world_file_names;
use cityconv_model::{Axes, Member};
use cityconv_validate::{Surroundings, Validator};

use crate::batch::models_of;
use crate::input::Input;
use crate::schedule::{guarded, run_all};
use crate::setup::Setup;
use crate::{Format, Options, Outcome, Status};

/// Validates all models that files, folders, patterns and archives stand for, and hands the outcome
/// of each to `each`. [`Outcome::is_valid`] has the verdict.
pub fn validate(inputs: &[impl AsRef<Path>], options: &Options, mut each: impl FnMut(Outcome)) {
    let setup = Setup::new(options);
    let models = models_of(inputs, &setup, &mut each);
    let work = |input: Input, threads| {
        let started = Instant::now();
        let mut outcome = Outcome::new(&input.path, options.max_findings);
        if let Err(error) = guarded(&input.path, || check(&input, &setup, threads, &mut outcome)) {
            outcome.status = Status::Failed(error);
        }
        outcome.findings.sort();
        Outcome { elapsed: started.elapsed(), ..outcome }
    };
    run_all(models, |input| input.bytes, &setup, work, each);
}

fn check(input: &Input, setup: &Setup, threads: usize, outcome: &mut Outcome) -> Result<(), Error> {
    let meter = setup.meter(input.bytes);
    let opened = input.open(threads)?;
    outcome.from = Some(Format::of_name(opened.format));
    outcome.bytes = opened.bytes;
    let options = setup.options;
    let locator = setup.placement.locator(&Outlook::new(&*opened.source, Needs::default(), None));
    let validator = Validator {
        header: opened.source.header(),
        is_citygml: opened.origin.is_citygml,
        tolerances: options.tolerances,
        profile: options.profile,
        surroundings: &World { folder: &opened.origin.folder, locator },
    };
    let settings = setup.settings(Lods::All, threads);
    outcome.members = validator.run(&opened, &settings, &meter, &mut outcome.findings)?;
    Ok(())
}

/// What the checks may ask about CRSs and files.
struct World<'a> {
    folder: &'a Folder,
    locator: Locator,
}

impl Surroundings for World<'_> {
    fn axes(&self, member: &Member) -> Axes {
        self.locator.frame_of(member).axes()
    }

    fn is_flat(&self, srs_name: &str) -> bool {
        let name = CrsName::parse(srs_name);
        name.horizontal().is_some()
            && name.vertical().is_none()
            && name.unknown_part().is_none()
            && !name.is_geographic()
    }

    fn has_georeference(&self, image: &str) -> bool {
        let may_be_geotiff =
            [".tif", ".tiff"].iter().any(|ending| image.to_lowercase().ends_with(ending));
        may_be_geotiff
            || world_file_names(image)
                .iter()
                .any(|name| !matches!(self.folder.find(name), Found::Missing))
    }
}
