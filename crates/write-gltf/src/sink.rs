//! glTF as a sink of the engine.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use cityconv_atlas::{AtlasOptions, Packer};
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

/// The file while it is put together.
pub struct Output {
    model: Model,
    /// Holds the shapes that wait for their atlas, each with its row in the model.
    packer: Packer<u32>,
}

impl Sink for GltfSink {
    type Options = GltfOptions;
    type Piece = Vec<Mesh>;
    type Output = Output;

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
    ) -> Result<(Self, Output), Fault> {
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
        let packer = Packer::new(&options.atlas, target.threads());
        Ok((Self { meshing, origin, is_binary: options.is_binary }, Output { model, packer }))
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
        Output { model, packer }: &mut Output,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        for mesh in piece {
            let row = model.add_row(&mesh.row, findings)?;
            let store = self.meshing.store();
            packer.push(mesh, row, 0, store, |mesh, row| model.add_shape(&mesh, row))?;
        }
        Ok(())
    }

    fn finish(self, output: Output, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        let Output { mut model, mut packer } = output;
        packer.flush(self.meshing.store(), |mesh, row| model.add_shape(&mesh, row))?;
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
