//! Circular arcs as chords, for formats that have only straight lines.
//!
//! Three positions define a circle in plan view. The arc from each of them to the next is cut into
//! equal chords of at most five degrees. The given positions stay exactly as they are, so that a
//! ring still closes and neighbouring curves still meet.

use std::f64::consts::TAU;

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

/// A circle in plan view. Heights change evenly along it.
struct Circle {
    centre: [f64; 2],
    /// 1 if it runs counter-clockwise, else -1.
    sense: f64,
}

impl Circle {
    /// `None` if the positions lie on a line.
    fn through(a: Point, b: Point, c: Point) -> Option<Self> {
        // Relative to `a`, so that large coordinates cost no precision.
        let bx = b[0] - a[0];
        let by = b[1] - a[1];
        let cx = c[0] - a[0];
        let cy = c[1] - a[1];
        let b_squared = bx * bx + by * by;
        let c_squared = cx * cx + cy * cy;
        let determinant = 2.0 * (bx * cy - by * cx);
        let is_bent = determinant.abs() > 1e-9 * (b_squared + c_squared);
        if !is_bent {
            return None;
        }
        let x = a[0] + (cy * b_squared - by * c_squared) / determinant;
        let y = a[1] + (bx * c_squared - cx * b_squared) / determinant;
        Some(Self { centre: [x, y], sense: determinant.signum() })
    }

    /// The corners strictly between two positions on the circle.
    fn between(&self, from: Point, to: Point) -> impl Iterator<Item = Point> + use<> {
        let [x, y] = self.centre;
        let angle = |point: Point| (point[1] - y).atan2(point[0] - x);
        let start = angle(from);
        let radius = (from[0] - x).hypot(from[1] - y);
        let sweep = ((angle(to) - start) * self.sense).rem_euclid(TAU) * self.sense;
        let steps = (sweep.abs() / STEP - 1e-9).ceil();
        (1..steps as u32).map(move |step| {
            let share = f64::from(step) / steps;
            let (sin, cos) = (start + sweep * share).sin_cos();
            [x + radius * cos, y + radius * sin, from[2] + (to[2] - from[2]) * share]
        })
    }
}
