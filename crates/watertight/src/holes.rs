//! Closes the holes of a shell.
//!
//! Edges with one polygon make loops. A flat loop becomes a polygon; where one lies in another, as a
//! courtyard does, the cutting of overlaps later makes it a hole. A bent loop becomes two flat polygons
//! if a chord divides it so, and else the triangles with the least area.

use crate::loops::{self, Direction};
use crate::mesh::{Edge, Facet, Mesh, Origin, Ring, Side, by_edge, edge, use_count};
use crate::plane::Plane;
use crate::rings::has_area;
use crate::spanning::span;
use crate::types::Unmendable;

pub(crate) fn fill(mesh: &mut Mesh) -> Result<(), Unmendable> {
    let sides = mesh.sides();
    for ring in rims(&sides) {
        if is_flat(mesh, &ring) {
            mesh.facets.push(Facet::new(vec![ring], Origin::FlatHole));
            continue;
        }
        let patches = match flat_halves(mesh, &sides, &ring)? {
            Some(halves) => halves.into(),
            None => span(mesh, &sides, &ring)?,
        };
        mesh.facets
            .extend(patches.into_iter().map(|patch| Facet::new(vec![patch], Origin::BentHole)));
    }
    Ok(())
}

/// The loops around the holes.
fn rims(sides: &[Side]) -> Vec<Ring> {
    let mut open: Vec<Edge> =
        by_edge(sides).filter(|uses| uses.len() == 1).map(|uses| uses[0].edge).collect();
    let mut ends: Vec<usize> = open.iter().flatten().copied().collect();
    ends.sort_unstable();
    let dead_ends: Vec<usize> =
        ends.chunk_by(usize::eq).filter(|same| same.len() == 1).map(|same| same[0]).collect();
    // Along the top of an inner wall, the rim of a hole has two polygons.
    for uses in by_edge(sides) {
        if uses.len() == 2 && uses[0].edge.iter().all(|end| dead_ends.binary_search(end).is_ok()) {
            open.push(uses[0].edge);
        }
    }
    loops::trace(&open, Direction::Either)
}

fn is_flat(mesh: &Mesh, ring: &[usize]) -> bool {
    let plane = Plane::fitted(ring.iter().map(|&point| mesh.points[point]), mesh.ring_area(ring));
    has_area(mesh, ring) && plane.deviation(mesh, ring.iter().copied()) <= mesh.tolerances.planarity
}

/// The two flat loops with the least area into which a chord divides the ring.
fn flat_halves(
    mesh: &Mesh,
    sides: &[Side],
    ring: &[usize],
) -> Result<Option<[Ring; 2]>, Unmendable> {
    mesh.budget.spend(ring.len().saturating_pow(3) / 2)?;
    let mut best = None;
    let mut least_area = f64::INFINITY;
    for from in 0..ring.len() {
        for to in from + 2..ring.len() {
            if use_count(sides, edge([ring[from], ring[to]])) > 0
                || !is_flat(mesh, &ring[from..=to])
            {
                continue;
            }
            let halves = [ring[from..=to].to_vec(), [&ring[to..], &ring[..=from]].concat()];
            let area: f64 = halves.iter().map(|half| mesh.ring_area(half).length()).sum();
            if area < least_area && is_flat(mesh, &halves[1]) {
                least_area = area;
                best = Some(halves);
            }
        }
    }
    Ok(best)
}

/// New facets may have as much area as the given ones. Those in bent holes count twice.
pub(crate) fn check_limit(mesh: &Mesh) -> Result<(), Unmendable> {
    const ROUNDING: f64 = 1.001;
    let weight = |facet: &Facet| match facet.origin {
        Origin::Polygon(_) => ROUNDING,
        Origin::FlatHole => -1.0,
        Origin::BentHole => -2.0,
    };
    let balance: f64 =
        mesh.facets.iter().map(|facet| weight(facet) * mesh.area(facet).length()).sum();
    if balance < 0.0 { Err(Unmendable::TooMuchMissing) } else { Ok(()) }
}
