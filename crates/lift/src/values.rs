//! Gives values to a feature: as standard properties where they fit, and else as generic ones.

use cityconv_model::address::{self, Field, Part};
use cityconv_model::attributes::UNIT;
use cityconv_model::vocabulary::{Class, Kind, Slot, core};
use cityconv_model::{Feature, Generic, GenericKind, Literal, Qualifier, Text, Version};
use foldhash::HashMap;

use crate::classes;

/// What an export puts before a generic attribute that has the name of a standard property.
const GENERIC: &str = "gen:";
/// What an export puts between the values of a property that repeats.
const SEPARATOR: &str = "; ";

/// The part of an address that a name such as `address.street` stands for.
pub(crate) fn address_field(name: &str) -> Option<Field> {
    let field = Field::named(name.strip_prefix("address.")?);
    (!matches!(field, Field::Other(_))).then_some(field)
}

pub(crate) fn add(feature: &mut Feature, class: &Class, version: Version, values: Vec<Generic>) {
    let address_slot = class.slots().iter().find(|slot| slot.name.local() == "address");
    let mut address_parts = Vec::new();
    for mut value in with_units(values) {
        if let Some(slot) = classes::value_slot(class, &value.name)
            && (slot.repeats || feature.get(slot.name).is_none())
            && let Some(literals) = literals(&value, slot)
        {
            for literal in literals {
                feature.push(slot.name, literal);
            }
        } else if let Some(field) = address_slot.and_then(|_| address_field(&value.name)) {
            address_parts.push(Part::new(field, value.value.text));
        } else {
            if let Some(name) = value.name.strip_prefix(GENERIC) {
                value.name = name.into();
            }
            feature.properties.push(value.into());
        }
    }
    if let Some(slot) = address_slot
        && !address_parts.is_empty()
    {
        let tree = address::tree(&address_parts, version);
        feature.push(slot.name, Feature::new(core::Address).with(core::xalAddress, tree));
    }
}

/// Joins each number with the column that has its unit.
fn with_units(mut values: Vec<Generic>) -> Vec<Generic> {
    let mut units: HashMap<Text, Text> = HashMap::default();
    for value in &values {
        if let Some(name) = value.name.strip_suffix(UNIT) {
            units.insert(name.into(), value.value.text.clone());
        }
    }
    for value in &mut values {
        if matches!(value.kind, GenericKind::Int | GenericKind::Double)
            && let Some(unit) = units.remove(&value.name)
        {
            value.kind = GenericKind::Measure;
            value.value.qualifier = Qualifier::Unit(unit);
        }
    }
    values
        .retain(|value| value.name.strip_suffix(UNIT).is_none_or(|name| units.contains_key(name)));
    values
}

/// The value as the property holds it; `None` if it has another type.
fn literals(value: &Generic, slot: &Slot) -> Option<Vec<Literal>> {
    let spaced = (slot.kind == Kind::Measures).then(|| value.value.text.replace(SEPARATOR, " "));
    let text = spaced.as_deref().unwrap_or(&value.value.text);
    let texts: Vec<&str> = match value.kind {
        GenericKind::List if slot.repeats => {
            value.members.iter().map(|member| member.value.text.as_str()).collect()
        }
        // Many tables have only one type of number.
        GenericKind::Double => vec![text.strip_suffix(".0").unwrap_or(text)],
        _ if slot.repeats => text.split(SEPARATOR).collect(),
        _ => vec![text],
    };
    let qualifier = match (slot.kind, &value.value.qualifier) {
        (Kind::Measure | Kind::Measures, Qualifier::None) => Qualifier::Unit("m".into()),
        (Kind::Measure | Kind::Measures, unit) => unit.clone(),
        (_, Qualifier::None) => Qualifier::None,
        _ => return None,
    };
    let literal = |text: &str| {
        let fits = !text.is_empty() && slot.kind.accepts(text);
        fits.then(|| Literal { text: text.into(), qualifier: qualifier.clone() })
    };
    texts.into_iter().map(literal).collect()
}

/// Removes the values that all lists have, and returns them. An export repeats the values of an
/// object in the rows of its parts and surfaces.
pub(crate) fn take_common(mut lists: Vec<&mut Vec<Generic>>) -> Vec<Generic> {
    let key = |value: &Generic| (value.name.clone(), value.value.text.clone());
    let mut counts: HashMap<(Text, Text), usize> = HashMap::default();
    for value in lists.iter().flat_map(|list| list.iter()) {
        *counts.entry(key(value)).or_default() += 1;
    }
    let list_count = lists.len();
    let mut common = Vec::new();
    for list in &mut lists {
        common = list.extract_if(.., |value| counts[&key(value)] == list_count).collect();
    }
    common
}
