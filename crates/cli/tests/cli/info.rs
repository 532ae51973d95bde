//! `cityconv info`.

use serde_json::json;

use crate::support::*;

fn sample() -> Sandbox {
    let wall = multi_surface("bldg:lod2MultiSurface", &[&polygon("p", TRIANGLE)])
        .replace("<gml:MultiSurface>", r#"<gml:MultiSurface srsName="EPSG:25832">"#);
    let content = format!(
        "{}<bldg:roofType>1000</bldg:roofType><bldg:boundedBy><bldg:WallSurface>{wall}</bldg:WallSurface></bldg:boundedBy><ade:noise>55</ade:noise>",
        texture("day", "a.png", "p")
    );
    Sandbox::with_input(
        V2.model(&[
            &building("a", &content),
            &building("b", "<bldg:roofType>2100</bldg:roofType>"),
        ]),
    )
}

#[test]
fn json_has_all_that_is_known() {
    let sandbox = sample();
    let printed: serde_json::Value =
        serde_json::from_str(&sandbox.run("info in.gml --json").succeeds().stdout).unwrap();
    let expected = json!({
        "path": "in.gml", "format": "CityGML", "version": "2.0", "bytes": sandbox.bytes("in.gml").len(), "members": 2,
        "crs": ["EPSG:25832"], "extent": [[0.0, 0.0, 1.0], [4.0, 3.0, 1.0]], "polygons": 1,
        "classes": {"Building": {"count": 2, "lods": {"2": 1}}, "WallSurface": {"count": 1, "lods": {"2": 1}}},
        "attributes": {"noise": 1, "roofType": 2}, "themes": ["day"], "extensions": ["urn:example:ade"],
    });
    assert_eq!(printed, json!({"version": 1, "inputs": [expected]}));
}

#[test]
fn text_tells_of_each_input_though_one_is_broken() {
    let sandbox = sample();
    sandbox.write("bad.gml", "<");
    sandbox
        .write("old.json", r#"{"type":"CityJSON","version":"1.1","CityObjects":{},"vertices":[]}"#);
    let printed = sandbox.run("info .").fails().saying("bad.gml").stdout;
    for line in [
        "format      CityGML 2.0",
        "      2  Building  LoD2: 1",
        "extent      0 0 1",
        "format      CityJSON 1.1",
    ] {
        assert!(printed.contains(line), "{line} in {printed}");
    }
}
