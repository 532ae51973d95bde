//! Turns generic attributes back into the properties that they stand for.

use cityconv_model::vocabulary::{Kind, core, gml};
use cityconv_model::{
    Attribute, Feature, Generic, GenericKind, Module, Name, Property, Qualifier, Term, Value,
    Version, marker,
};

use super::standard_name;
use crate::ladder::carry::{CODE_SPACE, OWN, TEXT, UNIT};

pub(super) fn restore(feature: &mut Feature) {
    let is_ours = |property: &Property| {
        let metadata = property.feature().filter(|metadata| metadata.class == gml::GenericMetaData);
        metadata.is_some_and(|m| {
            !m.properties.is_empty() && m.properties.iter().all(|p| p.generic().is_some())
        })
    };
    let metadata = feature.take(is_ours);
    feature
        .properties
        .extend(metadata.iter().flat_map(|wrapper| wrapper.children().iter().cloned()));
    if !feature
        .properties
        .iter()
        .filter_map(Property::generic)
        .any(|generic| generic.name.contains([':', '.']))
    {
        return;
    }
    let own = feature.take(|property| property.generic().is_some()).into_iter();
    let own = own.filter_map(|property| {
        if let Value::Generic(generic) = property.value { Some(*generic) } else { None }
    });
    let mut generics = rejoin_qualifiers(unlisted(own, true));
    generics.retain(|generic| !reattach(generic, &mut feature.properties));
    for generic in unflatten(generics, true) {
        let name = standard_name(&generic.name, None)
            .filter(|name| name.local().starts_with(char::is_lowercase));
        let restored = name.and_then(|name| property(&generic, name));
        feature.properties.push(restored.unwrap_or_else(|| generic.into()));
    }
}

/// CityJSON makes a list of the values of a property that repeats.
fn unlisted(generics: impl IntoIterator<Item = Generic>, is_top: bool) -> Vec<Generic> {
    let mut single = Vec::new();
    for mut generic in generics {
        if !is_top || standard_name(&generic.name, None).is_some() {
            generic.members = unlisted(std::mem::take(&mut generic.members), false);
            if generic.kind == GenericKind::List && !generic.name.is_empty() {
                let Generic { name, members, .. } = generic;
                single
                    .extend(members.into_iter().map(|item| Generic { name: name.clone(), ..item }));
                continue;
            }
        }
        single.push(generic);
    }
    single
}

/// Joins `x.uom` and `x.codeSpace` to the attribute `x` just before them.
fn rejoin_qualifiers(generics: impl IntoIterator<Item = Generic>) -> Vec<Generic> {
    let mut joined: Vec<Generic> = Vec::new();
    for mut generic in generics {
        generic.members = rejoin_qualifiers(std::mem::take(&mut generic.members));
        let owner = joined.last_mut().filter(|last| last.value.qualifier == Qualifier::None);
        let part = owner
            .as_ref()
            .and_then(|owner| generic.name.strip_prefix(owner.name.as_str())?.strip_prefix('.'));
        match (part.and_then(|part| qualifier(part, &generic)), owner) {
            (Some(qualifier), Some(owner)) => {
                owner.kind = match (owner.kind, &qualifier) {
                    (GenericKind::Double, Qualifier::Unit(_)) => GenericKind::Measure,
                    (GenericKind::String, Qualifier::CodeSpace(_)) => GenericKind::Code,
                    (kind, _) => kind,
                };
                owner.value.qualifier = qualifier;
            }
            _ => joined.push(generic),
        }
    }
    joined
}

fn qualifier(part: &str, generic: &Generic) -> Option<Qualifier> {
    match part {
        CODE_SPACE => Some(Qualifier::CodeSpace(generic.value.text.clone())),
        UNIT => Some(Qualifier::Unit(generic.value.text.clone())),
        _ => None,
    }
}

/// Gives an attribute such as `bldg:function[2].codeSpace` back to its property, if that is there.
fn reattach(generic: &Generic, properties: &mut [Property]) -> bool {
    let mut attach = || {
        let (owner, part) = generic.name.split_once('.')?;
        let (owner, earlier) = unnumbered(owner);
        let owner = standard_name(owner, None)?;
        let property =
            properties.iter_mut().filter(|property| property.name == owner).nth(earlier)?;
        match (part.strip_prefix('@'), &mut property.value) {
            (Some(name), _) => property.attributes.push(attribute(name, generic)?),
            (None, Value::Literal(literal)) => literal.qualifier = qualifier(part, generic)?,
            // An address cannot have generic attributes, so its owner has kept them.
            (None, Value::Feature(child)) if child.class == core::Address => {
                child.properties.push(Generic { name: part.into(), ..generic.clone() }.into());
            }
            _ => return None,
        }
        Some(())
    };
    attach().is_some()
}

