//! The start of a large member, as a member of its own.
//!
//! The CRS and the first position are needed before anything is converted, and are not worth
//! parsing a whole terrain for. So the text is cut after its first polygon, and what is open there
//! is closed.

use quick_xml::Reader;
use quick_xml::events::Event;

use crate::slices::{has, is_item};

/// How far into a member its first polygon is looked for.
pub(crate) const GLANCE_BYTES: usize = 64 << 10;

/// `None` if no polygon ends in the text, or if what follows it could change the first position.
pub(crate) fn closed_start(text: &str) -> Option<String> {
    let mut reader = Reader::from_str(text);
    let mut open = Vec::new();
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) => open.push(tag.name().0.to_owned()),
            Event::End(_) => {
                let name = open.pop().filter(|_| !open.is_empty())?;
                if is_item(name.rsplit(':').next()?.as_bytes()) {
                    break;
                }
            }
            Event::Eof => return None,
            _ => {}
        }
    }
    let mut start = text.get(..reader.buffer_position() as usize)?.to_owned();
    if ["href", "Implicit", "interior"].iter().any(|word| has(start.as_bytes(), word)) {
        return None;
    }
    start.extend(open.iter().rev().flat_map(|name| ["</", name, ">"]));
    Some(start)
}
