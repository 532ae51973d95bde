//! Separates what is both a prototype and geometry in the world, since only the latter may move.

use cityconv_model::vocabulary::core;
use cityconv_model::{Geometry, Member, NodeId};

/// Replaces each link that leads to such a geometry by a copy.
pub(super) fn separate(member: &mut Member) {
    let mut prototypes = Vec::new();
    let mut others = Vec::new();
    member.root.visit_properties(&mut |property| {
        let Some(node) = property.geometry() else { return };
        match property.term() {
            core::relativeGMLGeometry | core::relativeGeometry => prototypes.push(node),
            _ => others.push(node),
        }
    });
    if prototypes.is_empty() {
        return;
    }
    let geometry = &member.geometry;
    let is_prototype = reached(geometry, prototypes);
    let is_in_world = reached(geometry, others);
    let is_both = |node: NodeId| is_prototype[node.index()] && is_in_world[node.index()];
    if !geometry.nodes().any(is_both) {
        return;
    }
    let mut links = Vec::new();
    member.visit_nodes(&mut |node| {
        let mut leads_there = false;
        if geometry.reference(node).is_some() {
            geometry.primitives(node, &mut |primitive| leads_there |= is_both(primitive.node));
        }
        if leads_there {
            links.push(node);
        }
    });
    for link in links {
        member.expand_link(link);
    }
}

/// For each node, whether it is below one of these, links followed.
fn reached(geometry: &Geometry, mut pending: Vec<NodeId>) -> Vec<bool> {
    let mut is_reached = vec![false; geometry.node_count()];
    while let Some(next) = pending.pop() {
        let Some(node) = geometry.resolve(next) else { continue };
        if !std::mem::replace(&mut is_reached[node.index()], true) {
            pending.extend(geometry.children(node));
        }
    }
    is_reached
}
