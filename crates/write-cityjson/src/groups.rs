//! Which members a group has with it.
//!
//! A group can only have a child that is written with it. So each top-level feature of a member, in
//! order, claims those that it names and that nobody has claimed yet. That also breaks any circle.

use cityconv_model::vocabulary::{app, grp, plain};
use cityconv_model::{Feature, Member, Property, Value, ids};
use foldhash::HashMap;

/// How deeply groups nest within one feature; a deeper member stands alone.
const MAX_DEPTH: usize = 50;

/// The top-level features of a member. One that a group before it names is that group's child.
pub(crate) struct Forest<'a> {
    pub(crate) roots: Vec<&'a Feature>,
    /// Each such child, by its id.
    claims: HashMap<&'a str, Claim<'a>>,
}

struct Claim<'a> {
    child: &'a Feature,
    group_id: Option<&'a str>,
}

impl<'a> Forest<'a> {
    pub(crate) fn of(member: &'a Member) -> Self {
        let features: Vec<&Feature> =
            member.features().filter(|feature| feature.class != app::Appearance).collect();
        let with_id = |&feature: &&'a Feature| Some((feature.id.as_deref()?, feature));
        // The first is always a root, so a member with one feature allocates no map.
        let mut unclaimed = features.iter().skip(1).filter_map(with_id).collect::<HashMap<_, _>>();
        let mut forest = Self { roots: Vec::new(), claims: HashMap::default() };
        for feature in features {
            let id = feature.id.as_deref().unwrap_or_default();
            if !forest.claims.contains_key(id) {
                unclaimed.remove(id);
                forest.roots.push(feature);
                forest.claim_members(feature, &mut unclaimed, 0);
            }
        }
        forest
    }

    fn claim_members(
        &mut self,
        group: &'a Feature,
        unclaimed: &mut HashMap<&'a str, &'a Feature>,
        depth: usize,
    ) {
        if depth >= MAX_DEPTH {
            return;
        }
        // All are taken before any of them can claim a sibling.
        let memberships = group.all(grp::groupMember).filter_map(Membership::of);
        let children: Vec<_> =
            memberships.filter_map(|member| unclaimed.remove_entry(member.id)).collect();
        for (id, child) in children {
            self.claims.insert(id, Claim { child, group_id: group.id.as_deref() });
            self.claim_members(child, unclaimed, depth + 1);
        }
    }

    /// The feature with this id, if it is a child of the group.
    pub(crate) fn child(&self, group: &Feature, id: &str) -> Option<&'a Feature> {
        let claim = self.claims.get(id)?;
        (claim.group_id == group.id.as_deref()).then_some(claim.child)
    }
}

/// A group's link to one of its members.
pub(crate) struct Membership<'a> {
    pub(crate) id: &'a str,
    pub(crate) role: Option<&'a str>,
}

impl<'a> Membership<'a> {
    /// Reads the spelling of any version.
    pub(crate) fn of(property: &'a Property) -> Option<Self> {
        match &property.value {
            Value::Link(link) if property.name == grp::groupMember => {
                Some(Self { id: ids::linked(link)?, role: property.attribute(plain::role) })
            }
            Value::Feature(role) if role.class == grp::Role => {
                let link = Self::of(role.get(grp::groupMember)?)?;
                Some(Self { id: link.id, role: role.text(grp::role) })
            }
            _ => None,
        }
    }
}
