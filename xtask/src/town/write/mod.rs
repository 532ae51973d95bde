//! The two documents: the sample, and the buildings repeated to any size.

mod building;
mod landscape;

use std::io::{self, Write};

use glam::DVec3;

use super::Town;
use super::gml::Gml;
use super::houses::Building;

/// The market square in UTM zone 32, in Hesse.
const ORIGIN: DVec3 = DVec3::new(531_000.0, 5_624_000.0, 284.0);
const GRID_METRES: f64 = 250.0;
const TOWN_NAME: &str = "Grünwörth";

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<core:CityModel
    xmlns:core="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/1.0"
    xmlns:luse="http://www.opengis.net/citygml/landuse/1.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/1.0"
    xmlns:veg="http://www.opengis.net/citygml/vegetation/1.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xAL="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
"#;
const END: &str = "</core:CityModel>\n";

pub(super) fn sample(town: &Town, out: &mut impl Write) -> io::Result<()> {
    let mut gml = Gml::new(ORIGIN);
    header(&mut gml, bounds(corners(&town.buildings).chain(landscape::extremes(town))));
    for (index, building) in town.buildings.iter().enumerate() {
        building::write(&mut gml, building, index as u64);
    }
    landscape::write(&mut gml, town);
    out.write_all(START.as_bytes())?;
    gml.drain(out)?;
    out.write_all(END.as_bytes())
}

/// Stops after the building with which the file reaches `bytes`.
pub(super) fn repeated(buildings: &[Building], bytes: u64, out: &mut impl Write) -> io::Result<()> {
    let copies = bytes.div_ceil(bytes_of_one_copy(buildings)?);
    let columns = (copies as f64).sqrt().ceil() as u64;
    let shift = |column: u64, row: u64| DVec3::new(column as f64, row as f64, 0.0) * GRID_METRES;
    let [lower, upper] = bounds(corners(buildings));

    let mut gml = Gml::new(ORIGIN);
    header(&mut gml, [lower, upper + shift(columns - 1, copies.div_ceil(columns) - 1)]);
    out.write_all(START.as_bytes())?;
    let mut written = START.len() as u64 + gml.drain(out)?;
    for (serial, building) in (0..).zip(buildings.iter().cycle()) {
        let copy = serial / buildings.len() as u64;
        gml.origin = ORIGIN + shift(copy % columns, copy / columns);
        building::write(&mut gml, building, serial);
        written += gml.drain(out)?;
        if written >= bytes {
            break;
        }
    }
    out.write_all(END.as_bytes())
}

/// No later copy is shorter, so the envelope can be known before they are written.
fn bytes_of_one_copy(buildings: &[Building]) -> io::Result<u64> {
    let mut gml = Gml::new(ORIGIN);
    for building in buildings {
        building::write(&mut gml, building, 0);
    }
    gml.drain(&mut io::sink())
}

fn header(gml: &mut Gml, [lower, upper]: [DVec3; 2]) {
    gml.leaf("gml:description", "An invented town");
    gml.leaf("gml:name", TOWN_NAME);
    let envelope = r#"gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH""#;
    gml.nest(&["gml:boundedBy", envelope], |gml| {
        gml.coordinates("gml:lowerCorner", &[lower]);
        gml.coordinates("gml:upperCorner", &[upper]);
    });
}

fn corners(buildings: &[Building]) -> impl Iterator<Item = DVec3> {
    let parts = buildings.iter().flat_map(|building| &building.parts);
    parts.flat_map(|part| part.faces()).flat_map(|face| face.rings).flatten()
}

fn bounds(points: impl Iterator<Item = DVec3>) -> [DVec3; 2] {
    points.fold([DVec3::MAX, DVec3::MIN], |[lower, upper], p| [lower.min(p), upper.max(p)])
}
