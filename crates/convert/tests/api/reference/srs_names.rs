//! The nearest `srsName` holds.
//!
//! EPSG:32732 is EPSG:32632 with 10,000 km more northing.

use cityconv_convert::Format::*;
use cityconv_convert::Options;
use cityconv_convert::model::Version::V2;
use cityconv_convert::model::{Code, Lod};

use super::inputs::*;
use super::outputs::*;
use crate::support::{document, surfaces};

const NORTH: [i32; 3] = [500_000, 1000, 10];
const SOUTH: [i32; 3] = [500_010, 10_001_000, 10];

fn in_the_north(features: &[&str]) -> String {
    model(32632, "500000 1000 10", features)
}

/// The roofs at `NORTH` and at `SOUTH` lie side by side in every target.
#[track_caller]
fn assert_unified(text: &str, options: &Options) {
    for to in [CityJson, Shapefile] {
        let output = Output::of(text, to, options).reports(Code::CrsUnified, 1);
        assert_near(&output.extent(), &[500_000, 1000, 10, 500_014, 1004, 13], 1e-3);
    }
    assert_near(
        &Output::of(text, Glb, options).reports(Code::CrsUnified, 1).size(),
        &[14, 4, 3],
        0.01,
    );
    // A degree at the equator is 111,319 m wide and 110,574 m high, and the grid's scale is 0.9996.
    assert_near(
        &Output::of(text, Tiles, options).region()[..4],
        &[9.0, 0.009_047, 9.000_126, 0.009_083],
        2e-6,
    );
}

#[test]
fn a_name_at_any_depth_is_transformed_for_a_target_with_one_crs() {
    let first = object("a", &roof("p", NORTH));
    for element in ["MultiSurface", "Polygon", "LinearRing", "posList"] {
        let second = named(&object("b", &roof("q", SOUTH)), element, 32732);
        assert_unified(&in_the_north(&[&first, &second]), &Options::default());
    }
}

#[test]
fn two_polygons_of_one_surface_may_differ_in_their_crs() {
    let both = format!(
        "{}</gml:surfaceMember><gml:surfaceMember>{}",
        roof("p", NORTH),
        named(&roof("q", SOUTH), "Polygon", 32732)
    );
    let text = in_the_north(&[&object("a", &both)]);
    assert_unified(&text, &Options::default());
    Output::of(&text, Tiles, &Options::default()).reports(Code::CrsUnified, 1);
}

#[test]
fn linked_geometry_has_the_crs_of_its_owner() {
    let owner = named(&object("owner", &roof("q", SOUTH)), "MultiSurface", 32732);
    let text = in_the_north(&[&object("a", &roof("p", NORTH)), &owner, &object("b", "#q")]);
    let mut options = Options::default();
    options.filter.ids = ["a".into(), "b".into()].into();
    assert_unified(&text, &options);
    assert!(Output::of(&text, CityGml2, &options).text().contains("EPSG:32732"));
}

#[test]
fn the_reference_point_of_a_texture_has_its_own_crs() {
    let placement = r#"<app:referencePoint><gml:Point srsName="EPSG:32732"><gml:pos srsDimension="2">500000.5 10001003.5</gml:pos></gml:Point></app:referencePoint><app:orientation>1 0 0 -1</app:orientation>"#;
    let content = aerial_image(placement) + &surfaces("frn:lod2Geometry", &roof("p", NORTH));
    let text = in_the_north(&[&furniture("a", &content)]);
    let json = Output::of(&text, CityJson, &Options::default()).reports(Code::CrsUnified, 1).json();
    let corners: Vec<Vec<f64>> =
        serde_json::from_value(json["appearance"]["vertices-texture"].clone()).unwrap();
    assert_near(&corners.concat(), &[0, 0, 1, 0, 0, 1], 1e-3);
    let glb = Output::of(&text, Glb, &Options::default()).glb();
    let textured = glb
        .primitives()
        .into_iter()
        .find_map(|primitive| primitive["attributes"].get("TEXCOORD_0"));
    let corners = glb.floats(textured.unwrap());
    assert_near(&Vec::from_iter(corners.into_iter().map(f64::from)), &[0, 1, 1, 1, 0, 0], 1e-3);
}

#[test]
fn an_unknown_inner_name_is_reported() {
    let stray = named(&object("b", &roof("q", SOUTH)), "Polygon", 999_999);
    let text = in_the_north(&[&object("a", &roof("p", NORTH)), &stray]);
    for to in [CityJson, Glb, Shapefile] {
        Output::of(&text, to, &Options::default())
            .reports(Code::CrsMixed, 1)
            .reports(Code::CrsUnified, 0);
    }
}

