//! Flattens a tree of xAL 2 or xAL 3.
//!
//! Each element with text is a part. xAL 2 tells the field by the element's name. xAL 3 uses few
//! names, so there the parent and the `Type` tell it. What fits no field keeps a name that is put
//! together from those.

use super::part::{Field, LINE, NAME_TYPE, Part, ROWS, Row};
use crate::vocabulary::core;
use crate::{Attribute, Feature, Module, Property, Text};

/// Elements whose numbers and names are not the address's own.
const SECONDARY: [&str; 3] =
    ["ThoroughfareNumberFrom", "ThoroughfareNumberTo", "DependentThoroughfare"];

/// The values of an `Address` feature, in source order.
pub fn parts(address: &Feature) -> Vec<Part> {
    let mut parts = Vec::new();
    for property in address.all(core::xalAddress) {
        collect(property, None, &mut parts);
    }
    parts
}

/// The type of each value of an `Address` feature and of the element around it, such as `Town`.
pub fn kinds(address: &Feature) -> Vec<&str> {
    let has_text = |element: &Property| element.text().is_some_and(|text| !text.is_empty());
    let mut kinds = Vec::new();
    address.visit_properties(&mut |element| {
        let has_value = has_text(element) || element.children().iter().any(has_text);
        if has_value && element.name.local() != LINE {
            kinds.extend(
                ["Type", NAME_TYPE].into_iter().filter_map(|name| attribute(element, name)),
            );
        }
    });
    // The type of a number is already told by its field.
    kinds.retain(|&kind| !kind.is_empty() && ROWS.iter().all(|row| row.number_type != Some(kind)));
    kinds
}

/// The elements of an `Address` feature that xAL 2 spells with other capitals.
pub fn misspelt(address: &Feature) -> Vec<&Property> {
    let mut found = Vec::new();
    address.visit_properties(&mut |element| {
        let name = element.name.local();
        let mut known = ROWS.iter().flat_map(|row| [row.xal2.name, row.xal2.parent]);
        if element.name.module() == Some(Module::Xal2)
            && known.find(|own| own.eq_ignore_ascii_case(name)).is_some_and(|own| own != name)
        {
            found.push(element);
        }
    });
    found
}

fn collect(element: &Property, parent: Option<&Property>, parts: &mut Vec<Part>) {
    let parent_name = parent.map_or("", |parent| parent.name.local());
    collect_attributes(element, parent_name, parts);
    let Some(text) = element.text() else {
        for child in element.children() {
            collect(child, Some(element), parts);
        }
        return;
    };
    if text.is_empty() {
        return;
    }
    let of_parent = |name| attribute(parent?, name);
    let name_kind = match element.name.local() {
        "NameElement" => of_parent(NAME_TYPE),
        name if name.ends_with("Name") => attribute(element, "Type"),
        _ => None,
    };
    parts.push(Part {
        field: field_of(element, parent_name),
        text: text.into(),
        kind: of_parent("Type").map(Text::from),
        name_kind: name_kind.map(Text::from),
    });
}

/// Adds the XML attributes that are values, each named after its element and itself.
fn collect_attributes(element: &Property, parent_name: &str, parts: &mut Vec<Part>) {
    let owner = match element.name.local() {
        "NameElement" | "" => parent_name,
        name => name,
    };
    let of_content = element.feature().map_or(&[][..], |tree| &tree.attributes);
    for attribute in element.attributes.iter().chain(of_content) {
        if is_value(attribute) {
            parts.push(Part::new(other(owner, attribute.name.local()), attribute.value.clone()));
        }
    }
}

fn field_of(element: &Property, parent_name: &str) -> Field {
    let name = element.name.local();
    let kind = attribute(element, "Type");
    let is_xal3_spelling = |row: &&Row| {
        row.xal3.name == name
            && row.xal3.parent == parent_name
            && row.number_type.is_none_or(|wanted| wanted == kind.unwrap_or("Number"))
    };
    if let Some(row) = ROWS.iter().find(is_xal3_spelling) {
        return row.field.clone();
    }
    if SECONDARY.contains(&parent_name) {
        // The words that the parent has already are not repeated.
        let rest = match name.strip_prefix("ThoroughfareNumber") {
            Some(rest) if parent_name.starts_with(name) => rest,
            _ => name.trim_start_matches("Thoroughfare"),
        };
        return other(parent_name, rest);
    }
    match name {
        LINE => Field::named(kind.unwrap_or(LINE)),
        "NameElement" | "Number" | "Identifier" => other(parent_name, kind.unwrap_or(name)),
        _ => Field::named(name),
    }
}

fn other(owner: &str, name: &str) -> Field {
    Field::Other([owner, name].concat().into())
}

/// The XML attribute with this local name, in whatever namespace.
fn attribute<'a>(element: &'a Property, local: &str) -> Option<&'a str> {
    let attribute = element.attributes.iter().find(|attribute| attribute.name.local() == local)?;
    Some(&attribute.value)
}

/// Whether an XML attribute says more than what kind of element it is on.
fn is_value(attribute: &Attribute) -> bool {
    matches!(attribute.name.module(), Some(Module::Plain | Module::Xal2 | Module::Xal3))
        && !attribute.name.local().ends_with("Type")
}
