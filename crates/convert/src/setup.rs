//! What the options come to, worked out once for all inputs of a batch.

use std::path::Path;
use std::sync::Arc;

use cityconv_crs::{CrsName, Geoid, HAS_PROJ, Placement};
use cityconv_driver::{Error, ErrorKind, FormatInfo, Lods, Step};
use cityconv_engine::{Meter, Settings};
use cityconv_measure::AddMeasures;
use cityconv_model::Hint;
use cityconv_query::Query;
use cityconv_repair_solids::RepairSolids;
use cityconv_resources::InlineGeoreferences;
use cityconv_select::{Census, KeepWithin, Miss};

use crate::boundary::boundaries;
use crate::crs_file::{crs_text, names_a_file};
use crate::formats::Formats;
use crate::input::Opener;
use crate::option_table::{Chosen, IfUnused};
use crate::{Format, Options, Split, Warning};

/// The options of a call, with the formats and the steps that they stand for.
pub(crate) struct Setup<'a> {
    pub(crate) options: &'a Options,
    pub(crate) opener: Arc<Opener>,
    pub(crate) placement: Arc<Placement>,
    /// The user's filter for a sink that takes all levels of detail, and for one that chooses.
    filter_for_all: Vec<Arc<dyn Step>>,
    filter_for_one: Vec<Arc<dyn Step>>,
    census: Arc<Census>,
    query: Option<Arc<Query>>,
    pub(crate) chosen: Chosen,
}

