//! Classes, attributes, parts and groups.

use cityconv_model::vocabulary::{bldg, generics, grp, plain};
use cityconv_model::{Code, Literal, Qualifier, Value, marker};
use serde_json::json;

use crate::reading::{document, read};

#[test]
fn a_part_joins_its_parent_wherever_the_file_has_it() {
    let contents = read(document(json!({
        "part": {"type": "BuildingPart", "parents": ["whole"]},
        "other": {"type": "Building"},
        "whole": {"type": "Building"},
    })))
    .unwrap();
    assert_eq!(contents.ids(), ["other", "whole"]);
    let whole = contents.members[1].features().next().unwrap();
    assert_eq!(whole.children().next().unwrap().id.as_deref(), Some("part"));
}

#[test]
fn a_circle_of_parents_is_cut_at_its_first_object() {
    let contents = read(document(json!({
        "a": {"type": "Building", "parents": ["b"]},
        "b": {"type": "BuildingPart", "parents": ["a"]},
    })))
    .unwrap();
    assert_eq!(contents.ids(), ["a"]);
    assert_eq!(contents.feature().children().count(), 1);
}

#[test]
fn a_missing_child_is_reported() {
    let contents =
        read(document(json!({"b": {"type": "Building", "children": ["gone"]}}))).unwrap();
    assert_eq!(contents.findings(), [(Code::ReferenceDangling, "gone")]);
}

#[test]
fn a_group_links_its_children_with_their_roles() {
    let contents = read(document(json!({
        "g": {"type": "CityObjectGroup", "children": ["b"], "children_roles": ["hall"]},
        "b": {"type": "Building", "parents": ["g"]},
    })))
    .unwrap();
    assert_eq!(contents.ids(), ["g", "b"]);
    let member = contents.feature().get(grp::groupMember).unwrap();
    assert_eq!(member.value, Value::Link("#b".into()));
    assert_eq!(member.attribute(plain::role), Some("hall"));
}

#[test]
fn the_type_of_an_extension_is_kept_on_a_generic_object() {
    let contents = read(document(json!({"n": {"type": "+Noise"}}))).unwrap();
    assert_eq!(contents.feature().term(), generics::GenericOccupiedSpace);
    assert_eq!(contents.feature().generic(marker::SOURCE_CLASS), Some("+Noise"));
    assert_eq!(contents.findings(), [(Code::ClassChanged, "+Noise is now a generic object")]);
}

#[test]
fn an_attribute_is_standard_only_if_its_name_and_its_value_fit() {
    let attributes = json!({"measuredHeight": 7.5, "storeysAboveGround": "many", "owner": "Ada"});
    let contents =
        read(document(json!({"b": {"type": "Building", "attributes": attributes}}))).unwrap();
    let building = contents.feature();
    let height = Literal { text: "7.5".into(), qualifier: Qualifier::Unit("m".into()) };
    assert_eq!(building.get(bldg::measuredHeight).unwrap().value, Value::Literal(height));
    assert_eq!(building.generic("storeysAboveGround"), Some("many"));
    assert_eq!(building.generic("owner"), Some("Ada"));
}
