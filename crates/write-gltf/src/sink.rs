//! glTF as a sink of the engine.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use cityconv_driver::{Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_mesh::{Mesh, Meshing};
use cityconv_model::{Axes, Findings, LocalFrame, Member, Point, Space};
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
}

/// Writes one glTF asset, in metres from an origin near its first object.
pub struct GltfSink {
    meshing: Meshing,
    frame: LocalFrame,
    is_binary: bool,
}

impl Sink for GltfSink {
    type Options = GltfOptions;
    type Piece = Vec<Mesh>;
    type Output = Model;

    fn needs(_: &GltfOptions) -> Needs {
        let mut needs = Needs::default();
        needs.lods = Lods::One;
        needs.positions = Positions::Measured;
        needs.preview = Preview::FirstKeptPosition;
        needs
    }

    fn open(
        options: &GltfOptions,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, Model), Fault> {
        let axes = target.header().model.axes;
        let origin = round_origin(target.first_position().unwrap_or_default(), axes);
        let extras = georeference(target.header().srs_name.as_deref(), origin, axes);
        let model = Model::new(Settings {
            node_per_object: options.node_per_object,
            compress: options.compress,
            extras: Some(extras),
            ..Settings::default()
        });
        let meshing = Meshing::new(target.lod(), options.codelists.as_deref())?;
        Ok((Self { meshing, frame: axes.at(origin), is_binary: options.is_binary }, model))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Vec<Mesh>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let project = |points: &mut [Point]| {
            self.frame.project(points);
            Ok(())
        };
        piece.extend(self.meshing.meshes(member, &origin.folder, &project, findings)?);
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
fn round_origin([x, y, z]: Point, axes: Axes) -> Point {
    let steps = if axes.is_angular() { 1e5 } else { 1.0 };
    [(x * steps).round() / steps, (y * steps).round() / steps, z.floor()]
}

/// What takes the asset back into its CRS, with the easting first.
fn georeference(srs_name: Option<&str>, origin: Point, axes: Axes) -> serde_json::Value {
    let mut extras = json!({
        "crs": srs_name,
        "origin": axes.east_first(origin),
        "metresPerUnit": if let Space::Grid(metres) = axes.space { Some(metres) } else { None },
        "metresPerHeight": axes.metres_per_height,
    });
    if axes.space == Space::EarthCentred || axes.distortion.is_some() || axes.signs != [1.0; 2] {
        let frame = axes.at(origin);
        let metres = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        extras["unitsPerMetre"] =
            json!(metres.map(|step| axes.east_first(frame.coordinates_of(step))));
    }
    extras
}
