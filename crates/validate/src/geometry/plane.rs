//! The plane of a polygon, and predicates in it.
//!
//! The normal of the best plane is the direction in which the points spread least. A few rounds of
//! power iteration find it, starting from the normal of a large triangle among the points.

use glam::{DMat3, DVec2, DVec3};
use robust::{Coord, orient2d};

/// Decimal coordinates are not exact in binary, so a point that the file puts on a line may be this
/// many metres off it.
pub(super) const NOISE: f64 = 2e-8;

const POWER_ITERATIONS: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Plane {
    centre: DVec3,
    normal: DVec3,
    axes: (DVec3, DVec3),
}

impl Plane {
    /// The plane with the least squares of distances. `None` if the points lie on a line.
    pub(super) fn fitted(points: &[DVec3]) -> Option<Self> {
        let centre = points.iter().sum::<DVec3>() / points.len() as f64;
        let farthest = |measure: &dyn Fn(DVec3) -> f64| {
            points
                .iter()
                .map(|&point| point - centre)
                .max_by(|&a, &b| measure(a).total_cmp(&measure(b)))
        };
        let along = farthest(&DVec3::length_squared)?.try_normalize()?;
        let aside = farthest(&|spoke| spoke.cross(along).length_squared())
            .filter(|spoke| spoke.cross(along).length() > NOISE)?;
        // In this rough frame, the sums stay well conditioned even for a sliver.
        let rough = along.cross(aside).normalize();
        let frame = DMat3::from_cols(along, rough.cross(along), rough);
        let spread = points
            .iter()
            .map(|&point| frame.transpose() * (point - centre))
            .map(|p| DMat3::from_cols(p * p.x, p * p.y, p * p.z))
            .sum::<DMat3>();
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = spread;
        // The adjugate's strongest direction is the spread's weakest.
        let adjugate = DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
        let mut weakest = DVec3::Z;
        for _ in 0..POWER_ITERATIONS {
            weakest = (adjugate * weakest).normalize_or(weakest);
        }
        let normal = frame * weakest;
        Some(Self { centre, normal, axes: normal.any_orthonormal_pair() })
    }

    pub(super) fn distance(&self, point: DVec3) -> f64 {
        (point - self.centre).dot(self.normal).abs()
    }

    pub(super) fn flatten(&self, point: DVec3) -> DVec2 {
        DVec2::new((point - self.centre).dot(self.axes.0), (point - self.centre).dot(self.axes.1))
    }

    pub(super) fn raise(&self, point: DVec2) -> DVec3 {
        self.centre + self.axes.0 * point.x + self.axes.1 * point.y
    }
}

/// 1 if the point is to the left of the line, -1 if to the right, and 0 if on it.
pub(super) fn side([from, to]: [DVec2; 2], point: DVec2) -> i8 {
    let coord = |point: DVec2| Coord { x: point.x, y: point.y };
    let area = orient2d(coord(from), coord(to), coord(point));
    if area * area <= NOISE * NOISE * from.distance_squared(to) { 0 } else { area.signum() as i8 }
}

/// How two segments meet.
pub(super) enum Meeting {
    Cross(DVec2),
    /// In one point, which is an end of one of them.
    Touch(DVec2),
    Overlap(DVec2),
}

pub(super) fn meeting(first: [DVec2; 2], second: [DVec2; 2]) -> Option<Meeting> {
    let sides = [
        side(second, first[0]),
        side(second, first[1]),
        side(first, second[0]),
        side(first, second[1]),
    ];
    if sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0 {
        let [a, b] = first;
        let [c, d] = second;
        return Some(Meeting::Cross(a.lerp(b, (c - a).perp_dot(d - c) / (b - a).perp_dot(d - c))));
    }
    let ends = [(first[0], second), (first[1], second), (second[0], first), (second[1], first)];
    let mut shared = ends
        .into_iter()
        .zip(sides)
        .filter(|&((end, other), side)| side == 0 && is_between(end, other))
        .map(|((end, _), _)| end);
    let one = shared.next()?;
    if shared.any(|other| other.distance(one) > 4.0 * NOISE) {
        Some(Meeting::Overlap(one))
    } else {
        Some(Meeting::Touch(one))
    }
}

/// Whether a point on the line through a segment is on the segment.
fn is_between(point: DVec2, [from, to]: [DVec2; 2]) -> bool {
    (point - from).dot(point - to) <= NOISE * from.distance(to)
}

/// The sides of an open ring.
pub(super) fn sides_of<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

/// Positive if the open ring runs counter-clockwise.
pub(super) fn signed_area(ring: &[DVec2]) -> f64 {
    sides_of(ring).map(|[from, to]| from.perp_dot(to)).sum::<f64>() / 2.0
}

/// Whether the point is inside an open ring; `None` if it is on it.
pub(super) fn is_inside(point: DVec2, ring: &[DVec2]) -> Option<bool> {
    // A ray from the inside crosses the ring an odd number of times.
    let mut is_inside = false;
    for [from, to] in sides_of(ring) {
        let side = side([from, to], point);
        if side == 0 && is_between(point, [from, to]) {
            return None;
        }
        let spans_ray = (from.y > point.y) != (to.y > point.y);
        // A side in line with the point may span the ray by noise alone.
        let is_ahead = if side == 0 { from.x > point.x } else { (side > 0) == (to.y > from.y) };
        is_inside ^= spans_ray && is_ahead;
    }
    Some(is_inside)
}
