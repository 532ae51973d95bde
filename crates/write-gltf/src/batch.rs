//! Gathers triangles by material, on disk.
//!
//! A viewer draws fastest when each material is one primitive, but objects come with their
//! materials mixed. So triangles wait in memory by material, and all go to a spool when too many
//! wait. A batch notes where the lists of one primitive are there. They are stored as the file will
//! have them, so a large primitive is never read back, but copied from there into the file.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::ops::Range;

use bytemuck::Pod;
use cityconv_io::{Seekable, Spool};
use cityconv_mesh::{Material, Part};
use cityconv_model::Point;
use foldhash::HashMap;

use crate::triangles::{Extremes, Triangles};

/// The most vertices in one primitive, which may have to be held in memory when it is written.
pub(crate) const MAX_VERTICES: usize = 1 << 18;
/// How many vertices may wait in memory for more of their material: at most 4 MB.
const MAX_PENDING_VERTICES: usize = (4 << 20) / 36;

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
    pending_vertices: usize,
}

struct Pending {
    triangles: Triangles,
    /// How many vertices of the same batch are in the spool.
    spooled_corners: usize,
}

/// The triangles of a primitive once all have come.
pub(crate) enum Gathered {
    InMemory(Triangles),
    Spooled(Batch),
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
        let Pending { triangles, spooled_corners } = self.pending.entry(key).or_insert_with(|| {
            let batches = self.batches.entry(key).or_default();
            if batches.last().is_none_or(Batch::is_full) {
                batches.push(Batch::default());
            }
            let spooled_corners = batches.last().map_or(0, |last| last.corner_count);
            Pending { triangles: Triangles::default(), spooled_corners }
        });
        triangles.add_indices(part, *spooled_corners + triangles.corner_count());
        if part.vertices.len() > MAX_PENDING_VERTICES
            && let Some(batch) = self.batches.get_mut(&key).and_then(|batches| batches.last_mut())
        {
            // A large part is stored without a copy of all of it.
            for vertices in part.vertices.chunks(MAX_PENDING_VERTICES / 4) {
                triangles.add_corners(part, vertices, offset, row);
                batch.store(&std::mem::take(triangles), &mut self.spool)?;
            }
        } else {
            triangles.add_corners(part, &part.vertices, offset, row);
        }
        self.pending_vertices += part.vertices.len();
        if self.pending_vertices > MAX_PENDING_VERTICES {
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
        self.pending_vertices = 0;
        Ok(())
    }

    /// The material of each primitive.
    pub(crate) fn materials(&self) -> Vec<Material> {
        let each = self.batches.iter();
        each.flat_map(|(key, batches)| batches.iter().map(|_| key.material)).collect()
    }

    /// The spool, and every primitive in the order of meshes and materials.
    pub(crate) fn close(
        mut self,
    ) -> io::Result<(Seekable, impl Iterator<Item = (BatchKey, Gathered)>)> {
        if self.spool.length() > 0 {
            self.spool_pending()?;
        }
        let Self { spool, batches, mut pending, .. } = self;
        let each = batches.into_iter();
        let keyed =
            each.flat_map(|(key, batches)| batches.into_iter().map(move |batch| (key, batch)));
        let gathered = keyed.map(move |(key, batch)| match pending.remove(&key) {
            Some(pending) => (key, Gathered::InMemory(pending.triangles)),
            None => (key, Gathered::Spooled(batch)),
        });
        Ok((spool.into_seekable()?, gathered))
    }
}

/// Where the pieces of one list are in the spool.
pub(crate) type Pieces = Vec<Range<u64>>;

/// The triangles of one primitive in the spool.
#[derive(Default)]
pub(crate) struct Batch {
    pub(crate) positions: Pieces,
    pub(crate) normals: Pieces,
    pub(crate) uvs: Pieces,
    pub(crate) rows: Pieces,
    pub(crate) indices: Pieces,
    pub(crate) corner_count: usize,
    pub(crate) extremes: Extremes,
    /// Each object is added in one go, so each change of row is another object.
    pub(crate) object_count: usize,
    last_row: Option<f32>,
}

impl Batch {
    /// Whether one more run could make it too large.
    fn is_full(&self) -> bool {
        self.corner_count + MAX_PENDING_VERTICES > MAX_VERTICES
    }

    fn store(&mut self, triangles: &Triangles, spool: &mut Spool) -> io::Result<()> {
        self.corner_count += triangles.corner_count();
        self.extremes = self.extremes.with(&triangles.positions);
        for &row in &triangles.rows {
            self.object_count += usize::from(self.last_row.replace(row) != Some(row));
        }
        store(&triangles.positions, &mut self.positions, spool)?;
        store(&triangles.normals, &mut self.normals, spool)?;
        store(&triangles.uvs, &mut self.uvs, spool)?;
        store(&triangles.rows, &mut self.rows, spool)?;
        store(&triangles.indices, &mut self.indices, spool)
    }

    pub(crate) fn load(&self, spooled: &Seekable) -> io::Result<Triangles> {
        Ok(Triangles {
            positions: load(&self.positions, spooled)?,
            normals: load(&self.normals, spooled)?,
            uvs: load(&self.uvs, spooled)?,
            colours: Vec::new(),
            rows: load(&self.rows, spooled)?,
            indices: load(&self.indices, spooled)?,
        })
    }
}

/// How many bytes the pieces have.
pub(crate) fn length_of(pieces: &[Range<u64>]) -> u64 {
    pieces.iter().map(|piece| piece.end - piece.start).sum()
}

fn store<T: Pod>(items: &[T], pieces: &mut Pieces, spool: &mut Spool) -> io::Result<()> {
    if !items.is_empty() {
        pieces.push(spool.length()..spool.length() + size_of_val(items) as u64);
    }
    spool.write_all(bytemuck::cast_slice(items))
}

fn load<T: Pod>(pieces: &Pieces, spooled: &Seekable) -> io::Result<Vec<T>> {
    let mut items = vec![T::zeroed(); length_of(pieces) as usize / size_of::<T>()];
    let mut rest: &mut [u8] = bytemuck::cast_slice_mut(&mut items);
    for piece in pieces {
        let (bytes, later) = rest.split_at_mut((piece.end - piece.start) as usize);
        spooled.read_exact_at(bytes, piece.start)?;
        rest = later;
    }
    Ok(items)
}
