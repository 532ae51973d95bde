//! Shapefile as a sink of the engine.

use std::path::{Path, PathBuf};

use cityconv_crs::Frame;
use cityconv_driver::{
    Appearances, ErrorKind, Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target,
};
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Code, Findings, Hint, LodChoice, Member, Place, Space};
use cityconv_resources::Codelists;
use cityconv_table::{Choice, Rows, prepare, select};

use crate::earlier;
use crate::encoder::{Encoder, Piece};
use crate::layers::{self, Layers};

/// The choices for Shapefile.
#[derive(Clone, Debug)]
pub struct ShapefileOptions {
    /// What a row stands for.
    pub rows: Rows,
    /// Outlines in 2D instead of multipatches.
    pub footprints: bool,
    /// The bytes that each `.shp` and `.dbf` stays within; at most 2 GB.
    pub roll_over: u64,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
}

/// Writes the shapefiles of one output.
pub struct ShapefileSink {
    encoder: Encoder,
    codelists: Codelists,
    lod: LodChoice,
}

impl Sink for ShapefileSink {
    type Options = ShapefileOptions;
    type Piece = Piece;
    type Output = Layers;

    fn needs(_: &ShapefileOptions) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.lods = Lods::One;
        needs.positions = Positions::Measured;
        needs.preview = Preview::FirstPosition;
        needs
    }

    fn open(
        options: &ShapefileOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Layers), Fault> {
        let header = target.header();
        if options.footprints && header.model.axes.space == Space::EarthCentred {
            let cause = "an earth-centred CRS has no map for footprints";
            return Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(Hint::Crs));
        }
        let wkt =
            Frame::settled(header.srs_name.as_deref(), target.first_position(), header.model.axes)
                .esri_wkt();
        if let (Some(name), None) = (&header.srs_name, &wkt) {
            findings.add(Code::CrsLost, Place::default(), name);
        }
        let encoder = Encoder { rows: options.rows, footprints: options.footprints };
        let codelists = Codelists::load(options.codelists.as_deref())?;
        let layers = Layers::new(
            target.destination.files()?,
            &target.stem(),
            &encoder,
            wkt,
            options.roll_over,
        )?;
        Ok((Self { encoder, codelists, lod: target.lod() }, layers))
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
        for shown in select(member, &AppearanceIndex::default(), choice, findings) {
            self.encoder.object(&shown, member, &label, piece, findings)?;
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Piece,
        layers: &mut Layers,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        Ok(layers.add(piece, findings)?)
    }

    fn finish(self, layers: Layers, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        Ok(layers.finish()?)
    }

    fn is_sibling(stem: &str, other: &str) -> bool {
        layers::is_sibling(stem, other)
    }

    fn files_of_earlier_output(folder: &Path, stem: &str) -> Vec<PathBuf> {
        earlier::files(folder, stem)
    }
}
