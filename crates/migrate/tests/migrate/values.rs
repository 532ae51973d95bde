use cityconv_model::Version::{V1, V2, V3};
use cityconv_model::vocabulary::{bldg, con, core};
use cityconv_model::{Code, Property};

use crate::sample::{Sample, child, generics};

#[test]
fn a_year_becomes_the_first_of_january() {
    let year = "<bldg:yearOfConstruction>1984</bldg:yearOfConstruction>";
    let sample = Sample::building(V2, year).migrate(V3);
    assert_eq!(sample.feature().text(con::dateOfConstruction), Some("1984-01-01"));
    assert_eq!(sample.found(), [(Code::YearAsDate, "")]);
}

#[test]
fn a_date_that_says_more_than_its_year_survives_a_round_trip() {
    let date = "<con:dateOfConstruction>1984-06-15</con:dateOfConstruction>";
    let down = Sample::building(V3, date).migrate(V2);
    assert_eq!(down.feature().text(bldg::yearOfConstruction), Some("1984"));
    assert_eq!(generics(down.feature()), [("con:dateOfConstruction", "1984-06-15")]);

    let back = down.migrate(V3);
    assert_eq!(back.feature().properties, [Property::new(con::dateOfConstruction, "1984-06-15")]);
}

#[test]
fn a_measured_height_gets_assumed_references() {
    let height = r#"<bldg:measuredHeight uom="m">12.5</bldg:measuredHeight>"#;
    let sample = Sample::building(V2, height).migrate(V3);
    let height = child(sample.feature(), con::height);
    assert_eq!(height.text(con::value), Some("12.5"));
    assert_eq!(height.text(con::lowReference), Some("lowestGroundPoint"));
    assert_eq!(sample.found(), [(Code::HeightAssumed, "")]);
}

#[test]
fn an_empty_number_is_removed_and_reported() {
    let sample = Sample::building(V2, "<bldg:storeysAboveGround/>").migrate(V3);
    assert_eq!(sample.feature().properties, []);
    assert_eq!(sample.found(), [(Code::PropertyEmpty, "bldg:storeysAboveGround")]);
}

#[test]
fn a_number_that_does_not_parse_becomes_a_generic_attribute() {
    let storeys = "<bldg:storeysAboveGround>many</bldg:storeysAboveGround>";
    let sample = Sample::building(V2, storeys).migrate(V3);
    assert_eq!(generics(sample.feature()), [("bldg:storeysAboveGround", "many")]);
    assert_eq!(sample.found(), [(Code::ValueInvalid, "bldg:storeysAboveGround")]);
}

#[test]
fn a_value_that_the_target_lacks_is_generic_until_it_goes_back() {
    let value = "<relativeToTerrain>entirelyAboveTerrain</relativeToTerrain>";
    let down = Sample::building(V2, value).migrate(V1);
    assert_eq!(generics(down.feature()), [("core:relativeToTerrain", "entirelyAboveTerrain")]);
    assert_eq!(down.found(), [(Code::ValueAsGeneric, "core:relativeToTerrain")]);

    let back = down.migrate(V2);
    let restored = Property::new(core::relativeToTerrain, "entirelyAboveTerrain");
    assert_eq!(back.feature().properties, [restored]);
}
