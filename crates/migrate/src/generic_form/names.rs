//! How the names of generic forms are spelled.

use cityconv_model::{Module, Name, Term, Text, ids};
use compact_str::format_compact;

/// The member of a set that holds the text of an element with XML attributes.
pub(super) const TEXT: &str = "#text";
/// What sets a generic attribute in a set apart from the standard property of its name.
pub(super) const GENERIC_PREFIX: &str = "gen:";
/// The last part of the name of an attribute that holds another's code space.
pub(super) const CODE_SPACE: &str = "codeSpace";
/// The last part of the name of an attribute that holds another's unit.
pub(super) const UNIT: &str = "uom";

/// The name of one of several namesakes, after `earlier` others: `name`, `name[2]`, `name[3]`.
pub(crate) fn numbered(name: &str, earlier: usize) -> Text {
    if earlier == 0 { name.into() } else { format_compact!("{name}[{}]", earlier + 1) }
}

/// A name without its number in brackets, and how many namesakes come before it.
pub(crate) fn unnumbered(name: &str) -> (&str, usize) {
    split_number(name).unwrap_or((name, 0))
}

fn split_number(name: &str) -> Option<(&str, usize)> {
    let (name, number) = name.strip_suffix(']')?.rsplit_once('[')?;
    let earlier = number.parse::<usize>().ok()?.checked_sub(1)?;
    Some((name, earlier))
}

/// The standard name that a text such as `bldg:roofType` spells. Without a prefix it is in `outer`.
pub(crate) fn standard_name(text: &str, outer: Option<Module>) -> Option<Name> {
    let (module, local) = match text.split_once(':') {
        Some((prefix, local)) => (Module::with_prefix(prefix)?, local),
        None => (outer?, text),
    };
    let name = Name::standard(module, local);
    let is_known = name.term() != Term::UNKNOWN
        || name.lod().is_some()
        || !module.is_citygml() && module != Module::Gml;
    (is_known && ids::is_valid(local)).then_some(name)
}
