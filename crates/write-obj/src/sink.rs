//! OBJ as a sink of the engine.

use std::fs::File;
use std::io::{self, BufWriter, Write};

use cityconv_atlas::{AtlasOptions, Packer};
use cityconv_driver::{Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_mesh::{LocalOrigin, LostValues, Mesh, Meshing, Store};
use cityconv_model::{Findings, Member};

use crate::block::{Block, Counts};
use crate::library::Library;
use crate::text::{object_name, push_integer};

const BUFFER_BYTES: usize = 256 << 10;

/// The choices for OBJ.
#[derive(Clone, Default, Debug)]
pub struct ObjOptions {
    /// What becomes of images.
    pub atlas: AtlasOptions,
}

/// Writes one OBJ file with its side files, in metres from an origin near its first object.
pub struct ObjSink {
    meshing: Meshing,
    origin: LocalOrigin,
    atlas: AtlasOptions,
}

/// The objects of a few members.
#[derive(Default)]
pub struct Piece {
    objects: Vec<Object>,
    lost: LostValues,
}

struct Object {
    mesh: Mesh,
    /// The parts of the mesh as text, unless they have to wait for their atlas.
    block: Option<Block>,
}

/// The output while it is written.
pub struct Output {
    packer: Packer<Option<Block>>,
    lost: LostValues,
    writer: Writer,
}

struct Writer {
    file: BufWriter<File>,
    written: Counts<u64>,
    library: Library,
    /// Keeps its buffer between blocks.
    faces: Vec<u8>,
}

impl Writer {
    fn write_object(
        &mut self,
        Object { mesh, block }: Object,
        store: &Store,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let name = mesh.name();
        writeln!(self.file, "o {}", object_name(&name))?;
        let block = block.unwrap_or_else(|| Block::of(&mesh.parts, mesh.origin));
        self.write(&block, &name, findings)?;
        // Instances are expanded one at a time, since a few lines of input can place a forest.
        for instance in &mesh.instances {
            self.write(&Block::of(&store.expand(instance)?, mesh.origin), &name, findings)?;
        }
        Ok(())
    }

    fn write(&mut self, block: &Block, object: &str, findings: &mut Findings) -> io::Result<()> {
        self.faces.clear();
        for run in &block.runs {
            self.faces.extend_from_slice(b"usemtl material_");
            push_integer(&mut self.faces, self.library.number(run.material, object, findings));
            self.faces.push(b'\n');
            run.push_faces(&mut self.faces, self.written);
        }
        self.written.positions += u64::from(block.counts.positions);
        self.written.uvs += u64::from(block.counts.uvs);
        self.file.write_all(&block.vertices)?;
        self.file.write_all(&self.faces)
    }
}

impl Sink for ObjSink {
    type Options = ObjOptions;
    type Piece = Piece;
    type Output = Output;

    fn needs(_: &ObjOptions) -> Needs {
        let mut needs = Needs::default();
        needs.lods = Lods::One;
        needs.positions = Positions::Measured;
        needs.preview = Preview::FirstKeptPosition;
        needs
    }

    fn open(
        options: &ObjOptions,
        target: &Target,
        _: &mut Findings,
    ) -> Result<(Self, Output), Fault> {
        let origin = LocalOrigin::of(target);
        let library = Library::new(target);
        let mut file = BufWriter::with_capacity(BUFFER_BYTES, target.create()?);
        writeln!(file, "# Metres from the origin below: x is east, y is up, z is south.")?;
        // trimesh takes the first `mtllib` even in a comment, so this comes before the CRS's name.
        writeln!(file, "mtllib {}", library.file_name())?;
        writeln!(file, "# {}", origin.georeference(target.header().srs_name.as_deref()))?;
        let output = Output {
            packer: Packer::new(&options.atlas, target.threads()),
            lost: LostValues::default(),
            writer: Writer { file, written: Counts::default(), library, faces: Vec::new() },
        };
        let meshing = Meshing::new(target.lod(), None)?;
        Ok((Self { meshing, origin, atlas: options.atlas.clone() }, output))
    }

    fn encode(
        &self,
        member: &mut Member,
        input: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let Piece { objects, lost } = piece;
        let meshes =
            self.meshing.bare_meshes(member, &input.folder, &self.origin, lost, findings)?;
        for mut mesh in meshes {
            let mut block = None;
            if !self.atlas.concern(&mesh) {
                block = Some(Block::of(&std::mem::take(&mut mesh.parts), mesh.origin));
            }
            objects.push(Object { mesh, block });
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Piece,
        output: &mut Output,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let Output { packer, lost, writer } = output;
        let store = self.meshing.store();
        lost.append(piece.lost, findings);
        for Object { mesh, block } in piece.objects {
            let bytes = block.as_ref().map_or(0, Block::bytes);
            packer.push(mesh, block, bytes, store, |mesh, block| {
                writer.write_object(Object { mesh, block }, store, findings)
            })?;
        }
        Ok(())
    }

    fn finish(self, output: Output, target: &Target, findings: &mut Findings) -> Result<(), Fault> {
        let Output { mut packer, mut writer, .. } = output;
        let store = self.meshing.store();
        packer.flush(store, |mesh, block| {
            writer.write_object(Object { mesh, block }, store, findings)
        })?;
        writer.file.flush()?;
        Ok(writer.library.write(store, target)?)
    }
}
