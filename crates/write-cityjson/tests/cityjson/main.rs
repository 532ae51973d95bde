//! The documents and sequences that the CityJSON sink writes.

mod carried;

use cityconv_migrate::Lod4;
use cityconv_testing::gml::{
    RECTANGLE, attribute, boundary, building, material, model, model_in, surface,
};
use cityconv_testing::write;
use cityconv_write_cityjson::{CityJsonOptions, CityJsonSink};
use serde_json::{Value, json};

const OPTIONS: CityJsonOptions =
    CityJsonOptions { is_sequence: false, precision: 3, lod4: Lod4::Replace, provenance: true };

fn text(options: CityJsonOptions, gml: &str) -> String {
    write::<CityJsonSink>(&options, "out.json", gml).text("out.json")
}

fn document(gml: &str) -> Value {
    serde_json::from_str(&text(OPTIONS, gml)).unwrap()
}

fn two_buildings() -> String {
    let triangle = "1010 2000 5 1011 2000 5 1011 2001 6 1010 2000 5";
    model(&(building("a", &surface("p", RECTANGLE)) + &building("b", &surface("q", triangle))))
}

#[test]
fn an_empty_model_is_a_whole_document() {
    let document = document(&model(""));
    assert_eq!(document["version"], "2.0");
    assert_eq!(document["CityObjects"], json!({}));
    assert_eq!(document["vertices"], json!([]));
}

#[test]
fn vertices_are_millimetres_from_the_first_position() {
    let document = document(&model(&building("b", &surface("p", RECTANGLE))));
    assert_eq!(
        document["transform"],
        json!({"scale": [0.001, 0.001, 0.001], "translate": [1000, 2000, 5]})
    );
    assert_eq!(
        document["vertices"],
        json!([[0, 0, 0], [4000, 0, 0], [4000, 3000, 0], [0, 3000, 0]])
    );
}

#[test]
fn positions_are_rounded_to_the_precision() {
    let gml = model(&building("b", &surface("p", "0 0 0 1.26 0 0 0 -1.26 0.04 0 0 0")));
    let document: Value =
        serde_json::from_str(&text(CityJsonOptions { precision: 1, ..OPTIONS }, &gml)).unwrap();
    assert_eq!(document["vertices"], json!([[0, 0, 0], [13, 0, 0], [0, -13, 0]]));
}

#[test]
fn degrees_get_six_more_places() {
    let triangle = surface("p", "35 139 0 35.001 139 0 35 139.001 0 35 139 0");
    let document = document(&model_in("EPSG:4326", &building("b", &triangle)));
    assert_eq!(document["transform"]["scale"], json!([1e-9, 1e-9, 0.001]));
}

#[test]
fn indices_and_the_extent_cover_all_objects() {
    let document = document(&two_buildings());
    assert_eq!(document["CityObjects"]["b"]["geometry"][0]["boundaries"], json!([[[4, 5, 6]]]));
    assert_eq!(document["metadata"]["geographicalExtent"], json!([1000, 2000, 5, 1011, 2003, 6]));
}

#[test]
fn each_line_of_a_sequence_has_its_own_vertices() {
    let text = text(CityJsonOptions { is_sequence: true, ..OPTIONS }, &two_buildings());
    let lines: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(lines.len(), 3);
    assert_eq!(lines[0]["CityObjects"], json!({}));
    assert_eq!(lines[2]["CityObjects"]["b"]["geometry"][0]["boundaries"], json!([[[0, 1, 2]]]));
    assert_eq!(lines[2]["vertices"][0], json!([10000, 0, 0]));
}

#[test]
fn the_crs_is_named_by_its_url() {
    let document = document(&model_in("EPSG:25832", ""));
    assert_eq!(
        document["metadata"]["referenceSystem"],
        "https://www.opengis.net/def/crs/EPSG/0/25832"
    );
}

#[test]
fn attributes_keep_their_types_and_their_text() {
    let content = attribute("int", "floors", "3") + &attribute("string", "a\"b", "07\\\n\"x");
    let document = document(&model(&building("b", &content)));
    assert_eq!(
        document["CityObjects"]["b"]["attributes"],
        json!({"floors": 3, "a\"b": "07\\\n\"x"})
    );
}

#[test]
fn a_boundary_surface_becomes_semantics() {
    let document =
        document(&model(&building("b", &boundary("RoofSurface", &surface("p", RECTANGLE)))));
    let semantics = &document["CityObjects"]["b"]["geometry"][0]["semantics"];
    assert_eq!(semantics["surfaces"][0]["type"], "RoofSurface");
    assert_eq!(semantics["values"], json!([0]));
}

#[test]
fn a_part_without_an_id_gets_one_and_knows_its_parent() {
    let part = "<bldg:consistsOfBuildingPart><bldg:BuildingPart/></bldg:consistsOfBuildingPart>";
    let objects = &document(&model(&building("b", part)))["CityObjects"];
    let part = &objects[objects["b"]["children"][0].as_str().unwrap()];
    assert_eq!(part["type"], "BuildingPart");
    assert_eq!(part["parents"], json!(["b"]));
}

#[test]
fn a_global_material_reaches_its_polygon() {
    let document =
        document(&model(&(building("b", &surface("p", RECTANGLE)) + &material("p", "1 0.5 0"))));
    assert_eq!(document["appearance"]["materials"][0]["diffuseColor"], json!([1, 0.5, 0]));
    let paint = &document["CityObjects"]["b"]["geometry"][0]["material"]["paint"];
    assert_eq!(*paint, json!({"values": [0]}));
}

#[test]
fn a_ring_that_the_source_has_collapsed_is_written_as_it_is() {
    let document = document(&model(&building("b", &surface("p", "0 0 0 0 0 0 1 0 0 0 0 0"))));
    assert_eq!(document["CityObjects"]["b"]["geometry"][0]["boundaries"], json!([[[0, 0, 1]]]));
}
