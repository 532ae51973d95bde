//! Values in one spelling, whichever version or format gave them.

use cityconv_model::vocabulary::{Kind, app, core, gml, grp};
use cityconv_model::{
    Attribute, Generic, GenericKind, Literal, Module, Property, Qualifier, Term, Value, address,
    ids, lexical, marker,
};

/// Names and values. A name may repeat.
pub(crate) type Attributes = Vec<(String, String)>;

/// Local names that mean another one. An empty one adds no level to a name.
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
    let is_appearance =
        matches!(property.term(), app::appearance | core::appearance | core::transformationMatrix);
    match &property.value {
        Value::Generic(generic) => add_generic(attributes, path, generic),
        Value::Geometry(_) | Value::Envelope(_) => {}
        _ if is_appearance || property.name == gml::boundedBy => {}
        _ if property.name.local().starts_with("adeOf") => {
            property.children().iter().for_each(|inner| add(attributes, path, inner))
        }
        _ if property.name.is_extension() => add_extension(attributes, path, property),
        Value::Feature(implicit) if implicit.class == core::ImplicitGeometry => {
            let path = format!("{path}{}.", implicit.class.local());
            implicit.properties.iter().for_each(|inner| add(attributes, &path, inner));
        }
        _ => {
            let local = property.name.local();
            let name = SYNONYMS.iter().find(|row| row.0 == local).map_or(local, |row| row.1);
            attributes
                .extend(standard_value(property).map(|value| (format!("{path}{name}"), value)));
        }
    }
}

/// A structured value is one text, so that its parts stay together.
fn standard_value(property: &Property) -> Option<String> {
    let mut parts = attribute_values(&property.attributes);
    match &property.value {
        Value::Literal(value) => {
            let is_implied = IMPLIED.contains(&(property.name.local(), value.text.trim_ascii()));
            let is_old_id = value.qualifier == Qualifier::CodeSpace(marker::SOURCE_ID.into());
            let year =
                lexical::year(&value.text).filter(|_| property.name.local().starts_with("yearOf"));
            let year = year.map(|(year, zone)| format!("{year}-01-01{zone}"));
            let text = || match property.term().kind() {
                Some(Kind::Integer | Kind::Count | Kind::Double) => spelled(value, lexical::number),
                _ => literal(value),
            };
            parts.extend(year.or_else(text).filter(|_| !is_implied && !is_old_id));
        }
        Value::Link(link) => parts.push(link_text(link)),
        Value::Generic(generic) => {
            parts.extend(named_values(|found| add_generic(found, "", generic)))
        }
        Value::Feature(address) if address.class == core::Address => {
            parts.extend(
                address::parts(address)
                    .iter()
                    .map(|part| format!("{}: {}", part.field.key(), part.text)),
            );
            let others = address.properties.iter().filter(|other| other.name != core::xalAddress);
            parts.extend(named_values(|found| others.for_each(|other| add(found, "", other))));
        }
        Value::Feature(object)
            if matches!(property.term(), grp::groupMember | grp::parent | core::generalizesTo)
                && object.class != grp::Role =>
        {
            parts
                .push(link_text(&object.id.as_deref().map_or_else(|| ids::invent(""), Into::into)));
        }
        // The parts of a CRS definition have other names and other defaults in GML 3.2.
        Value::Feature(crs) if crs.class == gml::EngineeringCRS => {
            crs.visit_properties(&mut |part| {
                parts.extend(
                    part.text()
                        .filter(|text| !text.is_empty() && *text != "unknown")
                        .map(normal_form),
                );
            })
        }
        _ => property
            .children()
            .iter()
            .for_each(|inner| parts.extend(part_value(inner, property.term()))),
    }
    parts.sort();
    match parts.len() {
        0 | 1 => parts.pop(),
        _ => Some(format!("{{{}}}", parts.join(", "))),
    }
}

fn part_value(part: &Property, outer: Term) -> Option<String> {
    let (local, value) = (part.name.local(), standard_value(part)?);
    // These only wrap what the other version states directly.
    let is_wrapper = matches!(local, "value" | "" | "groupMember")
        || outer == core::externalObject
        || local.starts_with(char::is_uppercase);
    let name = SYNONYMS.iter().find(|row| row.0 == local).map_or(local, |row| row.1);
    Some(if is_wrapper { value } else { format!("{name}: {value}") })
}

fn named_values(collect: impl FnOnce(&mut Attributes)) -> impl Iterator<Item = String> {
    let mut found = Vec::new();
    collect(&mut found);
    found.into_iter().map(|(name, value)| format!("{name}: {value}"))
}

fn attribute_values(attributes: &[Attribute]) -> Vec<String> {
    let own = attributes
        .iter()
        .filter(|attribute| !matches!(attribute.name.module(), Some(Module::Xlink | Module::Xsi)));
    own.map(|attribute| format!("{}: {}", attribute.name.local(), attribute.value)).collect()
}

