//! Cuts polygons into triangles that face the same way.

use cityconv_model::Point;
use earcut::Earcut;
use glam::{DVec2, DVec3};

/// A polygon is bent if a corner is more than this many metres off its plane.
const FLAT: f64 = 0.01;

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
        self.earcut.earcut(flat.clone(), holes, &mut self.indices);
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
        if points.iter().any(|&point| (DVec3::from(point) - origin).dot(normal).abs() > FLAT) {
            make_delaunay(triangles, &flat.map(DVec2::from).collect::<Vec<_>>());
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

/// Flips diagonals until no triangle is needlessly thin. In a bent polygon, such as a road on a
/// hill, a thin triangle stands up like a fin.
fn make_delaunay(triangles: &mut [[u32; 3]], points: &[DVec2]) {
    let edges = |[a, b, c]: [u32; 3]| [(a, b), (b, c), (c, a)];
    let mut owners: foldhash::HashMap<_, _> = triangles
        .iter()
        .enumerate()
        .flat_map(|(index, &t)| edges(t).map(|edge| (edge, index)))
        .collect();
    let mut pending: Vec<(u32, u32)> =
        triangles.iter().flat_map(|&triangle| edges(triangle)).collect();
    // Rounding could make flips go round for ever.
    let mut budget = 100 * triangles.len();
    while budget > 0
        && let Some((a, b)) = pending.pop()
    {
        let (Some(&left), Some(&right)) = (owners.get(&(a, b)), owners.get(&(b, a))) else {
            continue;
        };
        let apex = |triangle: usize| {
            triangles[triangle].into_iter().find(|&corner| corner != a && corner != b)
        };
        let (Some(c), Some(d)) = (apex(left), apex(right)) else { continue };
        let [pa, pb, pc, pd] = [a, b, c, d].map(|corner| points[corner as usize]);
        let angle = |at: DVec2| (pa - at).perp_dot(pb - at).abs().atan2((pa - at).dot(pb - at));
        if angle(pc) + angle(pd) > std::f64::consts::PI + 1e-9 {
            (triangles[left], triangles[right], budget) = ([a, d, c], [b, c, d], budget - 1);
            owners.remove(&(a, b));
            owners.remove(&(b, a));
            owners.extend(
                [left, right]
                    .into_iter()
                    .flat_map(|index| edges(triangles[index]).map(|edge| (edge, index))),
            );
            pending.extend([(a, d), (d, b), (b, c), (c, a)]);
        }
    }
}
