//! Wraps, splits and merges geometry so that a property accepts it. No position changes.
//!
//! Two things must survive that. A link is expanded into a copy before it is changed, so that the
//! geometry it names stays as it is. And where a node with an id is divided or dissolves,
//! `Member::copies` records its successors, so that appearances can follow.

use cityconv_model::appearance::Renaming;
use cityconv_model::vocabulary::Holds;
use cityconv_model::{Dimension, Geometry, Member, NodeId, Shape, Text, ids};

/// The aggregate for things of one dimension.
fn aggregate(dimension: Dimension) -> Shape {
    match dimension {
        Dimension::Point => Shape::MultiPoint,
        Dimension::Curve => Shape::MultiCurve,
        Dimension::Surface => Shape::MultiSurface,
        Dimension::Solid => Shape::MultiSolid,
    }
}

/// The geometry as parts of one dimension each. A link into another document counts as a surface.
pub(super) fn split(member: &mut Member, node: NodeId) -> Vec<(Dimension, NodeId)> {
    let Some(shape) = resolved_shape(&member.geometry, node) else {
        return vec![(Dimension::Surface, node)];
    };
    if let Some(dimension) = shape.dimension() {
        return vec![(dimension, node)];
    }
    let mut groups: [Vec<NodeId>; 4] = Default::default();
    gather(member, node, &mut groups);
    let mut parts = Vec::new();
    for dimension in [Dimension::Solid, Dimension::Surface, Dimension::Curve, Dimension::Point] {
        let children = &groups[dimension as usize];
        if children.is_empty() {
            continue;
        }
        // The first part takes over the node, and with it the id that appearances may name.
        let part =
            if parts.is_empty() { node } else { member.geometry.add(Shape::MultiGeometry, &[]) };
        member.geometry.set_shape(part, aggregate(dimension));
        member.geometry.set_children(part, children);
        let srs_name = member.geometry.srs_name(node).unwrap_or_default().to_owned();
        member.geometry.set_srs_name(part, &srs_name);
        if part != node
            && let Some(id) = member.geometry.id(node).map(Text::from)
        {
            let part_id = member.geometry_id(part);
            member.copies.entry(id.clone()).or_default().push(vec![(id, part_id)]);
        }
        parts.push((dimension, part));
    }
    parts
}

/// The shape of a node, or of the one that it links. A link into another document has none.
pub(super) fn resolved_shape(geometry: &Geometry, node: NodeId) -> Option<Shape> {
    geometry.resolve(node).map(|target| geometry.shape(target))
}

/// Sorts what an aggregate holds by dimension. Aggregates in it dissolve.
fn gather(member: &mut Member, node: NodeId, groups: &mut [Vec<NodeId>; 4]) {
    let shape = resolved_shape(&member.geometry, node);
    if !shape.is_some_and(Shape::is_aggregate) {
        let dimension = shape.and_then(Shape::dimension).unwrap_or(Dimension::Surface);
        groups[dimension as usize].push(node);
        return;
    }
    unshare(member, node);
    for child in member.geometry.children(node).to_vec() {
        if resolved_shape(&member.geometry, child).is_some_and(Shape::is_aggregate) {
            unshare(member, child);
            pass_appearances_to_members(member, child);
        }
        gather(member, child, groups);
    }
}

/// Lets the appearances of an aggregate that is about to dissolve pass to its members.
fn pass_appearances_to_members(member: &mut Member, aggregate: NodeId) {
    let Some(id) = member.geometry.id(aggregate).map(Text::from) else { return };
    // Appearances know a copy by the id of its original.
    let known_as = forget_copy(member, &id).unwrap_or(id);
    for child in member.geometry.children(aggregate).to_vec() {
        let child_id = member.geometry.resolve(child).map(|child| member.geometry_id(child));
        let successors = member.copies.entry(known_as.clone()).or_default();
        if let Some(child_id) = child_id {
            successors.push(vec![(known_as.clone(), child_id)]);
        }
    }
}

/// If `id` is that of the latest copy of a geometry, removes its record and returns the original's.
fn forget_copy(member: &mut Member, id: &str) -> Option<Text> {
    let is_this = |renaming: &Renaming| renaming.last().is_some_and(|(_, new)| *new == id);
    let (original, copies) =
        member.copies.iter_mut().find(|(_, copies)| copies.last().is_some_and(is_this))?;
    copies.pop();
    Some(original.clone())
}

