//! Appearances of other members, looked up by the surfaces that they paint.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::painter::ring_lists;
use super::{holds_surface_data, target_of};
use crate::vocabulary::app;
use crate::{Feature, Follower, Member, Property, Text, Version, ids};

/// Materials and textures, indexed by their targets.
#[derive(Debug)]
pub struct Catalogue {
    /// Holds the reference points of georeferenced textures.
    store: Member,
    /// Each material or texture without its targets, and its theme.
    data: Vec<(Text, Feature)>,
    /// For the hash of a surface's id: what paints it, and how.
    targets: HashMap<u64, Vec<(u32, Target)>>,
}

/// A target property in little memory.
#[derive(Debug)]
enum Target {
    /// Just the surface, as for a material.
    Plain,
    /// The id of each ring and its texture coordinates, all on lines of their own.
    Lists(Box<str>),
    Other(Box<Property>),
}

impl Target {
    fn of(property: &Property) -> Self {
        let outer = property.feature();
        let inner =
            outer.and_then(|association| association.get(app::textureParameterization)?.feature());
        match inner.or(outer).filter(|parameters| parameters.class == app::TexCoordList) {
            Some(list) => {
                let lines = ring_lists(list).flat_map(|(ring, coordinates)| {
                    [ring.replace('\n', " "), coordinates.replace('\n', " ")]
                });
                Self::Lists(lines.collect::<Vec<_>>().join("\n").into())
            }
            None if property.text().is_some() => Self::Plain,
            None => Self::Other(Box::new(property.clone())),
        }
    }
}

impl Default for Catalogue {
    fn default() -> Self {
        Self { store: Member::new(Version::V2), data: Vec::new(), targets: HashMap::default() }
    }
}

impl Catalogue {
    /// Whether it paints nothing.
    pub fn is_empty(&self) -> bool {
        self.targets.is_empty()
    }

    /// Adds every appearance in a member.
    pub fn add(&mut self, member: &Member) {
        let follower = Follower::new(member);
        member.root.visit(&mut |appearance| {
            let theme = appearance.text(app::theme).unwrap_or_default();
            for property in appearance.properties.iter().filter(|p| holds_surface_data(p)) {
                follower
                    .feature(property)
                    .into_iter()
                    .for_each(|data| self.add_data(theme, data, member));
            }
        });
    }

    fn add_data(&mut self, theme: &str, data: &Feature, member: &Member) {
        let mut rest = Feature { line: data.line, ..Feature::new(data.class.clone()) };
        for property in &data.properties {
            let Some(id) = target_of(property) else {
                rest.properties.push(property.clone());
                continue;
            };
            let target = Target::of(property);
            let entry = self.targets.entry(ids::hash(id)).or_insert_with(|| Vec::with_capacity(1));
            entry.push((self.data.len() as u32, target));
        }
        let rest = self.store.import(&rest, &member.geometry);
        self.data.push((theme.into(), rest));
    }

    /// Adds what paints the member's nodes from index `start` on to its borrowed features.
    pub fn lend_to(&self, member: &mut Member, start: usize) {
        if self.is_empty() {
            return;
        }
        let mut found: BTreeMap<u32, Vec<Property>> = BTreeMap::new();
        let geometry = &member.geometry;
        for node in geometry.nodes_from(start) {
            let Some(id) = geometry.id(node) else { continue };
            for (data, target) in self.targets.get(&ids::hash(id)).into_iter().flatten() {
                found.entry(*data).or_default().push(match target {
                    Target::Plain => Property::new(app::target, ids::link_to(id).as_str()),
                    Target::Lists(lines) => super::texture_target(
                        id,
                        lines.split('\n').step_by(2).zip(lines.split('\n').skip(1).step_by(2)),
                    ),
                    Target::Other(property) => (**property).clone(),
                });
            }
        }
        let mut themes: BTreeMap<&str, Vec<Feature>> = BTreeMap::new();
        for (data, targets) in found {
            let (theme, data) = &self.data[data as usize];
            let mut data = member.import(data, &self.store.geometry);
            data.properties.extend(targets);
            themes.entry(theme).or_default().push(data);
        }
        let version = member.version;
        member
            .borrowed
            .extend(themes.into_iter().map(|(theme, data)| super::new(version, theme, data)));
    }
}
