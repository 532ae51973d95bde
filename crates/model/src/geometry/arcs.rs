//! Circular arcs as chords, for formats that have only straight lines.

use std::f64::consts::TAU;

use super::Point;

/// The widest angle of one chord. At a radius of 10 m it strays 1 cm from the arc.
const STEP: f64 = TAU / 72.0;

/// Arcs through each three positions, the last of one being the first of the next.
pub(super) fn chords(points: &[Point]) -> Vec<Point> {
    let mut line: Vec<Point> = points.iter().take(1).copied().collect();
    for triple in points.windows(3).step_by(2) {
        let circle = Circle::through(triple[0], triple[1], triple[2]);
        for pair in triple.windows(2) {
            line.extend(circle.iter().flat_map(|circle| circle.between(pair[0], pair[1])));
            line.push(pair[1]);
        }
    }
    if points.len().is_multiple_of(2) {
        line.extend(points.last());
    }
    line
}

/// The full circle through three positions.
pub(super) fn circle(points: &[Point]) -> Vec<Point> {
    let mut line = chords(points);
    if let &[first, second, last] = points {
        line.extend(
            Circle::through(first, second, last).iter().flat_map(|c| c.between(last, first)),
        );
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
        let ([bx, by], [cx, cy]) = ([b[0] - a[0], b[1] - a[1]], [c[0] - a[0], c[1] - a[1]]);
        let (cross, b2, c2) = (2.0 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy);
        (cross.abs() > 1e-9 * (b2 + c2)).then(|| Self {
            centre: [a[0] + (cy * b2 - by * c2) / cross, a[1] + (bx * c2 - cx * b2) / cross],
            sense: cross.signum(),
        })
    }

    /// The corners strictly between two positions on the circle.
    fn between(&self, from: Point, to: Point) -> impl Iterator<Item = Point> + use<> {
        let [x, y] = self.centre;
        let angle = |point: Point| (point[1] - y).atan2(point[0] - x);
        let (start, radius) = (angle(from), (from[0] - x).hypot(from[1] - y));
        let sweep = ((angle(to) - start) * self.sense).rem_euclid(TAU) * self.sense;
        let steps = (sweep.abs() / STEP - 1e-9).ceil();
        (1..steps as u32).map(move |step| {
            let share = f64::from(step) / steps;
            let (sin, cos) = (start + sweep * share).sin_cos();
            [x + radius * cos, y + radius * sin, from[2] + (to[2] - from[2]) * share]
        })
    }
}