/// A name without its number in brackets, and how many namesakes come before it.
fn unnumbered(name: &str) -> (&str, usize) {
    let number = || {
        let (name, number) = name.strip_suffix(']')?.rsplit_once('[')?;
        Some((name, number.parse::<usize>().ok()?.checked_sub(1)?))
    };
    number().unwrap_or((name, 0))
}

/// Rebuilds the sets that 1.0 spells with dots. At the top, only those that stand for a property.
fn unflatten(generics: Vec<Generic>, is_top: bool) -> Vec<Generic> {
    let mut nested: Vec<Generic> = Vec::new();
    let mut open = None;
    for mut generic in generics {
        let is_ours = |head: &str| !is_top || standard_name(unnumbered(head).0, None).is_some();
        let is_shallow = generic.name.matches('.').count() < 50;
        let Some((head, rest)) =
            generic.name.split_once('.').filter(|(head, _)| is_shallow && is_ours(head))
        else {
            open = None;
            nested.push(generic);
            continue;
        };
        if open.as_deref() != Some(head) {
            nested.push(Generic::set(unnumbered(head).0, Vec::new()));
            open = Some(head.to_owned());
        }
        generic.name = rest.into();
        if let Some(set) = nested.last_mut() {
            set.members.push(generic);
        }
    }
    for set in nested.iter_mut().filter(|set| !is_top || standard_name(&set.name, None).is_some()) {
        set.members = unflatten(std::mem::take(&mut set.members), false);
    }
    nested
}

fn attribute(name: &str, generic: &Generic) -> Option<Attribute> {
    Some(Attribute {
        name: standard_name(name, Some(Module::Plain))?,
        value: generic.value.text.clone(),
    })
}

/// The property that a generic attribute stands for; `None` if any part of it is not standard.
fn property(generic: &Generic, name: Name) -> Option<Property> {
    let mut restored = Property::new(name, "");
    if generic.kind != GenericKind::Set {
        let is_link = matches!(restored.term().kind(), Some(Kind::Object(_) | Kind::Reference))
            && (generic.kind == GenericKind::Uri || generic.value.text.starts_with('#'));
        restored.value = if is_link {
            Value::Link(generic.value.text.clone())
        } else {
            generic.value.clone().into()
        };
        return Some(restored);
    }
    for member in &generic.members {
        if let Some(name) = member.name.strip_prefix('@').filter(|name| !name.starts_with('@')) {
            restored.attributes.push(attribute(name, member)?);
        }
    }
    restored.value = match generic.members.first()? {
        first if first.name == marker::SOURCE_CLASS => {
            feature(generic, restored.name.module())?.into()
        }
        first if first.name == TEXT => property(first, restored.name.clone())?.value,
        _ => Value::Group(parts(&generic.members, restored.name.module(), false)?),
    };
    Some(restored)
}

/// The feature that a set stands for. Names without a prefix are in the module `outer`.
pub(crate) fn feature(set: &Generic, outer: Option<Module>) -> Option<Feature> {
    let (class, mut members) =
        set.members.split_first().filter(|(class, _)| class.name == marker::SOURCE_CLASS)?;
    let mut feature = Feature::new(standard_name(&class.value.text, None)?);
    if let Some((id, rest)) = members
        .split_first()
        .filter(|(id, _)| standard_name(&id.name, None).is_some_and(|name| name == gml::id))
    {
        (feature.id, members) = (Some(id.value.text.clone()), rest);
    }
    for member in members {
        feature
            .attributes
            .extend(member.name.strip_prefix("@@").and_then(|name| attribute(name, member)));
    }
    feature.properties = parts(members, outer, feature.term() != Term::UNKNOWN)?;
    Some(feature)
}

fn parts(
    members: &[Generic],
    outer: Option<Module>,
    may_be_generic: bool,
) -> Option<Vec<Property>> {
    let part = |member: &Generic| {
        let is_property = |name: &Name| name.term().class(Version::V3).is_none();
        let restored = standard_name(&member.name, outer)
            .filter(is_property)
            .and_then(|name| property(member, name));
        restored.or_else(|| {
            let name = member.name.strip_prefix(OWN).unwrap_or(&member.name).into();
            may_be_generic.then(|| Generic { name, ..member.clone() }.into())
        })
    };
    members.iter().filter(|member| !member.name.starts_with('@')).map(part).collect()
}
