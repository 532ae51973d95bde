use cityconv_model::vocabulary::grp;
use cityconv_model::{Code, Feature, Findings, Member, Version};
use cityconv_repair::{Verdict, repair_links};

use crate::fixtures::{codes, first_feature, link, links_in, member_of};

fn group_linking(target: &str) -> Member {
    let group = Feature::new(grp::CityObjectGroup).with(grp::groupMember, link(target));
    member_of(Version::V2, [group])
}

fn repair(member: &mut Member, verdict: Verdict) -> Findings {
    let mut findings = Findings::default();
    repair_links(member, &|_| verdict, &mut findings);
    findings
}

#[test]
fn a_link_to_a_lost_feature_is_removed_and_reported() {
    let mut group = Feature::new(grp::CityObjectGroup)
        .with(grp::groupMember, link("#lost"))
        .with(grp::groupMember, link("#kept"));
    group.properties[0].line = 7;
    let mut member = member_of(Version::V2, [group]);
    let mut findings = Findings::default();
    let judge = |id: &str| if id == "lost" { Verdict::Lost } else { Verdict::Sound };

    repair_links(&mut member, &judge, &mut findings);

    assert_eq!(links_in(&member, grp::groupMember), ["#kept"]);
    assert_eq!(codes(&findings), [Code::LinkLost]);
    assert_eq!(findings.listed()[0].detail, "#lost");
    assert_eq!(findings.listed()[0].line, 7);
}

#[test]
fn a_link_to_a_filtered_feature_is_removed_silently() {
    let mut member = group_linking("#a");
    assert_eq!(codes(&repair(&mut member, Verdict::Filtered)), []);
    assert!(links_in(&member, grp::groupMember).is_empty());
}

#[test]
fn a_dangling_link_is_reported_and_stays() {
    let mut member = group_linking("#a");
    assert_eq!(codes(&repair(&mut member, Verdict::Dangling)), [Code::ReferenceDangling]);
    assert_eq!(links_in(&member, grp::groupMember), ["#a"]);
}

#[test]
fn a_link_into_another_document_is_not_judged() {
    let mut member = group_linking("other.gml#a");
    assert_eq!(codes(&repair(&mut member, Verdict::Lost)), []);
    assert_eq!(links_in(&member, grp::groupMember), ["other.gml#a"]);
}

#[test]
fn a_missing_hash_is_added() {
    let mut member = group_linking("a");
    let node = member.geometry.add_link("polygon", None);
    assert_eq!(codes(&repair(&mut member, Verdict::Sound)), [Code::LinkWithoutHash; 2]);
    assert_eq!(links_in(&member, grp::groupMember), ["#a"]);
    assert_eq!(member.geometry.reference(node), Some("#polygon"));
}

#[test]
fn a_role_goes_with_its_link_and_the_group_stays() {
    let role = Feature::new(grp::Role).with(grp::groupMember, link("#a"));
    let group = Feature::new(grp::CityObjectGroup).with(grp::groupMember, role);
    let mut member = member_of(Version::V3, [group]);
    repair(&mut member, Verdict::Lost);
    assert!(first_feature(&member).properties.is_empty());
}

#[test]
fn a_role_goes_with_its_link_even_if_a_feature_follows_that() {
    let role = Feature::new(grp::Role)
        .with(grp::groupMember, link("#a"))
        .with(grp::parent, Feature::new(grp::CityObjectGroup));
    let group = Feature::new(grp::CityObjectGroup).with(grp::groupMember, role);
    let mut member = member_of(Version::V3, [group]);
    repair(&mut member, Verdict::Lost);
    assert!(first_feature(&member).properties.is_empty());
}
