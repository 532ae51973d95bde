//! Finds the carried sets of a member, and puts their properties back.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Feature, Generic, GenericKind, Geometry, Member, Property, Value, marker};

use super::decode;
use crate::generic_form::names::unnumbered;

/// What comes back must not nest deeper than a reader would.
const MAX_DEPTH: usize = 100;

/// Makes real properties of all that was set aside, and says whether there was any. What is
/// malformed stays in its set.
pub(crate) fn bring_back(member: &mut Member) -> bool {
    let start = member.geometry.node_count();
    let has_any = unpack(&mut member.root.properties, &mut member.geometry, 0);
    if member.geometry.node_count() > start {
        member.rejoin_geometry(start);
    }
    has_any
}

fn unpack(properties: &mut Vec<Property>, geometry: &mut Geometry, depth: usize) -> bool {
    let mut has_any = false;
    if properties.iter().any(holds_carried) {
        let mut malformed = Vec::new();
        for item in take_items(properties) {
            let fits = depth + height(&item) <= MAX_DEPTH;
            match fits.then(|| decode::property(&item, geometry)).flatten() {
                Some(property) => {
                    properties.push(property);
                    has_any = true;
                }
                None => malformed.push(item),
            }
        }
        if !malformed.is_empty() {
            properties.push(Generic::set(marker::CARRIED, malformed).into());
        }
    }
    for children in properties.iter_mut().filter_map(Property::children_mut) {
        has_any |= unpack(children, geometry, depth + 1);
    }
    has_any
}

/// Whether it is a carried set, or in 1.0 a part of one.
fn is_carried(generic: &Generic) -> bool {
    if !generic.name.starts_with(marker::CARRIED) {
        return false;
    }
    match generic.name.split_once('.') {
        Some((set, _)) => unnumbered(set).0 == marker::CARRIED,
        None => generic.name == marker::CARRIED && generic.kind == GenericKind::Set,
    }
}

/// A feature that cannot have generic attributes keeps them in its metadata.
fn holds_carried(property: &Property) -> bool {
    let is_metadata = |feature: &Feature| {
        feature.class == gml::GenericMetaData
            && !feature.properties.is_empty()
            && feature.properties.iter().all(|inner| inner.generic().is_some_and(is_carried))
    };
    property.generic().is_some_and(is_carried) || property.feature().is_some_and(is_metadata)
}

/// Removes the carried sets, and returns their members.
fn take_items(properties: &mut Vec<Property>) -> Vec<Generic> {
    let mut sets = Vec::new();
    for property in properties.extract_if(.., |property| holds_carried(property)) {
        let parts = match property.value {
            Value::Feature(metadata) => metadata.properties,
            _ => vec![property],
        };
        for part in parts {
            if let Value::Generic(generic) = part.value {
                nest(*generic, &mut sets);
            }
        }
    }
    sets.into_iter().flat_map(|set| set.members).collect()
}

/// Puts an attribute into the sets that its dotted name spells.
fn nest(mut generic: Generic, mut members: &mut Vec<Generic>) {
    let path = std::mem::take(&mut generic.name);
    let mut rest = path.as_str();
    for _ in 0..=MAX_DEPTH {
        let Some((name, inner)) = rest.split_once('.') else { break };
        if members.last().is_none_or(|set| set.name != name || set.kind != GenericKind::Set) {
            members.push(Generic::set(name, Vec::new()));
        }
        let last = members.len() - 1;
        members = &mut members[last].members;
        rest = inner;
    }
    generic.name = rest.into();
    members.push(generic);
}

fn height(item: &Generic) -> usize {
    1 + item.members.iter().map(height).max().unwrap_or(0)
}
