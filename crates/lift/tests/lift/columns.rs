use cityconv_driver::ErrorKind;
use cityconv_lift::LiftOptions;
use cityconv_model::vocabulary::{bldg, gml};

use crate::support::*;

#[test]
fn standard_properties_are_found_by_name_or_by_the_map() {
    let values = [
        ("ID", "b1"),
        ("NAME", "Town hall"),
        ("floors", "3"),
        ("ROOFTYPE", "1000"),
        ("storeyHeightsAboveGround", "3; 2.5"),
        ("yearOfConstruction", "old"),
    ];
    let options =
        options(|options| options.map = vec![("FLOORS".into(), "storeysAboveGround".into())]);
    let lifted = try_lift(&options, vec![flat(vec![], &values)]).unwrap();
    let building = lifted.object(0);
    assert_eq!(building.id.as_deref(), Some("b1"));
    assert_eq!(building.text(gml::name), Some("Town hall"));
    assert_eq!(building.text(bldg::storeysAboveGround), Some("3"));
    assert_eq!(building.text(bldg::storeyHeightsAboveGround), Some("3 2.5"));
    assert_eq!(building.text(bldg::roofType), Some("1000"));
    assert_eq!(building.generic("yearOfConstruction"), Some("old"));
}

#[test]
fn an_id_that_xml_forbids_stays_an_attribute() {
    let lifted = lift(vec![flat(vec![], &[("id", "way/7")])]);
    assert_eq!(lifted.object(0).id, None);
    assert_eq!(lifted.object(0).generic("id"), Some("way/7"));
}

#[test]
fn an_unknown_column_class_or_property_is_an_error_that_names_it() {
    let fault = |change: fn(&mut LiftOptions)| {
        try_lift(&options(change), vec![flat(vec![], &[("h", "3")])]).err().unwrap()
    };
    let column = fault(|options| options.base = Some("z".into()));
    assert_eq!(column.cause, r#"no feature has a column "z"; there are h"#);
    let class = fault(|options| options.class = Some("Castle".into()));
    let property = fault(|options| options.map = vec![("h".into(), "tallness".into())]);
    assert!(class.cause.contains("Castle") && property.cause.contains("tallness"));
    assert_eq!([class.kind, property.kind], [ErrorKind::Usage; 2]);
}
