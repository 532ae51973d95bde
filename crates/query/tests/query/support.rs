//! Runs a condition on features that are built in code.

use std::path::Path;

use cityconv_driver::{Context, Links, Origin};
use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{Feature, Findings, LodChoice, Member, Version};
use cityconv_query::{Miss, Query};

pub(crate) fn building(id: &str) -> Feature {
    Feature::new(bldg::Building).with_id(id)
}

/// The ids of all features that stay, and what was asked for in vain.
pub(crate) fn run(condition: &str, features: &[Feature]) -> (Vec<String>, Vec<Miss>) {
    let query = Query::new(&condition.parse().unwrap(), LodChoice::Any, None);
    let origin = Origin::new(Path::new("in.gml"), None, None);
    let context = Context::new(&origin, Links::Kept, true);
    let mut ids = Vec::new();
    for feature in features {
        let mut member = Member::new(Version::V2);
        member.root.push(core::cityObjectMember, feature.clone());
        for step in query.steps() {
            step.apply(&mut member, &context, &mut Findings::default()).unwrap();
        }
        member.root.visit(&mut |feature| ids.extend(feature.id.as_deref().map(String::from)));
    }
    (ids, query.misses())
}

/// Checks which ids each condition keeps. They are joined by spaces.
#[track_caller]
pub(crate) fn assert_keeps(features: &[Feature], cases: &[(&str, &str)]) {
    for (condition, expected) in cases {
        assert_eq!(run(condition, features).0.join(" "), *expected, "{condition}");
    }
}
