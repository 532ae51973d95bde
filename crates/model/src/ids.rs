//! Ids and the links that name them.

use compact_str::format_compact;

use crate::Text;
use crate::lexical::has_byte;

/// The start of every id that a conversion invents.
const INVENTED: &str = "cityconv-";

/// A fingerprint of an id that is the same in every run.
pub fn hash(id: &str) -> u64 {
    xxhash_rust::xxh3::xxh3_64(id.as_bytes())
}

/// An id derived from `seed`, for an object that must be linked and has none.
pub fn invent(seed: &str) -> Text {
    format_compact!("{INVENTED}{:016x}", hash(seed))
}

/// Whether a conversion invented the id.
pub fn is_invented(id: &str) -> bool {
    id.starts_with(INVENTED)
}

/// The link to an id in the same document.
pub fn link_to(id: &str) -> Text {
    let mut link = Text::with_capacity(id.len() + 1);
    link.push('#');
    link.push_str(id);
    link
}

/// The id that a link names, unless it leads into another document. A missing `#` is forgiven.
pub fn linked(link: &str) -> Option<&str> {
    let link = link.trim_ascii();
    if let Some(id) = link.strip_prefix('#') {
        return (!id.starts_with("xpointer(")).then_some(id);
    }
    let is_document =
        link.contains(['/', '#', ':']) || link.ends_with(".gml") || link.ends_with(".xml");
    (!is_document).then_some(link)
}

/// The link with its letters beyond ASCII as they are in the id, if it has them percent-encoded.
pub fn unescaped(link: &str) -> Option<String> {
    let id = link.strip_prefix('#').filter(|id| has_byte(id, b"%", &[]))?;
    let id = percent_encoding::percent_decode_str(id).decode_utf8().ok()?;
    (!id.is_ascii() && is_valid(&id)).then(|| format!("#{id}"))
}

/// Whether XML accepts the text as an id, or as a name without a prefix.
pub fn is_valid(id: &str) -> bool {
    // Nearly all ids have only the letters and digits of ASCII, and `_`, `-` and `.`.
    if has_byte(id, b"/`", &[0..=b',', b':'..=b'@', b'['..=b'^', b'{'..=u8::MAX]) {
        return id.starts_with(|c: char| c == '_' || is_letter(c)) && id.chars().all(is_name_char);
    }
    id.as_bytes().first().is_some_and(|&first| first == b'_' || first.is_ascii_alphabetic())
}

/// A valid id that resembles `id`. Different ids stay different.
pub fn repaired(id: &str) -> Text {
    let kept: Text = id.chars().filter(|&c| is_name_char(c)).collect();
    format_compact!("_{kept}-{:08x}", hash(id) as u32)
}

fn is_name_char(c: char) -> bool {
    is_letter(c) || matches!(c, '0'..='9' | '_' | '-' | '.' | '·')
}

/// The letters that every edition of XML 1.0 allows in a name, in whole blocks.
fn is_letter(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic();
    }
    let is_in_allowed_block = matches!(
        c,
        '\u{c0}'..='\u{1fff}' // the alphabets from Latin to Greek Extended
            | '\u{3041}'..='\u{30fe}' // kana
            | '\u{4e00}'..='\u{9fa5}' // CJK ideographs
            | '\u{ac00}'..='\u{d7a3}' // Hangul
    );
    is_in_allowed_block && c.is_alphabetic()
}
