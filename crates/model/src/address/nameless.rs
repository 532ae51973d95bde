//! Levels of xAL 2 that have no value of their own, such as a `Country` without a name.
//!
//! The flat parts of an address cannot show them, and xAL 3 does not allow them. A note such as
//! `Country, Locality=Town` lists them with their types, so that the way back can restore them.

use super::part::{NAMELESS_LEVELS, ROWS};
use crate::vocabulary::core;
use crate::{Feature, Module, Property, Text};

/// The note on the nameless levels of an `Address` feature. It is empty if there are none.
pub fn nameless_levels(address: &Feature) -> Text {
    let mut levels = Vec::new();
    for tree in address.all(core::xalAddress) {
        let attributes = tree.feature().map_or(&[][..], |root| &root.attributes);
        if let Some(note) = attributes.iter().find(|note| note.name.local() == NAMELESS_LEVELS) {
            return note.value.clone();
        }
        tree.visit(&mut |element| levels.extend(entry(element)));
    }
    levels.join(", ").into()
}

/// Removes the note from an `Address` feature in xAL 3.
pub fn forget_nameless_levels(address: &mut Feature) {
    for tree in address.children_mut() {
        tree.attributes.retain(|note| note.name.local() != NAMELESS_LEVELS);
    }
}

/// Each level in a note, with its type.
pub(super) fn entries(note: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    note.split(", ").map(|entry| match entry.split_once('=') {
        Some((level, kind)) => (level, Some(kind)),
        None => (entry, None),
    })
}

fn entry(element: &Property) -> Option<String> {
    let level = element.name.local();
    let is_level = ROWS.iter().any(|row| row.xal2.parent == level);
    if element.name.module() != Some(Module::Xal2)
        || !is_level
        || element.children().iter().any(has_text)
    {
        return None;
    }
    let kind = element.attributes.iter().find(|attribute| attribute.name.local() == "Type");
    match kind.map(|kind| kind.value.as_str()) {
        Some(kind) if !kind.is_empty() => Some(format!("{level}={kind}")),
        // A locality is built around what it holds in any case.
        _ if level != "Locality" && holds_text(element) => Some(level.into()),
        _ => None,
    }
}

fn has_text(element: &Property) -> bool {
    element.text().is_some_and(|text| !text.trim_ascii().is_empty())
}

fn holds_text(element: &Property) -> bool {
    has_text(element) || element.children().iter().any(holds_text)
}
