//! What is in a model.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use cityconv_model::vocabulary::{Class, app};
use cityconv_model::{Feature, Lod, Member, Name, Namespace, Point, attributes, vocabulary::dem};
use serde::Serialize;

use crate::batch::{guarded, models_of, run_all};
use crate::input::Input;
use crate::meter::Meter;
use crate::pipeline::raw;
use crate::reference::visit_srs_names;
use crate::{Error, Options};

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
    let models = models_of(inputs, options, |other| {
        other.error().cloned().map(Err).into_iter().for_each(&mut each)
    });
    run_all(
        models,
        |input| input.bytes,
        options,
        |input, options| guarded(&input.path, || describe(&input, options)),
        each,
    );
}

fn describe(input: &Input, options: &Options) -> Result<Info, Error> {
    let meter = Meter::new(input.bytes, options);
    let opened = input.open(options.threads)?;
    let mut info = Info {
        path: input.path.to_string_lossy().into(),
        format: opened.format.to_string().split(' ').take(1).collect(),
        version: opened.dataset.version(),
        bytes: opened.bytes,
        crs: opened.dataset.header().srs_name.iter().map(|name| name.to_string()).collect(),
        extensions: opened.dataset.extensions().into_iter().collect(),
        ..Info::default()
    };
    let visit = |member: Member, _, piece: &mut Info, _: &mut _| {
        piece.add_member(&member);
        Ok(())
    };
    raw::each_member(&opened, options, &meter, visit, |piece, _| {
        info.append(piece);
        Ok(())
    })?;
    Ok(info)
}

impl Info {
    fn add_member(&mut self, member: &Member) {
        self.members += member.object_count();
        self.include(member.geometry.extent(&member.root));
        member.visit_nodes(&mut |node| {
            self.polygons += u64::from(member.geometry.shape(node).is_polygon())
        });
        visit_srs_names(member, |name, _| note(&mut self.crs, name));
        member.root.visit_properties(&mut |property| {
            self.add_namespace(&property.name);
            property.feature().into_iter().for_each(|feature| self.add_feature(feature, member));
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
        let mut lods = BTreeSet::from_iter(feature.text(dem::lod).and_then(Lod::parse));
        feature.visit_with_surfaces(&mut |_, property| {
            lods.extend(property.lod().filter(|_| property.text().is_none()))
        });
        let class = self.classes.entry(feature.class.local().into()).or_default();
        class.count += 1;
        lods.iter().for_each(|lod| *class.lods.entry(lod.to_string()).or_default() += 1);
        for (name, _) in attributes::of(feature, member).iter().filter(|(name, _)| {
            [attributes::CODE_SPACE, attributes::UNIT, "ImplicitRepresentation"]
                .iter()
                .all(|ending| !name.ends_with(ending))
        }) {
            *self.attributes.entry(name.to_string()).or_default() += 1;
        }
    }

    fn add_namespace(&mut self, name: &Name) {
        if let Some(Namespace::Other { uri, .. }) = name.namespace() {
            note(&mut self.extensions, uri);
        }
    }

    fn include(&mut self, extent: Option<[Point; 2]>) {
        let widen = |[low, high]: [Point; 2], [lower, upper]: [Point; 2]| {
            [[0, 1, 2].map(|n| low[n].min(lower[n])), [0, 1, 2].map(|n| high[n].max(upper[n]))]
        };
        self.extent = self.extent.into_iter().chain(extent).reduce(widen);
    }

    fn append(&mut self, other: Self) {
        self.members += other.members;
        self.polygons += other.polygons;
        self.include(other.extent);
        for (all, more) in [
            (&mut self.crs, other.crs),
            (&mut self.themes, other.themes),
            (&mut self.extensions, other.extensions),
        ] {
            more.iter().for_each(|name| note(all, name));
        }
        for (name, count) in other.attributes {
            entry(&mut self.attributes, name).into_iter().for_each(|total| *total += count);
        }
        for (name, class) in other.classes {
            let Some(total) = entry(&mut self.classes, name) else { continue };
            total.count += class.count;
            class
                .lods
                .into_iter()
                .for_each(|(lod, count)| *total.lods.entry(lod).or_default() += count);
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
