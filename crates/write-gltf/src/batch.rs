//! Gathers triangles by material, on disk.
//!
//! A viewer draws fastest when each material is one primitive, but objects come with their
//! materials mixed. So triangles wait in memory by material, and all go to a spool when too many
//! wait. A batch notes where the runs of one primitive are there, and reads them back at the end.

use std::collections::BTreeMap;
use std::io::{self, Write};

use bytemuck::{Pod, Zeroable};
use cityconv_io::{Seekable, Spool};
use cityconv_mesh::{Material, Part, Vertex};
use cityconv_model::Point;
use foldhash::HashMap;

/// The most vertices in one primitive, which is held in memory when it is written.
pub(crate) const MAX_VERTICES: usize = 1 << 18;
/// How many bytes may wait in memory for more of their material.
const MAX_PENDING_BYTES: usize = 4 << 20;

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

/// Turns east, north and up into the axes of glTF.
pub(crate) fn y_up([x, y, z]: [f32; 3]) -> [f32; 3] {
    [x, z, -y]
}

/// Triangles of one material.
#[derive(Default)]
pub(crate) struct Triangles {
    pub(crate) corners: Vec<Corner>,
    pub(crate) indices: Vec<u32>,
    /// One for each corner where several colours share the material, and otherwise none.
    pub(crate) colours: Vec<[u16; 4]>,
}

impl Triangles {
    /// A part as it is, without a row.
    pub(crate) fn of_prototype(part: &Part) -> Self {
        let mut triangles = Self::default();
        triangles.add(part, [0.0; 3], 0, 0);
        triangles
    }

    /// How many objects they belong to.
    pub(crate) fn object_count(&self) -> usize {
        let runs = self.corners.chunk_by(|a, b| a.row == b.row);
        let mut rows: Vec<_> = runs.map(|run| run[0].row as u32).collect();
        rows.sort_unstable();
        rows.dedup();
        rows.len()
    }

    /// `base` is how many vertices of the primitive are elsewhere.
    fn add(&mut self, part: &Part, offset: Point, row: u32, base: usize) {
        let first = (base + self.corners.len()) as u32;
        self.indices.extend(part.indices.iter().map(|index| first + index));
        self.add_corners(&part.vertices, offset, row);
    }

