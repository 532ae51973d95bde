//! Appearances of other members, looked up by the surfaces that they target.
//!
//! A global appearance may cover the surfaces of every member, so the catalogue must be small. It
//! keeps each material or texture once without its targets, and each target in a packed form under
//! the hash of its surface's id. For a member, it puts appearances together again that have just
//! that member's targets.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::{HashMap, HashSet};

use super::spelling::{self, holds_surface_data, texture_target};
use super::surface_data::ring_lists;
use super::targets::target_of;
use crate::vocabulary::{app, plain};
use crate::{Feature, Geometry, LinkResolver, Member, Property, Text, Value, Version, ids};

/// Materials and textures, indexed by their targets. Ids stand as their hashes.
#[derive(Debug)]
pub struct Catalogue {
    /// Holds the reference points of georeferenced textures.
    store: Member,
    data: Vec<Data>,
    /// For a surface: the index in `data` of what lies on it, and how it lies there.
    targets: HashMap<u64, Vec<(u32, Target)>>,
    /// For parameters with an id: their surface, and their index among its targets.
    parameters: HashMap<u64, (u64, usize)>,
    /// The themes that link a material or texture in another member.
    linking_themes: HashMap<u64, BTreeSet<Text>>,
}

/// A material or texture without its targets.
#[derive(Debug)]
struct Data {
    theme: Text,
    id: Option<u64>,
    feature: Feature,
}

/// A target property in little memory.
#[derive(Debug)]
enum Target {
    /// Just the surface, as for a material.
    Plain,
    /// The id of each ring and its texture coordinates, all on lines of their own.
    Lists(Box<str>),
    /// A `TexCoordGen`.
    Generator(Box<Feature>),
    /// Parameters that stand in another member.
    Link(u64),
}

impl Target {
    /// Also returns the id of the parameters.
    fn of<'a>(target: &'a Property, resolver: &LinkResolver<'a>) -> (Self, Option<u64>) {
        let association = resolver.feature(target);
        let holder =
            association.and_then(|outer| outer.get(app::textureParameterization)).unwrap_or(target);
        let Some(parameters) = resolver.feature(holder) else {
            return (linked_id(holder).map_or(Self::Plain, Self::Link), None);
        };
        let own = if parameters.class == app::TexCoordList {
            let lines = ring_lists(parameters).flat_map(|(ring, coordinates)| {
                [ring.replace('\n', " "), coordinates.replace('\n', " ")]
            });
            Self::Lists(lines.collect::<Vec<_>>().join("\n").into())
        } else {
            Self::Generator(Box::new(parameters.clone()))
        };
        (own, parameters.id.as_deref().map(ids::hash))
    }
}

fn linked_id(property: &Property) -> Option<u64> {
    if let Value::Link(link) = &property.value { ids::linked(link).map(ids::hash) } else { None }
}

impl Default for Catalogue {
    fn default() -> Self {
        Self {
            store: Member::new(Version::V2),
            data: Vec::new(),
            targets: HashMap::default(),
            parameters: HashMap::default(),
            linking_themes: HashMap::default(),
        }
    }
}

impl Catalogue {
    /// Adds every appearance in a member.
    pub fn add(&mut self, member: &Member) {
        let resolver = LinkResolver::new(member);
        let mut seen = HashSet::default();
        member.root.visit(&mut |appearance| {
            let theme = appearance.text(app::theme).unwrap_or_default();
            for holder in appearance.properties.iter().filter(|holder| holds_surface_data(holder)) {
                if let Some(data) = resolver.feature(holder) {
                    if seen.insert((theme, std::ptr::from_ref(data))) {
                        self.add_data(theme, data, member, &resolver);
                    }
                } else if let Some(id) = linked_id(holder) {
                    self.linking_themes.entry(id).or_default().insert(theme.into());
                }
            }
        });
    }

    fn add_data<'a>(
        &mut self,
        theme: &str,
        data: &'a Feature,
        member: &Member,
        resolver: &LinkResolver<'a>,
    ) {
        let mut rest = Feature { line: data.line, ..Feature::new(data.class.clone()) };
        for property in &data.properties {
            let Some(surface) = target_of(property).map(ids::hash) else {
                rest.properties.push(property.clone());
                continue;
            };
            let (target, id) = Target::of(property, resolver);
            let entry = self.targets.entry(surface).or_insert_with(|| Vec::with_capacity(1));
            if let Some(id) = id {
                self.parameters.insert(id, (surface, entry.len()));
            }
            entry.push((self.data.len() as u32, target));
        }
        let feature = self.store.import(&rest, &member.geometry);
        self.data.push(Data {
            theme: theme.into(),
            id: data.id.as_deref().map(ids::hash),
            feature,
        });
    }

    /// Adds what lies on the member's nodes from index `start` on to its borrowed features.
    pub fn lend_to(&self, member: &mut Member, start: usize) {
        if self.targets.is_empty() {
            return;
        }
        let mut themes: BTreeMap<&str, Vec<Feature>> = BTreeMap::new();
        for (index, targets) in self.targets_in(&member.geometry, start) {
            let Data { theme, id, feature } = &self.data[index as usize];
            let mut data = member.import(feature, &self.store.geometry);
            data.properties.extend(targets);
            if let Some(linking_themes) = id.and_then(|id| self.linking_themes.get(&id)) {
                for other in linking_themes.iter().filter(|&other| other != theme) {
                    themes.entry(other).or_default().push(data.clone());
                }
            }
            themes.entry(theme).or_default().push(data);
        }
        for (theme, data) in themes {
            member.borrowed.push(spelling::new(member.version, theme, data));
        }
    }

    /// The target properties for the nodes from index `start` on, by the index of their data.
    fn targets_in(&self, geometry: &Geometry, start: usize) -> BTreeMap<u32, Vec<Property>> {
        let mut found: BTreeMap<u32, Vec<Property>> = BTreeMap::new();
        for id in geometry.nodes_from(start).filter_map(|node| geometry.id(node)) {
            let Some(targets) = self.targets.get(&ids::hash(id)) else { continue };
            for (index, target) in targets {
                found.entry(*index).or_default().push(self.property(id, target));
            }
        }
        found
    }

    /// Unpacks a target, in the spelling of 2.0.
    fn property(&self, surface: &str, target: &Target) -> Property {
        match target {
            Target::Lists(lines) => {
                let rings = lines.split('\n').step_by(2);
                let coordinates = lines.split('\n').skip(1).step_by(2);
                texture_target(surface, rings.zip(coordinates))
            }
            Target::Generator(generator) => Property::new(app::target, (**generator).clone())
                .with(plain::uri, ids::link_to(surface)),
            Target::Link(id) if let Some((owner, position)) = self.parameters.get(id) => {
                let (_, linked) = &self.targets[owner][*position];
                self.property(surface, linked)
            }
            _ => Property::new(app::target, ids::link_to(surface).as_str()),
        }
    }
}
