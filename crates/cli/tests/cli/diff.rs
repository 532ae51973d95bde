//! `cityconv diff` on folders, and its summary.

use serde_json::{Value, json};

use crate::support::*;

fn folders() -> Sandbox {
    let roof =
        |code| V2.model(&[&building("b", &format!("<bldg:roofType>{code}</bldg:roofType>"))]);
    let sandbox = Sandbox::new();
    for name in ["a/gone.gml", "a/sub/x.gml", "a/y.gml"] {
        sandbox.write(name, roof(1));
    }
    sandbox.write("b/sub/x.xml", roof(2));
    sandbox.write("b/y.gml", roof(3));
    sandbox
}

#[test]
fn models_meet_by_their_paths_without_extensions() {
    assert_eq!(
        folders().run("diff a b").fails().stdout,
        "== gone.gml\nCityModel\n  removed  model\n\
         == sub/x.gml\nBuilding b\n  changed  attribute roofType: 1 → 2\n\
         == y.gml\nBuilding b\n  changed  attribute roofType: 1 → 3\n3 differences\n"
    );
}

#[test]
fn the_summary_counts_each_kind() {
    let sandbox = folders();
    assert_eq!(
        sandbox.run("diff a b --summary").fails().stdout,
        "      2 × changed  attribute roofType\n      1 × removed  model\n3 differences\n"
    );
    let data: Value = serde_json::from_str(&sandbox.run("diff a b --json").fails().stdout).unwrap();
    assert_eq!(data["differences"][1]["model"], "sub/x.gml");
    assert_eq!(
        data["summary"][0],
        json!({"change": "changed", "subject": "attribute", "name": "roofType", "count": 2})
    );
}

#[test]
fn the_types_of_generic_attributes_count_only_on_request() {
    let sandbox = Sandbox::new();
    for kind in ["date", "string"] {
        let attribute = format!(
            r#"<gen:{kind}Attribute name="built"><gen:value>2001-02-03</gen:value></gen:{kind}Attribute>"#
        );
        sandbox.write(&format!("{kind}.gml"), V2.model(&[&building("b", &attribute)]));
    }
    sandbox.run("diff date.gml string.gml").succeeds();
    let listed = sandbox.run("diff date.gml string.gml --types").fails().stdout;
    assert!(listed.contains("type of built: date → string"), "{listed}");
}
