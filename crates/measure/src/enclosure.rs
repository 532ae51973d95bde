//! Whether polygons close, and the volume in them.
//!
//! Corners within a millimetre become one vertex. The polygons close if each edge is walked as
//! often in one direction as in the other. Two faults that leave no gap are forgiven: a long edge
//! that meets several short ones is split at their ends, and a polygon that faces the wrong way is
//! turned to agree with its neighbours. The volume is then the sum of the signed pyramids between
//! the origin and each ring.

use cityconv_table::{Polygon, area_vector};
use foldhash::HashMap;
use glam::{DVec3, I64Vec3};

/// In metres. A little over a millimetre, which is the last digit of most data.
const TOLERANCE: f64 = 0.0011;
/// With more edges that lack a partner, none is split: each is compared with each other.
const MAX_LOOSE_EDGES: usize = 1000;

/// The space in closed polygons.
pub(crate) struct Enclosure {
    pub(crate) volume: f64,
    /// For each polygon, whether its front is on the inside.
    pub(crate) faces_inward: Vec<bool>,
}

/// One use of an edge by a polygon.
#[derive(Clone, Copy)]
struct Edge {
    from: usize,
    to: usize,
    polygon: usize,
}

impl Edge {
    fn ends(&self) -> (usize, usize) {
        (self.from.min(self.to), self.from.max(self.to))
    }

    fn ascends(&self) -> bool {
        self.from < self.to
    }
}

/// `None` if the polygons, which are in metres, leave a gap.
pub(crate) fn enclosure(polygons: &[&Polygon]) -> Option<Enclosure> {
    let mut vertices = Vertices::default();
    let mut edges = Vec::new();
    for (index, polygon) in polygons.iter().enumerate() {
        for ring in polygon.rings() {
            let corners: Vec<usize> = ring.iter().map(|&point| vertices.at(point.into())).collect();
            let sides = corners.array_windows().filter(|[from, to]| from != to);
            edges.extend(sides.map(|&[from, to]| Edge { from, to, polygon: index }));
        }
    }
    edges.sort_unstable_by_key(Edge::ends);

    let mut is_turned = vec![false; polygons.len()];
    if !is_balanced(&edges, &is_turned) {
        edges = split_loose_edges(&edges, &vertices.positions)?;
        is_turned = turn_to_agree(&edges, polygons.len());
        if !is_balanced(&edges, &is_turned) {
            return None;
        }
    }
    let mut volume = 0.0;
    for (polygon, &is_turned) in polygons.iter().zip(&is_turned) {
        volume += if is_turned { -pyramid(polygon) } else { pyramid(polygon) };
    }
    let faces_inward = is_turned.iter().map(|&is_turned| is_turned != (volume < 0.0)).collect();
    Some(Enclosure { volume: volume.abs(), faces_inward })
}

fn pyramid(polygon: &Polygon) -> f64 {
    let rings = polygon.rings().iter();
    rings.map(|ring| DVec3::from(ring[0]).dot(area_vector(ring).into()) / 3.0).sum()
}

/// The uses of each edge, from a list that is sorted by ends.
fn uses(edges: &[Edge]) -> impl Iterator<Item = &[Edge]> {
    edges.chunk_by(|a, b| a.ends() == b.ends())
}

fn is_balanced(edges: &[Edge], is_turned: &[bool]) -> bool {
    uses(edges).all(|uses| {
        let ascending = uses.iter().filter(|edge| edge.ascends() != is_turned[edge.polygon]);
        2 * ascending.count() == uses.len()
    })
}

