//! Curves as chains of straight lines.

use cityconv_model::{Geometry, Point, Shape};

const EAST: Point = [10.0, 0.0, 0.0];
const NORTH: Point = [0.0, 10.0, 0.0];
const WEST: Point = [-10.0, 0.0, 0.0];
const SOUTH: Point = [0.0, -10.0, 0.0];

fn line(shape: Shape, points: &[Point]) -> Vec<Point> {
    let mut geometry = Geometry::default();
    let node = geometry.add_points(shape, points.iter().copied());
    geometry.line_points(node).into()
}

/// Checks that the corners lie at these angles, in degrees, on the circle of radius 10.
#[track_caller]
fn assert_at_angles(line: &[Point], angles: impl Iterator<Item = i32> + Clone) {
    assert_eq!(line.len(), angles.clone().count());
    for ([x, y, _], angle) in line.iter().zip(angles) {
        let (sin, cos) = f64::from(angle).to_radians().sin_cos();
        assert!((x - 10.0 * cos).hypot(y - 10.0 * sin) < 1e-6, "{x} {y} is not at {angle}°");
    }
}

#[test]
fn an_arc_has_a_corner_every_five_degrees_and_keeps_its_own_positions() {
    let arc = line(Shape::Arc, &[EAST, NORTH, WEST]);
    assert_at_angles(&arc, (0..=180).step_by(5));
    assert_eq!([arc[0], arc[18], arc[36]], [EAST, NORTH, WEST]);
}

#[test]
fn an_arc_may_run_clockwise_and_the_long_way_round() {
    let arc = line(Shape::Arc, &[EAST, WEST, NORTH]);
    assert_at_angles(&arc, (0..=270).step_by(5).map(|angle| -angle));
}

#[test]
fn an_arc_is_as_exact_far_from_the_origin() {
    let shifted =
        |[x, y, z]: Point, sign: f64| [x + sign * 32_530_868.571, y + sign * 5_623_879.609, z];
    let arc = line(Shape::Arc, &[EAST, NORTH, WEST].map(|point| shifted(point, 1.0)));
    let back: Vec<_> = arc.into_iter().map(|point| shifted(point, -1.0)).collect();
    assert_at_angles(&back, (0..=180).step_by(5));
}

#[test]
fn an_arc_lies_in_the_plane_of_its_positions() {
    for [north, up] in [[0.0, 1.0], [0.6, 0.8], [0.0, -1.0]] {
        let arc = line(Shape::Arc, &[EAST, [0.0, 10.0 * north, 10.0 * up], WEST]);
        let in_plane: Vec<_> = arc.iter().map(|&[x, y, z]| [x, y * north + z * up, 0.0]).collect();
        assert_at_angles(&in_plane, (0..=180).step_by(5));
        assert!(arc.iter().all(|[_, y, z]| (y * up - z * north).abs() < 1e-9));
    }
}

#[test]
fn an_arch_in_degrees_stays_between_its_feet() {
    let arch = line(Shape::Arc, &[[50.0, 7.0, 0.0], [50.0001, 7.0, 5.0], [50.0002, 7.0, 0.0]]);
    assert!(arch.len() > 10);
    assert!(arch.iter().all(|[latitude, ..]| (50.0..=50.0002).contains(latitude)));
}

#[test]
fn an_arc_through_positions_on_a_line_is_that_line() {
    let points = [WEST, [0.0; 3], EAST];
    assert_eq!(line(Shape::Arc, &points), points);
}

#[test]
fn a_circle_and_a_string_of_two_halves_close_exactly() {
    let halves = line(Shape::ArcString, &[EAST, NORTH, WEST, SOUTH, EAST]);
    for ring in [line(Shape::Circle, &[EAST, NORTH, WEST]), halves] {
        assert_at_angles(&ring, (0..=360).step_by(5));
        assert_eq!(ring[72], EAST);
    }
}

#[test]
fn joined_curves_share_their_ends_and_may_be_reversed() {
    let mut geometry = Geometry::default();
    let first = geometry.add_points(Shape::LineString, [EAST, NORTH]);
    let backwards = geometry.add_points(Shape::LineString, [WEST, NORTH]);
    let second = geometry.add(Shape::OrientableCurve, &[backwards]);
    geometry.set_reversed(second, true);
    let chain = geometry.add(Shape::CompositeCurve, &[first, second]);
    assert_eq!(*geometry.line_points(chain), [EAST, NORTH, WEST]);
}
