//! A triangle in space.

use cityconv_mesh::Part;
use glam::Vec3A;

#[derive(Clone, Copy)]
pub(crate) struct Triangle(pub(crate) [Vec3A; 3]);

impl Triangle {
    pub(crate) fn all_of(part: &Part) -> impl Iterator<Item = Self> {
        let corner = |index: u32| Vec3A::from(part.vertices[index as usize].position);
        let triples = part.indices.as_chunks().0.iter();
        triples.map(move |&[a, b, c]| Self([corner(a), corner(b), corner(c)]))
    }

    /// The normal, as long as the area is large.
    pub(crate) fn area_vector(&self) -> Vec3A {
        let [a, b, c] = self.0;
        (b - a).cross(c - a) * 0.5
    }

    pub(crate) fn centre(&self) -> Vec3A {
        let [a, b, c] = self.0;
        (a + b + c) * (1.0 / 3.0)
    }

    /// The least and the greatest coordinates.
    pub(crate) fn bounds(&self) -> [Vec3A; 2] {
        let [a, b, c] = self.0;
        [a.min(b).min(c), a.max(b).max(c)]
    }

    /// For each edge, its start and a vector in the plane that points away from the triangle.
    pub(crate) fn sides(&self) -> [(Vec3A, Vec3A); 3] {
        let [a, b, c] = self.0;
        let normal = self.area_vector();
        [(a, (b - a).cross(normal)), (b, (c - b).cross(normal)), (c, (a - c).cross(normal))]
    }

    pub(crate) fn distance_squared(&self, point: Vec3A) -> f32 {
        let [a, b, c] = self.0;
        if self.sides().iter().all(|&(start, outward)| (point - start).dot(outward) < 0.0) {
            let normal = self.area_vector();
            let to_plane = (point - a).dot(normal).powi(2) / normal.length_squared();
            // Rounding can put a point over a sliver that lies far beyond its end.
            return to_plane.max(distance_squared(self.bounds(), point));
        }
        let to_edge = |start: Vec3A, end: Vec3A| {
            let edge = end - start;
            let share = (point - start).dot(edge) / edge.length_squared().max(f32::MIN_POSITIVE);
            point.distance_squared(start + edge * share.clamp(0.0, 1.0))
        };
        to_edge(a, b).min(to_edge(b, c)).min(to_edge(c, a))
    }
}

/// The least and the greatest coordinates.
pub(crate) fn bounds_of<'t>(triangles: impl Iterator<Item = &'t Triangle>) -> [Vec3A; 2] {
    let bounds = triangles.map(Triangle::bounds);
    bounds.fold([Vec3A::MAX, Vec3A::MIN], |a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// From a point to all that lies within some bounds.
pub(crate) fn distance_squared([low, high]: [Vec3A; 2], point: Vec3A) -> f32 {
    point.distance_squared(point.max(low).min(high))
}
