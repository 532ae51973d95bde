//! Tells what a report would replace.

use std::io::{self, BufReader};
use std::path::Path;

use cityconv_io::{Seekable, text_start, to_utf8};
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

const HEAD_BYTES: usize = 4 << 10;
/// How gzip, zip, GLB and Shapefile start.
const SIGNATURES: [&[u8]; 4] = [b"\x1f\x8b", b"PK", b"glTF", b"\0\0\x27\x0a"];

/// What a file is, by how much it would hurt to lose it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Content {
    NothingOrReport,
    Other,
    /// A pattern that the shell has put in the place of the report must not cost a tile.
    Model,
}

/// A report has these members, and no others.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ReportMembers {
    #[serde(rename = "version")]
    _version: u32,
    #[serde(rename = "inputs")]
    _inputs: Vec<IgnoredAny>,
}

/// The members that make a document CityJSON or glTF, however late they come.
#[derive(Deserialize)]
struct ModelMembers {
    #[serde(rename = "CityObjects")]
    city_objects: Option<IgnoredAny>,
    asset: Option<IgnoredAny>,
}

impl Content {
    pub(super) fn of(path: &Path) -> Self {
        if !path.is_file() {
            return Self::NothingOrReport;
        }
        // What cannot be read may be anything.
        Seekable::open(path).and_then(Self::of_bytes).unwrap_or(Self::Model)
    }

    fn of_bytes(bytes: Seekable) -> io::Result<Self> {
        let start = bytes.bytes(0, 4)?;
        if SIGNATURES.iter().any(|signature| start.starts_with(signature)) {
            return Ok(Self::Model);
        }
        let text = to_utf8(bytes)?;
        let head = text.bytes(0, HEAD_BYTES)?;
        let has =
            |key: &str| memchr::memmem::find(&head, format!("\"{key}\"").as_bytes()).is_some();
        let is_model = |members: ModelMembers| members.city_objects.or(members.asset).is_some();
        Ok(match text_start(&head) {
            [] if head.len() < HEAD_BYTES => Self::NothingOrReport,
            [] | [b'<', ..] => Self::Model,
            [b'{', ..] if first_value::<ReportMembers>(&text).is_some() => Self::NothingOrReport,
            _ if ["CityJSON", "CityObjects", "vertices"].into_iter().any(has) => Self::Model,
            [b'{', ..] if first_value(&text).is_some_and(is_model) => Self::Model,
            _ => Self::Other,
        })
    }
}

fn first_value<T: DeserializeOwned>(text: &Seekable) -> Option<T> {
    let reader = BufReader::new(text.reader());
    serde_json::Deserializer::from_reader(reader).into_iter().next()?.ok()
}
