//! Sets aside the level of detail that gives way to another.
//!
//! The caller marks the geometry properties of that level. A boundary surface that has no other
//! geometry is marked whole. What the level shares with the rest of the member is then copied, so
//! that it does not depend on ids which the target may drop. Last, the marked properties are set
//! aside, with appearances that paint just them. The mark comes back with them, and tells them from
//! the geometry that has taken their place.

use cityconv_model::appearance::{self, Catalogue, Changes, Copies};
use cityconv_model::vocabulary::{app, core};
use cityconv_model::{
    Attribute, Feature, Member, Module, Name, NodeId, Property, Shape, Text, Value, ids, marker,
};
use foldhash::{HashMap, HashSet};

use crate::carried::set_aside;

pub(super) fn mark(property: &mut Property) {
    if !is_marked(property) {
        let name = Name::standard(Module::Plain, marker::DISPLACED);
        property.attributes.push(Attribute { name, value: "true".into() });
    }
}

fn is_mark(attribute: &Attribute) -> bool {
    attribute.name.local() == marker::DISPLACED && attribute.name.module() == Some(Module::Plain)
}

pub(crate) fn is_marked(property: &Property) -> bool {
    property.attributes.iter().any(is_mark)
}

/// Makes ordinary properties of those that have come back.
pub(crate) fn unmark(feature: &mut Feature) {
    feature.visit_properties_mut(&mut |property| {
        property.attributes.retain(|attribute| !is_mark(attribute));
    });
}

/// Sets the marked properties aside, each in the feature that has it.
pub(super) fn set_aside_marked(member: &mut Member) {
    let holds_marked = |feature: &Feature| feature.any_property(is_marked);
    let Some(owner) = member.features().position(holds_marked) else { return };
    mark_whole_surfaces(&mut member.root);
    move_shared_to_the_rest(member);
    let copies = copy_linked_geometry(member);
    let appearances = appearances_of_marked(member, &copies);

    let name = appearance::property(member.version);
    let Member { root, geometry, .. } = member;
    root.visit_mut(&mut |feature| {
        for property in feature.take(is_marked) {
            set_aside(feature, property, geometry);
        }
    });
    if let Some(owner) = root.children_mut().nth(owner) {
        for appearance in appearances {
            set_aside(owner, Property::new(name, appearance.value), geometry);
        }
    }
}

/// Marks each surface that would be left without geometry, unless the rest may need it.
fn mark_whole_surfaces(root: &mut Feature) {
    let mut linked: HashSet<Text> = HashSet::default();
    root.visit_properties(&mut |property| {
        if let Value::Link(link) = &property.value {
            linked.extend(ids::linked(link).map(Text::from));
        }
    });
    let is_needed = |feature: &Feature| {
        feature.class == app::Appearance
            || feature.id.as_ref().is_some_and(|id| linked.contains(id))
    };
    let stays = |property: &Property| {
        let holds_geometry = property.geometry().is_some() || property.name.lod().is_some();
        let holds_part = property.feature().is_some_and(Feature::is_surface);
        (holds_geometry || holds_part) && !is_marked(property)
    };
    for object in root.children_mut() {
        // Children are asked first, so an opening is marked before its wall.
        object.retain_properties(&mut |property| {
            if let Some(surface) = property.feature().filter(|feature| feature.is_surface())
                && surface.properties.iter().any(is_marked)
                && !surface.properties.iter().any(stays)
                && !is_needed(surface)
                && !surface.any_property(|inner| inner.feature().is_some_and(is_needed))
            {
                mark(property);
            }
            true
        });
    }
}

/// A geometry that stands in the marked level, and that the rest links, moves there with its id.
fn move_shared_to_the_rest(member: &mut Member) {
    let whole = member.root.clone();
    member.root.retain_properties(&mut |property| !is_marked(property));
    member.rehome_geometry();
    member.root = whole;
}

/// The nodes that stand in marked properties.
fn marked_nodes(member: &Member) -> Vec<NodeId> {
    fn collect(properties: &[Property], member: &Member, nodes: &mut Vec<NodeId>) {
        for property in properties {
            if !is_marked(property) {
                collect(property.children(), member, nodes);
                continue;
            }
            property.visit(&mut |inner| {
                if let Some(root) = inner.geometry() {
                    member.geometry.visit(root, &mut |node| nodes.push(node));
                }
            });
        }
    }
    let mut nodes = Vec::new();
    collect(&member.root.properties, member, &mut nodes);
    nodes
}

/// Gives the marked level one copy of each geometry that it links elsewhere. Only its own
/// appearances are to paint these, so their record is returned and not left in the member.
fn copy_linked_geometry(member: &mut Member) -> Copies {
    let nodes = marked_nodes(member);
    let inside: HashSet<NodeId> = nodes.iter().copied().collect();
    let geometry = &member.geometry;
    let links = nodes.into_iter().filter(|&node| geometry.shape(node) == Shape::Link);
    let mut outward: Vec<(NodeId, NodeId)> =
        links.filter_map(|link| Some((link, geometry.resolve(link)?))).collect();
    outward.retain(|(_, target)| !inside.contains(target));

    let earlier = std::mem::take(&mut member.copies);
    let mut places: HashMap<NodeId, NodeId> = HashMap::default();
    for (link, target) in outward {
        if let Some(&place) = places.get(&target) {
            member.geometry.replace_with_link(link, place);
        } else {
            let copy = member.copy_geometry(target);
            member.geometry.replace(link, copy);
            places.insert(target, link);
        }
    }
    std::mem::replace(&mut member.copies, earlier)
}

/// The member's own and borrowed appearances, with only their targets in the marked level.
fn appearances_of_marked(member: &mut Member, copies: &Copies) -> Vec<Property> {
    let mut catalogue = Catalogue::default();
    catalogue.add(member);
    let borrowed_count = member.borrowed.len();
    catalogue.lend_to(member, 0);
    let mut holder = Feature::new(core::CityModel);
    for appearance in &member.borrowed {
        if appearance.class == app::Appearance && appearance.id.is_none() {
            holder.push(app::appearanceMember, appearance.clone());
        }
    }
    member.borrowed.truncate(borrowed_count);

    for copies in [&member.copies, copies] {
        appearance::retarget(&mut holder, Changes { is_removed: &|_| false, copies });
    }
    let marked_ids: HashSet<&str> =
        marked_nodes(member).into_iter().filter_map(|node| member.geometry.id(node)).collect();
    let is_removed = |id: &str| !marked_ids.contains(id);
    appearance::retarget(
        &mut holder,
        Changes { is_removed: &is_removed, copies: &Copies::default() },
    );
    holder.properties
}
