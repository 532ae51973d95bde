//! Tells CityJSON from other files.

use cityconv_driver::{Probe, Source, SourceFormat};
use cityconv_io::{Seekable, Window};

use crate::scan::RECORD_SEPARATOR;
use crate::{CityJson, Result};

const OBJECTS: &str = r#""CityObjects""#;
/// A document that was cut off may have only one of these.
const LARGE_MEMBERS: [&str; 4] =
    [r#""vertices""#, r#""appearance""#, r#""geometry-templates""#, r#""transform""#];
/// A shorter head is the whole file.
const WHOLE_BYTES: usize = 4 << 10;

/// Opens CityJSON and CityJSONSeq.
#[derive(Clone, Copy, Debug)]
pub struct CityJsonFormat;

impl SourceFormat for CityJsonFormat {
    fn recognises(&self, probe: &Probe) -> bool {
        matches!(probe.text_start(), [b'{' | RECORD_SEPARATOR, ..])
    }

    fn is_other_document(&self, probe: &Probe) -> bool {
        // Unlike `.json`, these promise a model, which a saved error message is not.
        let promises_model = probe.has_extension(&[
            "city.json",
            "cityjson",
            "city.jsonl",
            "cityjsonl",
            "gml",
            "citygml",
        ]);
        let is_json = matches!(probe.text_start(), [b'{' | b'[', ..]);
        if promises_model || !is_json || probe.has(r#""CityJSON""#) || probe.has(OBJECTS) {
            return false;
        }
        if probe.head().len() < WHOLE_BYTES {
            return matches!(probe.head().trim_ascii_end(), [.., b'}' | b']']);
        }
        let is_tileset_or_schema = probe.has(r#""asset""#) || probe.has("CityJSONExtension");
        is_tileset_or_schema
            || !LARGE_MEMBERS.iter().any(|key| probe.has(key)) && lacks_objects(probe)
    }

    fn open(&self, bytes: Seekable, _threads: usize) -> Result<Box<dyn Source>> {
        Ok(Box::new(CityJson::open(bytes)?))
    }
}

fn lacks_objects(probe: &Probe) -> bool {
    let Ok(text) = probe.whole() else { return false };
    matches!(Window::sliding(&text).after(0, OBJECTS.as_bytes()), Ok(None))
}
