//! Makes loops of edges, and polygons of loops.
//!
//! A walk follows unused edges. Whenever it meets its own path, the loop between is cut off, so no loop
//! has a point twice. From a dead end it steps back.

use foldhash::HashMap;

use crate::mesh::{Mesh, Ring};
use crate::plane::Plane;
use crate::types::Unmendable;

/// Which ways a walk may take an edge.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Forward,
    Either,
}

/// Edges that are in no loop are left out.
pub(crate) fn trace(edges: &[[usize; 2]], direction: Direction) -> Vec<Ring> {
    let mut exits = HashMap::<usize, Vec<(usize, usize)>>::default();
    for (index, &[from, to]) in edges.iter().enumerate().rev() {
        exits.entry(from).or_default().push((index, to));
        if direction == Direction::Either {
            exits.entry(to).or_default().push((index, from));
        }
    }
    let mut is_used = vec![false; edges.len()];
    let mut path = Path::default();
    for &[start, _] in edges {
        path.step(start);
        while let Some(&point) = path.points.last() {
            match exits.get_mut(&point).and_then(Vec::pop) {
                Some((index, _)) if is_used[index] => {}
                Some((index, next)) => {
                    is_used[index] = true;
                    path.step(next);
                }
                None => {
                    path.points.pop();
                    path.places.remove(&point);
                }
            }
        }
    }
    path.loops
}

/// The loops of a ring that has a point more than once. Spikes are loops of two points.
pub(crate) fn split(ring: &[usize]) -> Vec<Ring> {
    let mut path = Path::default();
    for &point in ring.iter().chain(ring.first()) {
        path.step(point);
    }
    path.loops
}

#[derive(Default)]
struct Path {
    points: Vec<usize>,
    places: HashMap<usize, usize>,
    loops: Vec<Ring>,
}

impl Path {
    fn step(&mut self, point: usize) {
        if let Some(&place) = self.places.get(&point) {
            let ring = self.points.split_off(place);
            for passed in &ring {
                self.places.remove(passed);
            }
            self.loops.push(ring);
        }
        self.places.insert(point, self.points.len());
        self.points.push(point);
    }
}

/// Sorts loops that do not cross into polygons. A loop that is inside an outer ring is a hole of it.
/// Outer rings come out counter-clockwise in the plane, and holes clockwise.
pub(crate) fn assemble(
    mesh: &Mesh,
    plane: &Plane,
    loops: Vec<Ring>,
) -> Result<Vec<Vec<Ring>>, Unmendable> {
    mesh.budget.spend(loops.len().saturating_mul(loops.iter().map(Vec::len).sum()) / 4)?;
    let mut loops: Vec<(f64, Ring)> =
        loops.into_iter().map(|ring| (mesh.ring_area(&ring).dot(plane.normal), ring)).collect();
    loops.sort_by(|one, other| other.0.abs().total_cmp(&one.0.abs()));
    let mut polygons: Vec<Vec<Ring>> = Vec::new();
    for (area, mut ring) in loops {
        // Loops may share points, but the middle of a side is a loop's own.
        let middle = mesh.points[ring[0]].midpoint(mesh.points[ring[1]]);
        let is_around = |other: &Ring| plane.is_inside(mesh, middle, other);
        let host = polygons
            .iter_mut()
            .find(|rings| is_around(&rings[0]) && !rings[1..].iter().any(is_around));
        if (area > 0.0) == host.is_some() {
            ring[1..].reverse();
        }
        match host {
            Some(rings) => rings.push(ring),
            None => polygons.push(vec![ring]),
        }
    }
    Ok(polygons)
}
