//! Cuts polygons into triangles that face the same way.

use cityconv_model::Point;
use earcut::Earcut;
use glam::DVec3;

/// The normal of a ring, as long as its area. The ring may be open or closed, and slightly bent.
pub fn area_vector(ring: &[Point]) -> Point {
    let Some(&origin) = ring.first() else { return [0.0; 3] };
    let spoke = |point: Point| DVec3::from(point) - DVec3::from(origin);
    (ring.windows(2).map(|pair| spoke(pair[0]).cross(spoke(pair[1]))).sum::<DVec3>() / 2.0).into()
}

/// Keeps its buffers between polygons.
#[derive(Default)]
pub(crate) struct Triangulator {
    earcut: Earcut<f64>,
    pub(crate) indices: Vec<u32>,
}

impl Triangulator {
    /// Triangulates open rings that stand one after the other; `holes` are where all but the first
    /// start. Returns the unit normal, or `None` if there is no area.
    pub(crate) fn run(&mut self, points: &[Point], holes: &[u32]) -> Option<DVec3> {
        let outer = &points[..holes.first().map_or(points.len(), |&start| start as usize)];
        let area = DVec3::from(area_vector(outer));
        let normal = area.try_normalize().filter(|_| area.length() > 1e-12)?;
        self.indices.clear();
        if holes.is_empty() && is_convex(outer, normal) {
            self.indices.extend((2..outer.len() as u32).flat_map(|corner| [0, corner - 1, corner]));
            return Some(normal);
        }
        let ((u, v), origin) = (normal.any_orthonormal_pair(), DVec3::from(points[0]));
        let flat = points
            .iter()
            .map(|&point| DVec3::from(point) - origin)
            .map(|point| [point.dot(u), point.dot(v)]);
        self.earcut.earcut(flat, holes, &mut self.indices);
        let triangles = self.indices.as_chunks_mut::<3>().0;
        let facing: f64 = triangles
            .iter()
            .map(|triangle| {
                DVec3::from(area_vector(&triangle.map(|index| points[index as usize]))).dot(normal)
            })
            .sum();
        if facing < 0.0 {
            triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
        }
        (!self.indices.is_empty()).then_some(normal)
    }
}

/// Whether a triangle or quadrilateral turns the same way at every corner. A longer ring could do
/// so and still cross itself.
fn is_convex(ring: &[Point], normal: DVec3) -> bool {
    let corner = |index: usize| DVec3::from(ring[index % ring.len()]);
    let turns_left = |index| {
        (corner(index + 1) - corner(index)).cross(corner(index + 2) - corner(index + 1)).dot(normal)
            > 0.0
    };
    ring.len() == 3 || ring.len() == 4 && (0..4).all(turns_left)
}
