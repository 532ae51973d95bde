//! A property as a member of a carried set.

use cityconv_model::{
    Attribute, Feature, Generic, GenericKind, Geometry, Literal, Module, Name, Namespace, NodeId,
    Property, Qualifier, Term, Text, Value, lexical, marker,
};
use compact_str::{ToCompactString, format_compact};

use super::names::{self, escaped};
use crate::generic_form::names::{numbered, unnumbered};

/// Keeps a property in the `cityconv:carried` set of `holder`, with its features, ids, links and
/// geometry. [`restore`](crate::restore) brings it back.
///
/// If other geometry may link to some in it, call `Member::rehome_geometry` afterwards.
pub fn set_aside(holder: &mut Feature, property: Property, geometry: &Geometry) {
    let mut encoder = Encoder { geometry, namespaces: Vec::new() };
    let mut item = encoder.property(&property);
    for (prefix, uri) in encoder.namespaces {
        add(members_of(&mut item), string(format_compact!("{}{prefix}", names::XMLNS), uri));
    }
    for property in holder.properties.iter_mut().rev() {
        if let Value::Generic(set) = &mut property.value
            && set.name == marker::CARRIED
            && set.kind == GenericKind::Set
        {
            add(&mut set.members, item);
            return;
        }
    }
    holder.properties.push(Generic::set(marker::CARRIED, vec![item]).into());
}

struct Encoder<'a> {
    geometry: &'a Geometry,
    /// The prefix and URI of each extension that was met.
    namespaces: Vec<(Text, Text)>,
}

impl Encoder<'_> {
    fn property(&mut self, property: &Property) -> Generic {
        let name = self.name(&property.name);
        let mut item = match &property.value {
            Value::Literal(value) => literal(name, value),
            Value::Generic(value) => generic(value),
            Value::Link(link) => set(name, vec![string(names::LINK, link.clone())]),
            Value::Geometry(node) => set(name, self.geometry(*node)),
            Value::Feature(feature) => set(name, self.feature(feature)),
            Value::Envelope(envelope) => {
                let axes = if envelope.is_flat { 2 } else { 3 };
                let numbers = envelope.corners.iter().flat_map(|corner| &corner[..axes]);
                let corners = string(names::ENVELOPE, lexical::format_numbers(numbers.copied()));
                let crs = envelope.srs_name.clone().map(|crs| string(names::SRS_NAME, crs));
                set(name, [corners].into_iter().chain(crs).collect())
            }
            Value::Group(parts) if parts.is_empty() => set(name, vec![string(names::EMPTY, "")]),
            Value::Group(parts) => set(name, self.properties(parts, Vec::new())),
        };
        if !property.attributes.is_empty() {
            self.attributes("@", &property.attributes, members_of(&mut item));
        }
        item
    }

    fn properties(&mut self, properties: &[Property], mut members: Vec<Generic>) -> Vec<Generic> {
        for property in properties {
            add(&mut members, self.property(property));
        }
        members
    }

    fn attributes(&mut self, sign: &str, attributes: &[Attribute], members: &mut Vec<Generic>) {
        for attribute in attributes {
            let name = format_compact!("{sign}{}", self.name(&attribute.name));
            add(members, string(name, attribute.value.clone()));
        }
    }

    fn feature(&mut self, feature: &Feature) -> Vec<Generic> {
        let mut members = vec![string(names::CLASS, self.name(&feature.class))];
        if feature.class.namespace().is_some() && feature.term() != Term::UNKNOWN {
            members.push(string(names::BASE, feature.term().to_compact_string()));
        }
        members.extend(feature.id.clone().map(|id| string(names::ID, id)));
        self.attributes("@@", &feature.attributes, &mut members);
        self.properties(&feature.properties, members)
    }

    fn geometry(&mut self, root: NodeId) -> Vec<Generic> {
        let geometry = self.geometry;
        let mut members = vec![string(names::GEOMETRY, geometry.to_text(root))];
        let mut number = 0;
        geometry.visit(root, &mut |node| {
            if !geometry.details(node).is_empty() {
                let details = self.properties(geometry.details(node), Vec::new());
                members.push(set(format_compact!("{}{number}", names::NODE), details));
            }
            number += 1;
        });
        members
    }

    fn name(&mut self, name: &Name) -> Text {
        if *name == Term::ANONYMOUS {
            return names::ANONYMOUS.into();
        }
        let Some(Namespace::Other { uri, prefix }) = name.namespace() else {
            return name.to_compact_string();
        };
        if let Some((prefix, _)) = self.namespaces.iter().find(|(_, known)| known == uri) {
            return format_compact!("{prefix}:{}", name.local());
        }
        let mut prefix = prefix.clone();
        if Module::with_prefix(&prefix).is_some()
            || self.namespaces.iter().any(|(known, _)| *known == prefix)
        {
            prefix = format_compact!("{prefix}_{}", self.namespaces.len());
        }
        let spelled = format_compact!("{prefix}:{}", name.local());
        self.namespaces.push((prefix, uri.clone()));
        spelled
    }
}

fn literal(name: Text, value: &Literal) -> Generic {
    let mut item = string(name, value.text.clone());
    let qualifier = match &value.qualifier {
        Qualifier::None => return item,
        Qualifier::Unit(unit) => string(names::UNIT, unit.clone()),
        Qualifier::CodeSpace(space) => string(names::CODE_SPACE, space.clone()),
    };
    members_of(&mut item).push(qualifier);
    item
}

fn generic(source: &Generic) -> Generic {
    let kind = names::KINDS.iter().find(|(kind, _)| *kind == source.kind).map_or("", |row| row.1);
    let mut item = literal(format_compact!("{kind} {}", source.name), &source.value);
    for member in &source.members {
        add(members_of(&mut item), generic(member));
    }
    item
}

fn string(name: impl Into<Text>, text: impl Into<Text>) -> Generic {
    Generic::new(escaped(name.into()), GenericKind::String, text.into())
}

fn set(name: Text, members: Vec<Generic>) -> Generic {
    Generic::set(escaped(name), members)
}

/// The members of an item, which becomes a set if it is a string.
fn members_of(item: &mut Generic) -> &mut Vec<Generic> {
    if item.kind != GenericKind::Set {
        item.kind = GenericKind::Set;
        item.members.push(string(names::TEXT, std::mem::take(&mut item.value.text)));
    }
    &mut item.members
}

/// Adds an item under a name that no other has.
fn add(members: &mut Vec<Generic>, mut item: Generic) {
    // Beyond these, its position is a number that no namesake can have.
    const SEARCHED: usize = 64;
    let mut recent = members.iter().rev().take(SEARCHED).map(|member| unnumbered(&member.name));
    let earlier = match recent.find(|(name, _)| *name == item.name) {
        Some((_, earlier)) => earlier.min(members.len()) + 1,
        None if members.len() > SEARCHED => members.len(),
        None => 0,
    };
    if earlier > 0 {
        item.name = numbered(&item.name, earlier);
    }
    members.push(item);
}
