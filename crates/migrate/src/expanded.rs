//! Implicit geometry that had to become explicit, and its way back.
//!
//! The feature carries the implicit geometry with a copy of its prototype. Going back, that
//! prototype is placed again, and each of its polygons is looked for in the feature. If all are
//! there, they go, and the prototype gets their ids and so their appearances. Otherwise they have
//! been edited, and the implicit geometry goes instead. Last, a copy of a prototype that the member
//! has already becomes a link to that.

use cityconv_model::vocabulary::core;
use cityconv_model::{
    Attribute, Feature, Geometry, Implicit, Member, Module, Name, NodeId, Property, Shape, Text,
    Twins, ids, marker,
};
use foldhash::{HashMap, HashSet};

use crate::carried::set_aside;
use crate::rewrite::displaced;
use crate::sharing::prototypes;

/// Carries the implicit geometry in a property whose polygons `holder` is about to show. False if
/// it has no prototype of polygons.
pub fn set_aside_expanded(
    holder: &mut Feature,
    property: &Property,
    geometry: &mut Geometry,
) -> bool {
    let implicit = property.feature().and_then(|feature| Implicit::of(feature, geometry));
    let Some(prototype) = implicit.and_then(|implicit| implicit.prototype) else { return false };
    if polygons(prototype, geometry).is_none() {
        return false;
    }
    let mark = geometry.id(prototype).map_or("true".into(), ids::link_to);
    let mut copy = property.clone();
    copy.visit_mut(&mut |inner| {
        if let Some(node) = inner.geometry() {
            inner.value = geometry.duplicate(node, &mut |_, _| {}).into();
        }
    });
    set_aside(holder, copy.with(Name::standard(Module::Plain, marker::EXPANDED), mark), geometry);
    true
}

fn is_mark(attribute: &Attribute) -> bool {
    attribute.name.local() == marker::EXPANDED && attribute.name.module() == Some(Module::Plain)
}

fn is_marked(property: &Property) -> bool {
    property.attributes.iter().any(is_mark)
        && property.feature().is_some_and(|feature| feature.class == core::ImplicitGeometry)
}

/// The polygons of a prototype; `None` if it has none, or anything else.
fn polygons(prototype: NodeId, geometry: &Geometry) -> Option<Vec<NodeId>> {
    let mut parts = Vec::new();
    geometry.primitives(prototype, &mut |part| parts.push(part.node));
    let are_polygons = parts.iter().all(|&part| geometry.shape(part).is_polygon());
    (are_polygons && !parts.is_empty()).then_some(parts)
}

/// Leaves one form of each implicit geometry that has come back beside its polygons.
pub(crate) fn restore(member: &mut Member) {
    if !member.root.any_property(is_marked) {
        return;
    }
    let mut linked = HashSet::default();
    member.visit_nodes(&mut |node| {
        linked.extend(member.geometry.resolve(node).filter(|&target| target != node));
    });
    let mut copies = Vec::new();
    let mut root = std::mem::replace(&mut member.root, Feature::new(core::CityModel));
    root.visit_mut(&mut |feature| {
        let mut seen = HashSet::default();
        for mut property in feature.take(is_marked) {
            let mark = property.attributes.extract_if(.., |attribute| is_mark(attribute)).last();
            // A level of detail has one implicit geometry.
            let Some(lod) = property.name.lod().filter(|&lod| seen.insert(lod)) else { continue };
            if let Some(implicit) = property.feature().and_then(|inner| member.instance(inner))
                && take_polygons(feature, lod, &implicit, &linked, &mut member.geometry).is_some()
            {
                let source_id = mark.and_then(|mark| ids::linked(&mark.value).map(Text::from));
                copies.extend(implicit.prototype.zip(source_id));
                feature.properties.push(property);
            }
        }
    });
    member.root = root;
    prototypes::link_copies(member, &copies);
}

/// Removes the placed polygons of a prototype from a feature, unless it lacks any of them.
fn take_polygons(
    feature: &mut Feature,
    lod: u8,
    implicit: &Implicit,
    linked: &HashSet<NodeId>,
    geometry: &mut Geometry,
) -> Option<()> {
    let prototype = implicit.prototype?;
    let shown = |property: &Property| {
        let is_at_lod = property.name.lod() == Some(lod) && !displaced::is_marked(property);
        property.geometry().filter(|_| is_at_lod)
    };
    let mut nodes = Vec::new();
    for root in feature.properties.iter().filter_map(shown) {
        add_unlinked(root, linked, geometry, &mut nodes);
    }
    let twins = Twins::new(geometry, nodes);
    let mut heirs = Heirs::default();
    for polygon in polygons(prototype, geometry)? {
        let mut rings = geometry.rings(polygon);
        for point in rings.iter_mut().flatten() {
            *point = implicit.place(*point);
        }
        // They were added after the feature's own.
        let found = twins.of(&rings, geometry);
        let twin = found.into_iter().rfind(|twin| !heirs.by_twin.contains_key(twin))?;
        heirs.by_twin.insert(twin, polygon);
    }
    geometry.visit(prototype, &mut |node| {
        heirs.parents.extend(geometry.children(node).iter().map(|&child| (child, node)));
    });
    feature.properties.retain(|property| {
        shown(property).is_none_or(|root| heirs.remove_twins(root, geometry).is_none())
    });
    Some(())
}

/// What others link must stay.
fn add_unlinked(
    node: NodeId,
    linked: &HashSet<NodeId>,
    geometry: &Geometry,
    nodes: &mut Vec<NodeId>,
) {
    if linked.contains(&node) {
        return;
    }
    nodes.push(node);
    for &child in geometry.children(node) {
        add_unlinked(child, linked, geometry, nodes);
    }
}

/// The nodes of a prototype that take the place of explicit ones.
#[derive(Default)]
struct Heirs {
    by_twin: HashMap<NodeId, NodeId>,
    parents: HashMap<NodeId, NodeId>,
}

impl Heirs {
    /// Removes the twins below a node. If nothing is left of it, returns its heir.
    fn remove_twins(&self, node: NodeId, geometry: &mut Geometry) -> Option<NodeId> {
        let children = geometry.children(node).to_vec();
        if let Some(&heir) = self.by_twin.get(&node) {
            for (ring, new_ring) in children.into_iter().zip(geometry.children(heir).to_vec()) {
                hand_over_id(ring, new_ring, geometry);
            }
            hand_over_id(node, heir, geometry);
            return Some(heir);
        }
        let mut kept = Vec::new();
        let mut last_heir = None;
        for child in children {
            match self.remove_twins(child, geometry) {
                Some(heir) => last_heir = Some(heir),
                None => kept.push(child),
            }
        }
        let below = last_heir?;
        if !kept.is_empty() {
            geometry.set_children(node, &kept);
            return None;
        }
        let heir = self.parents.get(&below).copied().unwrap_or(below);
        hand_over_id(node, heir, geometry);
        Some(heir)
    }
}

fn hand_over_id(from: NodeId, to: NodeId, geometry: &mut Geometry) {
    if let Some(id) = geometry.id(from).map(Text::from)
        && geometry.id(to).is_none()
        && geometry.shape(to) != Shape::Link
    {
        geometry.set_id(from, "");
        geometry.set_id(to, &id);
    }
}
