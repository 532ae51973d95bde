//! Cuts polygons into triangles that face the same way.
//!
//! Triangles and convex quadrilaterals, which most polygons are, become a fan. Any other polygon is
//! laid into the plane of its mean normal and cut by ear clipping. If it is bent, diagonals are then
//! flipped until the triangles are Delaunay.

use cityconv_model::Point;
use cityconv_table::area_vector;
use earcut::Earcut;
use foldhash::HashMap;
use glam::{DVec2, DVec3};

/// A polygon is bent if a corner is more than this many metres off its plane.
const FLAT: f64 = 0.01;
/// A polygon of no more square metres is degenerate.
const MIN_AREA: f64 = 1e-12;
/// Rounding could make flips go round for ever.
const MAX_FLIPS_PER_TRIANGLE: usize = 100;

/// A polygon as triangles.
pub struct Triangulation<'t> {
    pub(crate) points: &'t [Point],
    /// Indices into the points of its rings, counter-clockwise around the normal.
    pub corners: &'t [[u32; 3]],
    /// The unit normal.
    pub(crate) normal: DVec3,
}

/// Keeps its buffers between polygons.
#[derive(Default)]
pub struct Triangulator {
    earcut: Earcut<f64>,
    /// Where each ring but the first starts.
    holes: Vec<u32>,
    indices: Vec<u32>,
}

impl Triangulator {
    /// Triangulates open rings that stand one after the other, the outer one first. `None` if they
    /// have no area.
    pub fn triangulate<'t>(
        &'t mut self,
        points: &'t [Point],
        ring_lengths: &[usize],
    ) -> Option<Triangulation<'t>> {
        let (&outer_length, hole_lengths) = ring_lengths.split_first()?;
        let outer = &points[..outer_length];
        let area = DVec3::from(area_vector(outer));
        if area.length() <= MIN_AREA {
            return None;
        }
        let normal = area.try_normalize()?;

        self.indices.clear();
        if hole_lengths.is_empty() && is_convex(outer, normal) {
            self.indices.extend((2..outer.len() as u32).flat_map(|corner| [0, corner - 1, corner]));
        } else {
            self.locate_holes(outer_length, hole_lengths);
            self.clip_ears(points, normal);
        }
        if self.indices.is_empty() {
            return None;
        }
        Some(Triangulation { points, corners: self.indices.as_chunks().0, normal })
    }

    fn locate_holes(&mut self, outer_length: usize, hole_lengths: &[usize]) {
        self.holes.clear();
        let mut start = outer_length;
        for length in hole_lengths {
            self.holes.push(start as u32);
            start += length;
        }
    }

    fn clip_ears(&mut self, points: &[Point], normal: DVec3) {
        let (u, v) = normal.any_orthonormal_pair();
        let origin = DVec3::from(points[0]);
        let offsets = points.iter().map(|&point| DVec3::from(point) - origin);
        let in_plane = offsets.clone().map(|offset| [offset.dot(u), offset.dot(v)]);
        self.earcut.earcut(in_plane.clone(), &self.holes, &mut self.indices);

        let triangles = self.indices.as_chunks_mut().0;
        turn_towards(normal, triangles, points);
        let is_bent = offsets.clone().any(|offset| offset.dot(normal).abs() > FLAT);
        if is_bent {
            make_delaunay(triangles, &in_plane.map(DVec2::from).collect::<Vec<_>>());
        }
    }
}

/// Whether a triangle or quadrilateral turns the same way at every corner. A longer ring could do
/// so and still cross itself.
fn is_convex(ring: &[Point], normal: DVec3) -> bool {
    let corner = |index: usize| DVec3::from(ring[index % ring.len()]);
    let edge = |index: usize| corner(index + 1) - corner(index);
    let turns_left = |index: usize| edge(index).cross(edge(index + 1)).dot(normal) > 0.0;
    ring.len() == 3 || (ring.len() == 4 && (0..4).all(turns_left))
}

/// Ear clipping gives all triangles one direction, but does not say which.
fn turn_towards(normal: DVec3, triangles: &mut [[u32; 3]], points: &[Point]) {
    let area_along_normal = |triangle: &[u32; 3]| {
        let corners = triangle.map(|index| points[index as usize]);
        DVec3::from(area_vector(&corners)).dot(normal)
    };
    if triangles.iter().map(area_along_normal).sum::<f64>() < 0.0 {
        for triangle in triangles {
            triangle.swap(1, 2);
        }
    }
}

/// From one corner to another.
type Edge = (u32, u32);

fn edges([a, b, c]: [u32; 3]) -> [Edge; 3] {
    [(a, b), (b, c), (c, a)]
}

/// Flips diagonals until no triangle is needlessly thin. In a bent polygon, such as a road on a
/// hill, a thin triangle stands up like a fin.
fn make_delaunay(triangles: &mut [[u32; 3]], points: &[DVec2]) {
    let mut owners: HashMap<Edge, usize> = triangles
        .iter()
        .enumerate()
        .flat_map(|(index, &triangle)| edges(triangle).map(|edge| (edge, index)))
        .collect();
    let mut pending: Vec<Edge> = triangles.iter().copied().flat_map(edges).collect();
    let mut flips_left = MAX_FLIPS_PER_TRIANGLE * triangles.len();
    while flips_left > 0
        && let Some((a, b)) = pending.pop()
    {
        let Some(&left) = owners.get(&(a, b)) else { continue };
        let Some(&right) = owners.get(&(b, a)) else { continue };
        let apex =
            |triangle: [u32; 3]| triangle.into_iter().find(|&corner| corner != a && corner != b);
        let Some(c) = apex(triangles[left]) else { continue };
        let Some(d) = apex(triangles[right]) else { continue };
        if !needs_flip([a, b, c, d].map(|corner| points[corner as usize])) {
            continue;
        }
        flips_left -= 1;
        triangles[left] = [a, d, c];
        triangles[right] = [b, c, d];
        owners.remove(&(a, b));
        owners.remove(&(b, a));
        for index in [left, right] {
            owners.extend(edges(triangles[index]).map(|edge| (edge, index)));
        }
        pending.extend([(a, d), (d, b), (b, c), (c, a)]);
    }
}

/// Delaunay's rule: the angles at `c` and `d`, opposite the edge from `a` to `b`, must not add up
/// to more than a half turn.
fn needs_flip([a, b, c, d]: [DVec2; 4]) -> bool {
    let angle = |apex: DVec2| (a - apex).perp_dot(b - apex).abs().atan2((a - apex).dot(b - apex));
    angle(c) + angle(d) > std::f64::consts::PI + 1e-9
}
