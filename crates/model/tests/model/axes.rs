//! Units, axis order and the globe.

use cityconv_model::{Axes, Point, Space, globe};

fn axes(space: Space, is_north_first: bool) -> Axes {
    Axes { space, is_north_first, ..Axes::default() }
}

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
fn feet_with_northing_first_are_swapped_shifted_and_scaled() {
    let feet = Axes { metres_per_height: 2.0, ..axes(Space::Grid(0.3048), true) };
    let frame = feet.at([200., 100., 10.]);
    assert_near(frame.to_local([210., 200., 13.]), [30.48, 3.048, 6.], 1e-12);
    assert_near(frame.to_position([30.48, 3.048, 6.]), [210., 200., 13.], 1e-12);
    assert_near(frame.metres_per_unit(), [0.3048, 0.3048, 2.], 1e-12);
    assert!(feet.is_mirrored());
}

#[test]
fn degrees_become_metres_from_the_origin() {
    // A degree of the equator is 2π × 6,378,137 m / 360 = 111,319.49 m.
    let frame = axes(Space::Angles(1.0), true).at([0.0; 3]);
    assert_near(frame.to_local([0., 0.001, 5.]), [111.319, 0., 5.], 0.001);
}

#[test]
fn a_degree_of_longitude_shrinks_towards_the_pole() {
    let at = |latitude| axes(Space::Angles(1.0), true).at([latitude, 0., 0.]).metres_per_unit();
    assert_near(at(0.), [110_574., 111_319., 1.], 1.0);
    assert_near(at(60.), [111_412., 55_800., 1.], 1.0);
    assert_near(at(90.), [111_694., 0., 1.], 1.0);
}

#[test]
fn a_grad_is_nine_tenths_of_a_degree() {
    let frame = axes(Space::Angles(0.9), false).at([0., 60. / 0.9, 0.]);
    assert_near(frame.metres_per_unit(), [50_220., 100_271., 1.], 1.0);
}

#[test]
fn a_projection_of_far_positions_follows_the_curve_of_the_earth() {
    // The radius times the sine of one degree, and times its cosine less one.
    let mut points = [[1., 0., 0.]];
    axes(Space::Angles(1.0), false).at([0.0; 3]).project(&mut points);
    assert_near(points[0], [111_313.84, 0., -971.42], 0.01);
}

#[test]
fn southing_and_westing_count_backwards() {
    let krovak =
        Axes { signs: [-1.; 2], is_north_first_in_gis: true, ..axes(Space::Grid(1.0), true) };
    let frame = krovak.at([1_043_000., 743_000., 0.]);
    assert_eq!(frame.to_local([1_043_003., 743_004., 5.]), [-4., -3., 5.]);
    assert!(krovak.is_mirrored());
    assert_eq!(krovak.to_gis_order([1., 2., 3.]), [1., 2., 3.]);

    let westing_first = Axes { is_north_first: false, ..krovak };
    assert!(!westing_first.is_mirrored());
    assert_eq!(westing_first.to_gis_order([1., 2., 3.]), [2., 1., 3.]);
}

#[test]
fn a_depth_points_down() {
    let depths = Axes { metres_per_height: -1., ..Axes::default() };
    assert_eq!(depths.at([0.0; 3]).to_local([1., 2., 3.]), [1., 2., -3.]);
    assert!(depths.is_mirrored());
}

#[test]
fn up_points_away_from_the_centre_of_the_earth() {
    // At 90° east on the equator, x points west, y up and z north.
    let frame = axes(Space::EarthCentred, false).at([0., 6_378_137., 0.]);
    assert_near(frame.to_local([1., 6_378_139., 3.]), [-1., 3., 2.], 1e-9);
    assert_near(frame.coordinates_of([0., 0., 1.]), [0., 1., 0.], 1e-9);
}

#[test]
fn a_distorted_map_is_scaled_and_turned_but_its_heights_are_not() {
    // The easting runs north at half the scale, and the northing west at twice.
    let distortion = Some([0., 0.5, -2., 0.]);
    for (is_north_first, point) in [(false, [10., 1., 7.]), (true, [1., 10., 7.])] {
        let frame = Axes { distortion, ..axes(Space::Grid(1.0), is_north_first) }.at([0.0; 3]);
        assert_near(frame.to_local(point), [-2., 5., 7.], 1e-12);
        assert_near(frame.to_position([-2., 5., 7.]), point, 1e-12);
    }
}

#[test]
fn the_180th_meridian_is_no_gap() {
    let eastwards = axes(Space::Angles(1.0), true).at([0., 179.9995, 0.]);
    assert_near(eastwards.to_local([0., -179.9995, 0.]), [111.319, 0., 0.], 0.001);
    let westwards = axes(Space::Angles(0.9), false).at([-199.9995, 0., 0.]);
    assert_near(westwards.to_local([199.9995, 0., 0.]), [-100.188, 0., 0.], 0.001);
}
