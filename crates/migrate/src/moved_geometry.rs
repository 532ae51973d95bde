//! Geometry that must leave its feature for one around it, and its way back.
//!
//! Up to 2.0 a wall has no LoD1 and a road no sections, so their polygons join those of the building
//! or the road. The feature records the property and the ids of its members in
//! `cityconv:movedGeometry`. Going back, each record claims those members from the feature itself
//! and from those around it. A member that has been deleted in between is simply not found.

use cityconv_model::{
    Feature, Generic, Geometry, Member, Name, NodeId, Property, Shape, Text, ids, marker,
};
use foldhash::HashMap;

use crate::generic_form::names::standard_name;

/// The record for a geometry of surfaces that is about to leave the property `name`; `None` if the
/// geometry is in another document.
pub(crate) fn record(member: &mut Member, name: &Name, node: NodeId) -> Option<Generic> {
    if member.geometry.resolve(node)? != node {
        member.expand_link(node);
    }
    let is_list = member.geometry.shape(node) == Shape::MultiSurface;
    let members = if is_list { member.geometry.children(node).to_vec() } else { vec![node] };
    let mut text = name.to_string();
    for part in members {
        text.push(' ');
        if member.geometry.shape(part) != Shape::Link {
            member.geometry_id(part);
        }
        text.push_str(&label(&member.geometry, part).unwrap_or_default());
    }
    Some(Generic::string(marker::MOVED_GEOMETRY, &text))
}

/// Turns a record into one that the feature around a dissolving one keeps for it.
pub(crate) fn on_behalf_of(mut record: Generic, owner_id: &str) -> Generic {
    record.value.text.insert_str(0, &format!("#{owner_id} "));
    record
}

/// How a record names a member: by its id, or a link by `#` and the id of its target.
fn label(geometry: &Geometry, node: NodeId) -> Option<Text> {
    match geometry.reference(node) {
        Some(reference) => Some(ids::linked(reference).map_or(reference.into(), ids::link_to)),
        None => geometry.id(node).map(Text::from),
    }
}

fn is_record(property: &Property) -> bool {
    property.generic().is_some_and(|generic| generic.name == marker::MOVED_GEOMETRY)
}

/// Gives each feature the geometry that it has recorded.
pub(crate) fn restore(member: &mut Member) {
    if !member.root.any_property(is_record) {
        return;
    }
    hand_to_owners(&mut member.root);
    let geometry = &mut member.geometry;
    let mut claims = Claims { geometry, list: Vec::new(), by_label: HashMap::default() };
    claims.collect(&mut member.root);
    let Claims { geometry, list, .. } = claims;
    give_back(&mut member.root, &mut list.into_iter(), geometry);
}

/// Leaves each record as a plain attribute of the feature that it is about.
fn hand_to_owners(root: &mut Feature) {
    let mut by_owner: HashMap<Text, Vec<Text>> = HashMap::default();
    // Parents come first, and only they keep records for others.
    root.visit_mut(&mut |feature| {
        let mut own = feature.id.as_ref().and_then(|id| by_owner.remove(id)).unwrap_or_default();
        for property in feature.take(is_record) {
            let Some(record) = property.generic() else { continue };
            // CityJSON makes one list of several.
            for item in std::iter::once(record).chain(&record.members) {
                let text = &item.value.text;
                match text.strip_prefix('#').and_then(|rest| rest.split_once(' ')) {
                    Some((id, rest)) => by_owner.entry(id.into()).or_default().push(rest.into()),
                    None => own.push(text.clone()),
                }
            }
        }
        for text in own {
            feature.push_generic(marker::MOVED_GEOMETRY, &text);
        }
    });
}

/// What has been found for one record.
struct Claim {
    property: Option<Name>,
    members: Vec<NodeId>,
    /// The aggregate that they have left empty, which may have an id.
    aggregate: Option<NodeId>,
    srs_name: Option<Text>,
}

struct Claims<'a> {
    geometry: &'a mut Geometry,
    /// In the order of the tree, so the claims within a feature follow its own.
    list: Vec<Claim>,
    /// The positions in `list` of those that still look for a member.
    by_label: HashMap<Text, Vec<usize>>,
}