    fn add_corners(&mut self, vertices: &[Vertex], offset: Point, row: u32) {
        self.corners.extend(vertices.iter().map(|vertex| Corner {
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

/// What the triangles of a primitive have in common.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct BatchKey {
    /// The number of their mesh.
    pub(crate) mesh: u32,
    pub(crate) material: Material,
}

#[derive(Default)]
pub(crate) struct Batches {
    spool: Spool,
    batches: BTreeMap<BatchKey, Vec<Batch>>,
    /// What has not been spooled of the last batch of each key.
    pending: HashMap<BatchKey, Pending>,
    pending_bytes: usize,
}

struct Pending {
    triangles: Triangles,
    /// How many vertices of the same batch are in the spool.
    spooled_corners: usize,
}

impl Batches {
    /// Adds a part, moved by `offset`, to the mesh with this number. `row` is that of its object.
    pub(crate) fn add(
        &mut self,
        mesh: u32,
        part: &Part,
        offset: Point,
        row: u32,
    ) -> io::Result<()> {
        let key = BatchKey { mesh, material: part.material };
        let pending = self.pending.entry(key).or_insert_with(|| {
            let batches = self.batches.entry(key).or_default();
            if batches.last().is_none_or(Batch::is_full) {
                batches.push(Batch::default());
            }
            let spooled_corners = batches.last().map_or(0, |last| last.corner_count);
            Pending { triangles: Triangles::default(), spooled_corners }
        });
        let bytes = part.vertices.len() * size_of::<Corner>();
        if bytes > MAX_PENDING_BYTES
            && let Some(batch) = self.batches.get_mut(&key).and_then(|batches| batches.last_mut())
        {
            batch.store(&std::mem::take(&mut pending.triangles), &mut self.spool)?;
            batch.store_in_blocks(part, offset, row, &mut self.spool)?;
        } else {
            pending.triangles.add(part, offset, row, pending.spooled_corners);
        }
        self.pending_bytes += bytes;
        if self.pending_bytes > MAX_PENDING_BYTES {
            self.spool_pending()?;
        }
        Ok(())
    }

    fn spool_pending(&mut self) -> io::Result<()> {
        for (key, pending) in self.pending.drain() {
            if let Some(batch) = self.batches.get_mut(&key).and_then(|batches| batches.last_mut()) {
                batch.store(&pending.triangles, &mut self.spool)?;
            }
        }
        self.pending_bytes = 0;
        Ok(())
    }

    /// The material of each primitive.
    pub(crate) fn materials(&self) -> Vec<Material> {
        let each = self.batches.iter();
        each.flat_map(|(key, batches)| batches.iter().map(|_| key.material)).collect()
    }

    /// Calls `visit` for every primitive, in the order of meshes and materials.
    pub(crate) fn drain(
        mut self,
        mut visit: impl FnMut(BatchKey, Triangles) -> io::Result<()>,
    ) -> io::Result<()> {
        let spooled = self.spool.into_seekable()?;
        for (key, batches) in self.batches {
            let Some((last, earlier)) = batches.split_last() else { continue };
            for batch in earlier {
                visit(key, batch.load(&spooled, Triangles::default())?)?;
            }
            let rest = self.pending.remove(&key).map(|pending| pending.triangles);
            visit(key, last.load(&spooled, rest.unwrap_or_default())?)?;
        }
        Ok(())
    }
}

/// Where the triangles of one primitive are in the spool.
#[derive(Default)]
struct Batch {
    runs: Vec<Run>,
    corner_count: usize,
}

/// Vertices in the spool, followed by their indices.
struct Run {
    offset: u64,
    corner_count: usize,
    index_count: usize,
}

impl Batch {
    /// Whether one more run could make it too large.
    fn is_full(&self) -> bool {
        self.corner_count + MAX_PENDING_BYTES / size_of::<Corner>() > MAX_VERTICES
    }

    fn store(
        &mut self,
        Triangles { corners, indices, .. }: &Triangles,
        spool: &mut Spool,
    ) -> io::Result<()> {
        self.runs.push(Run {
            offset: spool.length(),
            corner_count: corners.len(),
            index_count: indices.len(),
        });
        self.corner_count += corners.len();
        spool.write_all(bytemuck::cast_slice(corners))?;
        spool.write_all(bytemuck::cast_slice(indices))
    }

    /// Stores a large part without a copy of all of it.
    fn store_in_blocks(
        &mut self,
        part: &Part,
        offset: Point,
        row: u32,
        spool: &mut Spool,
    ) -> io::Result<()> {
        const BLOCK: usize = 1 << 15;
        let first = self.corner_count as u32;
        let mut block = Triangles::default();
        for vertices in part.vertices.chunks(BLOCK) {
            block.add_corners(vertices, offset, row);
            self.store(&block, spool)?;
            block.corners.clear();
        }
        block.indices.extend(part.indices.iter().map(|index| first + index));
        self.store(&block, spool)
    }

    /// Its triangles, followed by the `rest` that has not been spooled.
    fn load(&self, spooled: &Seekable, rest: Triangles) -> io::Result<Triangles> {
        if self.runs.is_empty() {
            return Ok(rest);
        }
        let index_count: usize = self.runs.iter().map(|run| run.index_count).sum();
        let mut corners = Vec::with_capacity(self.corner_count + rest.corners.len());
        let mut indices = Vec::with_capacity(index_count + rest.indices.len());
        for run in &self.runs {
            let indices_offset = run.offset + (run.corner_count * size_of::<Corner>()) as u64;
            read_into(&mut corners, spooled, run.offset, run.corner_count)?;
            read_into(&mut indices, spooled, indices_offset, run.index_count)?;
        }
        corners.extend(rest.corners);
        indices.extend(rest.indices);
        Ok(Triangles { corners, indices, colours: Vec::new() })
    }
}

/// Appends `count` items that stand at `offset`.
fn read_into<T: Pod>(
    list: &mut Vec<T>,
    spooled: &Seekable,
    offset: u64,
    count: usize,
) -> io::Result<()> {
    let start = list.len();
    list.resize(start + count, T::zeroed());
    spooled.read_exact_at(bytemuck::cast_slice_mut(&mut list[start..]), offset)
}
