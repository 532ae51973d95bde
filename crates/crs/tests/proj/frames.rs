use cityconv_crs::{AxisOrder, CrsName, Frame};
use cityconv_model::Space;

use crate::{MILLIMETRE, MUNICH, assert_near, frame};

#[test]
fn the_area_of_use_settles_the_order() {
    for (name, sample, is_north_first, assumed) in [
        ("EPSG:25832", MUNICH, false, None),
        ("EPSG:25832", [5_336_000.0, 690_000.0, 0.0], true, Some("northing first")),
        ("EPSG:31467", [3_513_000.0, 5_405_000.0, 0.0], false, Some("easting first")),
        ("EPSG:31467", [5_405_000.0, 3_513_000.0, 0.0], true, None),
        ("urn:adv:crs:DE_DHDN_3GK3", [3_513_000.0, 5_405_000.0, 0.0], false, None),
        ("EPSG:6697", [35.68, 139.76, 0.0], true, None),
        ("EPSG:4979", [139.76, 35.68, 0.0], false, Some("longitude first")),
        ("EPSG:4979", [48.1, 11.5, 0.0], true, Some("latitude first")),
        ("EPSG:2180", [500_000.0, 480_000.0, 0.0], false, Some("easting first")),
    ] {
        let frame = frame(name, sample);
        let found = (frame.axes().is_north_first, frame.assumed_order(), frame.is_on_the_map());
        assert_eq!(found, (is_north_first, assumed, true), "{name} {sample:?}");
    }
}

#[test]
fn a_stated_order_wins() {
    let name = CrsName::parse("EPSG:4326");
    let frame = Frame::detect(&name, Some([11.5, 48.1, 0.0]), AxisOrder::EastNorth);
    assert!(
        frame.axes().is_angular()
            && !frame.axes().is_north_first
            && frame.assumed_order().is_none()
    );
}

#[test]
fn local_coordinates_and_unknown_systems_are_off_the_map() {
    assert!(!frame("EPSG:25832", [10.0, 20.0, 0.0]).is_on_the_map());
    assert!(!frame("EPSG:31467", [f64::NAN, 1e300, 0.0]).is_on_the_map());
    assert!(!frame("HARBOUR", MUNICH).is_on_the_map());
}

#[test]
fn feet_are_known() {
    let point = [988_000.0, 212_000.0, 0.0];
    let [unit, ..] = frame("EPSG:2263", point).axes().at(point).metres_per_unit();
    assert!((unit - 1200.0 / 3937.0).abs() < 1e-12);
}

#[test]
fn the_prj_text_follows_a_zone_in_the_easting() {
    let wkt = frame("EPSG:5555", [32_690_000.0, 5_336_000.0, 0.0]).esri_wkt().unwrap();
    assert!(wkt.starts_with("PROJCS[") && wkt.contains("32500000"), "{wkt}");
}

#[test]
fn rare_codes_are_looked_up() {
    assert!(CrsName::parse("EPSG:4314").is_geographic());
    assert!(!CrsName::parse("EPSG:3006").is_geographic());
    assert!(!CrsName::parse("EPSG:999999").is_geographic());
}

#[test]
fn ten_units_along_the_first_axis_are_true_metres() {
    for (name, point, expected) in [
        ("EPSG:25832", MUNICH, [10.0, 0.0, 0.0]),
        ("EPSG:5513", [1_043_000.0, 743_000.0, 0.0], [0.0, -10.0, 0.0]),
        ("EPSG:2053", [90_000.0, 2_900_000.0, 0.0], [-10.0, 0.0, 0.0]),
        // At 60° north: 10 m × cos 60° / √(1 − e² sin² 60°).
        ("EPSG:3857", [1_000_000.0, 8_399_737.89, 0.0], [5.0126, 0.0, 0.0]),
        ("EPSG:4978", [6_378_137.0, 0.0, 0.0], [0.0, 0.0, 10.0]),
    ] {
        let frame = Frame::detect(&CrsName::parse(name), Some(point), AxisOrder::Auto);
        assert_near(frame.axes().at(point).vector([10.0, 0.0, 0.0]), expected, MILLIMETRE);
    }
    assert_eq!(frame("EPSG:4807", [54.0, 0.1, 0.0]).axes().space, Space::Angles(0.9));
}