impl Claims<'_> {
    /// Notes the records in a feature and below it, and takes from it what they name.
    fn collect(&mut self, feature: &mut Feature) {
        let first = self.list.len();
        for record in feature.properties.iter().filter(|own| is_record(own)) {
            self.add(record.generic().map_or("", |record| &record.value.text));
        }
        for child in feature.children_mut() {
            self.collect(child);
        }
        if self.list.len() > first {
            feature.properties.retain(|property| {
                property.geometry().is_none_or(|node| self.take_from(node, first).is_none())
            });
        }
    }

    fn add(&mut self, record: &str) {
        let mut words = record.split_ascii_whitespace();
        let name = words.next().and_then(|word| standard_name(word, None));
        let property = name.filter(|name| name.lod().is_some());
        if property.is_some() {
            for word in words {
                self.by_label.entry(word.into()).or_default().push(self.list.len());
            }
        }
        self.list.push(Claim { property, members: Vec::new(), aggregate: None, srs_name: None });
    }

    /// Takes the members of a list of surfaces for the claims from `first` on. If that leaves it
    /// empty, returns the claim that took the first.
    fn take_from(&mut self, node: NodeId, first: usize) -> Option<usize> {
        let shape = self.geometry.shape(node);
        if !shape.is_aggregate() && shape != Shape::CompositeSurface {
            return None;
        }
        let mut kept = Vec::new();
        let mut first_taker = None;
        for child in self.geometry.children(node).to_vec() {
            let Some(taker) = self.take(child, first).or_else(|| self.take_from(child, first))
            else {
                kept.push(child);
                continue;
            };
            first_taker.get_or_insert(taker);
            let claim = &mut self.list[taker];
            if claim.srs_name.is_none() {
                claim.srs_name = self.geometry.srs_name(node).map(Text::from);
            }
        }
        let taker = first_taker?;
        self.geometry.set_children(node, &kept);
        if !kept.is_empty() {
            return None;
        }
        self.list[taker].aggregate.get_or_insert(node);
        Some(taker)
    }

    /// Gives the node to a claim that names it, and returns which.
    fn take(&mut self, node: NodeId, first: usize) -> Option<usize> {
        let takers = self.by_label.get_mut(&label(self.geometry, node)?)?;
        let taker = takers.pop_if(|taker| *taker >= first)?;
        self.list[taker].members.push(node);
        Some(taker)
    }
}

/// Replaces each record with its geometry, in the order in which they were collected.
fn give_back(
    feature: &mut Feature,
    claims: &mut impl Iterator<Item = Claim>,
    geometry: &mut Geometry,
) {
    let count = feature.take(is_record).len();
    for claim in claims.by_ref().take(count) {
        let Some(name) = claim.property.filter(|_| !claim.members.is_empty()) else { continue };
        let is_solid = name.local().ends_with("Solid");
        let node = claim.aggregate.unwrap_or_else(|| geometry.add(Shape::MultiSurface, &[]));
        geometry.set_shape(node, if is_solid { Shape::Solid } else { Shape::MultiSurface });
        geometry.set_children(node, &claim.members);
        geometry.set_srs_name(node, &claim.srs_name.unwrap_or_default());
        match feature.properties.iter_mut().find(|property| is_solid && property.name == name) {
            Some(present) => add_solid(present, node, geometry),
            None => feature.push(name, node),
        }
    }
    for child in feature.children_mut() {
        give_back(child, claims, geometry);
    }
}

/// The solids of a composite one have a record each.
fn add_solid(property: &mut Property, solid: NodeId, geometry: &mut Geometry) {
    let Some(present) = property.geometry() else { return };
    if geometry.shape(present) == Shape::CompositeSolid {
        let solids = [geometry.children(present), &[solid]].concat();
        geometry.set_children(present, &solids);
    } else {
        property.value = geometry.add(Shape::CompositeSolid, &[present, solid]).into();
    }
}
