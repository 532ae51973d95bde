//! Readies implicit geometry for a move. What is both a prototype and geometry in the world is
//! separated, since only the latter may move.

use cityconv_model::vocabulary::core;
use cityconv_model::{Feature, Geometry, Implicit, Member, NodeId};

use super::numbers::set;

/// Gives each implicit geometry the matrix that it is read with, and an anchor where it stands. An
/// anchor at 0 0 has no place in another CRS.
pub(super) fn spell_out_matrices(member: &mut Member) {
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    let mut borrowed = std::mem::take(&mut member.borrowed);
    for tree in std::iter::once(&mut root).chain(&mut borrowed) {
        tree.visit_mut(&mut |feature| spell_out(feature, member));
    }
    member.root = root;
    member.borrowed = borrowed;
}

fn spell_out(feature: &mut Feature, member: &mut Member) {
    let Some(given) = Implicit::of(feature, &member.geometry) else { return };
    let Some(instance) = member.instance(feature) else { return };
    let instance = instance.anchored(&member.geometry);
    if instance.anchor != given.anchor
        && let Some(property) =
            feature.properties.iter_mut().find(|property| property.name == core::referencePoint)
        && let Some(old) = property.geometry()
    {
        // Other instances may link the anchor.
        let anchor = member.geometry.duplicate(old, &mut |_, _| {});
        member.geometry.set_points(anchor, [instance.anchor]);
        member.geometry.set_flat(anchor, false);
        property.value = anchor.into();
    }
    if instance.matrix != given.matrix {
        set(feature, core::transformationMatrix, core::referencePoint, instance.matrix);
    }
}

/// Replaces each link that leads to such a geometry by a copy. What is imported counts also as what
/// it is in its own member.
pub(super) fn separate(member: &mut Member) {
    let geometry = &member.geometry;
    let mut prototypes = Vec::new();
    let mut others = Vec::new();
    member.root.visit_properties(&mut |property| {
        let Some(node) = property.geometry() else { return };
        if property.holds_prototype() { &mut prototypes } else { &mut others }.push(node);
    });
    let is_lent_prototype =
        |node: NodeId| geometry.is_imported(node) && geometry.is_in_prototype(node);
    if prototypes.is_empty() && !geometry.nodes().any(is_lent_prototype) {
        return;
    }
    let is_prototype = reached(geometry, prototypes);
    let is_in_world = reached(geometry, others);
    let is_both = |node: NodeId| {
        let is_lent_from_world = geometry.is_imported(node) && !geometry.is_in_prototype(node);
        (is_prototype[node.index()] || is_lent_prototype(node))
            && (is_in_world[node.index()] || is_lent_from_world)
    };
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
