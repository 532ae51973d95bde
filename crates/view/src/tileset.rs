//! Tells an existing tileset from an input.

use std::fmt;
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use serde::Deserializer as _;
use serde::de::{IgnoredAny, MapAccess, Visitor};

/// The file that the page asks for.
pub(crate) const TILESET: &str = "tileset.json";
/// Members that a tileset must have, and that neither CityJSON nor GeoJSON has.
const TILESET_MEMBERS: [&str; 3] = ["asset", "geometricError", "root"];
/// The first of them stands within this many bytes.
const HEAD_BYTES: u64 = 1 << 20;
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// The main file of the tileset, if the path is that or its folder.
pub(crate) fn tileset_at(path: &Path) -> Option<PathBuf> {
    let file = if path.is_dir() { path.join(TILESET) } else { path.into() };
    let is_json = file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
    (is_json && file.is_file() && is_tileset(&file)).then_some(file)
}

fn is_tileset(path: &Path) -> bool {
    let Ok(file) = File::open(path) else { return false };
    let mut head = BufReader::new(file.take(HEAD_BYTES));
    if head.fill_buf().is_ok_and(|bytes| bytes.starts_with(BYTE_ORDER_MARK)) {
        head.consume(BYTE_ORDER_MARK.len());
    }
    let mut is_found = false;
    // The search ends in the middle of the document, which the parser takes for an error.
    let _ = serde_json::Deserializer::from_reader(head).deserialize_map(Search(&mut is_found));
    is_found
}

/// Goes through the members of the outermost object until one shows what the file is.
struct Search<'a>(&'a mut bool);

impl<'de> Visitor<'de> for Search<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        while let Some(name) = members.next_key::<String>()? {
            *self.0 = TILESET_MEMBERS.contains(&name.as_str());
            if *self.0 || name == "type" {
                break;
            }
            members.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }
}
