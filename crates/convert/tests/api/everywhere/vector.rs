//! Arithmetic that owes nothing to the code under test.

use std::array::from_fn;

pub(super) type Point = [f64; 3];
/// The corners of a face, counter-clockwise from outside.
pub(super) type Ring = Vec<Point>;

pub(super) fn plus(a: Point, b: Point) -> Point {
    from_fn(|axis| a[axis] + b[axis])
}

pub(super) fn minus(a: Point, b: Point) -> Point {
    from_fn(|axis| a[axis] - b[axis])
}

pub(super) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(super) fn cross(a: Point, b: Point) -> Point {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

pub(super) fn distance(a: Point, b: Point) -> f64 {
    dot(minus(a, b), minus(a, b)).sqrt()
}

/// The origin plus each step times its factor.
pub(super) fn combine(origin: Point, steps: [Point; 3], factors: Point) -> Point {
    from_fn(|axis| origin[axis] + dot(steps.map(|step| step[axis]), factors))
}

pub(super) fn moved(rings: &[Ring], change: impl Fn(Point) -> Point) -> Vec<Ring> {
    rings.iter().map(|ring| ring.iter().copied().map(&change).collect()).collect()
}
