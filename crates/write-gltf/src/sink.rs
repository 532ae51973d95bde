//! glTF as a sink of the engine.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use cityconv_atlas::AtlasOptions;
use cityconv_driver::{Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_mesh::{LocalOrigin, Mesh, MeshOptions, Meshing};
use cityconv_model::{Findings, Member, Point};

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
    /// What becomes of images.
    pub atlas: AtlasOptions,
    /// What a feature is, and which sides of a face show.
    pub meshes: MeshOptions,
    /// A folder with GML dictionaries, from which codes get labels.
    pub codelists: Option<PathBuf>,
}

/// Writes one glTF asset, in metres from an origin near its first object.
pub struct GltfSink {
    meshing: Meshing,
    origin: LocalOrigin,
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
        let origin = LocalOrigin::of(target);
        let extras = origin.georeference(target.header().srs_name.as_deref());
        let model = Model::new(Settings {
            node_per_object: options.node_per_object,
            compress: options.compress,
            extras: Some(extras),
            ..Settings::default()
        });
        let meshing =
            Meshing::new(target.lod(), options.codelists.as_deref())?.with(options.meshes);
        Ok((Self { meshing, origin, is_binary: options.is_binary }, model))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Vec<Mesh>,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let project = |points: &mut [Point]| {
            self.origin.project(points);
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
