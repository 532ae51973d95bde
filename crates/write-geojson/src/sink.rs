//! GeoJSON as a sink of the engine.

use std::fs::File;
use std::io::Write;
use std::path::PathBuf;

use cityconv_crs::{CrsName, Frame};
use cityconv_driver::{
    Appearances, ErrorKind, Fault, Lods, Needs, Origin, Positions, Sink, Target,
};
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Code, Findings, Header, Hint, LodChoice, Member, Place, Space};
use cityconv_resources::Codelists;
use cityconv_table::{Choice, Rows, Tabulator, prepare, select};
use serde_json::json;

use crate::feature::write_feature;
use crate::geometry::GeometryWriter;

/// The choices for GeoJSON.
#[derive(Clone, Default, Debug)]
pub struct GeoJsonOptions {
    /// A feature on each line, with no collection around them.
    pub is_sequence: bool,
    /// Whether positions stay in the CRS that they come in, instead of going to WGS 84.
    pub keeps_crs: bool,
    /// What a feature stands for.
    pub rows: Rows,
    /// Outlines in 2D instead of polygons in 3D.
    pub footprints: bool,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
}

/// Writes one GeoJSON file.
pub struct GeoJsonSink {
    is_sequence: bool,
    tabulator: Tabulator,
    codelists: Codelists,
    lod: LodChoice,
}

/// The file while it is written.
pub struct Output {
    file: File,
    has_features: bool,
}

impl Sink for GeoJsonSink {
    type Options = GeoJsonOptions;
    /// In a collection, each feature has a comma before it.
    type Piece = Vec<u8>;
    type Output = Output;

    fn needs(options: &GeoJsonOptions) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.lods = Lods::One;
        needs.positions = if options.keeps_crs {
            Positions::Measured
        } else {
            Positions::Wgs84 { has_heights: !options.footprints }
        };
        needs
    }

    fn open(
        options: &GeoJsonOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Output), Fault> {
        let header = target.header();
        if options.footprints && header.model.axes.space == Space::EarthCentred {
            let cause = "an earth-centred CRS has no map for footprints";
            return Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(Hint::Crs));
        }
        let crs = if options.keeps_crs { crs_name(header) } else { None };
        let mut file = target.create()?;
        if !options.is_sequence {
            file.write_all(start_of_collection(crs).as_bytes())?;
        } else if crs.is_some() {
            let detail = "the name of the CRS; readers take a sequence for WGS 84";
            findings.add(Code::ValueLost, Place::default(), detail);
        }
        let sink = Self {
            is_sequence: options.is_sequence,
            tabulator: Tabulator { rows: options.rows, footprints: options.footprints },
            codelists: Codelists::load(options.codelists.as_deref())?,
            lod: target.lod(),
        };
        Ok((sink, Output { file, has_features: false }))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        prepare(member);
        let label = |record: &mut _, class| self.codelists.label(record, class, &origin.folder);
        let choice = Choice { lod: self.lod, keeps_instances: false };
        let writer = GeometryWriter::new(member.axes, !self.tabulator.footprints);
        let [before, after] = if self.is_sequence { ["", "\n"] } else { [",\n", ""] };
        for shown in select(member, &AppearanceIndex::default(), choice, findings) {
            for record in self.tabulator.records(&shown, member, &label, findings) {
                piece.extend(before.as_bytes());
                write_feature(piece, record, &writer)?;
                piece.extend(after.as_bytes());
            }
        }
        Ok(())
    }

    fn append(&self, piece: Vec<u8>, output: &mut Output, _: &mut Findings) -> Result<(), Fault> {
        let mut text = &piece[..];
        if !output.has_features {
            text = text.strip_prefix(b",").unwrap_or(text);
            output.has_features = !text.is_empty();
        }
        Ok(output.file.write_all(text)?)
    }

    fn finish(self, mut output: Output, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        if !self.is_sequence {
            output.file.write_all(b"\n]}\n")?;
        }
        Ok(())
    }
}

fn start_of_collection(crs: Option<String>) -> String {
    let crs = crs.map_or(String::new(), |name| {
        format!(r#""crs":{},"#, json!({"type": "name", "properties": {"name": name}}))
    });
    format!(r#"{{"type":"FeatureCollection",{crs}"features":["#)
}

/// A name that GDAL understands; `None` for WGS 84, which goes without saying.
fn crs_name(header: &Header) -> Option<String> {
    let given = header.srs_name.as_deref()?;
    let crs = CrsName::parse(given);
    if matches!(crs.single_code(), Some(4326 | 4979)) {
        return None;
    }
    let name = crs.srs_name();
    if name.starts_with("urn:") {
        return Some(name);
    }
    Frame::settled(Some(given), None, header.model.axes).esri_wkt().or(Some(name))
}
