//! Objects on height zero.

use cityconv_convert::Format::*;
use cityconv_convert::Options;
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;

use super::inputs::*;
use super::outputs::*;
use crate::support::{document, surfaces};

fn grounded(source: &str, target: Option<&str>) -> Options {
    let mut options = options(Some(source), target);
    options.ground = true;
    options
}

fn house(id: &str, height: i32) -> String {
    object(id, &roof(&format!("{id}-p"), [500_000, 1000, height]))
}

fn two_houses() -> String {
    document(V2, &[&house("a", 100), &house("b", -20)])
}

/// The height of the first corner of each ring.
fn heights(text: &str, options: &Options) -> Vec<f64> {
    Output::of(text, CityGml2, options).lists("gml:posList").iter().map(|list| list[2]).collect()
}

#[test]
fn each_object_and_each_member_of_a_group_stands_on_zero() {
    let group = format!(
        r#"<grp:CityObjectGroup gml:id="g"><grp:groupMember>{}</grp:groupMember><grp:groupMember>{}</grp:groupMember></grp:CityObjectGroup>"#,
        house("c", 30),
        house("d", 40)
    );
    let tree = instance("t", &roof("p", [0, 0, 1]), IDENTITY, "500000 1000 70");
    let text = document(V2, &[&house("a", 100), &house("b", -20), &group, &tree]);
    for to in [CityGml2, CityGml3, CityJson, Shapefile] {
        assert_near(
            &Output::of(&text, to, &grounded("EPSG:32632", None)).extent(),
            &[500_000, 1000, 0, 500_004, 1004, 3],
            1e-3,
        );
    }
}

#[test]
fn an_outline_at_height_zero_neither_counts_nor_moves() {
    let outline = face("o", "500000 1000 0 500004 1000 0 500000 1004 0 500000 1000 0");
    let content = surfaces("frn:lod1Geometry", &outline)
        + &surfaces("frn:lod2Geometry", &roof("p", [500_000, 1000, 50]));
    assert_eq!(
        heights(&document(V2, &[&furniture("a", &content)]), &grounded("EPSG:32632", None)),
        [0.0, 0.0]
    );
}

#[test]
fn zero_is_the_ellipsoid_in_a_tileset() {
    for target in [None, Some("EPSG:4979")] {
        let output = Output::of(&two_houses(), Tiles, &grounded("EPSG:32632", target))
            .reports(Code::HeightsConverted, 0);
        assert_near(&output.region()[4..], &[0, 3], 0.05);
    }
}

#[test]
fn zero_is_that_of_the_target_and_an_offset_comes_on_top() {
    for target in [None, Some("EPSG:32732"), Some("EPSG:4979")] {
        let mut options = grounded("EPSG:32632+5773", target);
        assert_near(&heights(&two_houses(), &options), &[0, 0], 1e-3);
        options.height_offset = 2.0;
        assert_near(&heights(&two_houses(), &options), &[2, 2], 1e-3);
    }
}

#[test]
fn an_earth_centred_object_sinks_to_the_ellipsoid() {
    // Where the equator meets the prime meridian, x is up, and the ellipsoid is at 6,378,137 m.
    let text = document(
        V2,
        &[&object("a", &face("p", "6378237 0 0 6378237 4 0 6378240 0 4 6378237 0 0"))],
    );
    assert_near(
        &Output::of(&text, CityGml2, &grounded("EPSG:4978", None)).extent(),
        &[6_378_137, 0, 0, 6_378_140, 4, 4],
        1e-3,
    );
}

#[test]
fn linked_geometry_moves_with_each_object_that_has_it() {
    let content = surfaces("frn:lod1Geometry", &roof("low", [500_000, 1000, 90]))
        + &surfaces("frn:lod2Geometry", "#a-p");
    let text = document(V2, &[&house("a", 100), &furniture("b", &content)]);
    assert_eq!(heights(&text, &grounded("EPSG:32632", None)), [0.0, 0.0, 10.0]);
}
