//! Proves that all of a convex polygon is near some triangles.
//!
//! The distance to one triangle is a convex function, so no point of a polygon is farther from it
//! than the farthest corner. The triangle nearest to the polygon's centre gives such a bound. If the
//! bound is over the limit, the polygon is cut where it sticks out beyond that triangle, and each
//! piece is tried alone. The proof fails at a centre that is too far away, or at a tiny piece.

use glam::Vec3A;

use crate::tree::{Search, Tree};
use crate::triangle::Triangle;

/// Lengths under this share of the limit are not worth a cut or a further search.
const TINY_SHARE: f32 = 1.0 / 8.0;
/// How many triangles may be looked at for each triangle and polygon. Ordinary meshes need far
/// fewer; this keeps a tangle from taking quadratic time.
const STEPS_EACH: usize = 1000;
const MAX_CUTS: usize = 96;

/// Measures polygons against the triangles of a tree.
pub(crate) struct Gauge<'t> {
    tree: &'t Tree<'t>,
    limit: f32,
    /// The square of the greatest bound so far.
    worst_squared: f32,
    /// The triangle that was nearest last. After a failure, that is where it failed.
    pub(crate) nearest: usize,
    steps_left: usize,
    /// The corners of the pieces that are being tried, one piece after the other.
    corners: Vec<Vec3A>,
}

impl<'t> Gauge<'t> {
    /// The tree must not be empty.
    pub(crate) fn new(tree: &'t Tree<'t>, limit: f32) -> Self {
        Self {
            tree,
            limit,
            worst_squared: 0.0,
            nearest: 0,
            steps_left: STEPS_EACH.saturating_mul(tree.triangles.len()),
            corners: Vec::with_capacity(32),
        }
    }

    /// The same for an error that is known to be this large anyway, which spares searches.
    pub(crate) fn at_least(self, error: f32) -> Self {
        Self { worst_squared: error * error, ..self }
    }

    /// No point of the polygons that were found near is farther from the triangles.
    pub(crate) fn error(&self) -> f32 {
        self.worst_squared.sqrt().min(self.limit)
    }

    /// Whether all of the polygon is proved to be within the limit.
    pub(crate) fn is_near(&mut self, polygon: &[Vec3A]) -> bool {
        self.steps_left = self.steps_left.saturating_add(STEPS_EACH);
        self.corners.clear();
        self.corners.extend_from_slice(polygon);
        // Neighbours follow each other, so the last triangle often serves again.
        self.bound_squared(0) <= self.worst_squared || self.is_piece_near(0, 0)
    }

    /// The piece has the corners from `start` on.
    fn is_piece_near(&mut self, start: usize, cuts: usize) -> bool {
        let end = self.corners.len();
        let centre = self.corners[start..].iter().sum::<Vec3A>() / (end - start) as f32;
        if !self.find_nearest(centre) {
            return false;
        }
        let bound_squared = self.bound_squared(start);
        if bound_squared <= self.limit.powi(2) {
            self.worst_squared = self.worst_squared.max(bound_squared);
            return true;
        }
        if cuts == MAX_CUTS {
            return false;
        }
        let Some((point, normal)) = self.cutting_plane(&self.corners[start..], centre) else {
            return false;
        };
        for normal in [normal, -normal] {
            self.push_clipped(start, point, normal);
            if !self.is_piece_near(end, cuts + 1) {
                return false;
            }
            self.corners.truncate(end);
        }
        true
    }

    /// False if no triangle is within the limit, or the steps are used up.
    fn find_nearest(&mut self, point: Vec3A) -> bool {
        let mut search = Search {
            point,
            near_enough: (self.limit * TINY_SHARE).powi(2),
            index: self.nearest,
            distance_squared: self.triangle().distance_squared(point),
            steps: 1,
        };
        self.tree.search(&mut search);
        self.nearest = search.index;
        self.steps_left = self.steps_left.saturating_sub(search.steps);
        self.steps_left > 0 && search.distance_squared <= self.limit.powi(2)
    }

    fn triangle(&self) -> &Triangle {
        &self.tree.triangles[self.nearest]
    }

    fn bound_squared(&self, start: usize) -> f32 {
        let triangle = self.triangle();
        let corners = self.corners[start..].iter();
        corners.map(|&corner| triangle.distance_squared(corner)).fold(0.0, f32::max)
    }

    /// A point and a normal: along the side of the triangle that the piece passes most, or else
    /// through the centre of the piece.
    fn cutting_plane(&self, piece: &[Vec3A], centre: Vec3A) -> Option<(Vec3A, Vec3A)> {
        let tiny = self.limit * TINY_SHARE;
        let mut plane = None;
        let mut most = tiny;
        for (start, outward) in self.triangle().sides() {
            let outward = outward.normalize_or_zero();
            let heights = piece.iter().map(|&corner| (corner - start).dot(outward));
            let beyond = heights.clone().fold(0.0, f32::max);
            if beyond > most && heights.fold(0.0, f32::min) < -tiny {
                most = beyond;
                plane = Some((start, outward));
            }
        }
        if plane.is_some() {
            return plane;
        }
        let spokes = piece.iter().map(|&corner| corner - centre);
        let longest = spokes.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()))?;
        (longest.length() > tiny).then_some((centre, longest))
    }

    /// Adds the corners of what the last piece has behind a plane.
    fn push_clipped(&mut self, start: usize, point: Vec3A, normal: Vec3A) {
        let end = self.corners.len();
        let mut from = self.corners[end - 1];
        for index in start..end {
            let to = self.corners[index];
            let from_height = (from - point).dot(normal);
            let to_height = (to - point).dot(normal);
            if (from_height > 0.0) != (to_height > 0.0) {
                self.corners.push(from.lerp(to, from_height / (from_height - to_height)));
            }
            if to_height <= 0.0 {
                self.corners.push(to);
            }
            from = to;
        }
    }
}
