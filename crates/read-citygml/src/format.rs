//! Tells CityGML from other files.

use cityconv_driver::{Probe, Source, SourceFormat};
use cityconv_io::Seekable;

use crate::{CityGml, Result};

/// Opens any version of CityGML.
#[derive(Clone, Copy, Debug)]
pub struct CityGmlFormat;

impl SourceFormat for CityGmlFormat {
    fn recognises(&self, probe: &Probe) -> bool {
        probe.text_start().starts_with(b"<")
    }

    fn is_other_document(&self, probe: &Probe) -> bool {
        // Unlike `.xml`, these promise a model or at least GML, which a saved error page is not.
        let promises_model = probe.has_extension(&[
            "gml",
            "citygml",
            "city.json",
            "cityjson",
            "city.jsonl",
            "cityjsonl",
        ]);
        if promises_model && !probe.has("opengis.net/gml") {
            return false;
        }
        self.recognises(probe) && CityGml::is_other_xml(&probe.head().to_vec().into())
    }

    fn open(&self, bytes: Seekable, threads: usize) -> Result<Box<dyn Source>> {
        Ok(Box::new(CityGml::open(bytes, threads)?))
    }
}
