//! The text that the GeoJSON sink writes. Positions keep their CRS, so that no test needs PROJ.

use cityconv_model::{Code, Severity};
use cityconv_table::Rows;
use cityconv_testing::gml::{RECTANGLE, attribute, boundary, building, model, model_in, surface};
use cityconv_testing::write;
use cityconv_write_geojson::{GeoJsonOptions, GeoJsonSink};
use serde_json::{Value, json};

const CRS84: &str = "urn:ogc:def:crs:OGC:1.3:CRS84";

fn options() -> GeoJsonOptions {
    GeoJsonOptions { keeps_crs: true, ..GeoJsonOptions::default() }
}

fn collection(options: &GeoJsonOptions, gml: &str) -> Value {
    let written = write::<GeoJsonSink>(options, "out.geojson", gml);
    assert_eq!(written.findings.total(Severity::Lost), 0, "{:?}", written.findings);
    serde_json::from_str(&written.text("out.geojson")).unwrap()
}

fn coordinates(srs_name: &str, content: &str) -> Value {
    let gml = model_in(srs_name, &building("a", content));
    collection(&options(), &gml)["features"][0]["geometry"]["coordinates"].take()
}

#[test]
fn an_object_is_a_feature_with_typed_properties() {
    let content = attribute("int", "floors", "-2")
        + &attribute("string", "say \"ä\"", "a\\b")
        + &surface("p", RECTANGLE);
    let found = collection(&options(), &model(&building("a", &content)));
    let feature = json!({
        "type": "Feature",
        "id": "a",
        "properties": {"id": "a", "parent": null, "top": "a", "class": "Building", "lod": "2",
            "floors": -2, "say \"ä\"": "a\\b"},
        "geometry": {"type": "MultiPolygon", "coordinates": [[[
            [1000, 2000, 5], [1004, 2000, 5], [1004, 2003, 5], [1000, 2003, 5], [1000, 2000, 5]]]]},
    });
    assert_eq!(found, json!({"type": "FeatureCollection", "features": [feature]}));
}

#[test]
fn an_empty_model_is_an_empty_collection() {
    assert_eq!(collection(&options(), &model(""))["features"], json!([]));
}

#[test]
fn a_ring_that_faces_down_is_turned_and_coordinates_are_rounded() {
    let ground = surface("p", "0 0 -0.0004 -4 0 0 -0.00126 3 0 0 3 0.05 0 0 -0.0004");
    let ring = json!([[0, 0, 0], [0, 3, 0.05], [-0.0013, 3, 0], [-4, 0, 0], [0, 0, 0]]);
    assert_eq!(coordinates("local", &ground), json!([[ring]]));
}

#[test]
fn another_crs_than_wgs_84_is_named() {
    let members = building("a", &surface("p", RECTANGLE));
    let found = collection(&options(), &model_in("EPSG:28992", &members));
    assert_eq!(found["crs"]["properties"]["name"], "urn:ogc:def:crs:EPSG::28992");
}

#[test]
fn a_sequence_has_a_feature_on_each_line_and_reports_its_crs() {
    let members =
        building("a", &surface("p", RECTANGLE)) + &building("b", &surface("q", RECTANGLE));
    let options = GeoJsonOptions { is_sequence: true, ..options() };
    let written = write::<GeoJsonSink>(&options, "out", &model_in("EPSG:28992", &members));
    let id = |line| serde_json::from_str::<Value>(line).unwrap()["id"].take();
    assert_eq!(written.text("out").lines().map(id).collect::<Vec<_>>(), ["a", "b"]);
    assert_eq!(written.findings.count(Code::ValueLost), 1);
}

#[test]
fn the_footprint_of_a_surface_is_closed_and_has_no_heights() {
    let members = building("a", &boundary("RoofSurface", &surface("p", RECTANGLE)));
    let options = GeoJsonOptions { rows: Rows::Surface, footprints: true, ..options() };
    let feature = collection(&options, &model(&members))["features"][0].take();
    assert_eq!(feature["properties"]["area"], 12.0);
    assert_eq!(feature["properties"]["azimuth"], Value::Null);
    let ring = feature["geometry"]["coordinates"][0][0].as_array().unwrap();
    assert_eq!((ring.len(), &ring[0]), (5, &ring[4]));
    assert!(ring.contains(&json!([1004, 2003])));
}

#[test]
fn a_wall_is_cut_at_the_180th_meridian() {
    let wall = "179.999 -16 0 -179.999 -16 0 -179.999 -16 6 179.999 -16 2 179.999 -16 0";
    let west =
        json!([[180, -16, 4], [179.999, -16, 2], [179.999, -16, 0], [180, -16, 0], [180, -16, 4]]);
    let east = json!([
        [-180, -16, 0],
        [-179.999, -16, 0],
        [-179.999, -16, 6],
        [-180, -16, 4],
        [-180, -16, 0]
    ]);
    assert_eq!(coordinates(CRS84, &surface("p", wall)), json!([[west], [east]]));
}

#[test]
fn two_wings_beyond_the_180th_meridian_become_two_polygons() {
    let roof = "179.8 0 0 -179.9 0 0 -179.9 0.1 0 179.9 0.1 0 179.9 0.2 0 -179.9 0.2 0 \
        -179.9 0.3 0 179.8 0.3 0 179.8 0 0";
    let found = coordinates(CRS84, &surface("p", roof));
    let corners = |polygon: &Value| polygon[0].as_array().unwrap().len() - 1;
    assert_eq!(found.as_array().unwrap().iter().map(corners).collect::<Vec<_>>(), [8, 4, 4]);
}
