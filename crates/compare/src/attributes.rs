//! Values as flat names and texts, whichever version or format gave them.
//!
//! A standard property becomes one text, however it is structured. An extension is flattened to
//! names with dots, as a migration does when it makes generic attributes of it, so both compare equal.

use cityconv_model::vocabulary::{Kind, app, core, gml, grp};
use cityconv_model::{
    Attribute, Feature, Generic, GenericKind, Literal, Module, Property, Qualifier, Term, Value,
    address, ids, lexical, marker,
};

use crate::spelling::{self, Numbers};

/// Names and values. A name may repeat.
pub(crate) type Attributes = Vec<(String, String)>;

/// Local names, each with the one under which it is compared.
const SYNONYMS: &[(&str, &str)] = &[
    ("yearOfConstruction", "dateOfConstruction"),
    ("yearOfDemolition", "dateOfDemolition"),
    ("measuredHeight", "height"),
    ("externalObject", "targetResource"),
    ("engineeringCRS", "metaDataProperty"),
    ("trafficArea", "boundary"),
    ("auxiliaryTrafficArea", "boundary"),
    ("boundedBy", "boundary"),
    ("opening", "fillingSurface"),
    ("consistsOfBuildingPart", "buildingPart"),
    ("consistsOfBridgePart", "bridgePart"),
    ("consistsOfTunnelPart", "tunnelPart"),
    ("interiorRoom", "buildingRoom"),
    ("outerBuildingInstallation", "buildingInstallation"),
];

/// What an older version implies by saying nothing.
const IMPLIED: &[(&str, &str)] = &[
    ("highReference", "topOfConstruction"),
    ("lowReference", "lowestGroundPoint"),
    ("status", "measured"),
    ("relationToConstruction", "outside"),
    ("granularity", "way"),
];

/// Adds the values in a property. Geometry, appearances and envelopes are not among them.
pub(crate) fn add(attributes: &mut Attributes, path: &str, property: &Property) {
    let is_compared_as_geometry =
        matches!(property.term(), app::appearance | core::appearance | core::transformationMatrix);
    match &property.value {
        Value::Generic(generic) => add_generic(attributes, path, generic),
        Value::Geometry(_) | Value::Envelope(_) => {}
        _ if is_compared_as_geometry || property.name == gml::boundedBy => {}
        _ if property.name.local().starts_with("adeOf") => {
            add_all(attributes, path, property.children())
        }
        _ if property.name.is_extension() => add_extension(attributes, path, property),
        Value::Feature(implicit) if implicit.class == core::ImplicitGeometry => {
            let path = format!("{path}{}.", implicit.class.local());
            add_all(attributes, &path, &implicit.properties);
        }
        _ => {
            if let Some(value) = standard_value(property) {
                attributes.push((format!("{path}{}", common_name(property)), value));
            }
        }
    }
}

pub(crate) fn add_all(attributes: &mut Attributes, path: &str, properties: &[Property]) {
    for property in properties {
        add(attributes, path, property);
    }
}

/// Whether a property refers to an object that is no part of its owner.
pub(crate) fn is_reference(property: &Property) -> bool {
    matches!(property.term(), grp::groupMember | grp::parent | core::generalizesTo)
}

fn common_name(property: &Property) -> &str {
    let local = property.name.local();
    // A height that is no number has no counterpart, and so has this name in every format.
    if local == "measuredHeight"
        && property.text().is_some_and(|text| lexical::number(text).is_none())
    {
        return local;
    }
    SYNONYMS.iter().find(|(name, _)| *name == local).map_or(local, |(_, common)| common)
}

/// A structured value is one text, so that its parts stay together.
fn standard_value(property: &Property) -> Option<String> {
    let mut parts = xml_attribute_parts(&property.attributes);
    match &property.value {
        Value::Literal(value) => {
            if let Some(text) = standard_literal(property, value) {
                parts.push(text);
            }
        }
        Value::Link(link) => parts.push(spelling::link(link)),
        Value::Generic(generic) => {
            let mut values = Attributes::new();
            add_generic(&mut values, "", generic);
            parts.extend(named_parts(values));
        }
        Value::Feature(address) if address.class == core::Address => {
            add_address_parts(&mut parts, address)
        }
        Value::Feature(object) if is_reference(property) && object.class != grp::Role => {
            let id = object.id.clone().unwrap_or_else(|| ids::invent(""));
            parts.push(spelling::link(&id));
        }
        Value::Feature(crs) if crs.class == gml::EngineeringCRS => add_crs_parts(&mut parts, crs),
        _ => {
            let children = property.children().iter();
            parts.extend(children.filter_map(|inner| nested_part(inner, property.term())));
        }
    }
    parts.sort();
    match parts.len() {
        0 | 1 => parts.pop(),
        _ => Some(format!("{{{}}}", parts.join(", "))),
    }
}

/// `None` if the value says nothing that another version would have to say.
fn standard_literal(property: &Property, value: &Literal) -> Option<String> {
    let name = property.name.local();
    let is_implied = IMPLIED.contains(&(name, value.text.trim_ascii()));
    let is_former_id = value.qualifier == Qualifier::CodeSpace(marker::SOURCE_ID.into());
    if is_implied || is_former_id {
        return None;
    }
    // 3.0 has dates where 2.0 has years.
    if name.starts_with("yearOf")
        && let Some((year, zone)) = lexical::year(&value.text)
    {
        return Some(format!("{year}-01-01{zone}"));
    }
    match property.term().kind() {
        Some(Kind::Integer | Kind::Count | Kind::Double) => spelling::literal(value, Numbers::Any),
        _ => spelling::untyped_literal(value),
    }
}

