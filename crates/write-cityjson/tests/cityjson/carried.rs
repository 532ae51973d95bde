//! Geometry and appearances for which CityJSON has no place.

use cityconv_model::Code;
use cityconv_testing::gml::{RECTANGLE, boundary, building, material, model, surface};
use cityconv_testing::write;
use cityconv_write_cityjson::{CityJsonOptions, CityJsonSink};
use serde_json::{Value, json};

use crate::{OPTIONS, document};

const LINE: &str =
    "<gml:LineString gml:id='l'><gml:posList>0 0 5 4 0 5</gml:posList></gml:LineString>";

fn curves(name: &str, member: &str) -> String {
    format!("<bldg:{name}><gml:MultiCurve>{member}</gml:MultiCurve></bldg:{name}>")
}

fn terrain_intersection() -> String {
    curves("lod2TerrainIntersection", &format!("<gml:curveMember>{LINE}</gml:curveMember>"))
}

fn solid(member: &str) -> String {
    format!(
        "<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>{member}\
         </gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>"
    )
}

/// A building whose solid has the first of its roof's two polygons.
fn roof_beyond(member: &str) -> Value {
    let roof =
        surface("p", RECTANGLE) + &surface("q", "1000 2000 6 1001 2000 6 1001 2001 6 1000 2000 6");
    let gml = model(&building("b", &(solid(member) + &boundary("RoofSurface", &roof))));
    document(&gml)["CityObjects"]["b"]["geometry"].take()
}

#[test]
fn a_terrain_intersection_stands_beside_the_attributes() {
    let gml = model(&building("b", &terrain_intersection()));
    let text = r#"MultiCurve (LineString id="l" (0 0 5, 4 0 5))"#;
    assert_eq!(
        document(&gml)["CityObjects"],
        json!({"b": {
            "type": "Building",
            "geometry": [],
            "cityconv:carried": {"bldg:lod2TerrainIntersection": {"#geometry": text}},
        }})
    );
    let findings = write::<CityJsonSink>(&OPTIONS, "out.json", &gml).findings;
    let codes: Vec<Code> = findings.listed().iter().map(|finding| finding.code).collect();
    assert_eq!(codes, [Code::ContentCarried]);
}

#[test]
fn a_link_in_carried_geometry_becomes_a_copy() {
    let content = curves("lod2MultiCurve", &format!("<gml:curveMember>{LINE}</gml:curveMember>"))
        + &curves("lod2TerrainIntersection", "<gml:curveMember xlink:href='#l'/>");
    let carried =
        &document(&model(&building("b", &content)))["CityObjects"]["b"]["cityconv:carried"];
    assert_eq!(
        carried["bldg:lod2TerrainIntersection"]["#geometry"],
        "MultiCurve (LineString (0 0 5, 4 0 5))"
    );
}

fn painted_behind() -> String {
    let paint = material("p", "1 0 0")
        .replace("<app:X3DMaterial>", "<app:X3DMaterial><app:isFront>false</app:isFront>");
    model(&(building("b", &(surface("p", RECTANGLE) + &terrain_intersection())) + &paint))
}

#[test]
fn the_back_of_a_polygon_is_a_theme_of_its_own() {
    assert_eq!(
        document(&painted_behind())["CityObjects"]["b"]["geometry"][0]["material"],
        json!({"cityconv:back.paint": {"values": [0]}})
    );
}

#[test]
fn without_provenance_curves_and_backs_are_reported_as_lost() {
    let options = CityJsonOptions { provenance: false, ..OPTIONS };
    let written = write::<CityJsonSink>(&options, "out.json", &painted_behind());
    assert!(!written.text("out.json").contains("cityconv:"));
    assert_eq!(written.findings.count(Code::GeometryLost), 1);
    assert_eq!(written.findings.count(Code::AppearanceLost), 1);
}

#[test]
fn a_surface_in_two_geometries_has_one_id_in_both() {
    let geometry = roof_beyond("<gml:surfaceMember xlink:href='#p'/>");
    let [first, second] = [0, 1].map(|index| &geometry[index]["semantics"]["surfaces"][0]["id"]);
    assert!(first.as_str().unwrap().ends_with("-surface"));
    assert_eq!(first, second);
}

#[test]
fn a_surface_says_that_the_solid_turns_its_face() {
    let geometry = roof_beyond(
        "<gml:surfaceMember><gml:OrientableSurface orientation='-'><gml:baseSurface xlink:href='#p'/>\
         </gml:OrientableSurface></gml:surfaceMember>",
    );
    let notes = [0, 1].map(|index| &geometry[index]["semantics"]["surfaces"][0]["cityconv:turned"]);
    assert_eq!(notes, [&json!(true), &Value::Null]);
}
