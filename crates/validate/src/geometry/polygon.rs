//! Rings and polygons.
//!
//! The rules build on each other, so the first that is broken ends the check: the rings alone, the
//! distance from the best plane, how the rings lie in that plane, and last the folds between the
//! polygon's triangles.

use std::ops::Range;

use cityconv_model::{Code, Shape};
use glam::DVec3;

use super::flat_polygon::FlatPolygon;
use super::flaw::Flaw;
use super::nearness::is_same;
use super::plane::{NOISE, Plane, sides_of};
use super::tolerances::Tolerances;
use super::triangles::{Triangle, normal};
use super::triangulation::triangulate;

/// A valid polygon.
pub(super) struct Face {
    /// The open rings, one after the other.
    pub(super) points: Vec<DVec3>,
    pub(super) rings: Vec<Range<usize>>,
    /// They run the same way as the outer ring, and use every point.
    pub(super) triangles: Vec<[usize; 3]>,
}

impl Face {
    pub(super) fn triangle(&self, corners: [usize; 3]) -> Triangle {
        corners.map(|corner| self.points[corner])
    }
}

pub(super) fn check(
    mut rings: Vec<Vec<DVec3>>,
    shape: Shape,
    tolerances: Tolerances,
) -> Result<Face, Flaw> {
    let start = rings.iter().flatten().next().copied().unwrap_or_default();
    for ring in &mut rings {
        open_ring(ring, start, tolerances.snap)?;
    }
    if rings.is_empty() {
        return Err(Flaw::new(Code::RingTooFewPoints, start));
    }
    let points = rings.concat();
    let rings = ranges_of(&rings);
    let is_triangle = points.len() == 3;
    if shape == Shape::Triangle && !is_triangle {
        return Err(Flaw::new(Code::TriangleMalformed, start));
    }
    let plane = Plane::fitted(&points).ok_or(Flaw::new(Code::RingCollinear, start))?;
    if is_triangle {
        return Ok(Face { points, rings, triangles: vec![[0, 1, 2]] });
    }

    let distance = check_planarity(&points, plane, tolerances.planarity)?;
    let flat = FlatPolygon::new(plane, &points, &rings);
    let touches = flat.check_meetings()?;
    flat.check_holes()?;
    let triangles = triangulate(&flat, &touches);
    let face = Face { points, rings, triangles };
    if distance > NOISE {
        check_folds(&face, tolerances.planarity_angle)?;
    }
    Ok(face)
}

/// Takes the closing position off a valid ring. An empty ring is reported at `fallback`.
fn open_ring(ring: &mut Vec<DVec3>, fallback: DVec3, snap: f64) -> Result<(), Flaw> {
    let start = ring.first().copied().unwrap_or(fallback);
    let is_closed = ring.pop_if(|last| is_same(start, *last, snap)).is_some();
    if ring.len() < 3 {
        return Err(Flaw::new(Code::RingTooFewPoints, start));
    }
    if !is_closed {
        return Err(Flaw::new(Code::RingOpen, start));
    }
    for [from, to] in sides_of(ring) {
        if is_same(from, to, snap) {
            return Err(Flaw::new(Code::RingRepeatedPoint, from));
        }
    }
    Ok(())
}

/// Where each ring is, once they stand one after the other.
fn ranges_of(rings: &[Vec<DVec3>]) -> Vec<Range<usize>> {
    let mut ranges = Vec::with_capacity(rings.len());
    let mut start = 0;
    for ring in rings {
        ranges.push(start..start + ring.len());
        start += ring.len();
    }
    ranges
}

/// Returns the greatest distance of a point from the plane.
fn check_planarity(points: &[DVec3], plane: Plane, tolerance: f64) -> Result<f64, Flaw> {
    let mut greatest = 0.0;
    let mut farthest = points[0];
    for &point in points {
        let distance = plane.distance(point);
        if distance > greatest {
            greatest = distance;
            farthest = point;
        }
    }
    if greatest > tolerance {
        let detail = format!("{greatest:.4} m off its plane");
        return Err(Flaw::new(Code::PolygonNotPlanar, farthest).with_detail(detail));
    }
    Ok(greatest)
}

/// A fold may be too small to show in the distances. Its angle is that between the triangle which
/// leans most from the mean, and the one which leans most from that.
fn check_folds(face: &Face, max_degrees: f64) -> Result<(), Flaw> {
    let mean = face.triangles.iter().map(|&corners| normal(face.triangle(corners))).sum();
    if let Some((_, steepest)) = leaning_most(face, mean)
        && let Some((degrees, _)) = leaning_most(face, normal(steepest))
        && degrees > max_degrees
    {
        let detail = format!("by {degrees:.1}°");
        return Err(Flaw::new(Code::PolygonFolded, steepest[0]).with_detail(detail));
    }
    Ok(())
}

/// The greatest angle in degrees between the direction and a triangle's normal, and that triangle.
fn leaning_most(face: &Face, direction: DVec3) -> Option<(f64, Triangle)> {
    let degrees =
        |normal: DVec3| normal.cross(direction).length().atan2(normal.dot(direction)).to_degrees();
    face.triangles
        .iter()
        .map(|&corners| face.triangle(corners))
        .map(|triangle| (degrees(normal(triangle)), triangle))
        .max_by(|(one, _), (other, _)| one.total_cmp(other))
}
