//! Closes flat holes whose rim is no simple loop, since an inner wall or another shell meets it.
//!
//! Two open edges that meet span a plane. Unless the polygon of one of them lies in that plane, a face
//! is missing there. Its ring is the shortest way round in the plane, which follows open edges where it
//! can. So an inner wall that ends at the hole divides it into two faces.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use foldhash::{HashMap, HashSet};

use crate::mesh::{Facet, Mesh, Origin, Ring, by_edge, edge, sides_of};
use crate::plane::Plane;
use crate::rings::has_area;
use crate::types::Unmendable;

/// Edges that meet with a smaller sine between them span no reliable plane.
const MIN_SINE: f64 = 0.01;

/// An edge, seen from one of its ends.
#[derive(Clone, Copy)]
struct Exit {
    to: usize,
    /// The only facet of an open edge.
    facet: Option<usize>,
}

pub(crate) fn fill(mesh: &mut Mesh) -> Result<(), Unmendable> {
    let sides = mesh.sides();
    let mut exits = vec![Vec::new(); mesh.points.len()];
    for uses in by_edge(&sides) {
        let [from, to] = uses[0].edge;
        let facet = (uses.len() == 1).then_some(uses[0].facet);
        exits[from].push(Exit { to, facet });
        exits[to].push(Exit { to: from, facet });
    }
    let mut closed = HashSet::default();
    for (corner, around) in exits.iter().enumerate() {
        mesh.budget.spend(around.len().saturating_pow(2))?;
        for &one in around {
            for &other in around {
                if closed.contains(&edge([corner, one.to])) {
                    break;
                }
                if let Some(plane) = empty_plane(mesh, corner, [one, other])?
                    && let Some(ring) = way_round(mesh, &exits, &plane, [corner, one.to])?
                    && has_area(mesh, &ring)
                {
                    closed.extend(sides_of(&ring).map(edge));
                    mesh.facets.push(Facet::new(vec![ring], Origin::FlatHole));
                }
            }
        }
    }
    Ok(())
}

/// The plane of two edges, if both are open and the facet of neither lies in it.
fn empty_plane(mesh: &Mesh, corner: usize, exits: [Exit; 2]) -> Result<Option<Plane>, Unmendable> {
    let [Some(first), Some(second)] = exits.map(|exit| exit.facet) else { return Ok(None) };
    let centre = mesh.points[corner];
    let [one, other] = exits.map(|exit| (mesh.points[exit.to] - centre).normalize_or_zero());
    let normal = one.cross(other);
    if normal.length() < MIN_SINE {
        return Ok(None);
    }
    let plane = Plane::new(centre, normal);
    for facet in [&mesh.facets[first], &mesh.facets[second]] {
        mesh.budget.spend(facet.rings.iter().map(Vec::len).sum())?;
        if plane.deviation(mesh, facet.corners()) <= mesh.tolerances.planarity {
            return Ok(None);
        }
    }
    Ok(Some(plane))
}

/// The ring through an edge with the fewest edges that are not open, and of those the shortest. This
/// is Dijkstra's search.
fn way_round(
    mesh: &Mesh,
    exits: &[Vec<Exit>],
    plane: &Plane,
    [start, goal]: [usize; 2],
) -> Result<Option<Ring>, Unmendable> {
    let mut previous = HashMap::default();
    // Lengths are in micrometres, so that they can be ordered.
    let mut pending = BinaryHeap::from([Reverse((0, 0u64, start, start))]);
    while let Some(Reverse((closed_count, length, point, from))) = pending.pop() {
        let Entry::Vacant(entry) = previous.entry(point) else { continue };
        entry.insert(from);
        if point == goal {
            let back = |point: &usize| (*point != start).then(|| previous[point]);
            return Ok(Some(std::iter::successors(Some(goal), back).collect()));
        }
        mesh.budget.spend(exits[point].len())?;
        for exit in &exits[point] {
            let is_in_plane =
                plane.deviation(mesh, [exit.to].into_iter()) <= mesh.tolerances.planarity;
            if is_in_plane && [point, exit.to] != [start, goal] {
                let step = (mesh.points[point].distance(mesh.points[exit.to]) * 1e6) as u64;
                let count = closed_count + usize::from(exit.facet.is_none());
                pending.push(Reverse((count, length.saturating_add(step), exit.to, point)));
            }
        }
    }
    Ok(None)
}
