//! Parts, groups, and names that no object has.

use cityconv_model::Feature;
use cityconv_model::vocabulary::{bldg, gml, grp};
use cityconv_query::Miss;

use crate::support::{assert_keeps, building, run};

fn part(id: &str, height: &str) -> Feature {
    Feature::new(bldg::BuildingPart).with_id(id).with(bldg::measuredHeight, height)
}

#[test]
fn a_feature_stays_whole_if_one_part_passes_with_what_it_inherits() {
    let whole = building("a")
        .with(bldg::function, "1000")
        .with(bldg::consistsOfBuildingPart, part("low", "5").with(bldg::function, "2000"))
        .with(bldg::consistsOfBuildingPart, part("high", "30"));
    let cases = [
        ("function = 1000 AND measuredHeight > 20", "a low high"),
        ("function = 1000 AND measuredHeight < 20", ""),
        ("function = 2000 AND measuredHeight > 20", ""),
        ("parent = 'a' AND top = 'a' AND class = 'BuildingPart'", "a low high"),
        ("measuredHeight IS NULL", "b"),
        ("parent IS NULL AND roofType IS NULL", "a low high b"),
    ];
    assert_keeps(&[whole, building("b")], &cases);
}

#[test]
fn a_group_keeps_the_members_that_pass_or_all_if_it_passes() {
    let group = |id: &str| Feature::new(grp::CityObjectGroup).with_id(id);
    let inner = group("inner")
        .with(grp::groupMember, building("b").with(bldg::measuredHeight, "30"))
        .with(grp::groupMember, building("c"));
    let outer = group("outer")
        .with(grp::groupMember, building("a").with(bldg::measuredHeight, "5"))
        .with(grp::groupMember, inner);
    let cases = [
        ("measuredHeight < 10", "outer a"),
        ("measuredHeight > 10", "outer inner b"),
        ("measuredHeight IS NULL", "outer inner c"),
        ("id = 'inner'", "outer inner b c"),
        ("measuredHeight > 50", ""),
    ];
    assert_keeps(&[outer], &cases);
}

#[test]
fn a_name_that_no_object_has_is_missed_with_the_nearest() {
    let houses = [building("a").with(gml::name, "x"), building("b").with(bldg::roofType, "1000")];
    let missed = |name: &str, nearest: Option<&str>, may_be_text| Miss::Name {
        name: name.into(),
        nearest: nearest.map(String::from),
        may_be_text,
    };
    let cases = [
        ("rooftype = 1 OR rooftype = 2", vec![missed("rooftype", Some("roofType"), false)]),
        ("volume > 1", vec![missed("volume", Some("measure.volume"), false)]),
        (r#"name = "Town hall""#, vec![missed("Town hall", None, true)]),
        ("roofType = 2000", vec![Miss::Everything]),
        ("roofType = 1000", vec![]),
    ];
    for (condition, expected) in cases {
        assert_eq!(run(condition, &houses).1, expected, "{condition}");
    }
}
