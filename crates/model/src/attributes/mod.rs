//! A feature's values as plain data, for formats that have attributes rather than a schema.

mod record;

use std::cell::LazyCell;

use compact_str::format_compact;
pub use record::{CODE_SPACE, Datum, JSON_TEXT, LABEL, Record, SET_MEMBER, UNIT};
use record::{Qualified, RecordBuilder};

use crate::vocabulary::{Class, Kind, app, core, gml, grp};
use crate::{
    Attribute, Feature, Generic, GenericKind, Implicit, Literal, Member, Module, Property,
    Qualifier, Term, Value, address, lexical,
};

/// How many properties of a feature are compared with the names of its generic attributes.
const MAX_COMPARED: usize = 64;

/// The values of a feature under their local names. Geometry, appearances, envelopes and child
/// city objects are left out. A generic attribute that has a property's name gets the prefix `gen:`.
pub fn of(feature: &Feature, member: &Member) -> Record {
    record(&feature.attributes, &feature.properties, member)
}

/// The same for some properties.
pub fn of_properties(properties: &[Property], member: &Member) -> Record {
    record(&[], properties, member)
}

/// The same for an address or another structured value, with its id.
pub fn of_object(feature: &Feature, member: &Member) -> Record {
    let mut record = match (feature.term(), &feature.properties[..]) {
        // The parts take the place of the tree, which need not be turned into values first.
        (core::Address, [tree]) if tree.name == core::xalAddress => {
            record(&feature.attributes, &[], member)
        }
        _ => of(feature, member),
    };
    match feature.term() {
        core::Address => {
            record.retain(|(name, _)| name != core::xalAddress.local());
            record.splice(..0, address_parts(feature));
        }
        core::ImplicitGeometry => match Implicit::of(feature, &member.geometry) {
            // Without a prototype there is no geometry that would show where the object is.
            Some(Implicit { prototype: None, anchor, .. }) => {
                let anchor = Datum::List(anchor.map(Datum::Number).into());
                record.push((core::referencePoint.local().into(), anchor));
            }
            _ => {
                record.retain(|(name, _)| name != core::transformationMatrix.local());
                return record;
            }
        },
        // A member of a group looks the same in all versions.
        grp::Role => {
            for (name, _) in &mut record {
                if name == grp::groupMember.local() {
                    *name = "value".into();
                }
            }
        }
        _ => {}
    }
    if let Some(id) = &feature.id
        && record.iter().all(|(name, _)| name != "id")
    {
        record.push(("id".into(), Datum::Text(id.clone())));
    }
    record
}

fn record(attributes: &[Attribute], properties: &[Property], member: &Member) -> Record {
    // The properties of a large feature are mostly its parts, which are no values.
    let mut builder = RecordBuilder::with_capacity(properties.len().min(16));
    add_attributes(&mut builder, attributes);
    add_properties(&mut builder, properties, member);
    builder.finish()
}

fn add_attributes(builder: &mut RecordBuilder, attributes: &[Attribute]) {
    for attribute in attributes {
        if !matches!(attribute.name.module(), Some(Module::Xlink | Module::Xsi)) {
            builder.add(attribute.name.local(), Datum::Text(attribute.value.clone()));
        }
    }
}

fn add_properties(builder: &mut RecordBuilder, properties: &[Property], member: &Member) {
    let standard_names = LazyCell::new(|| standard_names(properties));
    for property in properties {
        let name = if property.name == Term::ANONYMOUS { "value" } else { property.name.local() };
        match &property.value {
            Value::Generic(generic) if standard_names.contains(&generic.name.as_str()) => {
                add_generic(builder, &format_compact!("gen:{}", generic.name), generic)
            }
            Value::Generic(generic) => add_generic(builder, &generic.name, generic),
            // In 3.0, a hook and an object stand between a feature and what an extension adds.
            Value::Feature(hook)
                if name.starts_with("adeOf") || hook.class == gml::GenericMetaData =>
            {
                add_properties(builder, &hook.properties, member)
            }
            _ => {
                if let Some(mut value) = value(property, member) {
                    value.datum = with_attributes(value.datum, &property.attributes);
                    builder.add(name, value);
                }
            }
        }
    }
}

/// The names that a generic attribute among these properties must keep clear of.
fn standard_names(properties: &[Property]) -> Vec<&str> {
    let is_standard_value = |property: &&Property| {
        let is_value = property.text().is_some()
            || property.name.local() == "address"
            || property.feature().is_some()
                && matches!(property.term().kind(), Some(Kind::Data(_)));
        is_value && !property.name.is_extension()
    };
    let values = properties.iter().filter(is_standard_value).take(MAX_COMPARED);
    values.map(|property| property.name.local()).collect()
}

