//! The plane of some points.
//!
//! It starts from a rough normal, and is then tilted by a linear regression of the heights above it.

use glam::{DVec2, DVec3};

use crate::mesh::{Facet, Mesh, sides_of};

#[derive(Clone, Copy)]
pub(crate) struct Plane {
    centre: DVec3,
    pub(crate) normal: DVec3,
    axes: (DVec3, DVec3),
}

impl Plane {
    pub(crate) fn new(centre: DVec3, normal: DVec3) -> Self {
        let normal = normal.normalize_or(DVec3::Z);
        Self { centre, normal, axes: normal.any_orthonormal_pair() }
    }

    pub(crate) fn of_facet(mesh: &Mesh, facet: &Facet) -> Self {
        Self::fitted(facet.corners().map(|point| mesh.points[point]), mesh.area(facet))
    }

    pub(crate) fn fitted(points: impl Iterator<Item = DVec3> + Clone, rough_normal: DVec3) -> Self {
        let centre = points.clone().sum::<DVec3>() / points.clone().count() as f64;
        let rough = Self::new(centre, rough_normal);
        let mut with_x = DVec3::ZERO;
        let mut with_y = DVec3::ZERO;
        for point in points {
            let local = rough.flatten(point).extend(rough.height(point));
            with_x += local * local.x;
            with_y += local * local.y;
        }
        let tilted = with_x.cross(with_y);
        let is_nearly_a_line = tilted.z <= 1e-13 * with_x.x * with_y.y;
        if is_nearly_a_line {
            return rough;
        }
        Self::new(
            centre,
            rough.axes.0 * tilted.x + rough.axes.1 * tilted.y + rough.normal * tilted.z,
        )
    }

    fn height(&self, point: DVec3) -> f64 {
        (point - self.centre).dot(self.normal)
    }

    /// How far the farthest of the points is from the plane.
    pub(crate) fn deviation(&self, mesh: &Mesh, points: impl Iterator<Item = usize>) -> f64 {
        points.map(|point| self.height(mesh.points[point]).abs()).fold(0.0, f64::max)
    }

    /// Seen from the side of the normal.
    pub(crate) fn flatten(&self, point: DVec3) -> DVec2 {
        DVec2::new((point - self.centre).dot(self.axes.0), (point - self.centre).dot(self.axes.1))
    }

    /// Whether the point is inside the ring, as both are seen in this plane.
    pub(crate) fn is_inside(&self, mesh: &Mesh, point: DVec3, ring: &[usize]) -> bool {
        let point = self.flatten(point);
        let crosses_ray = |side: &[usize; 2]| {
            let [from, to] = mesh.place(*side).map(|end| self.flatten(end) - point);
            (from.y > 0.0) != (to.y > 0.0) && (from.perp_dot(to) > 0.0) == (to.y > from.y)
        };
        sides_of(ring).filter(crosses_ray).count() % 2 == 1
    }
}