#[test]
fn the_model_has_the_crs_of_its_geometry_in_the_world() {
    let house = named(&object("a", &roof("p", NORTH)), "MultiSurface", 32632);
    let tree =
        named(&instance("t", &roof("q", [0; 3]), IDENTITY, "500000 1000 10"), "MultiSurface", 2056);
    let comment = format!(r#"<!-- <gml:Point srsName="EPSG:2056"/> -->{house}"#);
    for text in [
        document(V2, &[&named(&tree, "Point", 32632), &house]),
        document(V2, &[&comment]),
        model(4326, "0.009 9 10", &[&house]),
    ] {
        let output = Output::of(&text, CityJson, &Options::default());
        assert_eq!(
            output.json()["metadata"]["referenceSystem"],
            "https://www.opengis.net/def/crs/EPSG/0/32632"
        );
        assert_near(&output.extent(), &[500_000, 1000, 10, 500_004, 1004, 13], 1e-3);
    }
}

/// Migrates an object in the south of a model in the north, and gives the extent of the result.
fn extent_after_migration(feature: &str) -> Vec<f64> {
    let text = in_the_north(&[&object("a", &roof("p", NORTH)), feature]);
    let migrated = Output::of(&text, CityGml3, &Options::default()).text();
    Output::of(&migrated, CityJson, &Options::default()).extent()
}

#[test]
fn the_points_of_a_split_multi_point_keep_its_crs() {
    let members = ["500010 10001000 10", "500014 10001004 13"].map(|position| format!("<gml:pointMember><gml:Point><gml:pos>{position}</gml:pos></gml:Point></gml:pointMember>"));
    for lod in 0..3 {
        let points = format!(
            r#"<gen:GenericCityObject gml:id="b"><gen:lod{lod}Geometry><gml:MultiPoint srsName="EPSG:32732">{}</gml:MultiPoint></gen:lod{lod}Geometry></gen:GenericCityObject>"#,
            members.concat()
        );
        assert_near(
            &extent_after_migration(&points),
            &[500_000, 1000, 10, 500_014, 1004, 13],
            1e-3,
        );
    }
}

#[test]
fn geometry_that_a_migration_moves_keeps_its_crs() {
    for property in ["bldg:lod0RoofEdge", "bldg:lod1MultiSurface", "bldg:lod4MultiSurface"] {
        let shape = surfaces(property, &roof("q", SOUTH));
        for content in
            [named(&shape, "MultiSurface", 32732), envelope(32732, "500010 10001000 10") + &shape]
        {
            let building = format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#);
            assert_near(
                &extent_after_migration(&building),
                &[500_000, 1000, 10, 500_014, 1004, 13],
                1e-3,
            );
        }
    }
}

#[test]
fn geometry_that_a_filter_moves_keeps_its_crs() {
    let content = named(&surfaces("frn:lod1Geometry", &roof("q", SOUTH)), "MultiSurface", 32732)
        + &surfaces("frn:lod2Geometry", "#q");
    let text = in_the_north(&[&object("a", &roof("p", NORTH)), &furniture("b", &content)]);
    let mut options = Options::default();
    options.filter.lod = Lod::parse("2");
    let filtered = Output::of(&text, CityGml2, &options).text();
    assert!(!filtered.contains("lod1Geometry"));
    assert_unified(&filtered, &Options::default());
}

#[test]
fn an_expanded_instance_has_the_crs_of_its_anchor() {
    let content = implicit("gen:lod0", &roof("q", [0; 3]), IDENTITY, "500010 10001000 10");
    let object = format!(
        r#"<gen:GenericCityObject gml:id="b">{}</gen:GenericCityObject>"#,
        named(&content, "Point", 32732)
    );
    assert_near(&extent_after_migration(&object), &[500_000, 1000, 10, 500_014, 1004, 13], 1e-3);
}

#[test]
fn metres_labelled_as_degrees_are_reported_and_taken_as_metres() {
    let text = model(4326, "500000 1000 10", &[&object("a", &roof("p", NORTH))]);
    assert_near(
        &Output::of(&text, Glb, &Options::default()).reports(Code::CrsImplausible, 1).size(),
        &[4, 4, 3],
        1e-3,
    );
    let output = Output::of(&text, CityJson, &Options::default()).reports(Code::CrsImplausible, 1);
    assert_near(&output.extent(), &[500_000, 1000, 10, 500_004, 1004, 13], 1e-3);
}

#[test]
fn a_file_in_which_only_a_prototype_names_a_crs_has_that() {
    let tree = named(
        &instance("t", &roof("q", [0; 3]), IDENTITY, "500000 1000 10"),
        "MultiSurface",
        32632,
    );
    let json = Output::of(&document(V2, &[&tree]), CityJson, &Options::default()).json();
    assert_eq!(json["metadata"]["referenceSystem"], "https://www.opengis.net/def/crs/EPSG/0/32632");
}
