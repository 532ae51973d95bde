//! The properties and features that generic attributes stand for.

use cityconv_model::vocabulary::{Kind, gml};
use cityconv_model::{
    Attribute, Feature, Generic, GenericKind, Module, Name, Property, Qualifier, Term, Value,
    Version, marker,
};

use super::names::{CODE_SPACE, GENERIC_PREFIX, TEXT, UNIT, standard_name};

/// The property that a generic attribute stands for; `None` if any part of it is not standard.
pub(crate) fn property(generic: &Generic, name: Name) -> Option<Property> {
    if generic.kind != GenericKind::Set {
        let value = simple_value(generic, name.term());
        return Some(Property::new(name, value));
    }
    let mut attributes = Vec::new();
    for member in &generic.members {
        if let Some(name) = member.name.strip_prefix('@')
            && !name.starts_with('@')
        {
            attributes.push(attribute(name, member)?);
        }
    }
    let value = structured_value(generic, &name)?;
    Some(Property { attributes, ..Property::new(name, value) })
}

fn simple_value(generic: &Generic, term: Term) -> Value {
    let is_link = matches!(term.kind(), Some(Kind::Object(_) | Kind::Reference))
        && (generic.kind == GenericKind::Uri || generic.value.text.starts_with('#'));
    if is_link { Value::Link(generic.value.text.clone()) } else { generic.value.clone().into() }
}

/// The first member of a set tells whether it is a feature, a text with XML attributes or a group.
fn structured_value(set: &Generic, name: &Name) -> Option<Value> {
    let first = set.members.first()?;
    if first.name == marker::SOURCE_CLASS {
        return Some(feature(set, name.module())?.into());
    }
    if first.name == TEXT {
        return Some(property(first, name.clone())?.value);
    }
    let parts = elements(&set.members).map(|member| standard_property(member, name.module()));
    Some(Value::Group(parts.collect::<Option<_>>()?))
}

/// The feature that a set stands for. Names without a prefix are in the module `outer`.
pub(crate) fn feature(set: &Generic, outer: Option<Module>) -> Option<Feature> {
    let (class, mut members) = set.members.split_first()?;
    if class.name != marker::SOURCE_CLASS {
        return None;
    }
    let mut feature = Feature::new(standard_name(&class.value.text, None)?);
    if let Some((id, rest)) = members.split_first()
        && standard_name(&id.name, None).is_some_and(|name| name == gml::id)
    {
        feature.id = Some(id.value.text.clone());
        members = rest;
    }
    feature.attributes = members
        .iter()
        .filter_map(|member| attribute(member.name.strip_prefix("@@")?, member))
        .collect();
    let may_have_generics = feature.term() != Term::UNKNOWN;
    for member in elements(members) {
        let property = match standard_property(member, outer) {
            Some(property) => property,
            None if may_have_generics => generic_property(member),
            None => return None,
        };
        feature.properties.push(property);
    }
    Some(feature)
}

/// The members of a set that do not stand for XML attributes.
fn elements(members: &[Generic]) -> impl Iterator<Item = &Generic> {
    members.iter().filter(|member| !member.name.starts_with('@'))
}

fn standard_property(member: &Generic, outer: Option<Module>) -> Option<Property> {
    let name = standard_name(&member.name, outer)?;
    let is_class = name.term().class(Version::V3).is_some();
    if is_class { None } else { property(member, name) }
}

fn generic_property(member: &Generic) -> Property {
    let name = member.name.strip_prefix(GENERIC_PREFIX).unwrap_or(&member.name);
    Generic { name: name.into(), ..member.clone() }.into()
}

/// The XML attribute of this name, with the value of a generic attribute.
pub(crate) fn attribute(name: &str, generic: &Generic) -> Option<Attribute> {
    Some(Attribute {
        name: standard_name(name, Some(Module::Plain))?,
        value: generic.value.text.clone(),
    })
}

/// The unit or code space that a generic attribute holds, if its name ends in such a `suffix`.
pub(crate) fn qualifier(suffix: &str, generic: &Generic) -> Option<Qualifier> {
    match suffix {
        CODE_SPACE => Some(Qualifier::CodeSpace(generic.value.text.clone())),
        UNIT => Some(Qualifier::Unit(generic.value.text.clone())),
        _ => None,
    }
}
