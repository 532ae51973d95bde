//! How the solids of a composite lie to each other: face to face, all connected, around no void.
//!
//! To find a void, the polygons that two solids have in common are taken away. What is left falls
//! into connected surfaces, and one that is closed and faces inward is around a void. So a void shows
//! only where the solids meet in equal polygons.

use std::collections::{BTreeMap, BTreeSet};

use cityconv_model::Code;
use foldhash::HashMap;
use glam::DVec3;

use super::components::Components;
use super::flaw::Flaw;
use super::nearness::{find_pair, snapped};
use super::plane::sides_of;
use super::shell::{Shell, undirected, volume};
use super::solid::{Contact, common_point, shell_bounds};
use super::triangles::Triangle;

/// A triangle by the indices of its snapped points.
type Corners = [u32; 3];

/// The solids are valid, and are given by their outer shells.
pub(super) fn check(solids: &[Shell], snap: f64) -> Result<(), Flaw> {
    let mut components = Components::new(solids.len());
    let overlap = find_pair(&shell_bounds(solids, snap), |first, second| {
        let contact = Contact::of(&solids[first], &solids[second], snap);
        if contact.shared.is_some() {
            components.join(first, second);
        }
        contact.pierced.or_else(|| common_point(&solids[first], &solids[second], snap))
    });
    if let Some(at) = overlap {
        return Err(Flaw::new(Code::SolidsIntersect, at));
    }
    if let Some(solid) = components.first_disconnected() {
        return Err(Flaw::new(Code::SolidsDisconnected, solids[solid].points[0]));
    }
    if let Some(at) = point_of_void(solids, snap) {
        return Err(Flaw::new(Code::SolidsHollow, at));
    }
    Ok(())
}

fn point_of_void(solids: &[Shell], snap: f64) -> Option<DVec3> {
    let points: Vec<DVec3> = solids.iter().flat_map(|solid| &solid.points).copied().collect();
    let polygons = snapped_polygons(solids, &snapped(&points, snap));
    let triangles = triangles_of_unshared(&polygons);
    let void = closed_surfaces(&triangles, &points)
        .find(|surface| volume(surface.iter().copied()) < 0.0)?;
    Some(void[0][0])
}

/// The triangles of each polygon. `same` has the snapped index of each point of all solids.
fn snapped_polygons(solids: &[Shell], same: &[u32]) -> Vec<Vec<Corners>> {
    let mut polygons = Vec::new();
    let mut start = 0;
    for solid in solids {
        let snap = |corner: u32| same[start + corner as usize];
        for triangles in solid.triangles.chunk_by(|one, other| one.face == other.face) {
            polygons.push(triangles.iter().map(|triangle| triangle.corners.map(snap)).collect());
        }
        start += solid.points.len();
    }
    polygons
}

/// The triangles of the polygons whose set of points no other polygon has.
fn triangles_of_unshared(polygons: &[Vec<Corners>]) -> Vec<Corners> {
    let point_set =
        |polygon: &[Corners]| polygon.iter().flatten().copied().collect::<BTreeSet<_>>();
    let mut uses = HashMap::<_, u32>::default();
    for polygon in polygons {
        *uses.entry(point_set(polygon)).or_default() += 1;
    }
    polygons.iter().filter(|polygon| uses[&point_set(polygon)] == 1).flatten().copied().collect()
}

/// How the triangles use the edge between two points.
struct EdgeUse {
    first_triangle: usize,
    /// The uses in one direction less those in the other. It is 0 all over a closed surface.
    balance: i32,
}

/// The connected surfaces that have no border, in the order of their first triangles.
fn closed_surfaces(triangles: &[Corners], points: &[DVec3]) -> impl Iterator<Item = Vec<Triangle>> {
    let mut components = Components::new(triangles.len());
    let mut edges = HashMap::default();
    for (index, triangle) in triangles.iter().enumerate() {
        for [from, to] in sides_of(triangle) {
            let unused = EdgeUse { first_triangle: index, balance: 0 };
            let edge = edges.entry(undirected([from, to])).or_insert(unused);
            edge.balance += if from < to { 1 } else { -1 };
            components.join(edge.first_triangle, index);
        }
    }
    let mut surfaces = BTreeMap::<usize, Vec<Triangle>>::new();
    for (index, corners) in triangles.iter().enumerate() {
        let triangle = corners.map(|corner| points[corner as usize]);
        surfaces.entry(components.root(index)).or_default().push(triangle);
    }
    for edge in edges.into_values() {
        if edge.balance != 0 {
            surfaces.remove(&components.root(edge.first_triangle));
        }
    }
    surfaces.into_values()
}
