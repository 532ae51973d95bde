//! Schema order, schema locations and indentation.

use crate::support::*;

#[test]
fn properties_are_put_in_schema_order_and_namesakes_keep_theirs() {
    let content = "<bldg:roofType>1</bldg:roofType><ade:note>n</ade:note>\
        <bldg:function>z</bldg:function><core:creationDate>2020-01-02</core:creationDate>\
        <bldg:function>a</bldg:function><gml:name>N</gml:name><gml:description>D</gml:description>";
    let (model, _) = convert(V2, V2, &[&building("b", content)]);
    let expected = [
        "gml:description = D",
        "gml:name = N",
        "core:creationDate = 2020-01-02",
        "bldg:function = z",
        "bldg:function = a",
        "bldg:roofType = 1",
        "ade:note = n",
    ];
    assert_eq!(model.by_id("b").outline(), expected);
}

#[test]
fn the_order_is_that_of_the_target_version() {
    let content = "<bldg:function>1</bldg:function>".to_owned()
        + &multi_surface("bldg:lod2MultiSurface", &[&polygon("p", TRIANGLE)]);
    let (model, _) = convert(V2, V3, &[&building("b", &content)]);
    assert_eq!(model.by_id("b").child_names(), ["core:lod2MultiSurface", "bldg:function"]);
}

#[test]
fn a_name_after_the_members_moves_before_them() {
    let content =
        "<core:cityObjectMember><bldg:Building/></core:cityObjectMember><gml:name>Late</gml:name>";
    let (model, _) = Sandbox::with_input(V2.document(content)).convert_to(V2);
    assert_eq!(model.child_names(), ["gml:name", "core:cityObjectMember"]);
}

#[test]
fn schema_locations_are_those_of_the_ogc_for_the_target_version() {
    for (version, core, module) in [
        (V1, "1.0/cityGMLBase.xsd", "building/1.0/building.xsd"),
        (V2, "2.0/cityGMLBase.xsd", "building/2.0/building.xsd"),
        (V3, "3.0/core.xsd", "building/3.0/building.xsd"),
    ] {
        let (model, _) = convert(V2, version, &[&building("b", "")]);
        let words: Vec<_> = model.attribute("xsi:schemaLocation").unwrap().split(' ').collect();
        let (pairs, []) = words.as_chunks::<2>() else { panic!("not pairs: {words:?}") };
        for (element, file) in [(&model, core), (model.by_id("b"), module)] {
            let location = format!("http://schemas.opengis.net/citygml/{file}");
            assert!(pairs.contains(&[&element.namespace, &location]), "{file} in {pairs:?}");
        }
        let number = format!("/{}.0", version as u8);
        assert!(words.iter().all(|word| word.contains(&number)), "{words:?}");
    }
}

/// The lines between the start and the end tag of the city model.
fn member_lines(flags: &str) -> Vec<String> {
    let house = building("a", "\n\t<gml:name>A</gml:name>\n");
    let sandbox = Sandbox::with_input(V2.model(&[&house]));
    sandbox.run(&format!("convert in.gml -o out.gml {flags}")).succeeds();
    let text = sandbox.read("out.gml");
    assert!(text.starts_with("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"));
    let lines = text.lines().skip_while(|line| !line.contains("cityObjectMember"));
    lines.take_while(|line| *line != "</core:CityModel>").map(String::from).collect()
}

#[test]
fn compact_output_has_a_line_for_each_member() {
    let line = r#"<core:cityObjectMember><bldg:Building gml:id="a"><gml:name>A</gml:name></bldg:Building></core:cityObjectMember>"#;
    assert_eq!(member_lines(""), [line]);
}

#[test]
fn pretty_output_indents_each_level() {
    let expected = [
        "  <core:cityObjectMember>",
        r#"    <bldg:Building gml:id="a">"#,
        "      <gml:name>A</gml:name>",
        "    </bldg:Building>",
        "  </core:cityObjectMember>",
    ];
    assert_eq!(member_lines("--pretty"), expected);
}

#[test]
fn pretty_output_has_the_same_content() {
    let sandbox = Sandbox::with_testdata("modules/v2/building.gml");
    sandbox.run("convert in.gml -o compact.gml").succeeds();
    sandbox.run("convert in.gml -o pretty.gml --pretty").succeeds();
    assert_eq!(sandbox.xml("pretty.gml"), sandbox.xml("compact.gml"));
}
