//! Removes polygons that repeat others.
//!
//! Polygons with the same edges are twins, whichever way they run. If the shell goes on without them at
//! every edge, they are a wall between two rooms and all go. Otherwise the first one stays.

use crate::mesh::{Edge, Facet, Mesh, edge, use_count};
use crate::types::ChangeKind;

pub(crate) fn remove(mesh: &mut Mesh) {
    // Twins have the same sum, which spares nearly all meshes the sorting of edges.
    let sum =
        |facet: &Facet| facet.corners().fold(0_u64, |sum, point| sum.wrapping_add(scatter(point)));
    let mut sums: Vec<u64> = mesh.facets.iter().map(sum).collect();
    sums.sort_unstable();
    if sums.array_windows().all(|[one, other]| one != other) {
        return;
    }
    let sides = mesh.sides();
    let mut outlines: Vec<(Vec<Edge>, usize)> = mesh.facets.iter().map(outline).zip(0..).collect();
    outlines.sort_unstable();
    let mut reasons = vec![None; mesh.facets.len()];
    for twins in outlines.chunk_by(|one, other| one.0 == other.0) {
        let [(edges, first), copies @ ..] = twins else { continue };
        let normal = mesh.area(&mesh.facets[*first]);
        let is_two_sided =
            copies.iter().any(|(_, copy)| mesh.area(&mesh.facets[*copy]).dot(normal) < 0.0);
        let is_wall =
            is_two_sided && edges.iter().all(|&edge| use_count(&sides, edge) >= twins.len() + 2);
        let kind =
            if is_wall { ChangeKind::InnerWallRemoved } else { ChangeKind::DuplicateRemoved };
        for (_, facet) in if is_wall { twins } else { copies } {
            reasons[*facet] = Some(kind);
        }
    }
    mesh.remove(&reasons);
}

fn scatter(point: usize) -> u64 {
    let product = (point as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}

fn outline(facet: &Facet) -> Vec<Edge> {
    let mut edges: Vec<Edge> = facet.sides().map(edge).collect();
    edges.sort_unstable();
    edges
}
