//! Properties, generic attributes and names.

use cityconv_model::vocabulary::{bldg, gml};
use cityconv_model::{Code, Literal, Qualifier, Value};

use crate::reading::{building, model_3, read, read_building};

#[test]
fn a_measure_keeps_its_text_and_its_unit() {
    let contents = read_building(r#"<bldg:measuredHeight uom="m">7.50</bldg:measuredHeight>"#);
    let height = Literal { text: "7.50".into(), qualifier: Qualifier::Unit("m".into()) };
    assert_eq!(contents.feature().get(bldg::measuredHeight).unwrap().value, Value::Literal(height));
}

#[test]
fn entities_and_cdata_are_joined_into_one_text() {
    let contents = read_building("<gml:name>A &amp; &#66;<![CDATA[ <C>]]></gml:name>");
    assert_eq!(contents.feature().text(gml::name), Some("A & B <C>"));
}

#[test]
fn a_property_without_a_namespace_is_found_by_its_owner() {
    let contents = read_building("<roofType xmlns=''>1000</roofType>");
    assert_eq!(contents.feature().text(bldg::roofType), Some("1000"));
    assert_eq!(contents.findings(), [(Code::NamespaceRepaired, "bldg:roofType")]);
}

#[test]
fn the_old_spelling_of_a_generic_attribute_is_a_repair_only_in_version_3() {
    let attribute = "<gen:intAttribute name='floors'><gen:value>4</gen:value></gen:intAttribute>";
    assert_eq!(read_building(attribute).findings(), []);

    let contents = read(&model_3(&building("b", attribute))).unwrap();
    assert_eq!(contents.feature().generic("floors"), Some("4"));
    assert_eq!(contents.findings(), [(Code::SpellingRepaired, "gen:intAttribute")]);
}

#[test]
fn a_second_value_of_a_generic_attribute_is_reported_as_unreadable() {
    let values = "<gen:value>4</gen:value><gen:value>5</gen:value>";
    let contents =
        read_building(&format!("<gen:intAttribute name='floors'>{values}</gen:intAttribute>"));
    assert_eq!(contents.feature().generic("floors"), Some("4"));
    assert_eq!(contents.findings(), [(Code::ContentUnreadable, "gen:value in gen:intAttribute")]);
}
