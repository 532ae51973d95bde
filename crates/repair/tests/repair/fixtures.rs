//! Small members, and ways to look at them.

use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{Code, Feature, Findings, Member, Term, Value, Version};

pub(crate) fn member_of(version: Version, features: impl IntoIterator<Item = Feature>) -> Member {
    let mut member = Member::new(version);
    for feature in features {
        member.root.push(core::cityObjectMember, feature);
    }
    member
}

pub(crate) fn building(id: &str) -> Feature {
    Feature { id: Some(id.into()), ..Feature::new(bldg::Building) }
}

pub(crate) fn link(target: &str) -> Value {
    Value::Link(target.into())
}

pub(crate) fn first_feature(member: &Member) -> &Feature {
    member.features().next().unwrap()
}

/// The links that the first feature has in properties of this name.
pub(crate) fn links_in(member: &Member, name: Term) -> Vec<&str> {
    let values = first_feature(member).all(name).map(|property| &property.value);
    values
        .map(|value| match value {
            Value::Link(link) => link.as_str(),
            other => panic!("{other:?} is no link"),
        })
        .collect()
}

pub(crate) fn codes(findings: &Findings) -> Vec<Code> {
    findings.listed().iter().map(|finding| finding.code).collect()
}
