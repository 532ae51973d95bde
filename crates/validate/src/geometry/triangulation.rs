//! The constrained Delaunay triangles of a valid polygon, which are no thinner than they must be.
//!
//! All points are triangulated, with the sides of the rings as constraints. The inside is on the same
//! side of every constraint, so a flood fill from there that crosses none finds the polygon's triangles.

use foldhash::HashMap;
use spade::handles::{FixedDirectedEdgeHandle, FixedVertexHandle};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::flat_polygon::{FlatPolygon, Touch};

type Delaunay = ConstrainedDelaunayTriangulation<Point2<f64>>;

/// The triangles run the same way as the outer ring. There are none if a point is out of range.
pub(super) fn triangulate(polygon: &FlatPolygon, touches: &[Touch]) -> Vec<[usize; 3]> {
    let mut delaunay = Delaunay::new();
    let mut vertices = Vec::with_capacity(polygon.points.len());
    for point in &polygon.points {
        match delaunay.insert(spade::mitigate_underflow(Point2::new(point.x, point.y))) {
            Ok(vertex) => vertices.push(vertex),
            Err(_) => return Vec::new(),
        }
    }
    let borders = constrain_sides(&mut delaunay, &vertices, polygon, touches);
    fill(&delaunay, &vertices, borders, polygon.is_counter_clockwise())
}

/// Makes a constraint of each side, split where other rings touch it. Returns their edges.
fn constrain_sides(
    delaunay: &mut Delaunay,
    vertices: &[FixedVertexHandle],
    polygon: &FlatPolygon,
    touches: &[Touch],
) -> Vec<FixedDirectedEdgeHandle> {
    let mut points_on_side = HashMap::<usize, Vec<usize>>::default();
    for touch in touches {
        points_on_side.entry(touch.side.from).or_default().push(touch.point);
    }
    let mut borders = Vec::with_capacity(vertices.len());
    for side in polygon.sides() {
        let along =
            |point: usize| polygon.points[point].distance_squared(polygon.points[side.from]);
        let mut stops = points_on_side.remove(&side.from).unwrap_or_default();
        stops.sort_by(|&a, &b| along(a).total_cmp(&along(b)));
        let mut from = side.from;
        for to in stops.into_iter().chain([side.to]) {
            borders.extend(delaunay.try_add_constraint(vertices[from], vertices[to]));
            from = to;
        }
    }
    borders
}

/// The triangles inside the borders, by the indices of the polygon's points.
fn fill(
    delaunay: &Delaunay,
    vertices: &[FixedVertexHandle],
    borders: Vec<FixedDirectedEdgeHandle>,
    is_counter_clockwise: bool,
) -> Vec<[usize; 3]> {
    let mut point_of_vertex = vec![0; delaunay.num_vertices()];
    for (point, vertex) in vertices.iter().enumerate() {
        point_of_vertex[vertex.index()] = point;
    }
    // The face of an edge is the one to its left.
    let mut pending = borders;
    if !is_counter_clockwise {
        for edge in &mut pending {
            *edge = edge.rev();
        }
    }
    let mut is_taken = vec![false; delaunay.num_all_faces()];
    let mut triangles = Vec::with_capacity(vertices.len());
    while let Some(edge) = pending.pop() {
        let Some(face) = delaunay.directed_edge(edge).face().as_inner() else { continue };
        if is_taken[face.index()] {
            continue;
        }
        is_taken[face.index()] = true;
        let [a, b, c] = face.vertices().map(|vertex| point_of_vertex[vertex.index()]);
        triangles.push(if is_counter_clockwise { [a, b, c] } else { [a, c, b] });
        for edge in face.adjacent_edges() {
            if !edge.is_constraint_edge() {
                pending.push(edge.rev().fix());
            }
        }
    }
    triangles
}
