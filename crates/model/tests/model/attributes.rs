//! A feature's values as plain data.

use cityconv_model::attributes::{self, Datum, Record};
use cityconv_model::vocabulary::bldg;
use cityconv_model::{Feature, Generic, Literal, Member, Version};

fn record(feature: Feature) -> Record {
    attributes::of(&feature, &Member::new(Version::V2))
}

fn text(text: &str) -> Datum {
    Datum::Text(text.into())
}

#[test]
fn the_vocabulary_tells_a_number_from_a_code() {
    let house = Feature::new(bldg::Building)
        .with(bldg::roofType, "1000")
        .with(bldg::storeysAboveGround, "3");
    assert_eq!(
        record(house),
        [("roofType".into(), text("1000")), ("storeysAboveGround".into(), Datum::Integer(3))]
    );
}

#[test]
fn a_repeated_name_becomes_a_list_followed_by_the_units_other_than_metres() {
    let house = Feature::new(bldg::Building)
        .with(bldg::measuredHeight, Literal::measure(3.0, "m"))
        .with(bldg::measuredHeight, Literal::measure(10.0, "ft"));
    let heights = Datum::List(vec![Datum::Number(3.0), Datum::Number(10.0)]);
    let units = Datum::List(vec![Datum::Null, text("ft")]);
    assert_eq!(
        record(house),
        [("measuredHeight".into(), heights), ("measuredHeight.uom".into(), units)]
    );
}

#[test]
fn a_generic_attribute_gives_way_to_a_property_of_its_name() {
    let house = Feature::new(bldg::Building)
        .with_generic(Generic::string("roofType", "flat"))
        .with(bldg::roofType, "1000");
    assert_eq!(
        record(house),
        [("gen:roofType".into(), text("flat")), ("roofType".into(), text("1000"))]
    );
}