/// A value with XML attributes becomes a record that has them beside it.
fn with_attributes(datum: Datum, attributes: &[Attribute]) -> Datum {
    if attributes.is_empty() {
        return datum;
    }
    let mut builder = RecordBuilder::default();
    add_attributes(&mut builder, attributes);
    let attributes = builder.finish();
    if attributes.is_empty() {
        return datum;
    }
    let mut record = match datum {
        Datum::Record(record) => record,
        datum => vec![("value".into(), datum)],
    };
    record.extend(attributes);
    Datum::Record(record)
}

fn add_generic(builder: &mut RecordBuilder, name: &str, generic: &Generic) {
    let qualifier = generic.value.qualifier.clone();
    builder.add(name, Qualified { datum: generic_value(generic), qualifier });
}

fn generic_value(generic: &Generic) -> Datum {
    match generic.kind {
        GenericKind::Null => Datum::Null,
        GenericKind::List => Datum::List(generic.members.iter().map(generic_value).collect()),
        GenericKind::Set => {
            let mut builder = RecordBuilder::default();
            for member in &generic.members {
                add_generic(&mut builder, &member.name, member);
            }
            Datum::Record(builder.finish())
        }
        kind => typed(&generic.value, Some(kind.value_kind())),
    }
}

/// The content of a property; `None` if that is empty, or is no attribute.
fn value(property: &Property, member: &Member) -> Option<Qualified> {
    if matches!(property.term(), app::appearance | core::appearance | gml::boundedBy) {
        return None;
    }
    let is_city_object = |feature: &Feature| {
        !property.name.is_extension()
            && feature.term().class(member.version).is_some_and(Class::is_city_object)
    };
    let record = match &property.value {
        Value::Literal(literal) => return literal_value(property, literal),
        Value::Link(link) => return Some(Datum::Text(link.clone()).into()),
        Value::Feature(feature) if is_city_object(feature) => return None,
        Value::Feature(feature) => of_object(feature, member),
        Value::Group(parts) if property.name == core::externalReference => {
            external_reference(parts, member)
        }
        Value::Group(parts) => of_properties(parts, member),
        Value::Geometry(_) | Value::Envelope(_) | Value::Generic(_) => return None,
    };
    if record.is_empty() { None } else { Some(Datum::Record(record).into()) }
}

fn literal_value(property: &Property, literal: &Literal) -> Option<Qualified> {
    if literal.text.trim_ascii().is_empty() && property.attributes.is_empty() {
        return None;
    }
    let datum = typed(literal, property.term().kind());
    Some(Qualified { datum, qualifier: literal.qualifier.clone() })
}

fn address_parts(address: &Feature) -> Record {
    let mut builder = RecordBuilder::default();
    for part in address::parts(address) {
        builder.add(part.field.key(), Datum::Text(part.text));
    }
    builder.finish()
}

/// An external reference looks the same in all versions.
fn external_reference(parts: &[Property], member: &Member) -> Record {
    let flat = |part: &Property| match part.children() {
        [target] if part.name == core::externalObject => {
            Property::new(core::targetResource, target.value.clone())
        }
        _ => part.clone(),
    };
    of_properties(&parts.iter().map(flat).collect::<Vec<_>>(), member)
}

/// Without a kind, as in an extension, the text decides; but `007` and codes stay text.
fn typed(literal: &Literal, kind: Option<Kind>) -> Datum {
    let text = literal.text.trim_ascii();
    let integer = || text.parse().ok().map(Datum::Integer);
    let number = || lexical::number(text).map(Datum::Number);
    let datum = match (kind, &literal.qualifier) {
        (Some(Kind::Text | Kind::Code), _) if !is_on_lines_of_its_own(&literal.text) => {
            Some(Datum::Text(literal.text.clone()))
        }
        (Some(Kind::Integer | Kind::Count | Kind::Year), _) => integer(),
        (Some(Kind::Double | Kind::Measure), _) | (None, Qualifier::Unit(_)) => number(),
        (Some(Kind::Boolean), _) => lexical::boolean(text).map(Datum::Boolean),
        (Some(Kind::Measures | Kind::Numbers(_)), _) => lexical::numbers(text)
            .map(|list| Datum::List(list.into_iter().map(Datum::Number).collect())),
        (None, Qualifier::None) if matches!(text, "true" | "false") => {
            Some(Datum::Boolean(text == "true"))
        }
        (None, Qualifier::None) if lexical::plain_number(text).is_some() => {
            integer().or_else(number)
        }
        _ => None,
    };
    datum.unwrap_or_else(|| Datum::Text(text.into()))
}

/// Whether the white space around a text is the layout of an XML file, and no part of the value.
fn is_on_lines_of_its_own(text: &str) -> bool {
    let blanks = [' ', '\t', '\r'];
    text.starts_with(|first: char| first <= ' ')
        && text.trim_start_matches(blanks).starts_with('\n')
        && text.trim_end_matches(blanks).ends_with('\n')
}
