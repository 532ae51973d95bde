//! CityJSON Extensions, and values that come back from CityJSON in their own form.

use cityconv_convert::Format::{self, CityGml2, CityGml3, CityJson, CityJsonSeq};
use cityconv_convert::model::{Code, Version};
use serde_json::{Value, json};

use crate::support::{converted, differences, document};

fn awkward_values() -> Value {
    json!({
        "+quiet": true, "+none": null, "+one": [7], "+empty": [], "+blank": {}, "+word": "",
        "+levels": [1, 2.5], "+rows": [[1, 2], [3], [false, null]],
        "+meter": {"on": false, "readings": [{"db": 61.0}], "code": "007"},
    })
}

fn source() -> Value {
    json!({
        "type": "CityJSON", "version": "2.0",
        "extensions": {"Sound": {"url": "sound.ext.json", "version": "0.3"}},
        "+survey": {"complete": false, "years": [2020]},
        "transform": {"scale": [1, 1, 1], "translate": [0, 0, 0]},
        "vertices": [[0, 0, 0], [3, 0, 0], [0, 4, 0], [0, 0, 5]],
        "CityObjects": {
            "b": {"type": "Building", "attributes": awkward_values(), "children": ["p"], "geometry": [{
                "type": "Solid", "lod": "2",
                "boundaries": [[[[0, 2, 1]], [[0, 1, 3]], [[1, 2, 3]], [[2, 0, 3]]]],
                "semantics": {
                    "surfaces": [{"type": "GroundSurface"}, {"type": "+Absorber", "porous": true}],
                    "values": [[0, 1, null, null]],
                },
            }]},
            "p": {"type": "+Siren", "parents": ["b"], "attributes": {"tested": true}},
            "n": {"type": "+Barrier", "geometry": [
                {"type": "MultiSurface", "lod": "1", "boundaries": [[[0, 1, 2]]]},
            ]},
        },
    })
}

/// The source as CityJSON, after it has been in another format.
fn after(via: Format) -> Value {
    converted(&converted(&source().to_string(), via).text, CityJson).json()
}

#[test]
fn a_declared_extension_survives_every_trip() {
    for via in [CityJson, CityJsonSeq, CityGml2, CityGml3] {
        let back = after(via);
        let objects = &back["CityObjects"];
        assert_eq!(back["extensions"], source()["extensions"], "{via:?}");
        assert_eq!(back["+survey"], source()["+survey"], "{via:?}");
        assert_eq!(objects["b"]["attributes"], awkward_values(), "{via:?}");
        assert_eq!(objects["n"]["type"], "+Barrier", "{via:?}");
        assert_eq!(objects["n"]["attributes"], Value::Null, "{via:?}");
        assert_eq!(objects["p"]["type"], "+Siren", "{via:?}");
        assert_eq!(objects["p"]["parents"], json!(["b"]), "{via:?}");
        assert_eq!(objects["p"]["attributes"], json!({"tested": true}), "{via:?}");
        assert_eq!(objects.as_object().unwrap().len(), 3, "{via:?} {objects}");
        let semantics = &objects["b"]["geometry"][0]["semantics"];
        let index = semantics["values"][0][1].as_u64().expect("the face has a surface");
        let surface = &semantics["surfaces"][index as usize];
        assert_eq!(*surface, json!({"type": "+Absorber", "porous": true}), "{via:?}");
    }
}

#[test]
fn an_edited_value_wins_over_its_noted_json_type() {
    let mut source = source();
    source["CityObjects"] = json!({"b": {"type": "Building", "attributes": {"+quiet": true}}});
    let gml = converted(&source.to_string(), CityGml2).text.replace(">true<", ">mostly<");
    let back = converted(&gml, CityJson).json();
    assert_eq!(back["CityObjects"]["b"]["attributes"], json!({"+quiet": "mostly"}));
}

#[test]
fn without_a_declaration_no_plus_sign_is_written() {
    let mut source = source();
    source["extensions"] = json!({});
    let back = converted(&source.to_string(), CityJson).json();
    assert_eq!(back["+survey"], Value::Null);
    assert_eq!(back["CityObjects"]["n"]["type"], "GenericCityObject");
    assert_eq!(back["CityObjects"]["b"]["attributes"]["quiet"], true);
}

