//! The same house in other coordinates.

use cityconv_model::{Axes, Point, Space};

use crate::support::*;

fn assert_is_the_gabled_house(axes: Axes, position: impl Fn(Point) -> Point) {
    let mut faces = gabled();
    for corner in faces.iter_mut().flat_map(|(_, corners)| corners) {
        *corner = position(*corner);
    }
    let mut member = with_surfaces(&faces);
    member.axes = axes;
    let (house, _) = measured(member);
    for (found, wanted) in of_object(&house).into_iter().zip(GABLED) {
        assert!((found.unwrap() - wanted.unwrap()).abs() < 0.005, "{found:?} is not {wanted:?}");
    }
    let surfaces = of_surfaces(&house);
    assert_eq!(surfaces[1], [50., 36.87, 180.].map(Some));
    assert_eq!(surfaces[4], [52., 90., 90.].map(Some));
}

#[test]
fn a_house_in_feet_is_measured_in_metres() {
    let axes = Axes { space: Space::Grid(0.3048), metres_per_height: 0.3048, ..Axes::default() };
    assert_is_the_gabled_house(axes, |point| point.map(|metres| metres / 0.3048));
}

#[test]
fn a_house_in_degrees_is_measured_in_metres_in_either_axis_order() {
    for is_north_first in [false, true] {
        let axes = Axes { space: Space::Angles(1.0), is_north_first, ..Axes::default() };
        // At 60° north, a degree is 55,800.0 m wide and 111,412.3 m high.
        let degrees = |[x, y, z]: Point| [10. + x / 55_800.0, 60. + y / 111_412.3, z];
        assert_is_the_gabled_house(axes, |point| axes.east_first(degrees(point)));
    }
}
