//! Follows links to the features of one member.

use std::cell::OnceCell;

use crate::{Feature, Member, Property, Value, ids};

/// Finds the features that properties hold or link. Its index is built when the first link turns up.
#[derive(Debug)]
pub struct LinkResolver<'a> {
    member: &'a Member,
    index: OnceCell<foldhash::HashMap<&'a str, &'a Feature>>,
}

impl<'a> LinkResolver<'a> {
    /// A resolver for the member's own and borrowed features.
    pub fn new(member: &'a Member) -> Self {
        Self { member, index: OnceCell::new() }
    }

    /// The feature that the property holds or links.
    pub fn feature(&self, property: &'a Property) -> Option<&'a Feature> {
        let Value::Link(link) = &property.value else { return property.feature() };
        let index = self.index.get_or_init(|| self.member.features_by_id());
        index.get(ids::linked(link)?).copied()
    }
}
