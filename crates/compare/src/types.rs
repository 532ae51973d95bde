//! The declared types of generic attributes.

use cityconv_model::{Generic, GenericKind, Version, marker};
use serde::{Deserialize, Serialize};

use crate::attributes::generic_value;

/// Each type with its name, and the first version that has it.
const TYPES: [(GenericKind, &str, Version); 7] = [
    (GenericKind::String, "string", Version::V1),
    (GenericKind::Int, "integer", Version::V1),
    (GenericKind::Double, "double", Version::V1),
    (GenericKind::Date, "date", Version::V1),
    (GenericKind::Uri, "URI", Version::V1),
    (GenericKind::Measure, "measure", Version::V2),
    (GenericKind::Code, "code", Version::V3),
];

/// A generic attribute with its type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Typed {
    pub(crate) name: String,
    value: String,
    /// Its row in [`TYPES`].
    row: usize,
}

impl Typed {
    pub(crate) fn type_name(&self) -> &'static str {
        TYPES[self.row].1
    }

    pub(crate) fn exists_in(&self, version: Version) -> bool {
        TYPES[self.row].2 <= version
    }

    /// What two attributes share if only their types differ.
    pub(crate) fn key(&self) -> (&str, &str) {
        (&self.name, &self.value)
    }
}

/// Adds an attribute, or the members of a set. A value that is not what it declares has no type.
pub(crate) fn add(types: &mut Vec<Typed>, path: &str, generic: &Generic) {
    if generic.name.contains(marker::PREFIX) {
        return;
    }
    let name = format!("{path}{}", generic.name);
    for member in &generic.members {
        add(types, &format!("{name}."), member);
    }
    if let Some(row) = TYPES.iter().position(|(kind, ..)| *kind == generic.kind)
        && generic.kind.value_kind().accepts(&generic.value.text)
        && let Some(value) = generic_value(path, generic)
    {
        types.push(Typed { name, value, row });
    }
}
