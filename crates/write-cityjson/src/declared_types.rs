//! The types of generic attributes that JSON has no spelling for.

use std::collections::BTreeMap;

use cityconv_model::attributes::{Datum, Record};
use cityconv_model::{Feature, Generic, GenericKind, Property, Qualifier, lexical, marker};

use crate::text::Text;

/// Writes the member that names them, if the object has any such attribute.
pub(crate) fn write(feature: &Feature, text: &mut Text) {
    let types = of(feature);
    if !types.is_empty() {
        text.key(marker::TYPES);
        text.datum(&Datum::Record(types));
    }
}

/// The type of each such attribute of an object or a surface, by name.
pub(crate) fn of(feature: &Feature) -> Record {
    let generics = feature.properties.iter().filter_map(Property::generic);
    of_all(generics.filter(|generic| !generic.name.starts_with(marker::PREFIX)))
}

/// A name gets a type only if all its attributes agree on it.
fn of_all<'a>(generics: impl Iterator<Item = &'a Generic> + Clone) -> Record {
    if !generics.clone().any(needs_type) {
        return Record::new();
    }
    let mut types = BTreeMap::new();
    for generic in generics {
        let own = of_one(generic);
        let agreed = types.entry(&generic.name).or_insert_with(|| own.clone());
        if *agreed != own {
            *agreed = None;
        }
    }
    types.into_iter().filter_map(|(name, agreed)| Some((name.clone(), agreed?))).collect()
}

fn needs_type(generic: &Generic) -> bool {
    word(generic).is_some() || generic.members.iter().any(needs_type)
}

fn of_one(generic: &Generic) -> Option<Datum> {
    if generic.kind != GenericKind::Set {
        return word(generic).map(Datum::Text);
    }
    let members = of_all(generic.members.iter());
    if members.is_empty() { None } else { Some(Datum::Record(members)) }
}

/// A code space, or a unit other than the metre, stands beside its value and tells the type.
fn word(generic: &Generic) -> Option<cityconv_model::Text> {
    match (generic.kind, &generic.value.qualifier) {
        (GenericKind::Date, _) => Some("date".into()),
        (GenericKind::Uri, _) => Some("uri".into()),
        (GenericKind::Code, Qualifier::None) => Some("code".into()),
        (GenericKind::Measure, Qualifier::Unit(unit)) if lexical::is_metre(unit) => {
            Some(format!("measure {unit}").into())
        }
        _ => None,
    }
}
