use cityconv_lift::{GisFeature, Shape};
use cityconv_model::Code;
use cityconv_model::vocabulary::{bldg, generics, tran};

use crate::support::*;

fn extruded(feature: GisFeature) -> Lifted {
    try_lift(&options(|options| options.extrude = Some("h".into())), vec![feature]).unwrap()
}

#[test]
fn a_courtyard_is_extruded_whichever_way_its_rings_run() {
    for turned in 0..4 {
        let mut rings = vec![square(0., 10.), square(4., 2.)];
        for (index, ring) in rings.iter_mut().enumerate() {
            if turned & (1 << index) != 0 {
                ring.reverse();
            }
        }
        let lifted = extruded(flat(vec![rings], &[("H", "3")]));
        assert_eq!(lifted.volume(lifted.object(0), bldg::lod1Solid).round(), 288.0);
    }
}

#[test]
fn repeated_points_and_spikes_get_no_walls() {
    let ring = [[0., 0.], [4., 0.], [4., 0.], [9., 9.], [4., 0.], [4., 4.], [0., 4.], [0., 0.]];
    let lifted = extruded(flat(vec![vec![ring.map(|[x, y]| [x, y, 0.]).into()]], &[("h", "3")]));
    assert_eq!(lifted.members[0].geometry.all_points().len(), 6 * 5);
}

#[test]
fn each_polygon_of_a_building_becomes_a_part() {
    let lifted = extruded(flat(vec![vec![square(0., 2.)], vec![square(5., 3.)]], &[("h", "3")]));
    let parts = lifted.object(0).children();
    let volumes: Vec<f64> =
        parts.map(|part| lifted.volume(part, bldg::lod1Solid).round()).collect();
    assert_eq!(volumes, [12.0, 27.0]);
}

#[test]
fn a_missing_height_costs_only_that_solid() {
    let features =
        ["3", "", "0", "-1", "tall"].map(|h| flat(vec![vec![square(0., 2.)]], &[("h", h)]));
    let options = options(|options| options.extrude = Some("h".into()));
    let lifted = try_lift(&options, features.into()).unwrap();
    assert_eq!(lifted.findings.count(Code::HeightUnusable), 4);
    assert!(lifted.object(0).get(bldg::lod1Solid).is_some());
    assert!((1..5).all(|index| lifted.object(index).get(bldg::lod0FootPrint).is_some()));
}

#[test]
fn the_header_has_the_crs_the_axis_order_and_the_box_from_base_to_top() {
    let options = options(|options| {
        options.extrude = Some("3".into());
        options.base = Some("z".into());
    });
    let lifted =
        try_lift(&options, vec![flat(vec![vec![square(1., 2.)]], &[("z", "50")])]).unwrap();
    let model = &lifted.header.model;
    assert_eq!(model.root.envelope().unwrap().corners, [[1., 1., 50.], [3., 3., 53.]]);
    assert_eq!(model.states_north_first, Some(false));
    assert_eq!(lifted.header.srs_name.as_deref(), Some("EPSG:25832"));
}

#[test]
fn a_shape_that_is_no_polygon_costs_only_itself() {
    let line = vec![[0., 0., 0.], [1., 1., 0.], [2., 2., 0.]];
    let lifted = lift(vec![
        flat(vec![vec![line], vec![]], &[]),
        flat(vec![vec![square(f64::NAN, 1.)]], &[]),
    ]);
    assert_eq!(lifted.members.len(), 2);
    assert_eq!(lifted.findings.count(Code::PolygonDegenerate), 2);
    assert_eq!(lifted.findings.count(Code::CoordinatesUnreadable), 1);
}

#[test]
fn points_are_generic_objects_and_the_lines_of_a_road_are_its_network() {
    let of = |shape| vec![GisFeature { shape, ..GisFeature::default() }];
    let points = lift(of(Shape::Points(vec![[1., 2., 0.]])));
    assert!(points.object(0).get(generics::lod0Geometry).is_some());
    let options = options(|options| options.class = Some("road".into()));
    let roads = try_lift(&options, of(Shape::Lines(vec![square(0., 1.)]))).unwrap();
    assert!(roads.object(0).get(tran::lod0Network).is_some());
}