fn add_address_parts(parts: &mut Vec<String>, address: &Feature) {
    for part in address::parts(address) {
        parts.push(format!("{}: {}", part.field.key(), part.text));
    }
    let mut others = Attributes::new();
    for property in &address.properties {
        if property.name != core::xalAddress {
            add(&mut others, "", property);
        }
    }
    parts.extend(named_parts(others));
}

/// The parts of a CRS definition have other names and other defaults in GML 3.2.
fn add_crs_parts(parts: &mut Vec<String>, crs: &Feature) {
    crs.visit_properties(&mut |property| {
        if let Some(text) = property.text()
            && !matches!(text, "" | "unknown")
        {
            parts.push(spelling::text(text));
        }
    });
}

fn nested_part(part: &Property, outer: Term) -> Option<String> {
    let value = standard_value(part)?;
    let local = part.name.local();
    // These only wrap what the other version states directly.
    let is_wrapper = matches!(local, "value" | "" | "groupMember")
        || outer == core::externalObject
        || local.starts_with(char::is_uppercase);
    Some(if is_wrapper { value } else { format!("{}: {value}", common_name(part)) })
}

fn named_parts(values: Attributes) -> impl Iterator<Item = String> {
    values.into_iter().map(|(name, value)| format!("{name}: {value}"))
}

fn xml_attribute_parts(attributes: &[Attribute]) -> Vec<String> {
    attributes
        .iter()
        .filter(|attribute| !matches!(attribute.name.module(), Some(Module::Xlink | Module::Xsi)))
        .map(|attribute| format!("{}: {}", attribute.name.local(), attribute.value))
        .collect()
}

fn add_extension(attributes: &mut Attributes, path: &str, property: &Property) {
    let name = extension_name(path, property);
    let of_feature = property.feature().map_or(&[][..], |feature| &feature.attributes);
    for attribute in property.attributes.iter().chain(of_feature) {
        let name = format!("{name}.{}", attribute.name.local());
        attributes.push((name, spelling::text(&attribute.value)));
    }
    match &property.value {
        Value::Generic(generic) => add_generic(attributes, path, generic),
        Value::Literal(value) => {
            if let Some(text) = spelling::untyped_literal(value) {
                attributes.push((name.clone(), text));
            }
        }
        Value::Link(link) => attributes.push((name.clone(), link.to_string())),
        Value::Feature(feature) => {
            if let Some(id) = &feature.id {
                attributes.push((format!("{name}.id"), id.to_string()));
            }
        }
        _ => {}
    }
    for inner in property.children() {
        add_extension(attributes, &format!("{name}."), inner);
    }
}

fn extension_name(path: &str, property: &Property) -> String {
    let name = if property.name == Term::ANONYMOUS {
        path.trim_end_matches('.').into()
    } else {
        format!("{path}{}", property.name.local())
    };
    name.replace(".externalObject.name", ".targetResource")
        .replace(".externalObject.uri", ".targetResource")
}

fn add_generic(attributes: &mut Attributes, path: &str, generic: &Generic) {
    if let Some(lod) = generic.name.strip_prefix(marker::LOD)
        && lexical::is_integer(lod)
    {
        attributes.push((format!("{path}refined LoD{lod}"), generic.value.text.to_string()));
    }
    if generic.name.contains(marker::PREFIX) || generic.name.ends_with(&gml::boundedBy.to_string())
    {
        return;
    }
    let steps = generic.name.split('.').filter(|&step| step != "#text").map(plain_step);
    let name = format!("{path}{}", steps.collect::<Vec<_>>().join("."));
    // The items of a list have no names, so they get its own.
    let name = name.trim_end_matches('.');
    if generic.kind == GenericKind::Set
        && let Qualifier::CodeSpace(space) = &generic.value.qualifier
    {
        attributes.push((format!("{name}.codeSpace"), space.to_string()));
    } else if let Some(value) = generic_value(path, generic) {
        attributes.push((name.into(), value));
    }
    for member in &generic.members {
        add_generic(attributes, &format!("{name}."), member);
    }
}

pub(crate) fn generic_value(path: &str, generic: &Generic) -> Option<String> {
    // What an extension's value has become has a prefix, and is compared as that value is.
    let may_be_extension = !path.is_empty() || generic.name.contains([':', '.']);
    match generic.kind {
        GenericKind::String if !may_be_extension => {
            spelling::literal(&generic.value, Numbers::Never)
        }
        GenericKind::Int | GenericKind::Double => spelling::literal(&generic.value, Numbers::Any),
        _ => spelling::untyped_literal(&generic.value),
    }
}

/// One step of a name without its prefix, its `@` and its number in brackets.
fn plain_step(step: &str) -> &str {
    let mut step = step.trim_start_matches(['@', '+']);
    if let Some((prefix, local)) = step.split_once(':')
        && ids::is_valid(prefix)
    {
        step = local;
    }
    if let Some((name, number)) = step.strip_suffix(']').and_then(|rest| rest.rsplit_once('['))
        && lexical::is_integer(number)
    {
        step = name;
    }
    step
}
