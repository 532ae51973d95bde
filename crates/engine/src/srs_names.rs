//! Lets geometry keep its CRS when a step moves it.
//!
//! A geometry inherits its CRS from what stands around it, and a filter or a migration may take it
//! out of there. So the CRS of each list of positions is noted before, under its first position,
//! which a copy has too. Afterwards, the outermost node that has lost its CRS names it itself.

use std::cell::OnceCell;

use cityconv_model::{Feature, Geometry, Member, NodeId, Property, Shape, Text};
use foldhash::HashMap;

/// Where each list of positions is in another CRS than the city model.
#[derive(Default)]
pub(crate) struct SrsNames {
    names: Vec<Text>,
    /// The bits of each first position, with its index in `names`.
    positions: Vec<([u64; 3], usize)>,
    /// The same as a map, which is not needed where all is in one CRS and still names it.
    by_position: OnceCell<HashMap<[u64; 3], usize>>,
}

/// Which CRS the positions in a node had.
#[derive(Clone, Copy, PartialEq)]
enum Former {
    Unknown,
    All(usize),
    Mixed,
}

impl SrsNames {
    /// `model` is what the city model names, and needs no note.
    pub(crate) fn of(member: &Member, model: Option<&str>) -> Self {
        let mut noted = Self::default();
        let has_named_geometry =
            member.geometry.nodes().any(|node| member.geometry.srs_name(node).is_some());
        visit_geometry(&member.root, None, &mut |node, outer| {
            if has_named_geometry || outer.is_some() && outer != model {
                noted.note(&member.geometry, node, outer, model);
            }
        });
        noted
    }

    fn note(
        &mut self,
        geometry: &Geometry,
        node: NodeId,
        outer: Option<&str>,
        model: Option<&str>,
    ) {
        let name = geometry.srs_name(node).or(outer);
        if let Some(name) = name
            && Some(name) != model
            && let Some(first) = geometry.points(node).first()
        {
            if self.names.last().is_none_or(|last| last != name) {
                self.names.push(name.into());
            }
            let bits = first.map(f64::to_bits);
            if self.positions.is_empty() {
                self.positions.reserve(geometry.node_count() / 2);
            }
            if self.positions.last().is_none_or(|&(last, _)| last != bits) {
                self.positions.push((bits, self.names.len() - 1));
            }
        }
        for &child in geometry.children(node) {
            self.note(geometry, child, name, model);
        }
    }

    pub(crate) fn restore(&self, member: &mut Member) {
        if self.names.is_empty() {
            return;
        }
        let mut missing = Vec::new();
        let geometry = &member.geometry;
        let mut named = geometry.nodes().filter_map(|node| geometry.srs_name(node));
        let only = &*self.names[0];
        let is_uniform = self.names.len() == 1 && named.all(|name| name == only);
        visit_geometry(&member.root, None, &mut |node, outer| {
            if !is_uniform || geometry.srs_name(node).or(outer) != Some(only) {
                self.find_missing(geometry, node, outer, &mut missing);
            }
        });
        for (node, name) in missing {
            member.geometry.set_srs_name(node, &self.names[name]);
        }
    }

    fn find_missing(
        &self,
        geometry: &Geometry,
        node: NodeId,
        outer: Option<&str>,
        missing: &mut Vec<(NodeId, usize)>,
    ) {
        let name = geometry.srs_name(node).or(outer);
        match self.former(geometry, node) {
            Former::All(former)
                if name != Some(&self.names[former]) && can_name_crs(geometry, node) =>
            {
                missing.push((node, former));
            }
            Former::Mixed => {
                for &child in geometry.children(node) {
                    self.find_missing(geometry, child, name, missing);
                }
            }
            _ => {}
        }
    }

    /// A node with one in it that names its own CRS is mixed, so that each part is looked at.
    fn former(&self, geometry: &Geometry, node: NodeId) -> Former {
        if let Some(first) = geometry.points(node).first() {
            // Reversed, so that the first of equal positions is the one that stays.
            let index = || self.positions.iter().rev().copied().collect();
            return self
                .by_position
                .get_or_init(index)
                .get(&first.map(f64::to_bits))
                .map_or(Former::Unknown, |&name| Former::All(name));
        }
        let mut parts = geometry
            .children(node)
            .iter()
            .filter(|&&child| geometry.shape(child) != Shape::Link)
            .map(|&child| {
                if geometry.srs_name(child).is_some() {
                    Former::Mixed
                } else {
                    self.former(geometry, child)
                }
            });
        let Some(first) = parts.next() else { return Former::Unknown };
        let is_same = |other| match (first, other) {
            (Former::All(a), Former::All(b)) => self.names[a] == self.names[b],
            _ => first == other,
        };
        if parts.all(is_same) { first } else { Former::Mixed }
    }
}

/// Patches and segments are no geometries in GML, and a node's own name was never lost.
fn can_name_crs(geometry: &Geometry, node: NodeId) -> bool {
    use Shape::*;
    let is_piece = matches!(
        geometry.shape(node),
        PolygonPatch
            | Triangle
            | Rectangle
            | LineStringSegment
            | GeodesicString
            | Arc
            | ArcString
            | Circle
            | ControlPoints
            | StopLines
            | BreakLines
    );
    !is_piece && geometry.srs_name(node).is_none()
}

/// Calls `visit` for each geometry in the world, with the CRS of the nearest envelope around it.
fn visit_geometry(
    feature: &Feature,
    outer: Option<&str>,
    visit: &mut impl FnMut(NodeId, Option<&str>),
) {
    let name = feature.envelope().and_then(|envelope| envelope.srs_name.as_deref()).or(outer);
    visit_among(&feature.properties, name, visit);
}

fn visit_among(
    properties: &[Property],
    name: Option<&str>,
    visit: &mut impl FnMut(NodeId, Option<&str>),
) {
    for property in properties {
        match (property.geometry(), property.feature()) {
            (Some(node), _) if !property.holds_prototype() => visit(node, name),
            (_, Some(feature)) => visit_geometry(feature, name, visit),
            _ => visit_among(property.children(), name, visit),
        }
    }
}