impl<'a> Setup<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        let opener = Opener {
            formats: Formats::new(options),
            resource_root: options.resource_root.clone(),
            finds_gis: options.finds_gis(),
            needs_gis: options.lifts(),
        };
        let [source, target] =
            [&options.source_crs, &options.crs].map(|name| name.as_deref().map(crs_text));
        let placement = Placement::new(
            source.as_deref(),
            target.as_deref(),
            options.axis_order,
            options.heights(),
        );
        Self {
            options,
            opener: Arc::new(opener),
            placement: Arc::new(placement.measured(
                matches!(options.split, Some(Split::Grid(_)))
                    || options.needs_measures()
                    || options.repair,
            )),
            filter_for_all: options.filter.steps(Lods::All),
            filter_for_one: options.filter.steps(Lods::One),
            census: Census::new(&options.filter),
            query: options.condition.as_ref().map(|condition| {
                Query::new(condition, options.filter.lod.into(), options.codelists.as_deref())
            }),
            chosen: Chosen::of(options),
        }
    }

    /// The same, unless the options would fail every input. `path` is named in the error.
    pub(crate) fn checked(options: &'a Options, path: &Path) -> Result<Self, Error> {
        let usage = |path: &Path, cause: String| Error::of_kind(ErrorKind::Usage, path, cause);
        if let Some(name) = &options.crs {
            if !HAS_PROJ {
                return Err(usage(
                    path,
                    "transforming needs a build with the feature `proj`".into(),
                ));
            }
            let crs = CrsName::parse(&crs_text(name));
            if !crs.is_known() {
                let cause = format!("{}; give an EPSG code, such as EPSG:25832", crs.why_unknown());
                return Err(usage(path, cause).with_hint(Hint::CorrectCrs));
            }
        }
        for file in [&options.source_crs, &options.crs]
            .into_iter()
            .flatten()
            .filter(|name| names_a_file(name))
        {
            if !CrsName::parse(&crs_text(file)).is_known() {
                return Err(usage(
                    file.as_ref(),
                    "this file is missing, or does not define a CRS".into(),
                ));
            }
        }
        if let Some(Err(cause)) = options.split.map(Split::checked) {
            return Err(usage(path, cause.into()));
        }
        if options.ground && options.geoid.is_some() {
            return Err(usage(path, "objects on height zero have no use for a geoid".into()));
        }
        if let Some(Err(error)) = options.geoid.as_ref().map(Geoid::located) {
            return Err(usage(path, error.to_string()));
        }
        if let Some(root) = options.resource_root.as_ref().filter(|root| !root.is_dir()) {
            let cause = "the resource root is no folder".into();
            return Err(usage(root, cause).with_hint(Hint::CorrectResourceRoot));
        }
        if let Some(folder) = &options.codelists
            && options.selects_by_label()
            && !folder.is_dir()
        {
            return Err(usage(folder, "this is no folder of code lists".into()));
        }
        for (position, format) in options.formats.iter().enumerate() {
            let is_repeated =
                options.formats[..position].iter().any(|other| other.name == format.name);
            if is_repeated || Format::named(format.name).is_some() {
                return Err(usage(path, format!("two formats have the name {}", format.name)));
            }
        }
        let mut setup = Self::new(options);
        if let Some(name) = options.target_name()
            && setup.target().is_none()
        {
            return Err(usage(path, format!("no format has the name {name}")));
        }
        for boundary in boundaries(&options.filter, path)? {
            let placement = setup.placement.clone();
            let step = Arc::new(KeepWithin { boundary: Arc::new(boundary), placement });
            setup.filter_for_all.push(step.clone());
            setup.filter_for_one.push(step);
        }
        Ok(setup)
    }

    pub(crate) fn formats(&self) -> &Formats {
        &self.opener.formats
    }

    /// The format to write, if the caller has chosen one.
    pub(crate) fn target(&self) -> Option<&FormatInfo> {
        self.formats().named(self.options.target_name()?)
    }

    /// What the engine must know to feed a sink that treats levels of detail in this way.
    pub(crate) fn settings(&self, lods: Lods, threads: usize) -> Settings {
        let options = self.options;
        let mut steps = match lods {
            Lods::One => self.filter_for_one.clone(),
            _ => self.filter_for_all.clone(),
        };
        if let Some(query) = &self.query {
            steps.splice(..0, query.steps());
        }
        if options.crs.is_some() {
            steps.push(Arc::new(InlineGeoreferences));
        }
        if options.on_warning.is_some() {
            steps.extend(self.census.steps());
        }
        steps.push(self.placement.clone());
        if options.repair {
            steps.push(Arc::new(RepairSolids { tolerances: options.tolerances }));
        }
        if options.measures {
            steps.push(Arc::new(AddMeasures { lod: options.filter.lod.into() }));
        }
        steps.extend(options.steps.iter().cloned());
        Settings {
            threads,
            max_findings: options.max_findings,
            cancel: options.cancel.clone(),
            steps,
            lod: options.filter.lod.into(),
            lod4: options.lod4,
            no_appearance: options.filter.no_appearance,
            no_provenance: !options.provenance,
            copies_resources: options.copy_resources,
            transforms: options.crs.is_some(),
            states_crs: options.source_crs.is_some(),
        }
    }

    /// Warns of each option that none of the formats to be written has a use for, or refuses it.
    pub(crate) fn check_options(&self, formats: &[Format], output: &Path) -> Result<(), Error> {
        if formats.is_empty() {
            return Ok(());
        }
        for option in self.chosen.unused_by(formats) {
            if option.name == "codelists" && self.options.selects_by_label() {
                continue;
            }
            let cause = "the output format has no use for this option".into();
            let warning = Warning { option: Some(option.name), cause };
            if option.if_unused == IfUnused::Refuse {
                let cause = warning.message(self.options.spelling.unwrap_or(|name| name.into()));
                return Err(Error::of_kind(ErrorKind::Usage, output, cause));
            }
            self.warn(&warning);
        }
        Ok(())
    }

    /// Warns of what the filter has not met on the way to these formats. Unless the run has
    /// `read_all` inputs, the others may have it, and only a misspelt class is a mistake.
    pub(crate) fn warn_of_misses(&self, formats: &[Format], read_all: bool) {
        if read_all && let Some(query) = &self.query {
            for miss in query.misses() {
                self.warn(&Warning::of_condition(&miss));
            }
        }
        for miss in self.census.misses() {
            let warning = Warning::of_miss(&miss);
            let is_misspelt = matches!(miss, Miss::UnknownClass { nearest: Some(_), .. });
            let is_used = |option| formats.iter().any(|format| format.uses(option));
            if (read_all || is_misspelt) && warning.option.is_none_or(is_used) {
                self.warn(&warning);
            }
        }
    }

    fn warn(&self, warning: &Warning) {
        if let Some(on_warning) = &self.options.on_warning {
            on_warning(warning);
        }
    }

    /// Tells the caller that this many more bytes are to be read.
    pub(crate) fn expect(&self, bytes: u64) {
        if let Some(progress) = &self.options.progress {
            progress.expect(bytes);
        }
    }

    /// A meter for bytes that the caller has been told to expect.
    pub(crate) fn meter(&self, bytes: u64) -> Meter {
        Meter::new(bytes, self.options.progress.clone())
    }
}
