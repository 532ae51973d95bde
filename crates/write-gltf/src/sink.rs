//! glTF as a sink of the engine.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use cityconv_crs::{AxisOrder, frame_of, report_other_crs, units_of};
use cityconv_driver::{Fault, Lods, Needs, Origin, Preview, Sink, Target};
use cityconv_mesh::{Mesh, Meshing};
use cityconv_model::{Findings, Member, Point, Text, Units};
use serde_json::json;

use crate::container::Container;
use crate::model::Model;
use crate::settings::Settings;

/// The choices for glTF.
#[derive(Clone, Default, Debug)]
pub struct GltfOptions {
    /// One `.glb` file, instead of a `.gltf` with side files.
    pub is_binary: bool,
    /// A named node with extras for each object, instead of one mesh for all.
    pub node_per_object: bool,
    /// Quantise and compress with meshopt.
    pub compress: bool,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
    /// Which horizontal axis comes first in the members.
    pub axis_order: AxisOrder,
}

/// Writes one glTF asset, in metres from an origin near its first object.
pub struct GltfSink {
    meshing: Meshing,
    units: Units,
    /// Easting first, in the units of the CRS.
    origin: Point,
    srs_name: Option<Text>,
    is_binary: bool,
}

impl Sink for GltfSink {
    type Options = GltfOptions;
    type Piece = Vec<Mesh>;
    type Output = Model;

    fn needs(_: &GltfOptions) -> Needs {
        let mut needs = Needs::default();
        needs.lods = Lods::One;
        needs.preview = Preview::FirstKeptPosition;
        needs
    }

    fn open(
        options: &GltfOptions,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Model), Fault> {
        let srs_name = target.header().srs_name.clone();
        let sample = target.first_position();
        let units = units_of(&frame_of(srs_name.as_deref(), sample, options.axis_order, findings));
        let origin = round_origin(sample.unwrap_or_default(), units);
        let extras = json!({
            "crs": srs_name,
            "origin": origin,
            "metresPerUnit": units.metres_per_unit,
            "metresPerHeight": units.metres_per_height,
        });
        let model = Model::new(Settings {
            node_per_object: options.node_per_object,
            compress: options.compress,
            extras: Some(extras),
            ..Settings::default()
        });
        let meshing = Meshing::new(target.lod(), options.codelists.as_deref())?;
        Ok((Self { meshing, units, origin, srs_name, is_binary: options.is_binary }, model))
    }

    fn encode(
        &self,
        mut member: Member,
        origin: &Origin,
        piece: &mut Vec<Mesh>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        report_other_crs(&member, self.srs_name.as_deref(), findings);
        let project = |points: &mut [Point]| {
            self.units.to_local(self.origin, points);
            Ok(())
        };
        piece.extend(self.meshing.meshes(
            &mut member,
            &origin.folder,
            self.units,
            &project,
            findings,
        )?);
        Ok(())
    }

    fn append(
        &self,
        piece: Vec<Mesh>,
        model: &mut Model,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        for mesh in &piece {
            model.add(mesh, findings)?;
        }
        Ok(())
    }

    fn finish(self, model: Model, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        let mut out = BufWriter::new(target.create()?);
        let folder = target.destination.files()?;
        let stem = target.stem();
        let container = if self.is_binary {
            Container::Binary(&mut out)
        } else {
            Container::Text { out: &mut out, folder: &folder, stem: &stem }
        };
        model.finish(self.meshing.store(), container)?;
        Ok(out.flush()?)
    }
}

/// A position that is easy to write down: whole units, or about whole metres in degrees.
fn round_origin(sample: Point, units: Units) -> Point {
    let steps = if units.metres_per_unit.is_none() { 1e5 } else { 1.0 };
    let [x, y, z] = units.east_first(sample);
    [(x * steps).round() / steps, (y * steps).round() / steps, z.floor()]
}
