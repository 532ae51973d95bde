//! What is in a model.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use cityconv_crs::{Locator, visit_srs_names};
use cityconv_driver::{Error, Lods};
use cityconv_engine::{Input as _, each_member};
use cityconv_model::vocabulary::{Class, app};
use cityconv_model::{Bounds, Feature, Member, Name, Namespace, Point, attributes};
use serde::Serialize;

use crate::batch::models_of;
use crate::input::Input;
use crate::schedule::{guarded, run_all};
use crate::setup::Setup;
use crate::{Options, extent};

/// How many different names each list may have.
const MAX_NAMES: usize = 10_000;

/// A description of one model. It serialises to the JSON of `cityconv info`.
#[derive(Clone, Default, Debug, Serialize)]
#[non_exhaustive]
pub struct Info {
    /// The input.
    pub path: String,
    /// `CityGML`, `CityJSON` or `CityJSONSeq`.
    pub format: String,
    /// The version of that, such as `2.0`.
    pub version: String,
    /// The bytes of its text.
    pub bytes: u64,
    /// How many top-level features it has.
    pub members: u64,
    /// Each CRS that it names, as spelled.
    pub crs: BTreeSet<String>,
    /// The lower and the upper corner of all positions, with the axes of the file.
    pub extent: Option<[Point; 2]>,
    /// How many polygons it defines.
    pub polygons: u64,
    /// Its city objects at any depth, by class.
    pub classes: BTreeMap<String, ClassInfo>,
    /// How many objects have each attribute.
    pub attributes: BTreeMap<String, u64>,
    /// The themes of its appearances. The one without a name is empty.
    pub themes: BTreeSet<String>,
    /// The namespaces of the ADEs that it uses, or the names of its CityJSON extensions.
    pub extensions: BTreeSet<String>,
}

/// The objects of one class.
#[derive(Clone, Default, Debug, Serialize)]
#[non_exhaustive]
pub struct ClassInfo {
    /// How many there are.
    pub count: u64,
    /// How many have geometry at each level of detail, their boundary surfaces' included.
    pub lods: BTreeMap<String, u64>,
}

/// Describes all models that files, folders, patterns and archives stand for.
pub fn info(
    inputs: &[impl AsRef<Path>],
    options: &Options,
    mut each: impl FnMut(Result<Info, Error>),
) {
    let setup = Setup::new(options);
    let models = models_of(inputs, &setup, |other| {
        if let Some(error) = other.error() {
            each(Err(error.clone()));
        }
    });
    let work = |input: Input, threads| guarded(&input.path, || describe(&input, &setup, threads));
    run_all(models, |input| input.bytes, &setup, work, each);
}

fn describe(input: &Input, setup: &Setup, threads: usize) -> Result<Info, Error> {
    let meter = setup.meter(input.bytes);
    let opened = input.open(threads)?;
    let source = &opened.source;
    let version = source.version();
    let title = setup.formats().named(opened.format).map_or(opened.format, |format| format.title);
    let mut info = Info {
        path: input.path.to_string_lossy().into(),
        // The version has a field of its own.
        format: title.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.').trim_end().into(),
        version,
        bytes: opened.bytes,
        crs: source.header().srs_name.iter().map(|name| name.to_string()).collect(),
        extensions: source.extensions().into_iter().collect(),
        ..Info::default()
    };
    let locator = Locator::default();
    let visit = |mut member: Member, _, (piece, borrows): &mut (Info, bool), _: &mut _| {
        locator.locate(&mut member);
        piece.add_member(&member);
        *borrows |= extent::borrows_prototype(&member);
    };
    let settings = setup.settings(Lods::All, threads);
    let mut shares_prototypes = false;
    each_member(&opened, &settings, &meter, visit, |_, (piece, borrows), _| {
        info.append(piece);
        shares_prototypes |= borrows;
        Ok(())
    })?;
    if shares_prototypes {
        meter.restart();
        info.extent = extent::with_links(opened, settings, &meter)?.map(Bounds::corners);
    }
    Ok(info)
}

impl Info {
    fn add_member(&mut self, member: &Member) {
        self.members += member.object_count();
        self.include(member.bounds_of(&member.root).map(Bounds::corners));
        member.visit_nodes(&mut |node| {
            self.polygons += u64::from(member.geometry.shape(node).is_polygon())
        });
        visit_srs_names(member, |name| note(&mut self.crs, name));
        member.root.visit_properties(&mut |property| {
            self.add_namespace(&property.name);
            if let Some(feature) = property.feature() {
                self.add_feature(feature, member);
            }
        });
    }

    fn add_feature(&mut self, feature: &Feature, member: &Member) {
        self.add_namespace(&feature.class);
        if feature.class == app::Appearance {
            note(&mut self.themes, feature.text(app::theme).unwrap_or_default());
        }
        if !feature.term().class(member.version).is_some_and(Class::is_city_object) {
            return;
        }
        let mut lods = BTreeSet::from_iter(feature.stated_lod());
        feature.visit_with_surfaces(&mut |_, property| {
            if property.text().is_none() {
                lods.extend(property.lod());
            }
        });
        let class = self.classes.entry(feature.class.local().into()).or_default();
        class.count += 1;
        for lod in lods {
            *class.lods.entry(lod.to_string()).or_default() += 1;
        }

        const NO_ATTRIBUTES: [&str; 3] =
            [attributes::CODE_SPACE, attributes::UNIT, "ImplicitRepresentation"];
        for (name, _) in attributes::of(feature, member) {
            if !NO_ATTRIBUTES.iter().any(|ending| name.ends_with(ending)) {
                *self.attributes.entry(name.to_string()).or_default() += 1;
            }
        }
    }

    fn add_namespace(&mut self, name: &Name) {
        if let Some(Namespace::Other { uri, .. }) = name.namespace() {
            note(&mut self.extensions, uri);
        }
    }

    fn include(&mut self, extent: Option<[Point; 2]>) {
        let both = self.extent.into_iter().chain(extent).map(Bounds::from);
        self.extent = both.reduce(Bounds::union).map(Bounds::corners);
    }

    fn append(&mut self, other: Self) {
        self.members += other.members;
        self.polygons += other.polygons;
        self.include(other.extent);
        let lists = [
            (&mut self.crs, other.crs),
            (&mut self.themes, other.themes),
            (&mut self.extensions, other.extensions),
        ];
        for (all, more) in lists {
            for name in more {
                note(all, &name);
            }
        }
        for (name, count) in other.attributes {
            if let Some(total) = entry(&mut self.attributes, name) {
                *total += count;
            }
        }
        for (name, class) in other.classes {
            let Some(total) = entry(&mut self.classes, name) else { continue };
            total.count += class.count;
            for (lod, count) in class.lods {
                *total.lods.entry(lod).or_default() += count;
            }
        }
    }
}

fn note(names: &mut BTreeSet<String>, name: &str) {
    if names.len() < MAX_NAMES && !names.contains(name) {
        names.insert(name.into());
    }
}

fn entry<T: Default>(map: &mut BTreeMap<String, T>, name: String) -> Option<&mut T> {
    (map.len() < MAX_NAMES || map.contains_key(&name)).then(|| map.entry(name).or_default())
}
