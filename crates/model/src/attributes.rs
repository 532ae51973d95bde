//! A feature's values as plain data, for formats that have attributes rather than a schema.

use compact_str::format_compact;
use foldhash::HashMap;

use crate::vocabulary::{Class, Kind, app, core, gml, grp};
use crate::{
    Attribute, Feature, Generic, GenericKind, Literal, Member, Module, Property, Qualifier, Term,
    Text, Value, address, lexical,
};

/// A value as JSON or a table would hold it.
#[derive(Clone, PartialEq, Debug)]
pub enum Datum {
    /// No value.
    Null,
    /// True or false.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// A finite number.
    Number(f64),
    /// Text, also a code or a date.
    Text(Text),
    /// The values of a name that repeats.
    List(Vec<Datum>),
    /// A structured value.
    Record(Record),
}

/// Values by name. No name repeats.
pub type Record = Vec<(Text, Datum)>;

/// What is appended to a name for the entry that holds its unit, unless that is the metre.
pub const UNIT: &str = ".uom";
/// What is appended to a name for the entry that holds its code space.
pub const CODE_SPACE: &str = ".codeSpace";
/// What is appended to a name for the entry that holds the label of its code.
pub const LABEL: &str = ".label";

/// The values of a feature under their local names. Geometry, appearances, envelopes and child
/// city objects are left out. A generic attribute that has a property's name gets the prefix `gen:`.
pub fn of(feature: &Feature, member: &Member) -> Record {
    record(&feature.attributes, &feature.properties, member)
}

/// The same for some properties.
pub fn of_properties(properties: &[Property], member: &Member) -> Record {
    record(&[], properties, member)
}

type Qualified = (Datum, Qualifier);

/// Collects values; those of one name become a list.
#[derive(Default)]
struct Builder {
    /// Each name with its first value, and any others.
    entries: Vec<(Text, Qualified, Vec<Qualified>)>,
    /// Built only for records so large that searching them would take quadratic time.
    positions: HashMap<Text, usize>,
}

impl Builder {
    fn add(&mut self, name: &str, datum: Datum, qualifier: Qualifier) {
        const SEARCHED: usize = 32;
        let found = self.entries.iter().take(SEARCHED).position(|entry| entry.0 == name);
        match found.or_else(|| self.positions.get(name).copied()) {
            Some(position) => self.entries[position].2.push((datum, qualifier)),
            None => {
                self.positions.extend(
                    (self.entries.len() >= SEARCHED).then(|| (name.into(), self.entries.len())),
                );
                self.entries.push((name.into(), (datum, qualifier), Vec::new()));
            }
        }
    }

    fn finish(self) -> Record {
        let one = |mut values: Vec<Datum>| {
            if values.len() == 1 { values.remove(0) } else { Datum::List(values) }
        };
        let mut record = Vec::with_capacity(self.entries.len());
        for (name, first, mut values) in self.entries {
            if values.is_empty() && first.1 == Qualifier::None {
                record.push((name, first.0));
                continue;
            }
            values.insert(0, first);
            let beside = [UNIT, CODE_SPACE].map(|suffix| {
                let text = |(_, qualifier): &(Datum, Qualifier)| match (qualifier, suffix) {
                    (Qualifier::Unit(unit), UNIT) if !lexical::is_metre(unit) => {
                        Datum::Text(unit.clone())
                    }
                    (Qualifier::CodeSpace(space), CODE_SPACE) => Datum::Text(space.clone()),
                    _ => Datum::Null,
                };
                let is_needed = values.iter().any(|value| text(value) != Datum::Null);
                is_needed.then(|| {
                    (format_compact!("{name}{suffix}"), one(values.iter().map(text).collect()))
                })
            });
            record.push((name, one(values.into_iter().map(|(datum, _)| datum).collect())));
            record.extend(beside.into_iter().flatten());
        }
        record
    }
}

fn record(attributes: &[Attribute], properties: &[Property], member: &Member) -> Record {
    let mut builder = Builder::default();
    add_attributes(&mut builder, attributes);
    add_properties(&mut builder, properties, member);
    builder.finish()
}

fn add_attributes(builder: &mut Builder, attributes: &[Attribute]) {
    for attribute in
        attributes.iter().filter(|a| !matches!(a.name.module(), Some(Module::Xlink | Module::Xsi)))
    {
        builder.add(attribute.name.local(), Datum::Text(attribute.value.clone()), Qualifier::None);
    }
}

