//! Closes T-junctions, where one polygon has a corner on the side of another.
//!
//! The corner is inserted into every side that runs along that edge, so no point moves. Between sides
//! that have no partner, the corner may be twice the snap tolerance off the edge, since all three
//! points were rounded. An edge that is in order only takes points that lie exactly on it.

use crate::mesh::{Edge, Mesh, NOISE, by_edge, edge, sides_of};
use crate::nearness::{Bounds, pairs};
use crate::types::{ChangeKind, Unmendable};

/// A point that an edge is to pass through.
pub(crate) struct Stop {
    pub(crate) edge: Edge,
    pub(crate) point: usize,
}

/// Whether any point was inserted.
pub(crate) fn insert_points(mesh: &mut Mesh) -> Result<bool, Unmendable> {
    let sides = mesh.sides();
    let mut edges = Vec::with_capacity(sides.len());
    let mut is_open = Vec::with_capacity(sides.len());
    let mut is_used = vec![false; mesh.points.len()];
    let mut is_loose = vec![false; mesh.points.len()];
    for uses in by_edge(&sides) {
        edges.push(uses[0].edge);
        is_open.push(uses.len() != 2);
        for end in uses[0].edge {
            is_used[end] = true;
            is_loose[end] |= uses.len() != 2;
        }
    }
    let points: Vec<usize> = (0..mesh.points.len()).filter(|&point| is_used[point]).collect();
    let reach = 2.0 * mesh.tolerances.snap;
    let reach_of =
        |edge: usize, point: usize| if is_open[edge] && is_loose[point] { reach } else { 0.0 };
    let stops = find_stops(mesh, &edges, &points, reach_of)?;
    let has_stops = !stops.is_empty();
    insert(mesh, stops)?;
    Ok(has_stops)
}

/// The points that are on edges. `reach_of` is given an index into `edges` and a point, and says how
/// far off it may be: at most twice the snap tolerance.
pub(crate) fn find_stops(
    mesh: &Mesh,
    edges: &[Edge],
    points: &[usize],
    reach_of: impl Fn(usize, usize) -> f64,
) -> Result<Vec<Stop>, Unmendable> {
    let margin = 2.0 * mesh.tolerances.snap + NOISE;
    let edge_boxes: Vec<Bounds> =
        edges.iter().map(|&edge| Bounds::around(mesh.place(edge), margin)).collect();
    let point_boxes: Vec<Bounds> =
        points.iter().map(|&point| Bounds::around([mesh.points[point]], 0.0)).collect();
    let mut stops = Vec::new();
    for [index, point] in pairs(&edge_boxes, &point_boxes, mesh.budget)? {
        let stop = Stop { edge: edges[index], point: points[point] };
        if !stop.edge.contains(&stop.point) && is_on_edge(mesh, &stop, reach_of(index, stop.point))
        {
            stops.push(stop);
        }
    }
    Ok(stops)
}

fn is_on_edge(mesh: &Mesh, stop: &Stop, reach: f64) -> bool {
    let [from, to] = mesh.place(stop.edge);
    let length = from.distance(to);
    let direction = (to - from) / length;
    let spoke = mesh.points[stop.point] - from;
    let along = spoke.dot(direction);
    let aside = spoke.cross(direction).length();
    // Right beside an end, a point would put a sharp kink into the side.
    aside <= reach + NOISE && along.min(length - along) > 3.0 * aside
}

/// Leads all sides through the stops of their edges.
pub(crate) fn insert(mesh: &mut Mesh, mut stops: Vec<Stop>) -> Result<(), Unmendable> {
    if stops.is_empty() {
        return Ok(());
    }
    let along = |stop: &Stop| mesh.points[stop.point].distance_squared(mesh.points[stop.edge[0]]);
    stops.sort_by(|one, other| one.edge.cmp(&other.edge).then(along(one).total_cmp(&along(other))));
    stops.dedup_by_key(|stop| (stop.edge, stop.point));
    let stops_of = |side: [usize; 2]| {
        let rest = &stops[stops.partition_point(|stop| stop.edge < edge(side))..];
        &rest[..rest.partition_point(|stop| stop.edge == edge(side))]
    };
    for index in 0..mesh.facets.len() {
        let count: usize = mesh.facets[index].sides().map(|side| stops_of(side).len()).sum();
        mesh.budget.spend(count + 1)?;
        if count == 0 {
            continue;
        }
        for ring in &mut mesh.facets[index].rings {
            let mut longer = Vec::with_capacity(ring.len() + count.min(ring.len()));
            for [from, to] in sides_of(ring) {
                longer.push(from);
                let start = longer.len();
                longer.extend(stops_of([from, to]).iter().map(|stop| stop.point));
                if from > to {
                    longer[start..].reverse();
                }
            }
            *ring = longer;
        }
        mesh.note(ChangeKind::PointInserted, mesh.facets[index].source());
    }
    Ok(())
}
