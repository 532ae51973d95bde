//! The namespaces and schema locations of ADEs, in a file that cannot declare them.

use cityconv_model::vocabulary::gml;
use cityconv_model::{Header, Property, Version, ids};
use compact_str::ToCompactString;

use super::outline::{self, Node, Writer};

/// The generic attribute of the city model, which has the syntax of an outline.
const MARKER: &str = "cityconv:adeSchemas";
/// A namespace, with the location of its schema in brackets.
const SCHEMA: &str = "#schema";
const LOCATION: &str = "#at";
/// Many files declare such namespaces and never use them.
const STANDARD_BODIES: [&str; 3] =
    ["http://www.w3.org/", "http://www.opengis.net/", "http://www.ascc.net/"];

/// Moves the namespaces and schemas of a header into a generic attribute of its city model.
/// `version` is the one that they extend.
pub fn carry_schemas(header: &mut Header, version: Version) {
    let mut out = Writer::default();
    for (prefix, uri) in std::mem::take(&mut header.namespaces) {
        if !STANDARD_BODIES.iter().any(|start| uri.starts_with(start)) {
            out.pair(&format!("{}{prefix}", outline::XMLNS), &uri);
        }
    }
    for (uri, location) in std::mem::take(&mut header.schemas) {
        out.pair(SCHEMA, &uri);
        out.open();
        out.pair(LOCATION, &location);
        out.close();
    }
    if !out.0.is_empty() {
        out.pair(outline::VERSION, &version.to_compact_string());
        header.model.root.push_generic(MARKER, &out.0);
    }
}

/// Undoes [`carry_schemas`], and returns the version that the header's ADEs extend.
pub fn restore_schemas(header: &mut Header) -> Version {
    let mut version = header.model.version;
    let is_marker =
        |property: &Property| property.generic().is_some_and(|generic| generic.name == MARKER);
    let holds_marker = |property: &Property| {
        is_marker(property)
            || property.name == gml::metaDataProperty
                && matches!(property.children(), [only] if is_marker(only))
    };
    for holder in header.model.root.take(holds_marker) {
        let marker = holder.children().first().unwrap_or(&holder).generic();
        let Some(list) = marker.and_then(|marker| Node::parse(&marker.value.text)) else {
            continue;
        };
        for node in &list.children {
            let Some(value) = node.value.clone().filter(|value| !value.is_empty()) else {
                continue;
            };
            if let Some(prefix) = node.word.strip_prefix(outline::XMLNS) {
                if ids::is_valid(prefix) && !matches!(prefix, "xml" | "xmlns") {
                    header.namespaces.push((prefix.into(), value));
                }
            } else if let Some(location) = node.get(LOCATION) {
                header.schemas.push((value, location.into()));
            }
        }
        version = list.version().unwrap_or(version);
    }
    version
}
