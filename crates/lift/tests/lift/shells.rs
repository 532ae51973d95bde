use cityconv_model::vocabulary::bldg;

use crate::support::*;

const SURFACES: &str = "Ground Wall Wall Wall Wall Roof Roof";

#[test]
fn polygons_that_close_become_an_outward_solid_whichever_are_turned() {
    for turned in 0..1 << 7 {
        let mut house = gabled_house();
        for (index, polygon) in house.iter_mut().enumerate() {
            if turned & (1 << index) != 0 {
                polygon[0].reverse();
            }
        }
        let lifted = lift(vec![in_space(house, &[])]);
        assert_eq!(child_classes(lifted.object(0)), SURFACES);
        assert_eq!(lifted.volume(lifted.object(0), bldg::lod2Solid).round(), 96.0);
    }
}

#[test]
fn a_house_without_ground_has_surfaces_and_no_solid() {
    let lifted = lift(vec![in_space(gabled_house().split_off(1), &[])]);
    assert_eq!(child_classes(lifted.object(0)), "Wall Wall Wall Wall Roof Roof");
    assert!(lifted.object(0).get(bldg::lod2Solid).is_none());
}

#[test]
fn a_roof_in_degrees_is_no_wall() {
    let mut house = gabled_house();
    for point in house.iter_mut().flatten().flatten() {
        *point = [9.0 + point[0] / 70_000.0, 50.0 + point[1] / 111_000.0, point[2]];
    }
    assert_eq!(child_classes(lift(vec![in_space(house, &[])]).object(0)), SURFACES);
}

#[test]
fn a_level_polygon_with_heights_is_a_footprint() {
    let lifted = lift(vec![in_space(vec![vec![square(0., 2.)]], &[])]);
    assert!(lifted.object(0).get(bldg::lod0FootPrint).is_some());
}
