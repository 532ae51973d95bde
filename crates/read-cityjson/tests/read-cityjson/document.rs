//! The header, sequences, and files that cannot be read.

use cityconv_driver::Source;
use cityconv_model::Code;
use cityconv_model::vocabulary::gml;
use serde_json::json;

use crate::reading::{document, open, read};

const HEAD: &str =
    r#"{"type":"CityJSON","transform":{"scale":[0.1,0.1,0.1],"translate":[0,10,20]}}"#;

#[test]
fn the_metadata_becomes_the_header() {
    let mut file = document(json!({}));
    file["metadata"] = json!({
        "title": "Town",
        "referenceSystem": "EPSG:7415",
        "geographicalExtent": [1, 2, 3, 4, 5, 6],
    });
    let file = open(file).unwrap();
    let header = file.header();
    assert_eq!(file.version(), "2.0");
    assert_eq!(header.srs_name.as_deref(), Some("EPSG:7415"));
    assert_eq!(header.model.root.text(gml::name), Some("Town"));
    assert_eq!(header.model.root.envelope().unwrap().corners, [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]);
}

#[test]
fn a_line_of_a_sequence_has_its_own_vertices_under_the_transform_of_the_head() {
    let geometry = json!({"type": "MultiPoint", "lod": "1", "boundaries": [0]});
    let line = json!({
        "CityObjects": {"b": {"type": "Building", "geometry": [geometry]}},
        "vertices": [[3, 4, 5]],
    });
    let text = format!("{HEAD}\n\n{line}\n");
    assert!(open(&text).unwrap().is_sequence());
    let contents = read(text).unwrap();
    // Three times 0.1 would be 0.30000000000000004.
    assert_eq!(contents.members[0].geometry.all_points(), [[0.3, 10.4, 20.5]]);
    assert_eq!(contents.feature().line, 3);
}

#[test]
fn white_space_and_brackets_in_strings_do_not_mislead_the_scan() {
    let objects = json!({"a\"}": {"type": "Building"}, "b\\": {"type": "Building"}});
    assert_eq!(read(format!("{:#}", document(objects))).unwrap().ids(), ["a\"}", "b\\"]);
}

#[test]
fn other_json_and_a_sequence_without_its_head_are_refused() {
    let cause = |kind: &str| open(json!({"type": kind})).unwrap_err().cause;
    assert!(cause("FeatureCollection").starts_with("this is not CityJSON"));
    assert!(cause("CityJSONFeature").starts_with("a sequence must start with"));
}

#[test]
fn an_object_without_a_type_is_a_fault_on_its_line() {
    let fault = read(format!("{HEAD}\n{}", json!({"CityObjects": {"b": {}}}))).unwrap_err();
    assert!(fault.cause.starts_with("missing field `type`"));
    assert_eq!(fault.line, 2);
}

#[test]
fn a_feature_may_span_lines_after_a_record_separator_or_an_indented_head() {
    let feature = |id: &str| json!({"CityObjects": {id: {"type": "Building"}}});
    let separated = format!("\x1e{HEAD}\n\x1e{:#}\n\x1e{}\n", feature("a"), feature("b"));
    let contents = read(separated).unwrap();
    assert_eq!(contents.ids(), ["a", "b"]);
    assert_eq!(contents.members[1].features().next().unwrap().line, 9);
    let indented = format!("{:#}\n{:#}\n{:#}", document(json!({})), feature("a"), feature("b"));
    assert_eq!(read(indented).unwrap().ids(), ["a", "b"]);
    assert_eq!(read(format!("{HEAD}\n\x1e,")).unwrap_err().cause, "expected a CityJSONFeature");
}

#[test]
fn optional_members_may_be_empty_or_null() {
    for (key, value) in [
        ("geometry-templates", json!({})),
        ("geometry-templates", json!({"templates": null})),
        ("appearance", json!({"materials": null, "vertices-texture": null})),
    ] {
        let geometry = json!({"type": "MultiSurface", "lod": "1", "boundaries": [[[0, 1, 2]]], "semantics": {}});
        let mut file = document(json!({"b": {"type": "Building", "geometry": [geometry]}}));
        file[key] = value;
        assert_eq!(read(file).unwrap().members[0].geometry.all_points().len(), 4);
    }
}

#[test]
fn a_fault_names_its_member() {
    for (key, value, end) in [
        ("metadata", json!([]), "expected an object, in metadata"),
        ("transform", json!({"scale": [1, "1", 1]}), "expected a number, in transform.scale[1]"),
        (
            "CityObjects",
            json!({"b": {"type": "Road", "parents": [1]}}),
            "in CityObjects.b.parents[0]",
        ),
        (
            "CityObjects",
            json!({"b": {"geometry": [{"type": 1}]}}),
            "in CityObjects.b.geometry[0].type",
        ),
    ] {
        let mut file = document(json!({}));
        file[key] = value;
        let cause = read(file).unwrap_err().cause;
        assert!(cause.ends_with(end), "{cause}");
    }
}

#[test]
fn a_separated_feature_may_be_longer_than_any_buffer() {
    let feature = |id: &str| {
        let objects =
            json!({id: {"type": "Building", "attributes": {"note": "x".repeat(600_000)}}});
        json!({"type": "CityJSONFeature", "id": id, "CityObjects": objects, "vertices": []})
    };
    let text = format!(
        "\u{1e}{}\n\u{1e}{:#}\n\u{1e}{:#}\n",
        document(json!({})),
        feature("a"),
        feature("b")
    );
    assert_eq!(read(text).unwrap().ids(), ["a", "b"]);
}

#[test]
fn vertices_past_those_in_memory_are_found_and_transformed() {
    let held = 1 << 20;
    let last = held + 299;
    let overflow: Vec<String> = (0..300).map(|number| format!("[{number},2,3]")).collect();
    let points = |indices: &[usize]| json!({"type": "Building", "geometry": [{"type": "MultiPoint", "lod": "0", "boundaries": indices}]});
    let objects = json!({"a": points(&[last]), "b": points(&[held]), "c": points(&[last + 1])});
    let contents = read(format!(
        r#"{{"type":"CityJSON","version":"2.0","CityObjects":{objects},"vertices":[{}{}],
        "transform":{{"scale":[0.5,1,1],"translate":[1000,0,10]}}}}"#,
        "[0,0,0],".repeat(held),
        overflow.join(",")
    ))
    .unwrap();
    assert_eq!(contents.members[0].first_position(), Some([1149.5, 2.0, 13.0]));
    assert_eq!(contents.members[1].first_position(), Some([1000.0, 2.0, 13.0]));
    let detail = "the index of a vertex, of which there are 1048876";
    assert!(contents.findings().contains(&(Code::IndexInvalid, detail)));
}
