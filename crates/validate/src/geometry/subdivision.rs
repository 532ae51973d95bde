//! Splits a triangle at points and along segments that lie on it.
//!
//! The constrained Delaunay triangulation is made of barycentric coordinates. In those, a point can
//! be put exactly on a side, so that the neighbour across that side is split in the same places.

use foldhash::HashMap;
use glam::DVec3;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::triangles::{Triangle, distance_to_segment, normal};

/// Barycentric coordinates are whole numbers with this sum, which keeps them exact.
const WHOLE: f64 = (1u64 << 40) as f64;

/// All points are indices of `points`, and the ends of the segments are among the stops or corners.
/// The parts run the same way as the triangle.
pub(super) fn subdivide(
    points: &[DVec3],
    corners: [u32; 3],
    stops: &[u32],
    segments: &[[u32; 2]],
    snap: f64,
) -> Vec<[u32; 3]> {
    let position = |point: u32| points[point as usize];
    let triangle = corners.map(position);
    let at_corners = [[0.0, 0.0], [WHOLE, 0.0], [0.0, WHOLE]].map(Point2::from);
    let mut places: Vec<_> = corners.into_iter().zip(at_corners).collect();
    for &stop in stops {
        if !corners.contains(&stop) {
            places.push((stop, barycentric(position(stop), triangle, snap)));
        }
    }

    let mut delaunay = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    let mut vertices = Vec::new();
    let mut point_of_vertex = HashMap::default();
    for (point, place) in places {
        let Ok(vertex) = delaunay.insert(place) else { return vec![corners] };
        vertices.push((position(point), vertex));
        point_of_vertex.entry(vertex).or_insert(point);
    }
    for segment in segments {
        let [from, to] = segment.map(position);
        let is_on_segment = |at: DVec3| distance_to_segment(at, [from, to]) <= snap;
        let mut along: Vec<_> = vertices.iter().filter(|(at, _)| is_on_segment(*at)).collect();
        along.sort_by(|a, b| a.0.distance_squared(from).total_cmp(&b.0.distance_squared(from)));
        for [(_, one), (_, other)] in along.array_windows() {
            delaunay.try_add_constraint(*one, *other);
        }
    }
    let faces = delaunay.inner_faces();
    faces.map(|face| face.vertices().map(|vertex| point_of_vertex[&vertex.fix()])).collect()
}

/// The weights of the second and third corner. A point within `snap` of a side is put on it.
fn barycentric(point: DVec3, triangle: Triangle, snap: f64) -> Point2<f64> {
    let [a, b, c] = triangle;
    let up = normal(triangle).normalize_or_zero();
    let opposite = [[b, c], [c, a], [a, b]];
    let mut weights = DVec3::from(opposite.map(|[from, to]| up.dot(normal([from, to, point]))));
    let distances = DVec3::from(opposite.map(|side| distance_to_segment(point, side)));
    if distances.min_element() <= snap {
        weights[distances.min_position()] = 0.0;
    }
    weights = weights.max(DVec3::ZERO);
    weights *= WHOLE / weights.element_sum();
    let second = weights.y.round();
    let third = if weights.x == 0.0 { WHOLE - second } else { weights.z.round() };
    Point2::new(second, third)
}