/// Makes sure that a node can be changed without changing another property's geometry.
fn unshare(member: &mut Member, node: NodeId) {
    if member.geometry.shape(node) == Shape::Link {
        member.expand_link(node);
    }
}

/// The geometry, which has one dimension, in a form that the property accepts.
pub(super) fn coerce(
    member: &mut Member,
    node: NodeId,
    dimension: Dimension,
    holds: Holds,
) -> Option<NodeId> {
    let Some(shape) = resolved_shape(&member.geometry, node) else { return Some(node) };
    if holds.accepts(shape) {
        return Some(node);
    }
    let wanted = match holds {
        Holds::GeometricComplex if dimension == Dimension::Curve => Shape::GeometricComplex,
        _ if holds.dimension() != Some(dimension) => return None,
        Holds::MultiPoint | Holds::MultiCurve | Holds::MultiSurface | Holds::MultiSolid => {
            aggregate(dimension)
        }
        Holds::Solid => Shape::CompositeSolid,
        Holds::Surface => Shape::CompositeSurface,
        _ => return unwrap_only_member(&mut member.geometry, node, holds),
    };
    if !shape.is_aggregate() && shape != Shape::CompositeSolid {
        return Some(member.geometry.add(wanted, &[node]));
    }
    unshare(member, node);
    if let Some(only) = only_member(&member.geometry, node, holds) {
        return Some(only);
    }
    member.geometry.set_shape(node, wanted);
    Some(node)
}

/// The one member of an aggregate that says nothing but its CRS, which the member then names itself.
fn unwrap_only_member(geometry: &mut Geometry, node: NodeId, holds: Holds) -> Option<NodeId> {
    let Some(srs_name) = geometry.srs_name(node).map(Text::from) else {
        return only_member(geometry, node, holds);
    };
    geometry.set_srs_name(node, "");
    let only = only_member(geometry, node, holds);
    geometry.set_srs_name(node, &srs_name);
    let only = only?;
    if geometry.shape(only) != Shape::Link && geometry.srs_name(only).is_none() {
        geometry.set_srs_name(only, &srs_name);
    }
    Some(only)
}

/// The one member of an aggregate that says nothing itself, if the property accepts it.
fn only_member(geometry: &Geometry, node: NodeId, holds: Holds) -> Option<NodeId> {
    let &[only] = geometry.children(node) else { return None };
    let is_bare_aggregate = geometry.shape(node).is_aggregate()
        && geometry.id(node).is_none()
        && geometry.details(node).is_empty()
        && geometry.srs_name(node).is_none();
    if !is_bare_aggregate {
        return None;
    }
    holds.accepts(resolved_shape(geometry, only)?).then_some(only)
}

/// One geometry that holds both, if the property can have such a one.
pub(super) fn merge(
    member: &mut Member,
    present: NodeId,
    new: NodeId,
    holds: Holds,
) -> Option<NodeId> {
    let geometry = &member.geometry;
    let is_same_aggregate =
        geometry.shape(new).is_aggregate() && geometry.shape(new) == geometry.shape(present);
    let can_dissolve = geometry.id(new).is_none_or(ids::is_invented)
        && geometry.details(new).is_empty()
        && geometry.srs_name(new) == geometry.srs_name(present);
    if is_same_aggregate && can_dissolve {
        let both = [geometry.children(present), geometry.children(new)].concat();
        pass_appearances_to_members(member, new);
        member.geometry.set_children(present, &both);
        return Some(present);
    }
    if holds != Holds::Geometry {
        return None;
    }
    Some(member.geometry.add(Shape::MultiGeometry, &[present, new]))
}

/// The nodes of one shape in a geometry, each free to be changed.
pub(super) fn members_of_shape(member: &mut Member, node: NodeId, shape: Shape) -> Vec<NodeId> {
    unshare(member, node);
    if member.geometry.shape(node) == shape {
        return vec![node];
    }
    let children = member.geometry.children(node).to_vec();
    children.into_iter().flat_map(|child| members_of_shape(member, child, shape)).collect()
}
