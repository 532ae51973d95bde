use cityconv_crs::{AxisOrder, CrsName, Frame};

use crate::{MUNICH, frame};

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
        let found = (frame.is_north_first(), frame.assumed_order(), frame.is_on_the_map());
        assert_eq!(found, (is_north_first, assumed, true), "{name} {sample:?}");
    }
}

#[test]
fn a_stated_order_wins() {
    let name = CrsName::parse("EPSG:4326");
    let frame = Frame::detect(&name, Some([11.5, 48.1, 0.0]), AxisOrder::EastNorth);
    assert!(frame.is_geographic() && !frame.is_north_first() && frame.assumed_order().is_none());
}

#[test]
fn local_coordinates_and_unknown_systems_are_off_the_map() {
    assert!(!frame("EPSG:25832", [10.0, 20.0, 0.0]).is_on_the_map());
    assert!(!frame("EPSG:31467", [f64::NAN, 1e300, 0.0]).is_on_the_map());
    assert!(!frame("CH1903", MUNICH).is_on_the_map());
}

#[test]
fn feet_are_known() {
    let unit = frame("EPSG:2263", [988_000.0, 212_000.0, 0.0]).metres_per_unit();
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
