//! A column that a condition names, and where its values come from.

use cityconv_model::Text;
use cityconv_model::attributes::{LABEL, UNIT};
use cityconv_table::OBJECT_MEASURES;

/// The columns that every row starts with.
pub(crate) const FIXED: [(&str, Source); 5] = [
    ("id", Source::Id),
    ("parent", Source::Parent),
    ("top", Source::Top),
    ("class", Source::Class),
    ("lod", Source::Lod),
];
/// What a table appends to the name of an attribute that one of those has taken.
pub(crate) const RENAMED: &str = "_attribute";

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Source {
    Id,
    Parent,
    Top,
    Class,
    Lod,
    Measure,
    Attribute,
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) name: Text,
    pub(crate) source: Source,
    /// Whether it is on the right of a comparison, and so may be a text that lacks its quotes.
    pub(crate) stands_as_value: bool,
}

impl Column {
    pub(crate) fn new(name: &str) -> Self {
        let source = match FIXED.iter().find(|(fixed, _)| *fixed == name) {
            Some(&(_, source)) => source,
            None if OBJECT_MEASURES.contains(&name) => Source::Measure,
            None => Source::Attribute,
        };
        Self { name: name.into(), source, stands_as_value: false }
    }

    /// Whether a property or a generic attribute of this name can give it a value.
    pub(crate) fn may_come_from(&self, property: &str) -> bool {
        let starts = |name: &str| match name.strip_prefix(property) {
            Some(rest) => rest.is_empty() || rest.starts_with('.') || rest == RENAMED,
            None => false,
        };
        starts(&self.name) || self.name.strip_prefix("gen:").is_some_and(starts)
    }

    /// The column whose label or unit it holds.
    pub(crate) fn described(&self) -> Option<&str> {
        [LABEL, UNIT].iter().find_map(|ending| self.name.strip_suffix(ending))
    }
}
