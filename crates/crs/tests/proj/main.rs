//! Tests of axis order and reprojection, which need PROJ.

mod definitions;
mod frames;
mod grids;
mod members;
mod points;

use cityconv_crs::{AxisOrder, CrsName, Error, Frame, Heights, Transform};
use cityconv_model::Point;

fn frame(name: &str, sample: Point) -> Frame {
    Frame::detect(&CrsName::parse(name), Some(sample), AxisOrder::Auto)
}

fn transform(from: &str, to: &str, sample: Point) -> Transform {
    Transform::new(&frame(from, sample), &CrsName::parse(to), &Heights::default()).unwrap()
}

fn moved_with(from: &str, to: &str, point: Point, heights: &Heights) -> Result<Point, Error> {
    let mut points = [point];
    Transform::new(&frame(from, point), &CrsName::parse(to), heights)?.apply(&mut points)?;
    Ok(points[0])
}

fn moved(from: &str, to: &str, point: Point) -> Point {
    moved_with(from, to, point, &Heights::default()).unwrap()
}

const MILLIMETRE: Point = [1e-3; 3];
const MILLIMETRE_IN_DEGREES: Point = [9e-9, 9e-9, 1e-3];
const MUNICH: Point = [690_000.0, 5_336_000.0, 520.0];

#[track_caller]
fn assert_near(got: Point, expected: Point, tolerance: Point) {
    let is_near = (0..3).all(|axis| (got[axis] - expected[axis]).abs() < tolerance[axis]);
    assert!(is_near, "{got:?} is not {expected:?}");
}
