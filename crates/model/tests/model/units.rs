//! Units, axis order and the globe.

use cityconv_model::{Point, Units, globe};

const DEGREES: Units =
    Units { is_north_first: true, metres_per_unit: None, metres_per_height: 1.0 };

#[track_caller]
fn assert_near(found: Point, expected: Point, tolerance: f64) {
    let is_near = (0..3).all(|axis| (found[axis] - expected[axis]).abs() <= tolerance);
    assert!(is_near, "{found:?} is not {expected:?}");
}

#[test]
fn the_equator_and_the_pole_lie_at_the_two_radii() {
    assert_near(globe::to_earth_centred([90., 0., 10.]), [0., 6_378_147., 0.], 1e-6);
    assert_near(globe::to_earth_centred([0., 90., 0.]), [0., 0., 6_356_752.314], 1e-3);
}

#[test]
fn a_position_comes_back_from_earth_centred_metres() {
    for position in [[9.99, 48.4, 480.], [-70.6, -33.4, 570.], [139.7, 35.7, -5.]] {
        assert_near(globe::to_geographic(globe::to_earth_centred(position)), position, 1e-8);
    }
}

#[test]
fn on_the_equator_north_is_along_the_polar_axis() {
    assert_eq!(globe::local_axes([0.0; 3]), [[0., 1., 0.], [0., 0., 1.], [1., 0., 0.]]);
}

#[test]
fn projected_positions_are_swapped_shifted_and_scaled() {
    let units = Units { is_north_first: true, metres_per_unit: Some(0.5), metres_per_height: 2.0 };
    let mut points = [[204., 110., 13.]];
    units.to_local([100., 200., 10.], &mut points);
    assert_eq!(points, [[5., 2., 6.]]);
    assert_eq!(units.metres_at([100., 200., 10.]), [0.5, 0.5, 2.0]);
}

#[test]
fn geographic_positions_become_metres_from_the_origin() {
    // A degree of the equator is 2π × 6,378,137 m / 360 = 111,319.49 m.
    let mut points = [[0., 0.001, 5.]];
    DEGREES.to_local([0.0; 3], &mut points);
    assert_near(points[0], [111.319, 0., 5.], 0.002);
}

#[test]
fn a_degree_of_longitude_shrinks_towards_the_pole() {
    assert_near(DEGREES.metres_at([0., 0., 0.]), [111_319., 110_574., 1.], 1.0);
    assert_near(DEGREES.metres_at([0., 60., 0.]), [55_800., 111_412., 1.], 1.0);
}
