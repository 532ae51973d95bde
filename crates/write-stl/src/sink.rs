//! STL as a sink of the engine.

use std::fs::File;
use std::io::{BufWriter, Seek, SeekFrom, Write};

use cityconv_driver::{Appearances, Fault, Lods, Needs, Origin, Positions, Preview, Sink, Target};
use cityconv_mesh::{Instance, LocalOrigin, LostValues, Meshing};
use cityconv_model::{Findings, Member, Point};

use crate::records::{HEADER_BYTES, TRIANGLE_BYTES, add_triangles, header};

/// Writes one binary STL file, in metres from an origin near its first object.
pub struct StlSink {
    meshing: Meshing,
    origin: LocalOrigin,
}

/// The triangles of a few members.
#[derive(Default)]
pub struct Piece {
    triangles: Vec<u8>,
    /// Each with the origin of its mesh. They are expanded one at a time when they are written,
    /// since a few lines of input can place a forest.
    instances: Vec<(Instance, Point)>,
    lost: LostValues,
}

/// The file while it is written.
pub struct Output {
    file: BufWriter<File>,
    triangle_count: u32,
    lost: LostValues,
}

impl Output {
    fn write(&mut self, triangles: &[u8]) -> Result<(), Fault> {
        let count = u64::from(self.triangle_count) + (triangles.len() / TRIANGLE_BYTES) as u64;
        let Ok(count) = u32::try_from(count) else {
            return Err(Fault::limit(
                0,
                "an STL file cannot have more than 4,294,967,295 triangles",
            ));
        };
        self.triangle_count = count;
        Ok(self.file.write_all(triangles)?)
    }
}

impl Sink for StlSink {
    type Options = ();
    type Piece = Piece;
    type Output = Output;

    fn needs((): &()) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.lods = Lods::One;
        needs.positions = Positions::Measured;
        needs.preview = Preview::FirstKeptPosition;
        needs
    }

    fn open((): &(), target: &Target, _: &mut Findings) -> Result<(Self, Output), Fault> {
        let origin = LocalOrigin::of(target);
        let mut file = BufWriter::new(target.create()?);
        file.write_all(&header(origin.coordinates(), target.header().srs_name.as_deref()))?;
        file.write_all(&0_u32.to_le_bytes())?;
        let sink = Self { meshing: Meshing::new(target.lod(), None)?, origin };
        Ok((sink, Output { file, triangle_count: 0, lost: LostValues::default() }))
    }

    fn encode(
        &self,
        member: &mut Member,
        input: &Origin,
        piece: &mut Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let Piece { triangles, instances, lost } = piece;
        for mesh in self.meshing.bare_meshes(member, &input.folder, &self.origin, lost, findings)? {
            add_triangles(triangles, &mesh.parts, mesh.origin);
            instances.extend(mesh.instances.iter().map(|&instance| (instance, mesh.origin)));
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
        let mut triangles = piece.triangles;
        output.write(&triangles)?;
        for (instance, offset) in piece.instances {
            triangles.clear();
            add_triangles(&mut triangles, &self.meshing.store().expand(&instance)?, offset);
            output.write(&triangles)?;
        }
        Ok(())
    }

    fn finish(self, mut output: Output, _: &Target, _: &mut Findings) -> Result<(), Fault> {
        output.file.seek(SeekFrom::Start(HEADER_BYTES as u64))?;
        output.file.write_all(&output.triangle_count.to_le_bytes())?;
        Ok(output.file.flush()?)
    }
}
