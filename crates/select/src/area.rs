//! Tells whether points, lines and polygons intersect an area in the plane.
//!
//! The edges of the area are in an R-tree. Outer rings run counter-clockwise and holes clockwise, so
//! a point is inside if the rings wind round it, also where polygons overlap. A shape that meets no
//! edge is either inside as a whole, or apart, or has a whole ring of the area in it. The signs of
//! all angles are exact, so what only touches is found too.

use cityconv_crs::Ring;
use rstar::{AABB, Envelope, RTree, RTreeObject};

type Position = [f64; 2];

/// The union of some polygons, with their boundaries.
pub(crate) struct Area {
    edges: RTree<Edge>,
    /// One corner of each ring.
    corners: RTree<Position>,
    bounds: AABB<Position>,
}

struct Edge(Position, Position);

impl RTreeObject for Edge {
    type Envelope = AABB<Position>;

    fn envelope(&self) -> Self::Envelope {
        AABB::from_corners(self.0, self.1)
    }
}

impl Area {
    /// Each polygon is an outer ring and its holes. All numbers must be finite.
    pub(crate) fn new(polygons: Vec<Vec<Ring>>) -> Self {
        let mut all_edges = Vec::new();
        let mut corners = Vec::new();
        for polygon in polygons {
            for (index, mut ring) in polygon.into_iter().enumerate() {
                if is_counter_clockwise(&ring) != (index == 0) {
                    ring.reverse();
                }
                corners.extend(ring.first());
                all_edges.extend(edges(&ring));
            }
        }
        let edges = RTree::bulk_load(all_edges);
        Self { bounds: edges.root().envelope(), edges, corners: RTree::bulk_load(corners) }
    }

    /// Whether all that lies in a box intersects the area, or nothing. `None` if that depends.
    pub(crate) fn judge_box(&self, low: Position, high: Position) -> Option<bool> {
        let bounds = AABB::from_corners(low, high);
        if self.edges.size() == 0 || !self.bounds.intersects(&bounds) {
            return Some(false);
        }
        let is_near_edge = self.edges.locate_in_envelope_intersecting(bounds).next().is_some();
        (!is_near_edge).then(|| self.surrounds(low))
    }

    /// One position is a point.
    pub(crate) fn intersects_line(&self, line: &[Position]) -> bool {
        let Some(&first) = line.first() else { return false };
        let mut segments = line.array_windows().map(|&[start, end]| Edge(start, end));
        self.meets(&Edge(first, first))
            || self.surrounds(first)
            || segments.any(|edge| self.meets(&edge))
    }

    pub(crate) fn intersects_polygon(&self, rings: &[Ring]) -> bool {
        let Some(outer) = rings.first().filter(|outer| !outer.is_empty()) else { return false };
        let all_edges = || rings.iter().flat_map(|ring| edges(ring));
        if self.surrounds(outer[0]) || all_edges().any(|edge| self.meets(&edge)) {
            return true;
        }
        let mut near = self.corners.locate_in_envelope_intersecting(AABB::from_points(outer));
        near.any(|&corner| all_edges().map(|edge| edge.winding(corner)).sum::<i64>() % 2 != 0)
    }

    fn meets(&self, edge: &Edge) -> bool {
        self.edges.locate_in_envelope_intersecting(edge.envelope()).any(|own| own.meets(edge))
    }

    /// For a point on an edge, either answer may come.
    fn surrounds(&self, point: Position) -> bool {
        let ray = AABB::from_corners(point, [f64::MAX, point[1]]);
        let crossed = self.edges.locate_in_envelope_intersecting(ray);
        crossed.map(|edge| edge.winding(point)).sum::<i64>() != 0
    }
}

impl Edge {
    /// 1 for a point to its left, -1 to its right, and 0 on its line.
    fn side(&self, point: Position) -> i64 {
        let [start, end, point] = [self.0, self.1, point].map(|[x, y]| robust::Coord { x, y });
        let turn = robust::orient2d(start, end, point);
        i64::from(turn > 0.0) - i64::from(turn < 0.0)
    }

    /// Their boxes must intersect, which settles it for edges on one line.
    fn meets(&self, other: &Self) -> bool {
        self.side(other.0) * self.side(other.1) <= 0 && other.side(self.0) * other.side(self.1) <= 0
    }

    /// 1 if it passes northwards to the east of the point, and -1 if southwards.
    fn winding(&self, point: Position) -> i64 {
        let direction = i64::from(self.1[1] > point[1]) - i64::from(self.0[1] > point[1]);
        if direction != 0 && self.side(point) == direction { direction } else { 0 }
    }
}

fn edges(ring: &[Position]) -> impl Iterator<Item = Edge> {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&start, &end)| Edge(start, end))
}

fn is_counter_clockwise(ring: &[Position]) -> bool {
    let under = |Edge(start, end)| (start[0] - end[0]) * (start[1] + end[1] - 2.0 * ring[0][1]);
    edges(ring).map(under).sum::<f64>() > 0.0
}
