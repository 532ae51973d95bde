use std::path::Path;

use cityconv_driver::{Context, Links, Lods, Origin};
use cityconv_model::vocabulary::{app, bldg, grp};
use cityconv_model::{Feature, Findings, Lod, Member, MemberBuilder, Version};
use cityconv_select::{Filter, remove_appearances, remove_unused_appearances};

fn appearance(theme: &str, material: Feature) -> Feature {
    Feature::new(app::Appearance)
        .with_id(theme)
        .with(app::theme, theme)
        .with(app::surfaceDataMember, material)
}

/// An LoD1 box from 0 0 to 4 4, with an LoD2 part and two themes.
fn house() -> Member {
    let mut builder = MemberBuilder::new(Version::V2);
    let square = [[0., 0.], [4., 0.], [4., 4.], [0., 4.]];
    let part = Feature::new(bldg::BuildingPart)
        .with_id("part")
        .with(bldg::lod2Solid, builder.prism(&square, 0., 3.));
    let material = Feature::new(app::X3DMaterial);
    let house = Feature::new(bldg::Building)
        .with_id("house")
        .with(app::appearance, appearance("summer", material.clone().with(app::target, "#p")))
        .with(app::appearance, appearance("winter", material))
        .with(bldg::lod1Solid, builder.prism(&square, 0., 3.))
        .with(bldg::consistsOfBuildingPart, part);
    builder.build(house)
}

fn group() -> Member {
    let mut group = Feature::new(grp::CityObjectGroup).with_id("g");
    for id in ["a", "b"] {
        group.push(grp::groupMember, Feature::new(bldg::Building).with_id(id));
    }
    MemberBuilder::new(Version::V2).build(group)
}

fn ids(member: &Member) -> String {
    let mut ids = Vec::new();
    member.visit_ids(&mut |id, _| ids.push(id));
    ids.join(" ")
}

/// The ids that a filter leaves.
fn kept(mut member: Member, choose: impl FnOnce(&mut Filter)) -> String {
    let mut filter = Filter::default();
    choose(&mut filter);
    let origin = Origin::new(Path::new("a.gml"), None, None);
    let context = Context::new(&origin, Links::Resolved, false);
    for step in filter.steps(Lods::All) {
        step.apply(&mut member, &context, &mut Findings::default()).unwrap();
    }
    ids(&member)
}

const WHOLE: &str = "house summer winter part";

#[test]
fn a_class_matches_in_any_case_and_with_any_prefix() {
    assert_eq!(kept(house(), |filter| filter.types = vec!["b:BUILDING".into()]), WHOLE);
    assert_eq!(kept(house(), |filter| filter.types = vec!["Road".into()]), "");
}

#[test]
fn the_id_of_a_part_keeps_the_whole() {
    assert_eq!(kept(house(), |filter| filter.ids = ["part".into()].into()), WHOLE);
    assert_eq!(kept(house(), |filter| filter.ids = ["other".into()].into()), "");
}

#[test]
fn a_box_keeps_what_it_touches_whichever_corner_comes_first() {
    assert_eq!(kept(house(), |filter| filter.bbox = Some([9., 9., 4., 4.])), WHOLE);
    assert_eq!(kept(house(), |filter| filter.bbox = Some([4.1, 0., 9., 9.])), "");
}

#[test]
fn a_group_keeps_the_members_that_pass_or_all_if_it_is_named() {
    assert_eq!(kept(group(), |filter| filter.ids = ["b".into()].into()), "g b");
    assert_eq!(kept(group(), |filter| filter.ids = ["g".into()].into()), "g a b");
}

#[test]
fn objects_without_the_level_of_detail_go() {
    assert_eq!(kept(house(), |filter| filter.lod = Lod::parse("1")), "house summer winter");
    assert_eq!(kept(house(), |filter| filter.lod = Lod::parse("2")), WHOLE);
    assert_eq!(kept(house(), |filter| filter.lod = Lod::parse("3")), "");
}

#[test]
fn a_sink_that_chooses_its_level_gets_no_step_for_it() {
    let mut filter = Filter::default();
    filter.lod = Lod::parse("2");
    assert_eq!(filter.steps(Lods::One).len(), 0);
    assert_eq!(filter.steps(Lods::All).len(), 1);
}

#[test]
fn one_theme_stays() {
    assert_eq!(kept(house(), |filter| filter.theme = Some("winter".into())), "house winter part");
}

#[test]
fn all_appearances_go_and_the_borrowed_ones_too() {
    let mut member = house();
    member.borrowed.push(Feature::new(app::Appearance));
    remove_appearances(&mut member);
    assert_eq!(ids(&member), "house part");
    assert!(member.borrowed.is_empty());
}

#[test]
fn an_appearance_that_paints_nothing_goes_unless_it_is_linked() {
    let mut member = house();
    remove_unused_appearances(&mut member.root, &|id| id == "winter");
    assert_eq!(ids(&member), WHOLE);
    remove_unused_appearances(&mut member.root, &|_| false);
    assert_eq!(ids(&member), "house summer part");
}