/// Splits the edges that lack a partner where others of them end. `None` if there are too many.
fn split_loose_edges(edges: &[Edge], positions: &[DVec3]) -> Option<Vec<Edge>> {
    let mut result = Vec::new();
    let mut loose = Vec::new();
    for uses in uses(edges) {
        let list = if uses.len() % 2 == 0 { &mut result } else { &mut loose };
        list.extend_from_slice(uses);
    }
    if loose.len() > MAX_LOOSE_EDGES {
        return None;
    }
    let mut ends: Vec<usize> = loose.iter().flat_map(|edge| [edge.from, edge.to]).collect();
    ends.sort_unstable();
    ends.dedup();
    for edge in loose {
        let mut from = edge.from;
        for to in vertices_on(edge, &ends, positions) {
            result.push(Edge { from, to, ..edge });
            from = to;
        }
        result.push(Edge { from, ..edge });
    }
    result.sort_unstable_by_key(Edge::ends);
    Some(result)
}

/// Those of the candidates that lie between the ends of an edge, in its direction.
fn vertices_on(edge: Edge, candidates: &[usize], positions: &[DVec3]) -> Vec<usize> {
    let start = positions[edge.from];
    let along = positions[edge.to] - start;
    let share = |vertex: usize| (positions[vertex] - start).dot(along) / along.length_squared();
    let is_on_edge = |&vertex: &usize| {
        let share = share(vertex);
        vertex != edge.to
            && 0.0 < share
            && share < 1.0
            && positions[vertex].distance(start + along * share) <= TOLERANCE
    };
    let mut found: Vec<usize> = candidates.iter().copied().filter(is_on_edge).collect();
    found.sort_by(|&a, &b| share(a).total_cmp(&share(b)));
    found
}

/// Which polygons to turn so that neighbours agree. Among connected ones, the majority is right.
fn turn_to_agree(edges: &[Edge], polygon_count: usize) -> Vec<bool> {
    let mut neighbours = vec![Vec::new(); polygon_count];
    for uses in uses(edges) {
        if let [a, b] = uses {
            let disagree = a.ascends() == b.ascends();
            neighbours[a.polygon].push((b.polygon, disagree));
            neighbours[b.polygon].push((a.polygon, disagree));
        }
    }
    let mut is_turned = vec![false; polygon_count];
    let mut is_reached = vec![false; polygon_count];
    for seed in 0..polygon_count {
        if std::mem::replace(&mut is_reached[seed], true) {
            continue;
        }
        let mut connected = vec![seed];
        let mut next = 0;
        while let Some(&polygon) = connected.get(next) {
            for &(neighbour, disagree) in &neighbours[polygon] {
                if !std::mem::replace(&mut is_reached[neighbour], true) {
                    is_turned[neighbour] = is_turned[polygon] != disagree;
                    connected.push(neighbour);
                }
            }
            next += 1;
        }
        if 2 * connected.iter().filter(|&&polygon| is_turned[polygon]).count() > connected.len() {
            for polygon in connected {
                is_turned[polygon] = !is_turned[polygon];
            }
        }
    }
    is_turned
}

/// Numbers corners, and gives those that nearly coincide the same number.
#[derive(Default)]
struct Vertices {
    positions: Vec<DVec3>,
    /// By the cell of a grid whose step is the tolerance.
    cells: HashMap<I64Vec3, usize>,
}

impl Vertices {
    fn at(&mut self, position: DVec3) -> usize {
        let cell = (position / TOLERANCE).round().as_i64vec3();
        if let Some(&vertex) = self.cells.get(&cell) {
            return vertex;
        }
        let vertex = self.in_cells_around(cell, position).unwrap_or_else(|| {
            self.positions.push(position);
            self.positions.len() - 1
        });
        self.cells.insert(cell, vertex);
        vertex
    }

    fn in_cells_around(&self, cell: I64Vec3, position: DVec3) -> Option<usize> {
        let steps = (0..27).map(|index| I64Vec3::new(index % 3, index / 3 % 3, index / 9) - 1);
        steps
            .filter_map(|step| self.cells.get(&cell.saturating_add(step)).copied())
            .find(|&vertex| (self.positions[vertex] - position).abs().max_element() <= TOLERANCE)
    }
}