/// Extensions are named with dots, as they are when a migration has made them generic attributes.
fn add_extension(attributes: &mut Attributes, path: &str, property: &Property) {
    let name = if property.name == Term::ANONYMOUS {
        path.trim_end_matches('.').into()
    } else {
        format!("{path}{}", property.name.local())
    };
    let name: String = name
        .replace(".externalObject.name", ".targetResource")
        .replace(".externalObject.uri", ".targetResource");
    let own = property.feature().map_or(&[][..], |feature| &feature.attributes);
    attributes.extend(
        property
            .attributes
            .iter()
            .chain(own)
            .map(|a| (format!("{name}.{}", a.name.local()), normal_form(&a.value))),
    );
    match &property.value {
        Value::Generic(generic) => add_generic(attributes, path, generic),
        Value::Literal(value) => {
            attributes.extend(literal(value).map(|value| (name.clone(), value)))
        }
        Value::Link(link) => attributes.push((name.clone(), link.to_string())),
        Value::Feature(feature) => {
            attributes.extend(feature.id.as_deref().map(|id| (format!("{name}.id"), id.into())))
        }
        _ => {}
    }
    property
        .children()
        .iter()
        .for_each(|inner| add_extension(attributes, &format!("{name}."), inner));
}

fn add_generic(attributes: &mut Attributes, path: &str, generic: &Generic) {
    if generic.name.contains(marker::PREFIX) || generic.name.ends_with(&gml::boundedBy.to_string())
    {
        return;
    }
    let steps = generic.name.split('.').filter(|&step| step != "#text").map(plain_step);
    let name = format!("{path}{}", steps.collect::<Vec<_>>().join("."));
    let name = name.trim_end_matches('.');
    // The items of a list have no names, so they get its own.
    match (generic.kind, &generic.value.qualifier) {
        (GenericKind::Set, Qualifier::CodeSpace(space)) => {
            attributes.push((format!("{name}.codeSpace"), space.to_string()))
        }
        // What an extension's value has become has a prefix, and is compared as that value is.
        (GenericKind::String, _) if path.is_empty() && !generic.name.contains([':', '.']) => {
            attributes.extend(spelled(&generic.value, |_| None).map(|value| (name.into(), value)))
        }
        (GenericKind::Int | GenericKind::Double, _) => attributes
            .extend(spelled(&generic.value, lexical::number).map(|value| (name.into(), value))),
        _ => attributes.extend(literal(&generic.value).map(|value| (name.into(), value))),
    }
    generic.members.iter().for_each(|member| add_generic(attributes, &format!("{name}."), member));
}

/// One step of a name without its prefix, its `@` and its number in brackets.
fn plain_step(step: &str) -> &str {
    let step = step.trim_start_matches(['@', '+']);
    let step = step
        .split_once(':')
        .filter(|(prefix, _)| ids::is_valid(prefix))
        .map_or(step, |(_, local)| local);
    let number = step.strip_suffix(']').and_then(|step| step.rsplit_once('['));
    number.filter(|(_, number)| lexical::is_integer(number)).map_or(step, |(name, _)| name)
}

fn literal(literal: &Literal) -> Option<String> {
    match literal.qualifier {
        Qualifier::Unit(_) => spelled(literal, lexical::number),
        Qualifier::CodeSpace(_) => spelled(literal, |_| None),
        Qualifier::None => spelled(literal, lexical::plain_number),
    }
}

/// `number` tells which words count by their value.
fn spelled(literal: &Literal, number: fn(&str) -> Option<f64>) -> Option<String> {
    let text = Some(normalised(&literal.text, number)).filter(|text| !text.is_empty())?;
    Some(match &literal.qualifier {
        Qualifier::Unit(unit) if !lexical::is_metre(unit) => format!("{text} {unit}"),
        // A code list is the same wherever it was copied to.
        Qualifier::CodeSpace(space) if !lexical::has_scheme(space) => {
            format!("{text} ({})", file_name(space))
        }
        Qualifier::CodeSpace(space) => format!("{text} ({space})"),
        _ => text,
    })
}

pub(crate) fn file_name(path: &str) -> String {
    path.rsplit(['/', '\\']).next().unwrap_or(path).replace("%20", " ").to_lowercase()
}

fn link_text(link: &str) -> String {
    match ids::linked(link) {
        Some(id) if ids::is_invented(id) => "an object without an id".into(),
        Some(id) => format!("#{id}"),
        None => link.into(),
    }
}

/// 7.070 equals 7.07 and a day equals its midnight, but 007 stays 007.
fn normal_form(text: &str) -> String {
    normalised(text, lexical::plain_number)
}

fn normalised(text: &str, number: fn(&str) -> Option<f64>) -> String {
    let word = |word: &str| match (number(word), lexical::date_time(word)) {
        (Some(number), _) => lexical::format_numbers([number]).into(),
        (_, Some((day, "00:00:00", zone))) => format!("{day}{zone}"),
        _ => lexical::boolean(word).map_or(word, |truth| if truth { "1" } else { "0" }).into(),
    };
    text.split_ascii_whitespace().map(word).collect::<Vec<String>>().join(" ")
}
