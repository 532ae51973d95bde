//! Content of Application Domain Extensions.

use crate::support::*;

const BOILER: &str = r#"<ade:boiler><ade:Boiler gml:id="boiler" certified="true"><ade:power uom="kW">12</ade:power></ade:Boiler></ade:boiler>"#;

#[test]
fn extension_content_passes_from_1_0_to_2_0() {
    let (model, report) = convert(V1, V2, &[&building("b", BOILER)]);
    let expected = [
        "ade:boiler/ade:Boiler/@certified = true",
        "ade:boiler/ade:Boiler/@gml:id = boiler",
        "ade:boiler/ade:Boiler/ade:power/@uom = kW",
        "ade:boiler/ade:Boiler/ade:power = 12",
    ];
    assert_eq!(model.by_id("b").outline(), expected);
    assert_eq!(report.counts(), []);
}

#[test]
fn standard_content_inside_an_extension_is_migrated_and_repaired() {
    let surface = multi_surface("bldg:lod2MultiSurface", &[&polygon("p", OPEN_TRIANGLE)]);
    let annex = format!("<ade:annex>{}</ade:annex>", building("inner", &surface));
    let (model, report) = convert(V1, V2, &[&building("b", &annex)]);
    let inner = model.one("ade:annex/bldg:Building");
    assert_eq!(inner.namespace, "http://www.opengis.net/citygml/building/2.0");
    assert_eq!(inner.values("gml:posList"), [TRIANGLE]);
    assert_eq!(report.counts(), [("ring-not-closed", 1)]);
}

#[test]
fn a_namespace_declared_inside_a_member_is_kept_even_under_a_taken_prefix() {
    let content = r#"<ade:a xmlns:ade="urn:one">1</ade:a><b xmlns="urn:two">2</b><bldg:c xmlns:bldg="urn:three">3</bldg:c>"#;
    let (model, _) = convert(V2, V2, &[&building("b", content)]);
    assert_eq!(
        model.by_id("b").outline(),
        ["{urn:one}a = 1", "{urn:two}b = 2", "{urn:three}c = 3"]
    );
}

#[test]
fn the_schema_location_of_an_extension_is_kept() {
    let pair = "urn:example:ade https://example.org/ade.xsd";
    let input = V2.model(&[&building("b", BOILER)]);
    let input = input.replacen('>', &format!(r#" xsi:schemaLocation="{pair}">"#), 1);
    let (model, _) = Sandbox::with_input(input).convert_to(V2);
    assert!(model.attribute("xsi:schemaLocation").unwrap().contains(pair));
}

#[test]
fn an_extension_value_becomes_a_generic_attribute_in_3_0() {
    let (model, report) = convert(V2, V3, &[&building("b", "<ade:label>B</ade:label>")]);
    let building = model.by_id("b");
    assert_eq!(building.values("gen:StringAttribute/gen:name"), ["ade:label", "adeOutline"]);
    assert_eq!(building.values("gen:StringAttribute/gen:value")[0], "B");
    assert_eq!(report.counts(), [("extension-as-generic", 1)]);
}

#[test]
fn a_name_may_have_all_the_characters_that_xml_allows() {
    let content = "<ade:用途・構造>a</ade:用途・構造><ade:ชั้น>b</ade:ชั้น>";
    let (model, _) = convert(V1, V2, &[&building("b", content)]);
    assert_eq!(model.by_id("b").outline(), ["ade:用途・構造 = a", "ade:ชั้น = b"]);
}
