//! The content of an ADE on its way through 3.0.

use cityconv_migrate::{carry_schemas, restore_schemas};
use cityconv_model::{Feature, Generic, Header, Property, Value, Version};

use crate::sample::Sample;

const BOILER: &str = r##"<bldg:function>1000</bldg:function>
    <ade:demand uom="kWh">12.50</ade:demand>
    <ade:boiler><ade:Boiler gml:id="k" certified="true">
      <ade:fuel codeSpace="urn:fuels">wood</ade:fuel>
      <ade:position><gml:Point><gml:pos>2 3 4</gml:pos></gml:Point></ade:position>
      <ade:serves xlink:href="#b"/>
    </ade:Boiler></ade:boiler>"##;

fn names(feature: &Feature) -> Vec<String> {
    feature.properties.iter().map(|property| property.name.to_string()).collect()
}

/// The building after a trip through 3.0, where `edit` sees each of its generic attributes.
fn edited(edit: impl Fn(&mut Generic)) -> Sample {
    let mut sample = Sample::building(Version::V2, BOILER).migrate(Version::V3);
    sample.member.root.visit_properties_mut(&mut |property| {
        if let Value::Generic(generic) = &mut property.value {
            edit(generic);
        }
    });
    sample.migrate(Version::V2)
}

#[test]
fn elements_come_back_with_their_features_and_geometry() {
    let sample = edited(|_| {});
    assert_eq!(names(sample.feature()), ["bldg:function", "ade:demand", "ade:boiler"]);
    assert_eq!(sample.feature().properties[1].text(), Some("12.50"));
    let boiler = sample.feature().properties[2].feature().unwrap();
    assert_eq!(boiler.class.to_string(), "ade:Boiler");
    assert_eq!(boiler.id.as_deref(), Some("k"));
    assert_eq!(boiler.attributes[0].value, "true");
    assert_eq!(names(boiler), ["ade:fuel", "ade:position", "ade:serves"]);
    let position = boiler.properties[1].geometry().unwrap();
    assert_eq!(sample.member.geometry.points(position), [[2.0, 3.0, 4.0]]);
    assert_eq!(boiler.properties[2].value, Value::Link("#b".into()));
}

#[test]
fn a_changed_or_added_value_comes_back_so() {
    let sample = edited(|generic| match generic.name.as_str() {
        "ade:demand" => generic.value.text = "9".into(),
        "ade:boiler" => generic.members.push(Generic::string("fuel", "peat")),
        _ => {}
    });
    let properties = &sample.feature().properties;
    assert_eq!(properties[1].text(), Some("9"));
    let fuels: Vec<_> = properties[2].children().iter().map(Property::text).collect();
    assert_eq!(fuels, [Some("wood"), Some("peat"), None, None]);
}

#[test]
fn a_removed_value_stays_removed() {
    let sample = edited(|generic| generic.members.retain(|member| member.name != "fuel"));
    let boiler = sample.feature().properties[2].feature().unwrap();
    assert_eq!(names(boiler), ["ade:position", "ade:serves"]);
}

#[test]
fn an_element_stays_before_the_property_that_it_preceded() {
    let properties = "<creationDate>2020-01-01</creationDate><ade:a>1</ade:a>
        <bldg:function>1000</bldg:function><ade:b>2</ade:b>";
    let sample =
        Sample::building(Version::V2, properties).migrate(Version::V3).migrate(Version::V2);
    assert_eq!(names(sample.feature()), ["core:creationDate", "ade:a", "bldg:function", "ade:b"]);
}

#[test]
fn an_object_gets_its_class_back() {
    let plant =
        r#"<ade:Plant gml:id="p"><bldg:storeysAboveGround>2</bldg:storeysAboveGround></ade:Plant>"#;
    let sample = Sample::read(Version::V2, plant).migrate(Version::V3).migrate(Version::V2);
    assert_eq!(sample.feature().class.to_string(), "ade:Plant");
    assert_eq!(names(sample.feature()), ["bldg:storeysAboveGround"]);
}

#[test]
fn a_header_gets_its_schemas_back() {
    let mut header = Header::new(Version::V3, None);
    header.namespaces.push(("ade".into(), "urn:ade".into()));
    header.schemas.push(("urn:ade".into(), "my (own) 100%.xsd".into()));
    carry_schemas(&mut header, Version::V2);
    assert!(header.namespaces.is_empty() && header.schemas.is_empty());
    assert_eq!(restore_schemas(&mut header), Version::V2);
    assert_eq!(header.namespaces, [("ade".into(), "urn:ade".into())]);
    assert_eq!(header.schemas, [("urn:ade".into(), "my (own) 100%.xsd".into())]);
}
