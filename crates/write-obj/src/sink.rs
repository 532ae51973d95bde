//! OBJ as a sink of the engine.

use std::fs::File;
use std::io::{self, BufWriter, Write};

use cityconv_atlas::AtlasOptions;
use cityconv_driver::{Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_mesh::{Instance, LocalOrigin, LostValues, Meshing};
use cityconv_model::{Findings, Member, Point};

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
}

/// The objects of a few members.
#[derive(Default)]
pub struct Piece {
    objects: Vec<Object>,
    lost: LostValues,
}

struct Object {
    name: String,
    block: Block,
    /// They are expanded one at a time when they are written, since a few lines of input can place
    /// a forest.
    instances: Vec<Instance>,
    /// What the instances count from.
    offset: Point,
}

/// The file while it is written.
pub struct Output {
    file: BufWriter<File>,
    written: Counts<u64>,
    library: Library,
    lost: LostValues,
    /// Keeps its buffer between blocks.
    faces: Vec<u8>,
}

impl Output {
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

    fn open(_: &ObjOptions, target: &Target, _: &mut Findings) -> Result<(Self, Output), Fault> {
        let origin = LocalOrigin::of(target);
        let library = Library::new(target);
        let mut file = BufWriter::with_capacity(BUFFER_BYTES, target.create()?);
        writeln!(file, "# Metres from the origin below: x is east, y is up, z is south.")?;
        // trimesh takes the first `mtllib` even in a comment, so this comes before the CRS's name.
        writeln!(file, "mtllib {}", library.file_name())?;
        writeln!(file, "# {}", origin.georeference(target.header().srs_name.as_deref()))?;
        let output = Output {
            file,
            written: Counts::default(),
            library,
            lost: LostValues::default(),
            faces: Vec::new(),
        };
        Ok((Self { meshing: Meshing::new(target.lod(), None)?, origin }, output))
    }

    fn encode(
        &self,
        member: &mut Member,
        input: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let Piece { objects, lost } = piece;
        for mesh in self.meshing.bare_meshes(member, &input.folder, &self.origin, lost, findings)? {
            objects.push(Object {
                name: mesh.name(),
                block: Block::of(&mesh.parts, mesh.origin),
                instances: mesh.instances,
                offset: mesh.origin,
            });
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Piece,
        output: &mut Output,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        output.lost.append(piece.lost, findings);
        for Object { name, block, instances, offset } in &piece.objects {
            writeln!(output.file, "o {}", object_name(name))?;
            output.write(block, name, findings)?;
            for instance in instances {
                let parts = self.meshing.store().expand(instance)?;
                output.write(&Block::of(&parts, *offset), name, findings)?;
            }
        }
        Ok(())
    }

    fn finish(self, mut output: Output, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        output.file.flush()?;
        Ok(output.library.write(self.meshing.store(), target)?)
    }
}
