//! One spelling for texts that mean the same.

use cityconv_model::{Literal, Qualifier, ids, lexical};

/// Which words of a text count by their value.
#[derive(Clone, Copy)]
pub(crate) enum Numbers {
    /// None: the text is a code or a name.
    Never,
    /// Those in plain notation. 7.070 equals 7.07, but 007 stays 007.
    Plain,
    /// All that can be read as a number.
    Any,
}

impl Numbers {
    fn parse(self, word: &str) -> Option<f64> {
        match self {
            Self::Never => None,
            Self::Plain => lexical::plain_number(word),
            Self::Any => lexical::number(word),
        }
    }
}

/// A value whose type is not known, so that its qualifier must tell. `None` if it is empty.
pub(crate) fn untyped_literal(value: &Literal) -> Option<String> {
    let numbers = match value.qualifier {
        Qualifier::Unit(_) => Numbers::Any,
        Qualifier::CodeSpace(_) => Numbers::Never,
        Qualifier::None => Numbers::Plain,
    };
    literal(value, numbers)
}

/// A value with its unit or code space. `None` if it is empty.
pub(crate) fn literal(value: &Literal, numbers: Numbers) -> Option<String> {
    let text = words(&value.text, numbers);
    if text.is_empty() {
        return None;
    }
    Some(match &value.qualifier {
        Qualifier::Unit(unit) if !lexical::is_metre(unit) => format!("{text} {unit}"),
        // A code list is the same wherever it was copied to.
        Qualifier::CodeSpace(space) if !lexical::has_scheme(space) => {
            format!("{text} ({})", file_name(space))
        }
        Qualifier::CodeSpace(space) => format!("{text} ({space})"),
        _ => text,
    })
}

/// A text without a type or a qualifier.
pub(crate) fn text(text: &str) -> String {
    words(text, Numbers::Plain)
}

fn words(text: &str, numbers: Numbers) -> String {
    let words: Vec<String> =
        text.split_ascii_whitespace().map(|text| word(text, numbers)).collect();
    words.join(" ")
}

/// A day equals its midnight, and `true` equals 1.
fn word(word: &str, numbers: Numbers) -> String {
    if let Some(number) = numbers.parse(word) {
        return lexical::format_numbers([number]).into();
    }
    if let Some((day, "00:00:00", zone)) = lexical::date_time(word) {
        return format!("{day}{zone}");
    }
    match lexical::boolean(word) {
        Some(truth) => u8::from(truth).to_string(),
        None => word.into(),
    }
}

/// What is left of a path when the file is copied elsewhere.
pub(crate) fn file_name(path: &str) -> String {
    path.rsplit(['/', '\\']).next().unwrap_or(path).replace("%20", " ").to_lowercase()
}

/// An invented id says nothing about the source, so links to them are all alike.
pub(crate) fn link(link: &str) -> String {
    match ids::linked(link) {
        Some(id) if ids::is_invented(id) => "an object without an id".into(),
        Some(id) => format!("#{id}"),
        None => link.into(),
    }
}
