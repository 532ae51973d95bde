//! Lets a member's links and appearances follow what the user's filter has removed.

use cityconv_driver::Links;
use cityconv_model::appearance::{Changes, Copies, retarget};
use cityconv_model::{Feature, Findings, Member, Value, ids};
use cityconv_repair::{Verdict, repair_links};
use cityconv_select::remove_unused_appearances;
use foldhash::HashMap;

use super::ids::{Defined, link_of, links_value};
use super::index::InputIndex;

/// An address, a material or a prototype lives on where it is linked, though its owner has gone.
pub(super) fn adopt_values(member: &mut Member, index: &InputIndex, links: Links) {
    let mut orphans = HashMap::<u64, Feature>::default();
    for value in &member.borrowed {
        if let Some(id) = value.id.as_deref().map(ids::hash)
            && index.filtered.contains(&id)
        {
            orphans.insert(id, value.clone());
        }
    }
    if orphans.is_empty() {
        return;
    }
    let mut properties = std::mem::take(&mut member.root.properties);
    for top in &mut properties {
        top.visit_mut(&mut |property| {
            if let Some(id) = link_of(property).and_then(ids::linked)
                && let Some(orphan) = orphans.get(&ids::hash(id))
                && links_value(property)
            {
                property.value = adopted(orphan.clone(), member, links).into();
            }
        });
    }
    member.root.properties = properties;
}

/// Others may adopt the value too, so no id comes along.
fn adopted(mut value: Feature, member: &mut Member, links: Links) -> Feature {
    value.visit_mut(&mut |feature| feature.id = None);
    if links == Links::Kept {
        value.visit_properties_mut(&mut |inner| {
            if let Value::Geometry(node) = &mut inner.value {
                *node = member.copy_geometry(*node);
            }
        });
    }
    value
}

/// Removes the textures of what has gone since `before`, and the links to it. Returns its ids.
pub(super) fn follow(
    member: &mut Member,
    before: &Defined,
    index: Option<&InputIndex>,
    findings: &mut Findings,
) -> Vec<u64> {
    member.rehome_geometry();
    follow_with_appearances(member, before, index);

    // Appearances that were left without a target have gone too.
    let after = Defined::of(member);
    let judge = |id: &str| {
        if has_gone(id, before, &after) { Verdict::Filtered } else { Verdict::Sound }
    };
    repair_links(member, &judge, findings);
    before.missing_in(&after)
}

fn follow_with_appearances(member: &mut Member, before: &Defined, index: Option<&InputIndex>) {
    let after = Defined::of(member);
    let is_filtered = |id: u64| index.is_some_and(|index| index.filtered.contains(&id));
    let has_gone_here = |id: &str| has_gone(id, before, &after);
    let has_gone_anywhere = |id: &str| {
        let hash = ids::hash(id);
        if before.contains(hash) { !after.contains(hash) } else { is_filtered(hash) }
    };
    let is_linked = |id: &str| {
        let hash = ids::hash(id);
        index.is_some_and(|index| index.owners.contains_key(&hash)) && !is_filtered(hash)
    };
    retarget(&mut member.root, Changes { is_removed: &has_gone_anywhere, copies: &member.copies });
    remove_unused_appearances(&mut member.root, &is_linked);
    for tree in &mut member.borrowed {
        retarget(tree, Changes { is_removed: &has_gone_here, copies: &Copies::default() });
    }
}

fn has_gone(id: &str, before: &Defined, after: &Defined) -> bool {
    let hash = ids::hash(id);
    before.contains(hash) && !after.contains(hash)
}
