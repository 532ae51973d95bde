use cityconv_crs::{AxisOrder, CrsName, Error, Frame, HAS_PROJ, Heights, Transform};

fn munich() -> Frame {
    let sample = [690_000.0, 5_336_000.0, 520.0];
    Frame::detect(&CrsName::parse("EPSG:5555"), Some(sample), AxisOrder::Auto)
}

#[test]
fn common_systems_are_answered_from_the_tables() {
    let frame = munich();
    assert!(frame.is_on_the_map());
    assert!(!frame.axes().is_north_first);
    assert_eq!(frame.axes().metres_per_height, 1.0);
    assert!(CrsName::parse("EPSG:6697").is_geographic());
}

#[test]
fn an_easting_with_its_zone_changes_the_code() {
    let sample = [32_690_000.0, 5_336_000.0, 520.0];
    let frame = Frame::detect(&CrsName::parse("EPSG:25832"), Some(sample), AxisOrder::Auto);
    assert_eq!(frame.crs().horizontal(), Some(4647));
}

#[test]
fn without_proj_the_database_knows_no_code() {
    let target = CrsName::parse("EPSG:25833");
    assert_eq!(target.is_known(), HAS_PROJ);
    assert_eq!(munich().esri_wkt().is_some(), HAS_PROJ);
    let result = Transform::new(&munich(), &target, &Heights::default());
    assert_eq!(matches!(result, Err(Error::UnknownTarget(_))), !HAS_PROJ);
}
