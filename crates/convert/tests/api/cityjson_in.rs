//! Reading CityJSON and CityJSONSeq.

use cityconv_convert::Format::{CityGml2, CityGml3, CityJson};
use cityconv_convert::model::Code;
use cityconv_convert::{Options, convert};
use serde_json::{Value, json};

use crate::support::{converted, differences};

fn city(objects: Value) -> Value {
    json!({
        "type": "CityJSON", "version": "2.0", "transform": {"scale": [0.1, 0.1, 0.1], "translate": [100, 200, 0]},
        "CityObjects": objects, "vertices": [[0, 0, 0], [3, 0, 0], [0, 40, 0], [0, 0, 50]],
    })
}

fn triangle(lod: &str, corners: [u32; 3]) -> Value {
    json!({"type": "MultiSurface", "lod": lod, "boundaries": [[corners]]})
}

fn error_of(text: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.json"), text).unwrap();
    convert(folder.path().join("in.json"), folder.path().join("out.gml"), &Options::default())
        .unwrap_err()
        .to_string()
}

#[test]
fn a_solid_with_semantics_becomes_surfaces_that_the_solid_links() {
    let semantics = json!({"surfaces": [{"type": "RoofSurface", "id": "r", "slope": 30}], "values": [[0, null]]});
    let solid = json!({"type": "Solid", "lod": "2", "boundaries": [[[[0, 1, 2]], [[0, 1, 3]]]], "semantics": semantics});
    converted(&city(json!({"b": {"type": "Building", "geometry": [solid]}})).to_string(), CityGml2)
        .has(r##"<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface><gml:surfaceMember xlink:href="#cityconv-"##)
        .has(r#"<bldg:RoofSurface gml:id="r"><gen:intAttribute name="slope"><gen:value>30</gen:value></gen:intAttribute><bldg:lod2MultiSurface>"#)
        .has(">100 200 0 100.3 200 0 100 204 0 100 200 0<");
}

#[test]
fn attributes_go_to_their_standard_properties_where_they_fit() {
    let attributes = json!({"measuredHeight": 7.5, "storeysAboveGround": "many", "roofType": "1000", "tags": ["a", "b"], "empty": null});
    converted(&city(json!({"b": {"type": "Building", "attributes": attributes}})).to_string(), CityGml2)
        .has(r#"<bldg:roofType>1000</bldg:roofType><bldg:measuredHeight uom="m">7.5</bldg:measuredHeight>"#)
        .has(r#"<gen:stringAttribute name="storeysAboveGround"><gen:value>many<"#)
        .has(r#"<gen:value>a</gen:value></gen:stringAttribute><gen:stringAttribute name="tags"><gen:value>b<"#);
}

#[test]
fn json_types_survive_a_conversion_to_json() {
    let attributes = json!({"flag": true, "none": null, "one": [1], "nested": {"list": [[1, 2], []], "ratio": 2.0}, "code": "007"});
    let source = city(json!({"b": {"type": "Building", "attributes": attributes}}));
    assert_eq!(
        converted(&source.to_string(), CityJson).json()["CityObjects"]["b"]["attributes"],
        attributes
    );
}

#[test]
fn a_part_finds_its_parent_wherever_both_and_the_vertices_stand() {
    let text = r#"{"vertices":[[0,0,0],[1,0,0],[0,1,0]],"CityObjects":{
        "p":{"type":"BuildingPart","parents":["b"],"geometry":[{"type":"MultiSurface","lod":2,"boundaries":[[[0,1,2]]]}]},
        "other":{"type":"LandUse"},"b":{"type":"Building","children":["p"],"address":{"LocalityName":"Ulm"}}},"type":"CityJSON","version":"1.0"}"#;
    converted(text, CityGml2)
        .has(
            r#"<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="p"><bldg:lod2MultiSurface>"#,
        )
        .has("<xAL:LocalityName>Ulm<");
}

#[test]
fn only_the_finer_of_two_refined_levels_goes_to_citygml_and_both_stay_in_json() {
    let source = city(json!({"b": {"type": "Building", "geometry": [triangle("2.1", [0, 1, 2]), triangle("2.2", [0, 1, 3])]}})).to_string();
    let markup = converted(&source, CityGml3);
    markup.has("100 200 5").reports(Code::ContentCarried, 1);
    assert_eq!(markup.text.matches("<gml:Polygon").count(), 1);
    converted(&markup.text, CityJson).has(r#""lod":"2.1""#).has(r#""lod":"2.2""#);
    let older = converted(&markup.text, CityGml2);
    converted(&older.text, CityJson).has(r#""lod":"2.1""#).has(r#""lod":"2.2""#);
    converted(&source, CityJson).has(r#""lod":"2.1""#).has(r#""lod":"2.2""#);
}

#[test]
fn an_extension_s_object_becomes_a_generic_one_that_names_its_type() {
    converted(
        &city(json!({"n": {"type": "+NoiseBarrier", "attributes": {"+height": 3}}})).to_string(),
        CityGml2,
    )
    .has(r#"<gen:GenericCityObject gml:id="n">"#)
    .has("<gen:value>+NoiseBarrier</gen:value>")
    .has(r#"<gen:intAttribute name="+height">"#);
}

#[test]
fn a_sequence_says_the_same_as_its_document() {
    let object = json!({"b": {"type": "Building", "geometry": [triangle("1", [0, 1, 2])]}});
    let line = json!({"type": "CityJSONFeature", "id": "b", "CityObjects": object, "vertices": city(json!({}))["vertices"]});
    assert_eq!(
        differences(&city(object).to_string(), &format!("{}\r\n\r\n{line}", city(json!({}))), 0.0),
        [""; 0]
    );
}

#[test]
fn a_bad_index_costs_its_polygon_and_is_reported_with_its_object() {
    let geometry =
        json!({"type": "MultiSurface", "lod": "2", "boundaries": [[[0, 1, 9]], [[0, 1, 2]]]});
    let output = converted(
        &city(json!({"b": {"type": "Building", "geometry": [geometry]}})).to_string(),
        CityGml2,
    );
    let finding = &output.reports(Code::IndexInvalid, 1).findings.listed()[0];
    assert_eq!(
        (finding.object.as_deref(), finding.line, output.text.matches("<gml:Polygon").count()),
        (Some("b"), 1, 1)
    );
}

#[test]
fn a_broken_line_is_an_error_that_names_it() {
    let line = r#"{"type":"CityJSONFeature","CityObjects":{},"vertices":[]}"#;
    let error = error_of(&format!("{}\n{line}\n{}\n", city(json!({})), &line[..30]));
    assert!(error.contains("in.json, line 3: EOF while parsing"), "{error}");
}

#[test]
fn other_json_is_refused() {
    assert!(error_of(r#"{"type":"Topology"}"#).contains("this is not CityJSON"));
}

#[test]
fn an_index_may_be_spelled_with_a_point() {
    let mut geometry = triangle("3", [0, 1, 2]);
    geometry["semantics"] = json!({"surfaces": [{"type": "WallSurface"}, {"type": "Window", "parent": 0.0}], "values": [1.0]});
    let source = city(json!({"b": {"type": "Building", "geometry": [geometry]}}));
    converted(&source.to_string(), cityconv_convert::Format::CityGml3)
        .has("<con:fillingSurface><con:WindowSurface>");
}

#[test]
fn a_second_header_in_a_sequence_is_refused_with_its_line() {
    let feature = json!({"type": "CityJSONFeature", "id": "b", "CityObjects": {"b": {"type": "Building"}}, "vertices": []});
    let error = error_of(&format!("{}\n{feature}\n", city(json!({}))).repeat(2));
    assert!(error.contains("line 3: another sequence starts here"), "{error}");
}

#[test]
fn semantics_of_the_wrong_length_are_reported() {
    let mut geometry = triangle("2", [0, 1, 2]);
    geometry["semantics"] = json!({"surfaces": [{"type": "RoofSurface"}], "values": [0, 0]});
    let source = city(json!({"b": {"type": "Building", "geometry": [geometry]}}));
    converted(&source.to_string(), CityGml2).reports(Code::IndexInvalid, 1);
}

#[test]
fn attributes_that_only_look_like_properties_stay_attributes() {
    let attributes = json!({"identifier": "Q1", "address": "Main St #4", "appearance": "#ff0000"});
    let source = city(json!({"b": {"type": "Building", "attributes": attributes}})).to_string();
    converted(&source, CityGml3).lacks("<gml:identifier").lacks("xlink:href");
    assert_eq!(converted(&source, CityJson).json()["CityObjects"]["b"]["attributes"], attributes);
}

#[test]
fn the_rows_of_a_nested_array_become_sets() {
    let source = city(json!({"b": {"type": "Building", "attributes": {"m": [[1, 2], [3, 4]]}}}));
    let output = converted(&source.to_string(), CityGml2);
    assert_eq!(output.text.matches(r#"<gen:genericAttributeSet name="m">"#).count(), 2);
}

#[test]
fn a_second_parent_links_its_child() {
    let source = city(json!({
        "b": {"type": "Building", "children": ["s", "u"]},
        "s": {"type": "BuildingStorey", "parents": ["b"]}, "u": {"type": "BuildingUnit", "parents": ["b"]},
        "r": {"type": "BuildingRoom", "parents": ["s", "u"]},
    }));
    converted(&source.to_string(), CityGml3)
        .has(r##"gml:id="u"><bldg:buildingRoom xlink:href="#r"/>"##)
        .reports(Code::PartShared, 1);
}

#[test]
fn a_wall_that_lists_its_window_gets_it() {
    let semantics = json!({"surfaces": [{"type": "WallSurface", "children": [1]}, {"type": "Window"}], "values": [0, 1]});
    let geometry = json!({"type": "MultiSurface", "lod": "3", "boundaries": [[[0, 1, 2]], [[0, 1, 3]]], "semantics": semantics});
    let source = city(json!({"b": {"type": "Building", "geometry": [geometry]}}));
    converted(&source.to_string(), CityGml2).has("<bldg:opening><bldg:Window");
}

#[test]
fn a_tin_keeps_its_refined_lod_and_a_lake_its_closure() {
    let mut closure = triangle("2", [0, 1, 2]);
    closure["semantics"] = json!({"surfaces": [{"type": "WaterClosureSurface"}], "values": [0]});
    let source = city(json!({
        "t": {"type": "TINRelief", "geometry": [triangle("1.2", [0, 1, 2])]}, "w": {"type": "WaterBody", "geometry": [closure]},
    }));
    converted(&source.to_string(), CityJson).has(r#""lod":"1.2""#).has("WaterClosureSurface");
}

#[test]
fn a_template_is_written_once_and_linked_by_its_other_instances() {
    let tree = |anchor: u32| json!({"type": "SolitaryVegetationObject", "geometry": [{"type": "GeometryInstance", "template": 0, "boundaries": [anchor]}]});
    let mut source = city(json!({"lost": tree(9), "a": tree(0), "b": tree(1), "c": tree(2)}));
    source["geometry-templates"] = json!({"templates": [triangle("2", [0, 1, 2])], "vertices-templates": [[0, 0, 0], [1, 0, 0], [0, 0, 5]]});
    let output = converted(&source.to_string(), CityGml3);
    assert_eq!(
        ["<gml:Polygon", "<core:relativeGeometry xlink:href"]
            .map(|text| output.text.matches(text).count()),
        [1, 2]
    );
    output.reports(Code::IndexInvalid, 1).reports(Code::LinkDangling, 0);
    let again = converted(&source.to_string(), CityJson).json();
    assert_eq!(again["geometry-templates"]["templates"].as_array().unwrap().len(), 1);
    assert_eq!(again["CityObjects"]["c"]["geometry"][0]["template"], 0);
}

#[test]
fn strings_keep_their_blanks() {
    let attributes =
        json!({"key": " 1 ", "name": "a\n", "roofType": " ", "creationDate": " 2020-01-01"});
    let source = city(json!({"b": {"type": "Building", "attributes": attributes}})).to_string();
    assert_eq!(converted(&source, CityJson).json()["CityObjects"]["b"]["attributes"], attributes);
}

#[test]
fn default_themes_stay_in_the_appearance_and_an_invalid_contact_gets_another_name() {
    let mut source = city(json!({}));
    source["appearance"] = json!({"default-theme-texture": "summer"});
    let contact = json!({"contactName": "A", "emailAddress": "a@b.c", "role": "boss"});
    source["metadata"] = json!({"pointOfContact": contact});
    let output = converted(&source.to_string(), CityJson).json();
    assert_eq!(output["appearance"]["default-theme-texture"], "summer");
    assert_eq!(output["metadata"], json!({"gen:pointOfContact": contact}));
}

#[test]
fn a_terrain_that_is_no_plain_tin_stays_a_terrain_in_json_and_comes_back_from_citygml() {
    let quad = json!({"type": "CompositeSurface", "lod": "1", "boundaries": [[[0, 1, 2, 3]]]});
    for geometry in
        [json!([quad]), json!([triangle("1", [0, 1, 2]), triangle("2", [0, 1, 3])]), json!([])]
    {
        let source = city(json!({"t": {"type": "TINRelief", "geometry": geometry}})).to_string();
        let markup = converted(&source, CityGml3);
        markup.has(r#"<gen:GenericOccupiedSpace gml:id="t">"#);
        for text in [&source, &markup.text] {
            let terrain = &converted(text, CityJson).json()["CityObjects"]["t"];
            assert_eq!(terrain["type"], "TINRelief");
            assert_eq!(
                terrain["geometry"].as_array().map(Vec::len),
                geometry.as_array().map(Vec::len)
            );
        }
    }
}

#[test]
fn a_link_to_a_dissolved_intersection_comes_back_without_a_finding() {
    let mut geometry = triangle("2", [0, 1, 2]);
    let crossing = json!({"cityconv:sourceClass": "tran:Intersection", "gml:id": "x"});
    geometry["semantics"] = json!({"surfaces": [{"type": "TrafficArea", "tran:Intersection": crossing}], "values": [0]});
    let source = city(json!({
    "a": {"type": "Road", "geometry": [geometry]}, "b": {"type": "Road", "attributes": {"intersection": "#x"}},
    }));
    let rewritten = converted(&source.to_string(), CityJson);
    rewritten.has(r##""intersection":"#x""##).has(r#""cityconv:set.tran:Intersection/gml:id":"x""#);
    for text in [&source.to_string(), &rewritten.text] {
        converted(text, CityGml3)
            .has(r#"<tran:Intersection gml:id="x">"#)
            .has(r##"<tran:intersection xlink:href="#x"/>"##)
            .reports(Code::ReferenceDangling, 0);
    }
}

#[test]
fn a_texture_keeps_its_type_if_the_name_of_its_image_tells_none() {
    let mut geometry = triangle("2", [0, 1, 2]);
    geometry["texture"] = json!({"t": {"values": [[[0, 0, 0, 0]]]}});
    let mut source = city(json!({"b": {"type": "Building", "geometry": [geometry]}}));
    source["appearance"] =
        json!({"textures": [{"type": "png", "image": "roof"}], "vertices-texture": [[0, 0]]});
    assert_eq!(
        converted(&source.to_string(), CityJson).json()["appearance"]["textures"][0]["type"],
        "PNG"
    );
}

#[test]
fn a_boolean_and_a_null_are_reported_where_citygml_has_no_such_type() {
    let json = r#"{"type":"CityJSON","version":"2.0","transform":{"scale":[1,1,1],"translate":[0,0,0]},
        "CityObjects":{"b":{"type":"Building","attributes":{"gone":null,"listed":true}}},"vertices":[]}"#;
    converted(json, CityGml2)
        .has("<gen:value>true</gen:value>")
        .lacks("gone")
        .reports(Code::GenericChanged, 2);
}
