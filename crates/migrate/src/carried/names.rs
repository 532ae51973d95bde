//! The names in a carried set. They are a stored format: every later release must understand them.
//!
//! Beside those below, `@name` is an XML attribute of the property and `@@name` one of its feature.
//! A generic attribute has its kind before its name, as in `int floors`.

use cityconv_model::{GenericKind, Text};

use crate::generic_form::names::unnumbered;

/// The text of a value that has more to it.
pub(super) const TEXT: &str = "#text";
pub(super) const UNIT: &str = "#uom";
pub(super) const CODE_SPACE: &str = "#codeSpace";
/// The reference of a link to a feature.
pub(super) const LINK: &str = "#link";
/// A geometry as text.
pub(super) const GEOMETRY: &str = "#geometry";
/// Followed by the number of a node in that text, from 0: the properties of the node.
pub(super) const NODE: &str = "#node";
/// The corners of a box.
pub(super) const ENVELOPE: &str = "#envelope";
pub(super) const SRS_NAME: &str = "#srsName";
pub(super) const CLASS: &str = "#class";
/// The standard ancestor of an extension's class.
pub(super) const BASE: &str = "#base";
pub(super) const ID: &str = "#id";
/// Stands in a group that has no properties.
pub(super) const EMPTY: &str = "#empty";
/// The name of a property that has none.
pub(super) const ANONYMOUS: &str = "content";
/// Followed by the prefix of an extension: its namespace.
pub(super) const XMLNS: &str = "#xmlns:";

pub(super) const KINDS: [(GenericKind, &str); 11] = [
    (GenericKind::String, "string"),
    (GenericKind::Int, "int"),
    (GenericKind::Double, "double"),
    (GenericKind::Date, "date"),
    (GenericKind::Uri, "uri"),
    (GenericKind::Measure, "measure"),
    (GenericKind::Code, "code"),
    (GenericKind::Set, "set"),
    (GenericKind::Boolean, "boolean"),
    (GenericKind::Null, "null"),
    (GenericKind::List, "list"),
];

const ESCAPES: [(&str, &str); 3] = [("%", "%25"), (".", "%2E"), ("[", "%5B")];

/// A name without the signs that nest and number names.
pub(super) fn escaped(name: Text) -> Text {
    if !name.contains(['%', '.', '[']) {
        return name;
    }
    ESCAPES.iter().fold(name, |name, (sign, escape)| name.replace(sign, escape).into())
}

/// The name that a member of a set stands for.
pub(super) fn plain(name: &str) -> Text {
    let name = Text::from(unnumbered(name).0);
    if !name.contains('%') {
        return name;
    }
    ESCAPES.iter().rev().fold(name, |name, (sign, escape)| name.replace(escape, sign).into())
}