#[test]
fn an_extension_for_an_earlier_version_is_kept_but_not_declared() {
    let mut source = source();
    source["version"] = json!("1.1");
    source["CityObjects"] = json!({"b": {"type": "Building", "attributes": {"+db": 61}}});
    let output = converted(&source.to_string(), CityJson);
    output.reports(Code::GenericChanged, 1);
    let back = output.json();
    assert_eq!(back["extensions"], Value::Null);
    assert_eq!(back["metadata"]["extensions"], source["extensions"]);
    assert_eq!(back["CityObjects"]["b"]["attributes"], json!({"gen:+db": 61}));
    assert_eq!(differences(&source.to_string(), &output.text, 0.0), [""; 0]);
}

#[test]
fn dates_uris_and_measures_keep_their_elements() {
    let building = r#"<bldg:Building gml:id="b">
        <gen:dateAttribute name="seen"><gen:value>2020-02-03</gen:value></gen:dateAttribute>
        <gen:stringAttribute name="word"><gen:value>2021-02-03</gen:value></gen:stringAttribute>
        <gen:measureAttribute name="eaves"><gen:value uom="m">2.5</gen:value></gen:measureAttribute>
        <gen:genericAttributeSet name="set">
        <gen:uriAttribute name="page"><gen:value>urn:a</gen:value></gen:uriAttribute>
        </gen:genericAttributeSet></bldg:Building>"#;
    let json = converted(&document(Version::V2, &[building]), CityJson).text;
    converted(&json, CityGml2)
        .has(r#"<gen:dateAttribute name="seen">"#)
        .has(r#"<gen:stringAttribute name="word">"#)
        .has(r#"<gen:value uom="m">2.5<"#)
        .has(r#"<gen:uriAttribute name="page">"#)
        .lacks("cityconv:types");
    converted(&json.replace("2020-02-03", "soon"), CityGml2)
        .has(r#"<gen:stringAttribute name="seen">"#);
}

#[test]
fn a_height_stays_apart_from_a_generic_attribute_of_its_name() {
    let height =
        json!({"highReference": "a", "lowReference": "b", "status": "measured", "value": 9.5});
    let attributes = json!({"height": height, "gen:height": 9.0});
    let mut source = source();
    source["CityObjects"] = json!({"b": {"type": "Building", "attributes": attributes}});
    let gml = converted(&source.to_string(), CityGml3);
    gml.has("<con:Height>");
    assert_eq!(converted(&gml.text, CityJson).json()["CityObjects"]["b"]["attributes"], attributes);
}

#[test]
fn a_role_with_values_is_one_membership() {
    let role = json!({"value": "#b", "role": "seat", "description": "since May", "id": "r"});
    let mut source = source();
    source["CityObjects"] = json!({
        "g": {"type": "CityObjectGroup", "children": ["b"], "attributes": {"groupMember": role}},
        "b": {"type": "Building", "parents": ["g"]},
    });
    let gml = converted(&source.to_string(), CityGml3);
    gml.has(r#"<grp:Role gml:id="r">"#).has("<gml:description>since May<");
    assert_eq!(gml.text.matches(r##"href="#b""##).count(), 1);
}

#[test]
fn the_definition_of_a_local_crs_comes_back() {
    let definition = r#"<gml:metaDataProperty><gml:EngineeringCRS gml:id="site">
        <gml:srsName codeSpace="survey">yard</gml:srsName><gml:scope>works</gml:scope>
        </gml:EngineeringCRS></gml:metaDataProperty>"#;
    let empty = document(Version::V2, &[]);
    let (start, end) = empty.split_at(empty.rfind("</").unwrap());
    let json = converted(&format!("{start}{definition}{end}"), CityJson);
    json.reports(Code::ContentCarried, 1);
    converted(&json.text, CityGml2)
        .has(r#"<gml:EngineeringCRS gml:id="site">"#)
        .has(r#"<gml:srsName codeSpace="survey">yard<"#);
}
