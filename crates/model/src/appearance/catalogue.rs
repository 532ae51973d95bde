//! Appearances of other members, looked up by the surfaces that they paint.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::{HashMap, HashSet};

use super::index::ring_lists;
use super::{holds_surface_data, target_of};
use crate::vocabulary::{app, plain};
use crate::{Feature, LinkResolver, Member, Property, Text, Value, Version, ids};

/// Materials and textures, indexed by their targets. Ids stand as their hashes.
#[derive(Debug)]
pub struct Catalogue {
    /// Holds the reference points of georeferenced textures.
    store: Member,
    data: Vec<Data>,
    /// For a surface: what paints it, and how.
    targets: HashMap<u64, Vec<(u32, Target)>>,
    /// Where among the targets the parameters with an id are.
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
        let (resolver, mut seen) = (LinkResolver::new(member), HashSet::default());
        member.root.visit(&mut |appearance| {
            let theme = appearance.text(app::theme).unwrap_or_default();
            for property in appearance.properties.iter().filter(|p| holds_surface_data(p)) {
                match (resolver.feature(property), linked_id(property)) {
                    (Some(data), _) if !seen.insert((theme, std::ptr::from_ref(data))) => {}
                    (Some(data), _) => self.add_data(theme, data, member, &resolver),
                    (None, Some(id)) => {
                        _ = self.linking_themes.entry(id).or_default().insert(theme.into())
                    }
                    (None, None) => {}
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
            self.parameters.extend(id.map(|id| (id, (surface, entry.len()))));
            entry.push((self.data.len() as u32, target));
        }
        let feature = self.store.import(&rest, &member.geometry);
        self.data.push(Data {
            theme: theme.into(),
            id: data.id.as_deref().map(ids::hash),
            feature,
        });
    }

    /// Adds what paints the member's nodes from index `start` on to its borrowed features.
    pub fn lend_to(&self, member: &mut Member, start: usize) {
        if self.targets.is_empty() {
            return;
        }
        let mut found: BTreeMap<u32, Vec<Property>> = BTreeMap::new();
        let geometry = &member.geometry;
        for id in geometry.nodes_from(start).filter_map(|node| geometry.id(node)) {
            for (data, target) in self.targets.get(&ids::hash(id)).into_iter().flatten() {
                found.entry(*data).or_default().push(self.property(id, target));
            }
        }
        let mut themes: BTreeMap<&str, Vec<Feature>> = BTreeMap::new();
        for (data, targets) in found {
            let Data { theme, id, feature } = &self.data[data as usize];
            let mut data = member.import(feature, &self.store.geometry);
            data.properties.extend(targets);
            let others = id.and_then(|id| self.linking_themes.get(&id)).into_iter().flatten();
            others
                .filter(|&other| other != theme)
                .for_each(|other| themes.entry(other).or_default().push(data.clone()));
            themes.entry(theme).or_default().push(data);
        }
        let version = member.version;
        member
            .borrowed
            .extend(themes.into_iter().map(|(theme, data)| super::new(version, theme, data)));
    }

    fn property(&self, surface: &str, target: &Target) -> Property {
        match target {
            Target::Lists(lines) => super::texture_target(
                surface,
                lines.split('\n').step_by(2).zip(lines.split('\n').skip(1).step_by(2)),
            ),
            Target::Generator(generator) => Property::new(app::target, (**generator).clone())
                .with(plain::uri, ids::link_to(surface)),
            Target::Link(id) if let Some((owner, position)) = self.parameters.get(id) => {
                self.property(surface, &self.targets[owner][*position].1)
            }
            _ => Property::new(app::target, ids::link_to(surface).as_str()),
        }
    }
}
