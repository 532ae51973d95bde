//! Gathers triangles by material, on disk.

use std::collections::BTreeMap;
use std::io::{self, Write};

use bytemuck::{Pod, Zeroable};
use cityconv_io::{Seekable, Spool};
use cityconv_mesh::{Material, Part};

/// The most vertices in one primitive, which is held in memory when it is written.
const MAX_VERTICES: usize = 1 << 18;
/// How many bytes may wait in memory for more of their material.
const MAX_PENDING: usize = 4 << 20;

/// A vertex as glTF has it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Corner {
    pub(crate) position: [f32; 3],
    pub(crate) normal: [f32; 3],
    pub(crate) uv: [f32; 2],
    /// Its object's row in the table. glTF has no 32-bit integer attributes.
    pub(crate) row: f32,
}

pub(crate) fn y_up([x, y, z]: [f32; 3]) -> [f32; 3] {
    [x, z, -y]
}

/// Triangles of one material.
#[derive(Default)]
pub(crate) struct Triangles {
    pub(crate) corners: Vec<Corner>,
    pub(crate) indices: Vec<u32>,
}

impl Triangles {
    /// `base` is how many vertices of the primitive are elsewhere.
    pub(crate) fn add(&mut self, part: &Part, offset: [f64; 3], row: u32, base: usize) {
        let first = (base + self.corners.len()) as u32;
        self.indices.extend(part.indices.iter().map(|index| first + index));
        self.corners.extend(part.vertices.iter().map(|vertex| Corner {
            // An f32 has half-metre steps at UTM northings, so the origin has come off in f64.
            position: y_up(
                [0, 1, 2].map(|axis| (offset[axis] + f64::from(vertex.position[axis])) as f32),
            ),
            normal: y_up(vertex.normal),
            uv: vertex.uv,
            row: row as f32,
        }));
    }
}

/// Where the triangles of one primitive are.
#[derive(Default)]
struct Batch {
    /// The offset in the spool, and the counts of vertices and indices there.
    stored: Vec<(u64, usize, usize)>,
    stored_corners: usize,
}

/// The mesh and the material of a primitive.
type Key = (u32, Material);

#[derive(Default)]
pub(crate) struct Batches {
    spool: Spool,
    batches: BTreeMap<Key, Vec<Batch>>,
    /// What has not been spooled of the last batch of each key, and how much of that batch has.
    pending: foldhash::HashMap<Key, (Triangles, usize)>,
    pending_bytes: usize,
}

impl Batches {
    pub(crate) fn add(
        &mut self,
        mesh: u32,
        part: &Part,
        offset: [f64; 3],
        row: u32,
    ) -> io::Result<()> {
        let key = (mesh, part.material);
        let (triangles, stored) = self.pending.entry(key).or_insert_with(|| {
            let batches = self.batches.entry(key).or_default();
            if batches.last().is_none_or(|last| {
                last.stored_corners + MAX_PENDING / size_of::<Corner>() > MAX_VERTICES
            }) {
                batches.push(Batch::default());
            }
            (Triangles::default(), batches.last().map_or(0, |last| last.stored_corners))
        });
        triangles.add(part, offset, row, *stored);
        self.pending_bytes += part.vertices.len() * size_of::<Corner>();
        if self.pending_bytes > MAX_PENDING { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        for (key, (triangles, _)) in self.pending.drain() {
            let Some(batch) = self.batches.get_mut(&key).and_then(|batches| batches.last_mut())
            else {
                continue;
            };
            batch.stored.push((
                self.spool.length(),
                triangles.corners.len(),
                triangles.indices.len(),
            ));
            batch.stored_corners += triangles.corners.len();
            self.spool.write_all(bytemuck::cast_slice(&triangles.corners))?;
            self.spool.write_all(bytemuck::cast_slice(&triangles.indices))?;
        }
        self.pending_bytes = 0;
        Ok(())
    }

    /// Calls `each` for every primitive, in the order of meshes and materials.
    pub(crate) fn drain(
        mut self,
        mut each: impl FnMut(Key, Triangles) -> io::Result<()>,
    ) -> io::Result<()> {
        let source = self.spool.into_seekable()?;
        for (key, batches) in self.batches {
            let count = batches.len();
            for (position, batch) in batches.into_iter().enumerate() {
                let mut triangles = batch.load(&source)?;
                if let Some((mut rest, _)) =
                    (position + 1 == count).then(|| self.pending.remove(&key)).flatten()
                {
                    triangles.corners.append(&mut rest.corners);
                    triangles.indices.append(&mut rest.indices);
                }
                each(key, triangles)?;
            }
        }
        Ok(())
    }
}

impl Batch {
    fn load(&self, source: &Seekable) -> io::Result<Triangles> {
        fn append<T: Pod>(
            list: &mut Vec<T>,
            source: &Seekable,
            offset: u64,
            count: usize,
        ) -> io::Result<()> {
            let start = list.len();
            list.resize(start + count, T::zeroed());
            source.read_exact_at(bytemuck::cast_slice_mut(&mut list[start..]), offset)
        }
        let mut triangles =
            Triangles { corners: Vec::with_capacity(self.stored_corners), indices: Vec::new() };
        for &(offset, corners, indices) in &self.stored {
            append(&mut triangles.corners, source, offset, corners)?;
            append(
                &mut triangles.indices,
                source,
                offset + (corners * size_of::<Corner>()) as u64,
                indices,
            )?;
        }
        Ok(triangles)
    }
}
