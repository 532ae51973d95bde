//! Tells GeoJSON from other files, and from CityJSON above all.

use cityconv_driver::{Fault, Origin, Probe, Seekable, Source, SourceFormat};
use cityconv_lift::LiftOptions;

use crate::document;
use crate::scanner::{RECORD_SEPARATOR, Scanner};

const EXTENSIONS: [&str; 3] = ["geojson", "geojsonl", "geojsons"];
const TYPES: [&str; 9] = [
    "FeatureCollection",
    "Feature",
    "GeometryCollection",
    "MultiPolygon",
    "Polygon",
    "MultiLineString",
    "LineString",
    "MultiPoint",
    "Point",
];

/// Opens GeoJSON and its sequence, and makes city objects with these options.
#[derive(Clone, Default)]
pub struct GeoJsonFormat(pub LiftOptions);

impl SourceFormat for GeoJsonFormat {
    fn recognises(&self, probe: &Probe) -> bool {
        matches!(probe.text_start(), [b'{' | RECORD_SEPARATOR, ..])
            && verdict_of_members(probe.head()).unwrap_or_else(|| probe.has_extension(&EXTENSIONS))
    }

    fn is_gis(&self) -> bool {
        true
    }

    fn open(&self, bytes: Seekable, _threads: usize) -> Result<Box<dyn Source>, Fault> {
        document::read(&bytes, "", &self.0)
    }

    fn open_at(
        &self,
        bytes: Seekable,
        origin: &Origin,
        _threads: usize,
    ) -> Result<Box<dyn Source>, Fault> {
        document::read(&bytes, &origin.stem(), &self.0)
    }
}

/// Whether it is GeoJSON, by the first member of the outermost object that tells. Words deeper
/// down do not count: they may be anybody's attributes.
fn verdict_of_members(head: &[u8]) -> Option<bool> {
    let mut scanner = Scanner::new(&head.to_vec().into()).ok()?;
    scanner.expect(b'{').ok()?;
    loop {
        match scanner.key().ok()??.as_str() {
            "type" => return Some(TYPES.contains(&scanner.value().ok()?.as_str()?)),
            "features" | "geometry" | "geometries" | "coordinates" => return Some(true),
            "CityObjects" | "vertices" | "transform" => return Some(false),
            _ => scanner.skip().ok()?,
        }
    }
}
