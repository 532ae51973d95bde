//! What an address says beyond its names and numbers.

use cityconv_convert::Format::{CityGml2, CityGml3, CityJson};
use cityconv_convert::Options;
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;

use crate::support::{converted, converted_with, differences, document};

fn house(attributes: &str, locality: &str) -> String {
    document(
        V2,
        &[&format!(
            r#"<bldg:Building gml:id="b">{attributes}<bldg:address><core:Address><core:xalAddress><xAL:AddressDetails>{locality}</xAL:AddressDetails></core:xalAddress></core:Address></bldg:address></bldg:Building>"#
        )],
    )
}

#[test]
fn a_code_and_a_type_that_xal_3_lacks_are_kept() {
    let source = house(
        "",
        r#"<xAL:Locality Type="City"><xAL:LocalityName Code="08421">Ulm</xAL:LocalityName></xAL:Locality>"#,
    );
    let migrated = converted(&source, CityGml3);
    migrated
        .has(r#"Type="LocalityNameCode">08421<"#)
        .has(r#" cityconv:Type="City">"#)
        .reports(Code::ValueLost, 0);
    converted(&migrated.text, CityGml2).has(r#"<xAL:Locality Type="City">"#);
    assert_eq!(differences(&source, &migrated.text, 0.0), [""; 0]);
    assert_eq!(differences(&source, &source.replace("08421", "1"), 0.0).len(), 1);
}

#[test]
fn a_type_without_any_place_is_reported() {
    let street = r#"<xAL:Thoroughfare><xAL:ThoroughfareNumber Type="Old">4</xAL:ThoroughfareNumber></xAL:Thoroughfare>"#;
    converted(&house("", street), CityGml3).reports(Code::ValueLost, 1);
}

#[test]
fn the_ends_of_a_range_are_not_two_house_numbers() {
    let end = |name: &str, number: u32| {
        format!(
            "<xAL:ThoroughfareNumber{name}><xAL:ThoroughfareNumber>{number}</xAL:ThoroughfareNumber></xAL:ThoroughfareNumber{name}>"
        )
    };
    let street = format!(
        "<xAL:Thoroughfare><xAL:ThoroughfareNumberRange>{}{}</xAL:ThoroughfareNumberRange></xAL:Thoroughfare>",
        end("From", 12),
        end("To", 18)
    );
    assert_eq!(
        converted(&house("", &street), CityJson).json()["CityObjects"]["b"]["address"][0],
        serde_json::json!({
            "ThoroughfareNumberFrom": "12",
            "ThoroughfareNumberTo": "18",
            "cityconv:namelessLevels": "Thoroughfare",
        })
    );
}

#[test]
fn an_attribute_named_address_stays_beside_the_real_one() {
    let attribute =
        r#"<gen:stringAttribute name="address"><gen:value>Weg 1</gen:value></gen:stringAttribute>"#;
    let source =
        house(attribute, "<xAL:Locality><xAL:LocalityName>Ulm</xAL:LocalityName></xAL:Locality>");
    let object = &converted(&source, CityJson).json()["CityObjects"]["b"];
    assert_eq!(
        [&object["attributes"]["gen:address"], &object["address"][0]["locality"]],
        ["Weg 1", "Ulm"]
    );
}

#[test]
fn levels_without_a_name_come_back() {
    let source = house(
        "",
        r#"<xAL:Country><xAL:Locality Type="Town"><xAL:LocalityName>Ulm</xAL:LocalityName><xAL:DependentLocality Type="District"/></xAL:Locality></xAL:Country>"#,
    );
    for middle in [CityGml3, CityJson] {
        let there = converted(&source, middle);
        there.has("Country, DependentLocality=District");
        converted(&there.text, CityGml2)
            .has("<xAL:Country>")
            .has(r#"<xAL:DependentLocality Type="District"/>"#);

        let mut options = Options::default();
        options.provenance = false;
        converted_with(&source, middle, options).lacks("District");
    }
}
