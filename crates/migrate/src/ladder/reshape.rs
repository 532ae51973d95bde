//! Wraps, splits and merges geometry so that a property accepts it. No position changes.

use cityconv_model::appearance::Renaming;
use cityconv_model::vocabulary::Holds;
use cityconv_model::{Dimension, Geometry, Member, NodeId, Shape, Text, ids};

/// The aggregate for things of one dimension.
pub(super) fn aggregate(dimension: Dimension) -> Shape {
    [Shape::MultiPoint, Shape::MultiCurve, Shape::MultiSurface, Shape::MultiSolid]
        [dimension as usize]
}

/// The geometry as parts of one dimension each. A link into another document counts as a surface.
pub(super) fn split(member: &mut Member, node: NodeId) -> Vec<(Dimension, NodeId)> {
    let Some(target) = member.geometry.resolve(node) else {
        return vec![(Dimension::Surface, node)];
    };
    if let Some(dimension) = member.geometry.shape(target).dimension() {
        return vec![(dimension, node)];
    }
    let mut groups: [Vec<NodeId>; 4] = Default::default();
    gather(member, node, &mut groups);
    let dimensions = [Dimension::Point, Dimension::Curve, Dimension::Surface, Dimension::Solid];
    let mut parts = Vec::new();
    for (dimension, members) in
        dimensions.into_iter().zip(groups).rev().filter(|(_, members)| !members.is_empty())
    {
        // The first part takes over the node, and with it the id that appearances may name.
        let part =
            if parts.is_empty() { node } else { member.geometry.add(Shape::MultiGeometry, &[]) };
        member.geometry.set_shape(part, aggregate(dimension));
        member.geometry.set_children(part, &members);
        let srs_name = member.geometry.srs_name(node).unwrap_or_default().to_owned();
        member.geometry.set_srs_name(part, &srs_name);
        if let Some(id) = member.geometry.id(node).map(Text::from).filter(|_| part != node) {
            let heir = member.geometry_id(part);
            member.copies.entry(id.clone()).or_default().push(vec![(id, heir)]);
        }
        parts.push((dimension, part));
    }
    parts
}

/// Sorts what an aggregate holds by dimension. Aggregates in it dissolve.
fn gather(member: &mut Member, node: NodeId, groups: &mut [Vec<NodeId>; 4]) {
    let shape = member.geometry.resolve(node).map(|target| member.geometry.shape(target));
    if !shape.is_some_and(Shape::is_aggregate) {
        return groups[shape.and_then(Shape::dimension).unwrap_or(Dimension::Surface) as usize]
            .push(node);
    }
    own(member, node);
    for child in member.geometry.children(node).to_vec() {
        if member
            .geometry
            .resolve(child)
            .is_some_and(|inner| member.geometry.shape(inner).is_aggregate())
        {
            own(member, child);
            bequeath(member, child);
        }
        gather(member, child, groups);
    }
}

/// Lets the appearances of an aggregate that is about to dissolve pass to its members.
fn bequeath(member: &mut Member, aggregate: NodeId) {
    let Some(id) = member.geometry.id(aggregate).map(Text::from) else { return };
    // Appearances know a copy by the id of its original.
    let is_this = |renaming: &Renaming| renaming.last().is_some_and(|(_, new)| *new == id);
    let original = member
        .copies
        .iter()
        .find(|(_, copies)| copies.last().is_some_and(is_this))
        .map(|(old, _)| old.clone());
    original.iter().filter_map(|old| member.copies.get_mut(old)?.pop()).for_each(drop);
    let known_as = original.unwrap_or(id);
    for child in member.geometry.children(aggregate).to_vec() {
        let heir = member.geometry.resolve(child).map(|child| member.geometry_id(child));
        member
            .copies
            .entry(known_as.clone())
            .or_default()
            .extend(heir.map(|heir| vec![(known_as.clone(), heir)]));
    }
}

/// Makes sure that a node can be changed without changing another property's geometry.
fn own(member: &mut Member, node: NodeId) {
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
    let Some(target) = member.geometry.resolve(node) else { return Some(node) };
    let shape = member.geometry.shape(target);
    let wanted = match holds {
        _ if holds.accepts(shape) => return Some(node),
        Holds::GeometricComplex if dimension == Dimension::Curve => Shape::GeometricComplex,
        _ if holds.dimension() != Some(dimension) => return None,
        Holds::MultiPoint | Holds::MultiCurve | Holds::MultiSurface | Holds::MultiSolid => {
            aggregate(dimension)
        }
        Holds::Solid => Shape::CompositeSolid,
        Holds::Surface => Shape::CompositeSurface,
        _ => return only_member(&member.geometry, node, holds),
    };
    if !shape.is_aggregate() && shape != Shape::CompositeSolid {
        return Some(member.geometry.add(wanted, &[node]));
    }
    own(member, node);
    only_member(&member.geometry, node, holds).or_else(|| {
        member.geometry.set_shape(node, wanted);
        Some(node)
    })
}

/// The one member of an aggregate that says nothing itself, if the property accepts it.
fn only_member(geometry: &Geometry, node: NodeId, holds: Holds) -> Option<NodeId> {
    let &[member] = geometry.children(node) else { return None };
    let is_bare = geometry.id(node).is_none()
        && geometry.details(node).is_empty()
        && geometry.srs_name(node).is_none();
    (is_bare
        && geometry.shape(node).is_aggregate()
        && holds.accepts(geometry.shape(geometry.resolve(member)?)))
    .then_some(member)
}

/// One geometry that holds both, if the property can have such a one.
pub(super) fn merge(
    member: &mut Member,
    present: NodeId,
    new: NodeId,
    holds: Holds,
) -> Option<NodeId> {
    let geometry = &member.geometry;
    let is_own_aggregate = |node| {
        geometry.shape(node).is_aggregate() && geometry.shape(node) == geometry.shape(present)
    };
    let can_dissolve = geometry.id(new).is_none_or(ids::is_invented)
        && geometry.details(new).is_empty()
        && geometry.srs_name(new) == geometry.srs_name(present);
    if is_own_aggregate(new) && can_dissolve {
        let both = [geometry.children(present), geometry.children(new)].concat();
        bequeath(member, new);
        member.geometry.set_children(present, &both);
        return Some(present);
    }
    (holds == Holds::Geometry).then(|| member.geometry.add(Shape::MultiGeometry, &[present, new]))
}

/// The nodes of one shape in a geometry, each free to be changed.
pub(super) fn members_of_shape(member: &mut Member, node: NodeId, shape: Shape) -> Vec<NodeId> {
    own(member, node);
    if member.geometry.shape(node) == shape {
        return vec![node];
    }
    let children = member.geometry.children(node).to_vec();
    children.into_iter().flat_map(|child| members_of_shape(member, child, shape)).collect()
}
