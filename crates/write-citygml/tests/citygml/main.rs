//! The text that the CityGML sink writes.

use cityconv_model::{Code, Version};
use cityconv_testing::gml::{RECTANGLE, attribute, building, model, surface};
use cityconv_testing::{Written, write};
use cityconv_write_citygml::{CityGmlOptions, CityGmlSink};

fn written(version: Version, members: &str) -> Written {
    write::<CityGmlSink>(&CityGmlOptions { version, pretty: false }, "out.gml", &model(members))
}

/// The document with one building that has this content.
fn text(version: Version, content: &str) -> String {
    written(version, &building("b", content)).text("out.gml")
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part} is not in {text}");
}

#[test]
fn each_version_has_its_namespaces() {
    for (version, number) in [(Version::V1, "1.0"), (Version::V2, "2.0"), (Version::V3, "3.0")] {
        let declaration =
            format!(r#"xmlns:bldg="http://www.opengis.net/citygml/building/{number}""#);
        assert_has(&text(version, ""), &declaration);
    }
}

#[test]
fn compact_output_has_a_line_for_each_member() {
    let text = written(Version::V2, &(building("a", "") + &building("b", ""))).text("out.gml");
    let lines: Vec<_> = text.lines().skip(2).collect();
    assert_eq!(
        lines,
        [
            r#"<core:cityObjectMember><bldg:Building gml:id="a"/></core:cityObjectMember>"#,
            r#"<core:cityObjectMember><bldg:Building gml:id="b"/></core:cityObjectMember>"#,
            "</core:CityModel>",
        ]
    );
}

#[test]
fn pretty_output_indents_elements_but_not_text() {
    let options = CityGmlOptions { version: Version::V2, pretty: true };
    let input = model(&building("b", "<gml:name>Hall</gml:name>"));
    let text = write::<CityGmlSink>(&options, "out.gml", &input).text("out.gml");
    assert_has(&text, "\n      <gml:name>Hall</gml:name>\n    </bldg:Building>\n");
}

#[test]
fn properties_are_put_into_the_order_of_the_schema() {
    let text =
        text(Version::V2, "<bldg:roofType>1</bldg:roofType><bldg:function>2</bldg:function>");
    assert_has(&text, "<bldg:function>2</bldg:function><bldg:roofType>1</bldg:roofType>");
}

#[test]
fn markup_in_names_and_values_stays_text() {
    let text = text(Version::V2, &attribute("string", "a\"&#10;b", "<![CDATA[<x> & \"y\"]]>"));
    assert_has(&text, r#"name="a&quot;&#10;b"><gen:value>&lt;x&gt; &amp; "y"</gen:value>"#);
}

#[test]
fn a_character_that_xml_forbids_is_replaced_and_reported() {
    let written = written(Version::V2, &building("b", "<gml:name>a\u{1}z</gml:name>"));
    assert_has(&written.text("out.gml"), "<gml:name>a\u{fffd}z</gml:name>");
    assert_eq!(written.findings.count(Code::CharacterReplaced), 1);
}

#[test]
fn a_generic_attribute_has_its_name_as_an_element_in_3_0() {
    assert_has(
        &text(Version::V3, &attribute("int", "floors", "3")),
        "<core:genericAttribute><gen:IntAttribute><gen:name>floors</gen:name><gen:value>3</gen:value>",
    );
}

#[test]
fn positions_have_their_shortest_spelling() {
    let text = text(Version::V2, &surface("p", "0.10 0 0 1.0 0 0 1 2.5e1 0 0.10 0 0"));
    assert_has(
        &text,
        r#"<gml:posList srsDimension="3">0.1 0 0 1 0 0 1 25 0 0.1 0 0</gml:posList>"#,
    );
}

#[test]
fn a_solid_keeps_its_links_and_gets_a_shell_in_3_0() {
    let solid = "<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>\
        <gml:surfaceMember xlink:href='#p'/></gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>";
    let content = solid.to_owned() + &surface("p", RECTANGLE);
    for (version, shell) in [(Version::V2, "CompositeSurface"), (Version::V3, "Shell")] {
        let exterior =
            format!(r##"<gml:exterior><gml:{shell}><gml:surfaceMember xlink:href="#p"/>"##);
        assert_has(&text(version, &content), &exterior);
    }
}

#[test]
fn a_repeated_id_is_written_once() {
    let text = written(Version::V2, &building("twin", "").repeat(2)).text("out.gml");
    assert_eq!(text.matches("<bldg:Building ").count(), 2);
    assert_eq!(text.matches(r#"gml:id="twin""#).count(), 1);
}

#[test]
fn a_forbidden_character_in_the_name_of_the_model_is_reported() {
    let written =
        written(Version::V2, &format!("<gml:name>a\u{1}b</gml:name>{}", building("b", "")));
    assert_has(&written.text("out.gml"), "a\u{fffd}b");
    assert_eq!(written.findings.count(Code::CharacterReplaced), 1);
}