fn add_properties(builder: &mut Builder, properties: &[Property], member: &Member) {
    let is_value = |p: &&Property| {
        (p.text().is_some() || p.name.local() == "address") && !p.name.is_extension()
    };
    let taken = std::cell::LazyCell::new(|| {
        properties.iter().filter(is_value).take(64).map(|p| p.name.local()).collect::<Vec<_>>()
    });
    for property in properties {
        let name = if property.name == Term::ANONYMOUS { "value" } else { property.name.local() };
        match &property.value {
            Value::Generic(generic) if taken.contains(&generic.name.as_str()) => {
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
                let Some((datum, qualifier)) = value(property, member) else { continue };
                if property.attributes.is_empty() {
                    builder.add(name, datum, qualifier);
                    continue;
                }
                let mut outer = Builder::default();
                add_attributes(&mut outer, &property.attributes);
                match (outer.finish(), datum) {
                    (outer, datum) if outer.is_empty() => builder.add(name, datum, qualifier),
                    (outer, Datum::Record(inner)) => {
                        builder.add(name, Datum::Record([inner, outer].concat()), qualifier)
                    }
                    (outer, datum) => builder.add(
                        name,
                        Datum::Record([vec![("value".into(), datum)], outer].concat()),
                        qualifier,
                    ),
                }
            }
        }
    }
}

fn add_generic(builder: &mut Builder, name: &str, generic: &Generic) {
    builder.add(name, generic_value(generic), generic.value.qualifier.clone());
}

fn generic_value(generic: &Generic) -> Datum {
    match generic.kind {
        GenericKind::Null => Datum::Null,
        GenericKind::List => Datum::List(generic.members.iter().map(generic_value).collect()),
        GenericKind::Set => {
            let mut members = Builder::default();
            generic
                .members
                .iter()
                .for_each(|member| add_generic(&mut members, &member.name, member));
            Datum::Record(members.finish())
        }
        kind => typed(&generic.value, Some(kind.value_kind())),
    }
}

fn value(property: &Property, member: &Member) -> Option<(Datum, Qualifier)> {
    let is_object = |feature: &Feature| {
        !property.name.is_extension()
            && feature.term().class(member.version).is_some_and(Class::is_city_object)
    };
    let inner = match &property.value {
        _ if matches!(property.term(), app::appearance | core::appearance | gml::boundedBy) => {
            return None;
        }
        Value::Literal(literal)
            if literal.text.trim_ascii().is_empty() && property.attributes.is_empty() =>
        {
            return None;
        }
        Value::Literal(literal) => {
            return Some((typed(literal, property.term().kind()), literal.qualifier.clone()));
        }
        Value::Link(link) => return Some((Datum::Text(link.clone()), Qualifier::None)),
        Value::Feature(feature) if is_object(feature) => return None,
        Value::Feature(feature) => of_object(feature, member),
        Value::Group(parts) if property.name == core::externalReference => {
            external_reference(parts, member)
        }
        Value::Group(parts) => of_properties(parts, member),
        Value::Geometry(_) | Value::Envelope(_) | Value::Generic(_) => return None,
    };
    (!inner.is_empty()).then_some((Datum::Record(inner), Qualifier::None))
}

/// The same for an address or another structured value, with its id.
pub fn of_object(feature: &Feature, member: &Member) -> Record {
    let mut record = of(feature, member);
    match feature.term() {
        core::Address => {
            let mut parts = Builder::default();
            address::parts(feature).into_iter().for_each(|part| {
                parts.add(part.field.key(), Datum::Text(part.text), Qualifier::None)
            });
            record.retain(|(name, _)| name != core::xalAddress.local());
            record.splice(..0, parts.finish());
        }
        core::ImplicitGeometry => match crate::Implicit::of(feature, &member.geometry)
            .filter(|implicit| implicit.prototype.is_none())
        {
            Some(implicit) => record.push((
                core::referencePoint.local().into(),
                Datum::List(implicit.anchor.map(Datum::Number).into()),
            )),
            None => {
                return record
                    .into_iter()
                    .filter(|(name, _)| name != core::transformationMatrix.local())
                    .collect();
            }
        },
        // A member of a group looks the same in all versions.
        grp::Role => record
            .iter_mut()
            .filter(|(name, _)| name == grp::groupMember.local())
            .for_each(|(name, _)| *name = "value".into()),
        _ => {}
    }
    let id = feature.id.clone().filter(|_| record.iter().all(|(name, _)| name != "id"));
    record.extend(id.map(|id| ("id".into(), Datum::Text(id))));
    record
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
