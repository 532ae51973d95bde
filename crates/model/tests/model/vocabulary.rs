//! What the tables say, checked against the standards.

use cityconv_model::Version::{V1, V2, V3};
use cityconv_model::vocabulary::{bldg, brid, con, core, gml};
use cityconv_model::{Module, Name, Term, Version};

#[test]
fn every_term_is_found_by_its_module_and_name() {
    for term in Term::all() {
        assert_eq!(Term::find(term.module(), term.local()), Some(term));
    }
    assert_eq!(Term::find(Module::Building, "roofType"), Some(bldg::roofType));
    assert_eq!(Term::find(Module::Building, "rooftype"), None);
}

#[test]
fn a_name_outside_the_standards_keeps_its_spelling() {
    let name = Name::standard(Module::Building, "lod2Moat");
    assert_eq!((name.term(), name.lod()), (Term::UNKNOWN, Some(2)));
    assert_eq!(name.to_string(), "bldg:lod2Moat");
    assert!(V2.class(Term::UNKNOWN).is_none());
}

#[test]
fn a_class_exists_only_in_its_versions() {
    let versions = |class| Version::ALL.map(|version| version.class(class).is_some());
    assert_eq!(versions(bldg::Building), [true, true, true]);
    assert_eq!(versions(bldg::Room), [true, true, false]);
    assert_eq!(versions(brid::Bridge), [false, true, true]);
    assert_eq!(versions(con::WallSurface), [false, false, true]);
}

#[test]
fn a_property_has_a_slot_only_in_its_versions() {
    let versions =
        |name| Version::ALL.map(|v| v.class(bldg::Building).unwrap().slot(name).is_some());
    assert_eq!(versions(bldg::measuredHeight), [true, true, false]);
    assert_eq!(versions(bldg::lod0FootPrint), [false, true, false]);
    assert_eq!(versions(con::height), [false, false, true]);
    assert_eq!(versions(Term::UNKNOWN), [false; 3]);
}

#[test]
fn a_class_knows_its_ancestors() {
    let building = V3.class(bldg::Building).unwrap();
    assert!(building.is_a(core::AbstractSpace) && building.is_city_object());
    assert!(!building.is_a(bldg::BuildingPart) && !building.is_abstract());
    assert!(V3.class(core::AbstractSpace).unwrap().is_abstract());
    assert!(!V3.class(core::Address).unwrap().is_city_object());
}

#[test]
fn inherited_slots_come_first() {
    let building = V2.class(bldg::Building).unwrap();
    let names = [gml::name, core::creationDate, bldg::function, bldg::lod2Solid, bldg::address];
    assert!(names.map(|name| building.slot(name).unwrap().rank).is_sorted_by(|a, b| a < b));
}

#[test]
fn slots_know_their_cardinality() {
    let cardinality = |class, name| {
        let slot = V3.class(class).unwrap().slot(name).unwrap();
        (slot.required, slot.repeats)
    };
    assert_eq!(cardinality(bldg::Building, bldg::roofType), (false, false));
    assert_eq!(cardinality(bldg::Building, bldg::function), (false, true));
    assert_eq!(cardinality(con::Height, con::value), (true, false));
}

#[test]
fn a_namespace_tells_module_and_version() {
    let of = |path| Module::of_namespace(&format!("http://www.opengis.net/{path}"));
    assert_eq!(of("citygml/1.0"), Some((Module::Core, Some(V1))));
    assert_eq!(of("citygml/waterbody/3.0"), Some((Module::WaterBody, Some(V3))));
    assert_eq!(of("gml/3.2"), Some((Module::Gml, None)));
    assert_eq!(of("citygml/building/4.0"), None);
    assert_eq!(of("citygml/noise/2.0"), None);
}

#[test]
fn a_schema_file_keeps_the_capitals_that_its_folder_lacks() {
    assert_eq!(
        Module::LandUse.schema_location(V2).unwrap(),
        "http://schemas.opengis.net/citygml/landuse/2.0/landUse.xsd"
    );
}
