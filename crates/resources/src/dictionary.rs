//! Reads a GML dictionary.

use std::io::Read;

use cityconv_io::{decode_utf8, limits, spool, to_utf8};
use cityconv_model::Text;
use foldhash::HashMap;

/// A larger file is no code list.
const MAX_BYTES: u64 = 16 << 20;

/// The label of each code.
pub(crate) type Dictionary = HashMap<Text, Text>;

/// `None` if the file is no XML.
pub(crate) fn read_dictionary(file: impl Read) -> Option<Dictionary> {
    let content = spool(file.take(MAX_BYTES)).and_then(to_utf8).ok()?;
    let bytes = content.bytes(0, content.length() as usize).ok()?;
    let text = decode_utf8(&bytes);
    if nests_too_deeply(&text) {
        return None;
    }
    let document = roxmltree::Document::parse(&text).ok()?;
    let definitions = document.descendants().filter(|node| node.tag_name().name() == "Definition");
    Some(definitions.filter_map(code_and_label).collect())
}

/// An entry's first name is its code. Its label is its second name, as the AdV has it, or else its
/// description.
fn code_and_label(definition: roxmltree::Node) -> Option<(Text, Text)> {
    let texts = |name| {
        let named = definition.children().filter(move |child| child.tag_name().name() == name);
        named.filter_map(|child| Some(Text::from(child.text()?.trim())))
    };
    let mut names = texts("identifier").chain(texts("name"));
    let code = names.next()?;
    let label = names.chain(texts("description")).next()?;
    Some((code, label))
}

/// The parser calls itself for each level, so a deep document could overflow the stack.
fn nests_too_deeply(text: &str) -> bool {
    let mut depth: usize = 0;
    for tag in text.split('<').skip(1) {
        let is_empty_element = tag.split_once('>').is_some_and(|(tag, _)| tag.ends_with('/'));
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.starts_with(['!', '?']) && !is_empty_element {
            depth += 1;
        }
        if depth > limits::NESTING {
            return true;
        }
    }
    false
}
