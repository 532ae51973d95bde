//! A CRS given as WKT, PROJJSON or a PROJ string.

use crate::*;

const WKT1: &str = r#"PROJCS["ETRS89 / UTM zone 32N",GEOGCS["ETRS89",
    DATUM["European_Terrestrial_Reference_System_1989",SPHEROID["GRS 1980",6378137,298.257222101]],
    PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
    PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],
    PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1]]"#;

const WKT2: &str = r#"GEOGCRS["ETRS89",DATUM["European Terrestrial Reference System 1989",
    ELLIPSOID["GRS 1980",6378137,298.257222101]],CS[ellipsoidal,2],AXIS["latitude",north],
    AXIS["longitude",east],ANGLEUNIT["degree",0.0174532925199433],ID["EPSG",4258]]"#;

const PROJJSON: &str = r#"{"$schema": "https://proj.org/schemas/v0.7/projjson.schema.json",
    "type": "GeographicCRS", "name": "ETRS89",
    "datum": {"type": "GeodeticReferenceFrame", "name": "European Terrestrial Reference System 1989",
        "ellipsoid": {"name": "GRS 1980", "semi_major_axis": 6378137, "inverse_flattening": 298.257222101}},
    "coordinate_system": {"subtype": "ellipsoidal", "axis": [
        {"name": "Latitude", "abbreviation": "lat", "direction": "north", "unit": "degree"},
        {"name": "Longitude", "abbreviation": "lon", "direction": "east", "unit": "degree"}]}}"#;

const ZONE_33: &str = "+proj=utm +zone=33 +ellps=GRS80 +units=m";
const MUNICH_IN_ZONE_33: Point = [243_739.621_5, 5_338_586.698_3, 520.0];

fn compound(horizontal: &str, title: &str, datum: &str) -> String {
    format!(
        r#"COMPD_CS["both",{horizontal},VERT_CS["{title}",VERT_DATUM["{datum}",2005],UNIT["metre",1],AXIS["Up",UP]]]"#
    )
}

#[test]
fn a_definition_that_equals_a_code_is_that_code() {
    let esri = |name| frame(name, MUNICH).esri_wkt().unwrap();
    for (text, horizontal, vertical) in [
        (WKT1.into(), 25832, None),
        (WKT2.into(), 4258, None),
        (PROJJSON.into(), 4258, None),
        (esri("EPSG:25832"), 25832, None),
        (esri("EPSG:25832+7837"), 25832, Some(7837)),
        (compound(WKT1, "DHHN92 height", "Deutsches Haupthoehennetz 1992"), 25832, Some(5783)),
        ("ETRS89 / UTM zone 32N".into(), 25832, None),
        ("+init=epsg:25832".into(), 25832, None),
    ] {
        let name = CrsName::parse(&text);
        let parts = (name.horizontal(), name.vertical(), name.unknown_part());
        assert_eq!(parts, (Some(horizontal), vertical, None), "{text}");
        assert_eq!(CrsName::parse(&CrsName::srs_name_for(&text)), name, "{text}");
    }
}

#[test]
fn a_vertical_part_without_a_code_is_named() {
    let name = CrsName::parse(&compound(WKT1, "Harbour height", "Harbour"));
    assert_eq!((name.horizontal(), name.unknown_part()), (Some(25832), Some("Harbour height")));
}

#[test]
fn a_proj_string_is_a_source_and_a_target() {
    assert_near(moved("EPSG:25832", ZONE_33, MUNICH), MUNICH_IN_ZONE_33, MILLIMETRE);
    assert_near(moved(ZONE_33, "EPSG:25832", MUNICH_IN_ZONE_33), MUNICH, MILLIMETRE);
}

#[test]
fn the_datum_shift_of_a_proj_string_is_made() {
    // On the equator at Greenwich, the earth-centred y points east: 111.319 m are 0.001°.
    let shifted = "+proj=tmerc +ellps=WGS84 +towgs84=0,111.31949,0 +units=m";
    assert_near(moved(shifted, "EPSG:4326", [0.0; 3]), [0.001, 0.0, 0.0], MILLIMETRE_IN_DEGREES);
}

#[test]
fn a_definition_without_a_code_comes_back_from_its_uri() {
    let own = WKT1.replace("ETRS89 / UTM zone 32N", "Site").replace("500000", "400000");
    let with_heights = compound(&own, "DHHN92 height", "Deutsches Haupthoehennetz 1992");
    for text in [ZONE_33, &own, &with_heights] {
        let name = CrsName::parse(text);
        assert!(name.is_known() && name.horizontal().is_none(), "{text}");
        for uri in [CrsName::srs_name_for(text), name.srs_name()] {
            assert!(uri.starts_with("data:,") && !uri.contains([' ', '"']), "{uri}");
            assert_eq!(CrsName::parse(&uri), name);
        }
    }
    assert_near(moved("EPSG:25832", &own, MUNICH), [590_000.0, 5_336_000.0, 520.0], MILLIMETRE);
}

#[test]
fn esri_and_ignf_codes_are_known() {
    let paris = [652_000.0, 6_862_000.0, 35.0];
    assert_near(moved("IGNF:LAMB93", "EPSG:2154", paris), paris, MILLIMETRE);
    let feet = [988_000.0, 212_000.0, 100.0];
    assert_near(moved("ESRI:102718", "EPSG:2263", feet), feet, [0.01; 3]);
    assert_eq!(CrsName::parse("ESRI:1").why_unknown(), "ESRI:1 is unknown");
}

#[test]
fn a_vertical_code_is_named_as_that() {
    let why = CrsName::parse("EPSG:5783").why_unknown();
    assert_eq!(why, "EPSG:5783 is unknown as a horizontal CRS, being one of heights");
}

#[test]
fn a_definition_that_names_a_file_is_refused() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    for reference in [
        format!("+nadgrids={folder}/own.gsb"),
        format!("+nadgrids = {folder}/own.gsb"),
        format!("+geoidgrids=@{folder}/own.gtx"),
        "+nadgrids=../own.gsb".into(),
        "+nadgrids=~/own.gsb".into(),
        "+nadgrids=grids/own.gsb".into(),
        "+init=own:1".into(),
    ] {
        let name = CrsName::parse(&format!("{ZONE_33} {reference}"));
        assert!(!name.is_known(), "{reference}");
        assert!(name.why_unknown().contains("names a file"), "{}", name.why_unknown());
    }
    assert!(CrsName::parse(&format!("{ZONE_33} +nadgrids=@null")).is_known());
}
