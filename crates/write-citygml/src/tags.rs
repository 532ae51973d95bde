//! The tags of the vocabulary, spelled out once for all documents.

use std::sync::LazyLock;

use cityconv_model::{Term, Version};

/// The ways in which one term is written.
#[derive(Debug)]
pub(crate) struct Tags {
    /// `<gml:name`
    pub(crate) start: Spelled,
    /// `</gml:name>`
    pub(crate) end: Spelled,
    /// ` gml:id="`
    pub(crate) attribute: Spelled,
    /// Whether the root declares its namespace.
    pub(crate) is_declared: bool,
}

/// The tags of each term, by its index.
pub(crate) fn of(version: Version) -> &'static [Tags] {
    static TAGS: [LazyLock<Vec<Tags>>; 3] = [
        LazyLock::new(|| spell_all(Version::V1)),
        LazyLock::new(|| spell_all(Version::V2)),
        LazyLock::new(|| spell_all(Version::V3)),
    ];
    &TAGS[version as usize - 1]
}

fn spell_all(version: Version) -> Vec<Tags> {
    let spell = |term: Term| {
        let name = term.to_string();
        Tags {
            start: Spelled::new(["<", &name, ""]),
            end: Spelled::new(["</", &name, ">"]),
            attribute: Spelled::new([" ", &name, "=\""]),
            is_declared: term.module().is_in(version),
        }
    };
    Term::all().map(spell).collect()
}

/// Room for the longest term.
const ROOM: usize = 64;

/// A text with padding behind it, since a copy of a fixed length needs no call.
#[derive(Debug)]
pub(crate) struct Spelled {
    padded: [u8; ROOM],
    length: u8,
}

impl Spelled {
    fn new(parts: [&str; 3]) -> Self {
        let text = parts.concat();
        let mut padded = [0; ROOM];
        padded[..text.len()].copy_from_slice(text.as_bytes());
        Self { padded, length: text.len() as u8 }
    }

    #[inline(always)]
    pub(crate) fn append_to(&self, out: &mut Vec<u8>) {
        let end = out.len() + usize::from(self.length);
        if self.length <= 32 {
            out.extend_from_slice(&self.padded[..32]);
        } else {
            out.extend_from_slice(&self.padded);
        }
        out.truncate(end);
    }
}
