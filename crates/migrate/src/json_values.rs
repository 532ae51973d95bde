//! Keeps the content of CityJSON Extensions exact in CityGML.
//!
//! An Extension's schema asks for JSON types that generic attributes lack. Such a value is spelled
//! with those that exist, and is followed by `NAME.jsonType`, which says what it was. A list then
//! is a set of items. These spellings are a stored format.

use cityconv_model::vocabulary::generics;
use cityconv_model::{
    Feature, Generic, GenericKind, Member, Property, Value, Version, lexical, marker,
};
use compact_str::format_compact;

const JSON_TYPE: &str = ".jsonType";
/// The name of each member of a set that stands for a list.
const ITEM: &str = "item";

/// Gives the values and surfaces of Extensions a form that survives fitting.
pub(crate) fn spell(member: &mut Member, target: Version) {
    let is_extension = |property: &Property| {
        property.generic().is_some_and(|generic| generic.name.starts_with('+') || is_type(generic))
    };
    if member.root.any_property(is_extension) {
        member.root.visit_mut(&mut |feature| spell_feature(feature, target));
    }
}

fn is_type(generic: &Generic) -> bool {
    generic.name == marker::SOURCE_CLASS && generic.value.text.starts_with('+')
}

fn spell_feature(feature: &mut Feature, target: Version) {
    // The schema of a new type covers all its attributes.
    let has_extension_type = feature.properties.iter().filter_map(Property::generic).any(is_type);
    for mut property in std::mem::take(&mut feature.properties) {
        let mut note = None;
        if let Value::Generic(generic) = &mut property.value
            && (has_extension_type || generic.name.starts_with('+'))
            && !generic.name.starts_with(marker::PREFIX)
        {
            note = spell_value(generic);
        }
        feature.properties.push(property);
        feature.properties.extend(note.map(Property::from));
    }
    // Before 3.0 a generic surface becomes an object, which needs the marker for that.
    if has_extension_type
        && target != Version::V3
        && feature.class == generics::GenericThematicSurface
        && let Some(kind) = feature.take_generic(marker::SOURCE_CLASS)
    {
        feature.push_generic(marker::EXTENSION_TYPE, &kind);
    }
}

/// Rewrites a value, and returns the attribute that must follow it.
fn spell_value(generic: &mut Generic) -> Option<Generic> {
    let (kind, json_type) = match generic.kind {
        GenericKind::Boolean => (GenericKind::String, "boolean"),
        GenericKind::Null => (GenericKind::String, "null"),
        GenericKind::Set if generic.members.is_empty() => (GenericKind::String, "object"),
        GenericKind::List if generic.members.is_empty() => (GenericKind::String, "array"),
        GenericKind::List if !repeats_plainly(generic) => (GenericKind::Set, "array"),
        GenericKind::Set => {
            spell_members(generic);
            return None;
        }
        _ => return None,
    };
    generic.kind = kind;
    for item in &mut generic.members {
        item.name = ITEM.into();
    }
    spell_members(generic);
    Some(Generic::string(format_compact!("{}{JSON_TYPE}", generic.name), json_type))
}

/// Whether one attribute for each item says all: a name that repeats is a list in CityJSON.
fn repeats_plainly(list: &Generic) -> bool {
    let is_plain = |item: &Generic| {
        matches!(item.kind, GenericKind::String | GenericKind::Int | GenericKind::Double)
    };
    list.members.len() > 1 && list.name != ITEM && list.members.iter().all(is_plain)
}

fn spell_members(set: &mut Generic) {
    for mut member in std::mem::take(&mut set.members) {
        let note = spell_value(&mut member);
        set.members.push(member);
        set.members.extend(note);
    }
}

/// Undoes [`spell`], once the feature has its class again.
pub(crate) fn restore(feature: &mut Feature) {
    if let Some(kind) = feature.take_generic(marker::EXTENSION_TYPE) {
        feature.push_generic(marker::SOURCE_CLASS, &kind);
    }
    if !feature.properties.iter().filter_map(Property::generic).any(has_note) {
        return;
    }
    for mut property in std::mem::take(&mut feature.properties) {
        if let Value::Generic(generic) = &mut property.value {
            restore_members(generic);
            if let Some(Property { value: Value::Generic(owner), .. }) =
                feature.properties.last_mut()
                && take_note(owner, generic)
            {
                continue;
            }
        }
        feature.properties.push(property);
    }
}

/// Whether it is, or holds, an attribute that names a JSON type.
pub(crate) fn has_note(generic: &Generic) -> bool {
    generic.name.ends_with(JSON_TYPE) || generic.members.iter().any(has_note)
}

fn restore_members(set: &mut Generic) {
    for mut member in std::mem::take(&mut set.members) {
        restore_members(&mut member);
        if !set.members.last_mut().is_some_and(|owner| take_note(owner, &member)) {
            set.members.push(member);
        }
    }
}

/// Whether `note` names the type of `owner`. An edited value that has outgrown it stays as it is.
fn take_note(owner: &mut Generic, note: &Generic) -> bool {
    if note.name.strip_suffix(JSON_TYPE) != Some(owner.name.as_str()) {
        return false;
    }
    let is_blank = owner.value.text.is_empty();
    owner.kind = match note.value.text.as_str() {
        "boolean" if lexical::boolean(&owner.value.text).is_some() => GenericKind::Boolean,
        "null" if is_blank && owner.members.is_empty() => GenericKind::Null,
        "object" if is_blank => GenericKind::Set,
        "array" if is_blank => GenericKind::List,
        "boolean" | "null" | "object" | "array" => owner.kind,
        _ => return false,
    };
    if owner.kind == GenericKind::List {
        for item in &mut owner.members {
            item.name.clear();
        }
    }
    true
}
