//! Tells city models from the other files of a dataset.
//!
//! A file that is broken or cannot be read counts as a model, so that it fails where it is seen.

use std::path::Path;

use cityconv_io::{Seekable, Window};
use cityconv_read_citygml::CityGml;

use super::Input;
use crate::Format;
use crate::target::Packing;

const HEAD_BYTES: usize = 16 << 10;
/// Unlike `.xml` and `.json`, these promise a model, or at least GML.
const MODEL_ENDINGS: [&str; 6] =
    [".gml", ".citygml", ".city.json", ".cityjson", ".city.jsonl", ".cityjsonl"];
const OBJECTS: &str = r#""CityObjects""#;
/// A document that was cut off may have only one of these.
const LARGE_MEMBERS: [&str; 4] =
    [r#""vertices""#, r#""appearance""#, r#""geometry-templates""#, r#""transform""#];

/// The format that a file's name promises, if that is one which can be read.
pub(crate) fn format_by_name(path: &Path) -> Option<Format> {
    let path = if Packing::of(path) == Packing::Gzip { &Packing::strip(path) } else { path };
    Format::of_path(path, Format::CityGml3).filter(|format| format.is_readable())
}

/// Whether it is well-formed XML or JSON of another kind, such as a code list. An error page that
/// was saved under the name of a tile is not.
pub(super) fn is_other_document(input: &Input) -> bool {
    let head = input.content(HEAD_BYTES as u64).and_then(|content| content.bytes(0, HEAD_BYTES));
    let Ok(head) = head.and_then(|head| Seekable::from(head).into_utf8()) else { return false };
    let bytes = head.bytes(0, head.length() as usize).unwrap_or_default();
    let has = |word: &str| memchr::memmem::find(&bytes, word.as_bytes()).is_some();
    let name = input.path.to_string_lossy().to_lowercase();
    let is_named = |ending: &&str| name.trim_end_matches(".gz").ends_with(ending);
    if MODEL_ENDINGS.iter().any(is_named) && !has("opengis.net/gml") {
        return false;
    }
    match text_start(&bytes).first() {
        Some(b'<') => CityGml::is_other_xml(&head),
        Some(b'{' | b'[') if has(r#""CityJSON""#) || has(OBJECTS) => false,
        Some(b'{' | b'[') if bytes.len() < HEAD_BYTES / 4 => {
            matches!(bytes.trim_ascii_end(), [.., b'}' | b']'])
        }
        Some(b'{' | b'[') if has(r#""asset""#) || has("CityJSONExtension") => true,
        Some(b'{' | b'[') => !LARGE_MEMBERS.iter().any(|key| has(key)) && !has_objects(input),
        _ => false,
    }
}

fn has_objects(input: &Input) -> bool {
    let Ok(text) = input.content(u64::MAX).and_then(Seekable::into_utf8) else { return true };
    !matches!(Window::sliding(&text).after(0, OBJECTS.as_bytes()), Ok(None))
}

/// What follows the byte-order mark and white space.
pub(crate) fn text_start(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start()
}
