//! Addresses in xAL 2 and xAL 3.

use cityconv_model::address::{self, Field, Part};
use cityconv_model::vocabulary::core;
use cityconv_model::{Feature, Property, Version};

fn part(field: Field, text: &str) -> Part {
    Part::new(field, text)
}

fn built(parts: &[Part], version: Version) -> Feature {
    Feature::new(core::Address).with(core::xalAddress, address::tree(parts, version))
}

/// The tree as `Outer(Inner=text …)`.
fn outline(properties: &[Property]) -> String {
    let one = |property: &Property| match property.text() {
        Some(text) => format!("{}={text}", property.name.local()),
        None => format!("{}({})", property.name.local(), outline(property.children())),
    };
    properties.iter().map(one).collect::<Vec<_>>().join(" ")
}

fn market(version: Version) -> String {
    let parts = [
        part(Field::Street, "Markt"),
        part(Field::Number, "7"),
        part(Field::Locality, "Ulm"),
        part(Field::Country, "DE"),
    ];
    outline(built(&parts, version).properties[0].children())
}

#[test]
fn xal_2_nests_each_level_in_the_one_above() {
    assert_eq!(
        market(Version::V2),
        "Country(CountryName=DE Locality(LocalityName=Ulm \
         Thoroughfare(ThoroughfareNumber=7 ThoroughfareName=Markt)))"
    );
}

#[test]
fn xal_3_puts_the_levels_side_by_side() {
    assert_eq!(
        market(Version::V3),
        "Country(NameElement=DE) Locality(NameElement=Ulm) Thoroughfare(Number=7 NameElement=Markt)"
    );
}

#[test]
fn every_field_is_read_back_from_either_tree_alone_or_with_the_others() {
    use Field::*;
    let fields = [
        Country,
        AdministrativeArea,
        Locality,
        DependentLocality,
        Street,
        NumberPrefix,
        Number,
        NumberSuffix,
        Premises,
        PostalCode,
        PostBox,
        Other("Floor".into()),
    ];
    let all = fields.map(|field| part(field.clone(), field.key()));
    for version in Version::ALL {
        for parts in all.chunks(1).chain([&all[..]]) {
            let mut read = address::parts(&built(parts, version));
            read.sort();
            assert_eq!(read, parts, "in {version}");
        }
    }
}

#[test]
fn the_types_of_xal_2_survive_in_xal_3() {
    for kind in ["Town", "Hamlet"] {
        let kind = Some(kind.into());
        let name_kind = Some("Official".into());
        let town = [Part { kind, name_kind, ..part(Field::Locality, "Ulm") }];
        assert_eq!(address::parts(&built(&town, Version::V3)), town);
    }
}

#[test]
fn a_field_is_named_by_its_key_or_its_element_in_any_case() {
    assert_eq!(
        ["postcode", "POSTALCODENUMBER"].map(Field::named),
        [const { Field::PostalCode }; 2]
    );
    assert_eq!(Field::named("Floor"), Field::Other("Floor".into()));
}
