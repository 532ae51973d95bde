//! Spans a ring in space with the triangles that have the least area.
//!
//! Dynamic programming finds the best triangles for each stretch of the ring from those of shorter
//! stretches. No triangle may be without area, and no diagonal may be an edge that the mesh has.

use crate::mesh::{Mesh, Ring, Side, edge, use_count};
use crate::rings::has_area;
use crate::types::Unmendable;

/// Among triangles of equal area, this share of the diagonals' squares favours the stout ones.
const DIAGONAL_WEIGHT: f64 = 1e-9;

/// The triangles run as the ring does.
pub(crate) fn span(mesh: &Mesh, sides: &[Side], ring: &[usize]) -> Result<Vec<Ring>, Unmendable> {
    let count = ring.len();
    mesh.budget.spend(count.saturating_pow(3) / 6)?;
    let mut costs = vec![vec![0.0; count]; count];
    let mut apexes = vec![vec![0; count]; count];
    for length in 2..count {
        for from in 0..count - length {
            let to = from + length;
            costs[from][to] = f64::INFINITY;
            if length < count - 1 && use_count(sides, edge([ring[from], ring[to]])) > 0 {
                continue;
            }
            let diagonal = mesh.points[ring[from]].distance_squared(mesh.points[ring[to]]);
            for apex in from + 1..to {
                let triangle = [ring[from], ring[apex], ring[to]];
                let own = mesh.ring_area(&triangle).length() + DIAGONAL_WEIGHT * diagonal;
                let cost = costs[from][apex] + costs[apex][to] + own;
                if cost < costs[from][to] && has_area(mesh, &triangle) {
                    costs[from][to] = cost;
                    apexes[from][to] = apex;
                }
            }
        }
    }
    if costs[0][count - 1].is_infinite() {
        return Err(Unmendable::Tangled);
    }
    let mut triangles = Vec::new();
    let mut pending = vec![[0, count - 1]];
    while let Some([from, to]) = pending.pop() {
        if to - from >= 2 {
            let apex = apexes[from][to];
            triangles.push(vec![ring[from], ring[apex], ring[to]]);
            pending.extend([[from, apex], [apex, to]]);
        }
    }
    Ok(triangles)
}
