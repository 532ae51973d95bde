//! Resolves what a polygon shows.
//!
//! A material or texture names its surfaces, but a writer asks the other way round. The index turns
//! the references round once for a member. A lookup then goes from the polygon outward through the
//! surfaces around it, and takes the first material and the first texture on the wanted side.

use foldhash::{HashMap, HashSet};

use super::spelling::holds_surface_data;
use super::surface_data::{Cursor, SurfaceData, lists_from};
use super::targets::target_of;
use crate::vocabulary::app;
use crate::{
    Code, Feature, Findings, Geometry, LinkResolver, Member, NodeId, Place, Primitive, Property,
    ids, lexical,
};

/// How many themes of one member are resolved.
pub const MAX_THEMES: usize = 100;

/// The appearances of a member, its borrowed ones included, indexed by surface.
#[derive(Default, Debug)]
pub struct AppearanceIndex<'a> {
    by_target: HashMap<Target, Vec<SurfaceData<'a>>>,
    themes: Vec<&'a str>,
    /// The properties whose material or texture cannot be shown, and why.
    misplaced: Vec<(&'a Property, &'static str)>,
}

#[derive(PartialEq, Eq, Hash, Debug)]
struct Target {
    surface: NodeId,
    /// For texture coordinates, the hash of their ring's id.
    ring: Option<u64>,
}

impl<'a> AppearanceIndex<'a> {
    /// Indexes the appearances of a member.
    pub fn new(member: &'a Member) -> Self {
        let mut index = Self::default();
        let appearances = appearances_in(member);
        if appearances.is_empty() {
            return index;
        }
        let nodes = member.geometry.nodes_by_id();
        let resolver = LinkResolver::new(member);
        let mut seen = HashSet::default();
        for appearance in appearances {
            let theme = appearance.text(app::theme).unwrap_or_default();
            for holder in appearance.properties.iter().filter(|holder| holds_surface_data(holder)) {
                if index.themes.len() >= MAX_THEMES && !index.themes.contains(&theme) {
                    index.misplaced.push((holder, "there are too many themes"));
                } else if let Some(data) = resolver.feature(holder)
                    && seen.insert((theme, std::ptr::from_ref(data)))
                {
                    index.add(theme, data, &nodes, &resolver);
                }
            }
        }
        index
    }

    /// Files a material or texture under each of its targets.
    fn add(
        &mut self,
        theme: &'a str,
        data: &'a Feature,
        nodes: &HashMap<&str, NodeId>,
        resolver: &LinkResolver<'a>,
    ) {
        let is_front = data.text(app::isFront).and_then(lexical::boolean).unwrap_or(true);
        let mut has_target = false;
        for target in &data.properties {
            let Some(&surface) = target_of(target).and_then(|id| nodes.get(id)) else { continue };
            has_target = true;
            let parameters = parameters_of(target, resolver);
            let entry = SurfaceData { theme, data, is_front, parameters, start: Cursor::default() };
            let Some(lists) = parameters.filter(|feature| feature.class == app::TexCoordList)
            else {
                self.insert(Target { surface, ring: None }, entry);
                continue;
            };
            let mut has_ring = false;
            for list in lists_from(lists, Cursor::default()) {
                if nodes.contains_key(list.ring) {
                    let ring = Some(ids::hash(list.ring));
                    self.insert(
                        Target { surface, ring },
                        SurfaceData { start: list.cursor, ..entry },
                    );
                    has_ring = true;
                }
            }
            if !has_ring {
                self.misplaced.push((target, "texture coordinates name no ring"));
            }
        }
        if has_target && !self.themes.contains(&theme) {
            self.themes.push(theme);
        }
    }

    fn insert(&mut self, target: Target, entry: SurfaceData<'a>) {
        self.by_target.entry(target).or_default().push(entry);
    }

    fn get(&self, target: Target) -> &[SurfaceData<'a>] {
        self.by_target.get(&target).map_or(&[], Vec::as_slice)
    }

    /// Reports the materials and textures that have a surface, but cannot be laid on it.
    pub fn report_misplaced(&self, findings: &mut Findings) {
        for (target, cause) in &self.misplaced {
            let place = Place { object: target_of(target), line: target.line };
            findings.add(Code::AppearanceLost, place, cause);
        }
    }

    /// The themes that have any target in the member, in source order.
    pub fn themes(&self) -> &[&'a str] {
        &self.themes
    }

    /// The material and the texture on one side of a polygon, as that use of it is oriented.
    ///
    /// What lies on the polygon wins over what lies on a surface around it.
    pub fn side(
        &self,
        geometry: &Geometry,
        polygon: Primitive,
        theme: &str,
        front: bool,
    ) -> [Option<SurfaceData<'a>>; 2] {
        let mut material = None;
        let mut texture = None;
        // Some producers target the ring instead of its polygon.
        let outer_ring = geometry.children(polygon.node).first();
        let ring = outer_ring.and_then(|&ring| geometry.id(ring)).map(ids::hash);
        // Whether the node in hand faces away from this use. The walk goes from the inside out.
        let mut is_turned = polygon.is_reversed;
        for &surface in outer_ring.into_iter().chain(polygon.path.iter().rev()) {
            is_turned ^= geometry.is_reversed(surface);
            let on_ring = if ring.is_some() { self.get(Target { surface, ring }) } else { &[] };
            let on_surface = self.get(Target { surface, ring: None });
            for entry in on_ring.iter().chain(on_surface) {
                let is_on_front = entry.is_front != is_turned;
                if entry.theme == theme && is_on_front == front {
                    let slot = if entry.is_texture() { &mut texture } else { &mut material };
                    slot.get_or_insert(*entry);
                }
            }
        }
        [material, texture]
    }
}

fn appearances_in(member: &Member) -> Vec<&Feature> {
    let mut appearances = Vec::new();
    for tree in member.trees() {
        tree.visit(&mut |feature| {
            if feature.class == app::Appearance {
                appearances.push(feature);
            }
        });
    }
    appearances
}

/// The `TexCoordList` or `TexCoordGen` of a target. In 3.0, a `TextureAssociation` stands between.
fn parameters_of<'a>(target: &'a Property, resolver: &LinkResolver<'a>) -> Option<&'a Feature> {
    let content = resolver.feature(target)?;
    match content.get(app::textureParameterization) {
        Some(parameters) => resolver.feature(parameters),
        None => Some(content),
    }
}
