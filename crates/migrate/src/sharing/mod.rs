//! The rules of 3.0 for shared geometry: requirements 2 to 5 of OGC 21-006r2.
//!
//! Each geometry node gets an owner: the top-level feature, level of detail and kind of feature in
//! which it stands. A link is then judged by its own owner and its target's. Across top-level
//! features or levels of detail, it becomes a copy. From a boundary into a space, the two change
//! places. Last, a polygon that a space and a boundary both spell out is kept once.

mod equal_polygons;
mod owners;
pub(crate) mod prototypes;
pub(crate) mod relations;

use cityconv_model::{Code, Findings, Member, NodeId};

use owners::{NodeOwners, Owner, geometry_roots};

/// Copies the geometry that the member links from other members.
pub(crate) fn copy_from_other_members(member: &mut Member, findings: &mut Findings) {
    let geometry = &member.geometry;
    if !geometry.nodes().any(|node| geometry.is_imported(node)) {
        return;
    }
    let mut links = Vec::new();
    for (root, owner) in geometry_roots(member) {
        if owner.is_prototype {
            continue;
        }
        geometry.visit(root, &mut |node| {
            if geometry.resolve(node).is_some_and(|target| geometry.is_imported(target)) {
                links.push(node);
            }
        });
    }
    for link in links {
        replace_with_copy(member, link, findings);
    }
}

/// Copies what is linked across top-level features or levels of detail, and lets each polygon
/// stand in its boundary with a link from the space.
pub(crate) fn obey_link_rules(member: &mut Member, findings: &mut Findings) {
    let roots = geometry_roots(member);
    let mut owners = NodeOwners::new(&member.geometry, &roots);
    let mut related = Vec::new();
    for &(root, owner) in &roots {
        if !owner.is_prototype {
            fix_links(member, root, owner, &mut owners, &mut related, findings);
        }
    }
    equal_polygons::link(member, &roots, findings);
    relations::relate_top_level(member, &related);
}

/// Applies the rules to the links in one geometry. `related` gets the positions of the top-level
/// features that turn out to share geometry, in both orders.
fn fix_links(
    member: &mut Member,
    root: NodeId,
    here: Owner,
    owners: &mut NodeOwners,
    related: &mut Vec<(usize, usize)>,
    findings: &mut Findings,
) {
    let mut pending = vec![root];
    while let Some(node) = pending.pop() {
        if let Some(target) = member.geometry.resolve(node)
            && target != node
            && let Some(there) = owners.get(target)
        {
            if !here.may_link(there) {
                if here.top_level != there.top_level {
                    related.push((here.top_level, there.top_level));
                    related.push((there.top_level, here.top_level));
                }
                replace_with_copy(member, node, findings);
                continue;
            }
            if here.is_boundary && !there.is_boundary {
                findings.add(Code::GeometryShared, member.geometry.place(target), "");
                member.geometry.swap_with_target(node);
                owners.assign(&member.geometry, node, here);
            }
        }
        pending.extend(member.geometry.children(node).iter().rev());
    }
}

fn replace_with_copy(member: &mut Member, link: NodeId, findings: &mut Findings) {
    let reference = member.geometry.reference(link).unwrap_or_default();
    findings.add(Code::GeometryCopied, member.geometry.place(link), reference);
    member.expand_link(link);
}
