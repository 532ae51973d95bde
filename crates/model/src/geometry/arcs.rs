//! Circular arcs as chords, for formats that have only straight lines.
//!
//! Three positions define a circle in their plane. The arc from each of them to the next is cut into
//! equal chords of at most five degrees. The given positions stay exactly as they are, so that a
//! ring still closes and neighbouring curves still meet.

use std::f64::consts::TAU;

use glam::DVec3;

use crate::Point;

/// The widest angle of one chord. At a radius of 10 m it strays 1 cm from the arc.
const STEP: f64 = TAU / 72.0;

/// Arcs through each three positions, the last of one being the first of the next.
pub(super) fn chords(points: &[Point]) -> Vec<Point> {
    let mut line: Vec<Point> = points.iter().take(1).copied().collect();
    for triple in points.windows(3).step_by(2) {
        let circle = Circle::through(triple[0], triple[1], triple[2]);
        for pair in triple.windows(2) {
            if let Some(circle) = &circle {
                line.extend(circle.between(pair[0], pair[1]));
            }
            line.push(pair[1]);
        }
    }
    // A position that is left over belongs to no arc, and is joined by a straight line.
    if points.len().is_multiple_of(2)
        && let Some(&last) = points.last()
    {
        line.push(last);
    }
    line
}

/// The full circle through three positions.
pub(super) fn circle(points: &[Point]) -> Vec<Point> {
    let mut line = chords(points);
    if let &[first, second, last] = points {
        if let Some(circle) = Circle::through(first, second, last) {
            line.extend(circle.between(last, first));
        }
        line.push(first);
    }
    line
}

/// A circle in space.
struct Circle {
    /// A position on it. All else is relative to that, so that large coordinates cost no precision.
    origin: DVec3,
    /// Gives the three axes one unit.
    scale: DVec3,
    centre: DVec3,
    /// The circle runs counter-clockwise around this unit vector.
    normal: DVec3,
}

impl Circle {
    /// `None` if the positions lie on a line.
    fn through(a: Point, b: Point, c: Point) -> Option<Self> {
        let origin = DVec3::from(a);
        let scale = scale_of([a, b, c].map(DVec3::from));
        let b = (DVec3::from(b) - origin) * scale;
        let c = (DVec3::from(c) - origin) * scale;
        let across = b.cross(c);
        let is_bent = 2.0 * across.length() > 1e-9 * (b.length_squared() + c.length_squared());
        if !is_bent {
            return None;
        }
        let centre = (c * b.length_squared() - b * c.length_squared()).cross(across)
            / (2.0 * across.length_squared());
        Some(Self { origin, scale, centre, normal: across.try_normalize()? })
    }

    /// The corners strictly between two positions on the circle.
    fn between(&self, from: Point, to: Point) -> impl Iterator<Item = Point> {
        let spoke = |point: Point| (DVec3::from(point) - self.origin) * self.scale - self.centre;
        let start = spoke(from);
        let ahead = self.normal.cross(start);
        let end = spoke(to);
        let sweep = end.dot(ahead).atan2(end.dot(start)).rem_euclid(TAU);
        let steps = (sweep / STEP - 1e-6).ceil();
        (1..steps as u32).map(move |step| {
            let (sin, cos) = (sweep * f64::from(step) / steps).sin_cos();
            (self.origin + (self.centre + start * cos + ahead * sin) / self.scale).into()
        })
    }
}

/// Geometry does not know its CRS. But an arc that spans a few thousandths in plan view is in
/// degrees, and its heights in metres would blow the circle up to the size of a country.
fn scale_of([a, b, c]: [DVec3; 3]) -> DVec3 {
    const METRES_PER_DEGREE: f64 = 111_320.0;
    let span = (a.max(b).max(c) - a.min(b).min(c)).truncate().max_element();
    let is_in_degrees = span < 0.005 && a.truncate().abs().max_element() <= 360.0;
    if is_in_degrees { DVec3::new(1.0, 1.0, 1.0 / METRES_PER_DEGREE) } else { DVec3::ONE }
}
