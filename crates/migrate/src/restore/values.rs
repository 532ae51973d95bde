//! Turns generic attributes back into the properties that they stand for.
//!
//! First each format's spelling is undone: CityJSON's lists, the second attribute for a unit or
//! code space, and the dotted names of 1.0. An attribute that then has the name of a standard
//! property is decoded. All others stay as they are.

use cityconv_model::vocabulary::{core, gml};
use cityconv_model::{Feature, Generic, GenericKind, Property, Qualifier, Value, marker};

use crate::generic_form::decode;
use crate::generic_form::names::{standard_name, unnumbered};

/// The dots of a name must not nest sets deeper than a reader would.
const MAX_DEPTH: usize = 50;

/// Where a list of attributes stands.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    /// In a feature, beside the dataset's own attributes.
    Top,
    /// In the generic form of a property.
    Nested,
}

impl Level {
    /// Whether an attribute of this name is a migration's, and not the dataset's own.
    fn is_ours(self, name: &str) -> bool {
        self == Self::Nested || standard_name(name, None).is_some()
    }
}

/// A quick test: the name of every generic form has a prefix or a dot.
pub(super) fn may_be_generic_form(generic: &Generic) -> bool {
    generic.name.contains([':', '.']) || generic.members.iter().any(may_be_generic_form)
}

pub(super) fn restore(feature: &mut Feature) {
    for metadata in feature.take(is_metadata_of_generics) {
        feature.properties.extend_from_slice(metadata.children());
    }
    if !feature.properties.iter().filter_map(Property::generic).any(may_be_generic_form) {
        return;
    }
    let generics = expand_lists(take_generics(feature), Level::Top);
    let mut generics = rejoin_qualifiers(generics);
    generics.retain(|generic| reattach(generic, &mut feature.properties).is_none());
    for generic in unflatten(generics, Level::Top) {
        let property = standard_property(&generic).unwrap_or_else(|| generic.into());
        feature.properties.push(property);
    }
}

/// A feature that cannot have generic attributes keeps them in its metadata.
fn is_metadata_of_generics(property: &Property) -> bool {
    property.feature().is_some_and(|metadata| {
        metadata.class == gml::GenericMetaData
            && !metadata.properties.is_empty()
            && metadata.properties.iter().all(|inner| inner.generic().is_some())
    })
}

fn take_generics(feature: &mut Feature) -> impl Iterator<Item = Generic> + use<> {
    let properties = feature.take(|property| property.generic().is_some());
    properties.into_iter().filter_map(|property| match property.value {
        Value::Generic(generic) => Some(*generic),
        _ => None,
    })
}

fn standard_property(generic: &Generic) -> Option<Property> {
    let name = standard_name(&generic.name, None)?;
    // Any other name is that of a class.
    let is_property = name.local().starts_with(char::is_lowercase);
    if is_property { decode::property(generic, name) } else { None }
}

/// CityJSON makes a list of the values of a property that repeats.
fn expand_lists(generics: impl IntoIterator<Item = Generic>, level: Level) -> Vec<Generic> {
    let mut expanded = Vec::new();
    for mut generic in generics {
        if !level.is_ours(&generic.name) {
            expanded.push(generic);
            continue;
        }
        generic.members = expand_lists(std::mem::take(&mut generic.members), Level::Nested);
        if generic.kind == GenericKind::List && !generic.name.is_empty() {
            let Generic { name, members, .. } = generic;
            expanded.extend(members.into_iter().map(|item| Generic { name: name.clone(), ..item }));
        } else {
            expanded.push(generic);
        }
    }
    expanded
}

/// Joins `x.uom`, `x.codeSpace` and `x.cityconv:type` to the attribute `x` just before them.
fn rejoin_qualifiers(generics: Vec<Generic>) -> Vec<Generic> {
    let mut joined: Vec<Generic> = Vec::new();
    for mut generic in generics {
        generic.members = rejoin_qualifiers(std::mem::take(&mut generic.members));
        if let Some(owner) = joined.last_mut()
            && let Some(qualifier) = qualifier_for(owner, &generic)
        {
            owner.kind = match (owner.kind, &qualifier) {
                (GenericKind::Double, Qualifier::Unit(_)) => GenericKind::Measure,
                (GenericKind::String, Qualifier::CodeSpace(_)) => GenericKind::Code,
                (kind, _) => kind,
            };
            owner.value.qualifier = qualifier;
        } else if let Some(owner) = joined.last_mut()
            && is_noted_as_code(owner, &generic)
        {
            owner.kind = GenericKind::Code;
        } else {
            joined.push(generic);
        }
    }
    joined
}

fn is_noted_as_code(owner: &Generic, next: &Generic) -> bool {
    let name = next.name.strip_suffix(marker::TYPE).and_then(|name| name.strip_suffix('.'));
    name == Some(&owner.name) && owner.kind == GenericKind::String && next.value.text == "code"
}

/// The unit or code space that `next` holds for `owner`, if that has none yet.
fn qualifier_for(owner: &Generic, next: &Generic) -> Option<Qualifier> {
    if owner.value.qualifier != Qualifier::None {
        return None;
    }
    let suffix = next.name.strip_prefix(owner.name.as_str())?.strip_prefix('.')?;
    decode::qualifier(suffix, next)
}

/// Gives an attribute such as `bldg:function[2].codeSpace` back to its property; `None` if that is
/// not there or cannot take it.
fn reattach(generic: &Generic, properties: &mut [Property]) -> Option<()> {
    let (owner, suffix) = generic.name.split_once('.')?;
    let (owner, earlier) = unnumbered(owner);
    let owner = standard_name(owner, None)?;
    let property = properties.iter_mut().filter(|property| property.name == owner).nth(earlier)?;
    if let Some(name) = suffix.strip_prefix('@') {
        property.attributes.push(decode::attribute(name, generic)?);
        return Some(());
    }
    match &mut property.value {
        Value::Literal(literal) => literal.qualifier = decode::qualifier(suffix, generic)?,
        // An address cannot have generic attributes, so its owner has kept them.
        Value::Feature(child) if child.class == core::Address => {
            child.properties.push(Generic { name: suffix.into(), ..generic.clone() }.into());
        }
        _ => return None,
    }
    Some(())
}

/// Rebuilds the sets that 1.0 spells with dots.
fn unflatten(generics: Vec<Generic>, level: Level) -> Vec<Generic> {
    let mut nested: Vec<Generic> = Vec::new();
    // The name of the set that is being filled, with its number.
    let mut open_set = None;
    for mut generic in generics {
        let Some((set_name, rest)) = split_set_name(&generic.name, level) else {
            open_set = None;
            nested.push(generic);
            continue;
        };
        if open_set.as_deref() != Some(set_name) {
            let (name, _) = unnumbered(set_name);
            nested.push(Generic::set(name, Vec::new()));
            open_set = Some(set_name.to_owned());
        }
        generic.name = rest.into();
        if let Some(set) = nested.last_mut() {
            set.members.push(generic);
        }
    }
    for set in &mut nested {
        if level.is_ours(&set.name) {
            set.members = unflatten(std::mem::take(&mut set.members), Level::Nested);
        }
    }
    nested
}

/// A dotted name as the name of its outermost set and the rest, if a migration made it.
fn split_set_name(name: &str, level: Level) -> Option<(&str, &str)> {
    let (set_name, rest) = name.split_once('.')?;
    let (bare_name, _) = unnumbered(set_name);
    if name.matches('.').count() >= MAX_DEPTH || !level.is_ours(bare_name) {
        return None;
    }
    Some((set_name, rest))
}
