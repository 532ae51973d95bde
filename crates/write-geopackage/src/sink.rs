//! GeoPackage as a sink of the engine.

use std::path::PathBuf;

use cityconv_crs::{Frame, Wkt};
use cityconv_driver::{
    Appearances, ErrorKind, Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target,
};
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Code, Findings, Hint, LodChoice, Member, Place, Space};
use cityconv_resources::Codelists;
use cityconv_table::{Choice, Rows, Tabulator, prepare, select};

use crate::blob::{Blob, GeometryType};
use crate::layers::{Encoded, Layers};
use crate::{catalogue, database};

/// The choices for GeoPackage.
#[derive(Clone, Default, Debug)]
pub struct GeoPackageOptions {
    /// What a row stands for.
    pub rows: Rows,
    /// Outlines in 2D instead of polygons in 3D.
    pub footprints: bool,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
}

/// Writes one GeoPackage.
pub struct GeoPackageSink {
    tabulator: Tabulator,
    codelists: Codelists,
    lod: LodChoice,
    crs: Option<Wkt>,
}

/// The records of some members.
#[derive(Default)]
pub struct Piece(Vec<Encoded>);

impl Sink for GeoPackageSink {
    type Options = GeoPackageOptions;
    type Piece = Piece;
    type Output = Layers;

    fn needs(_: &GeoPackageOptions) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.lods = Lods::One;
        needs.positions = Positions::Measured;
        needs.preview = Preview::FirstPosition;
        needs
    }

    fn open(
        options: &GeoPackageOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Layers), Fault> {
        let header = target.header();
        if options.footprints && header.model.axes.space == Space::EarthCentred {
            let cause = "an earth-centred CRS has no map for footprints";
            return Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(Hint::Crs));
        }
        let frame =
            Frame::settled(header.srs_name.as_deref(), target.first_position(), header.model.axes);
        let crs = Wkt::of(&frame);
        if let (Some(name), None) = (&header.srs_name, &crs) {
            findings.add(Code::CrsLost, Place::default(), name);
        }
        let tabulator = Tabulator { rows: options.rows, footprints: options.footprints };
        let codelists = Codelists::load(options.codelists.as_deref())?;
        Ok((Self { tabulator, codelists, lod: target.lod(), crs }, Layers::default()))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        prepare(member);
        let label = |record: &mut _, class| self.codelists.label(record, class, &origin.folder);
        let choice = Choice { lod: self.lod, keeps_instances: false };
        let srs_id = catalogue::srs_id(self.crs.as_ref());
        for shown in select(member, &AppearanceIndex::default(), choice, findings) {
            for record in self.tabulator.records(&shown, member, &label, findings) {
                piece.0.push(Encoded {
                    class: shown.object().class.local().into(),
                    blob: Blob::of(&record.geometry, srs_id),
                    row: record.row,
                });
            }
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Piece,
        layers: &mut Layers,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        for record in piece.0 {
            layers.add(record, findings)?;
        }
        Ok(())
    }

    fn finish(self, layers: Layers, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        let usual_type =
            if self.tabulator.footprints { GeometryType::Outlines } else { GeometryType::Polygons };
        let (layers, rows) = layers.finish(usual_type);
        // SQLite opens the file by its name.
        drop(target.create()?);
        let path =
            target.destination.files()?.staged(target.destination.place().main_name.as_ref());
        database::write(&path, self.crs.as_ref(), &layers, rows, target.cancel())
            .map_err(|failure| failure.0)
    }
}
