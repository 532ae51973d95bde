use cityconv_model::vocabulary::{bldg, core, gml};
use cityconv_model::{Code, Findings, Member, Shape, Version, ids, marker};
use cityconv_repair::{IdRules, repair_ids};

use crate::fixtures::{building, codes, first_feature, link, links_in, member_of};

fn repair(member: &mut Member, rules: IdRules) -> Findings {
    let mut findings = Findings::default();
    repair_ids(member, rules, &mut findings);
    findings
}

fn feature_ids(member: &Member) -> Vec<&str> {
    member.features().filter_map(|feature| feature.id.as_deref()).collect()
}

#[test]
fn an_id_that_xml_forbids_is_replaced_with_its_links_and_kept_as_an_attribute() {
    let feature = building("1").with(core::generalizesTo, link("#1"));
    let mut member = member_of(Version::V2, [feature]);
    assert_eq!(codes(&repair(&mut member, IdRules::XML)), [Code::IdInvalid]);

    let new = feature_ids(&member)[0];
    assert!(new.starts_with("_1-"), "{new}");
    assert_eq!(links_in(&member, core::generalizesTo), [format!("#{new}")]);
    assert_eq!(first_feature(&member).generic(marker::SOURCE_ID), Some("1"));
}

#[test]
fn any_id_will_do_outside_xml() {
    let mut member = member_of(Version::V2, [building("1")]);
    assert_eq!(codes(&repair(&mut member, IdRules { for_xml: false, ..IdRules::XML })), []);
    assert_eq!(feature_ids(&member), ["1"]);
}

#[test]
fn an_empty_id_is_removed() {
    let mut member = member_of(Version::V2, [building("")]);
    assert_eq!(codes(&repair(&mut member, IdRules::XML)), [Code::IdInvalid]);
    assert_eq!(first_feature(&member).id, None);
}

#[test]
fn the_first_of_a_repeated_id_keeps_it() {
    let mut member = member_of(Version::V2, [building("a"), building("a")]);
    let rules = IdRules { for_xml: true, earlier: Some(&|_| Some(0)), salt: 0xbeef };
    assert_eq!(codes(&repair(&mut member, rules)), [Code::IdRepeated]);
    assert_eq!(feature_ids(&member), ["a", "a--2-beef"]);
}

#[test]
fn repeats_are_numbered_after_those_of_earlier_members() {
    let mut member = member_of(Version::V2, [building("a"), building("a")]);
    let rules = IdRules { for_xml: true, earlier: Some(&|_| Some(2)), salt: 1 };
    let renamed = repair_ids(&mut member, rules, &mut Findings::default());
    assert_eq!(feature_ids(&member), ["a--3-0001", "a--4-0001"]);
    assert_eq!(renamed[&ids::hash("a")], ids::hash("a--3-0001"));
}

#[test]
fn a_geometry_keeps_its_old_id_as_a_name() {
    let mut member = Member::new(Version::V2);
    let surfaces = member.geometry.add(Shape::MultiSurface, &[]);
    member.geometry.set_id(surfaces, "1");
    member.root.push(core::cityObjectMember, building("a").with(bldg::lod2MultiSurface, surfaces));
    repair(&mut member, IdRules::XML);

    assert!(member.geometry.id(surfaces).unwrap().starts_with("_1-"));
    let name = &member.geometry.details(surfaces)[0];
    assert_eq!(name.term(), gml::name);
    assert_eq!(name.text(), Some("1"));
}
