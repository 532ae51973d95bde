//! Properties and features as generic attributes.

use cityconv_model::vocabulary::{Kind, gml};
use cityconv_model::{
    Envelope, Feature, Generic, GenericKind, Literal, Name, Property, Qualifier, Term, Text, Value,
    lexical, marker,
};
use compact_str::{ToCompactString, format_compact};

use super::names::{CODE_SPACE, GENERIC_PREFIX, TEXT, UNIT};

/// A property as a generic attribute, inside the set for `outer` if there is one. The geometry in
/// it is moved to `geometries`.
pub(crate) fn as_generic(
    property: Property,
    outer: Option<&Name>,
    geometries: &mut Vec<Property>,
) -> Option<Generic> {
    let name = generic_name(&property.name, outer);
    let mut generic = match property.value {
        Value::Generic(generic) => return Some(distinct_from_properties(*generic, outer)),
        Value::Geometry(_) => {
            geometries.push(property);
            return None;
        }
        Value::Literal(literal) => {
            let kind = property.name.term().kind().unwrap_or(Kind::Text);
            Generic::of_kind(name, kind, literal)
        }
        Value::Link(link) => Generic::of_kind(name, Kind::Uri, link.into()),
        Value::Envelope(envelope) => Generic::of_kind(name, Kind::Text, corners(&envelope)),
        Value::Feature(feature) => {
            let name = if name == TEXT { feature.class.to_compact_string() } else { name };
            feature_as_set(name, *feature, &property.name, geometries)
        }
        Value::Group(parts) => {
            let outer = Some(&property.name);
            let members = parts.into_iter().filter_map(|part| as_generic(part, outer, geometries));
            Generic::set(name, members.collect())
        }
    };
    // Only a set has room for XML attributes.
    if !property.attributes.is_empty() && generic.kind != GenericKind::Set {
        let name = std::mem::replace(&mut generic.name, TEXT.into());
        generic = Generic::set(name, vec![generic]);
    }
    generic.members.extend(property.attributes.iter().map(|attribute| {
        Generic::string(format_compact!("@{}", attribute.name), &attribute.value)
    }));
    if generic.kind == GenericKind::Set && generic.members.is_empty() {
        return None;
    }
    Some(generic)
}

pub(crate) fn generic_name(name: &Name, outer: Option<&Name>) -> Text {
    if *name == Term::ANONYMOUS {
        TEXT.into()
    } else if outer.is_some_and(|outer| outer.prefix() == name.prefix()) {
        name.local().into()
    } else {
        name.to_compact_string()
    }
}

/// Marks a generic attribute that would otherwise be read back as a property of `outer`.
fn distinct_from_properties(mut generic: Generic, outer: Option<&Name>) -> Generic {
    if let Some(module) = outer.and_then(Name::module)
        && Term::find(module, &generic.name).is_some()
    {
        generic.name.insert_str(0, GENERIC_PREFIX);
    }
    generic
}

/// The coordinates of an envelope's corners, with its CRS as their code space.
fn corners(envelope: &Envelope) -> Literal {
    let axes = if envelope.is_flat { 2 } else { 3 };
    let numbers = envelope.corners.iter().flat_map(|corner| &corner[..axes]);
    Literal {
        text: lexical::format_numbers(numbers.copied()),
        qualifier: envelope.srs_name.clone().map_or(Qualifier::None, Qualifier::CodeSpace),
    }
}

/// A feature as a set that records its class and id.
pub(crate) fn feature_as_set(
    name: Text,
    feature: Feature,
    outer: &Name,
    geometries: &mut Vec<Property>,
) -> Generic {
    let mut members =
        vec![Generic::string(marker::SOURCE_CLASS, &feature.class.to_compact_string())];
    if let Some(id) = &feature.id {
        members.push(Generic::string(gml::id.to_compact_string(), id));
    }
    for attribute in &feature.attributes {
        members.push(Generic::string(format_compact!("@@{}", attribute.name), &attribute.value));
    }
    for property in feature.properties {
        if let Some(generic) = as_generic(property, Some(outer), geometries) {
            members.push(generic);
        }
    }
    Generic::set(name, members)
}

/// A unit or code space as an attribute, named only by what it is.
pub(crate) fn qualifier_as_generic(qualifier: Qualifier) -> Option<Generic> {
    match qualifier {
        Qualifier::None => None,
        Qualifier::CodeSpace(space) => Some(Generic::string(CODE_SPACE, &space)),
        Qualifier::Unit(unit) => Some(Generic::string(UNIT, &unit)),
    }
}
