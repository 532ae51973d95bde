//! Merges the vertices of a body that share a cell of a grid, in one pass over its triangles.
//!
//! A triangle whose corners lie in three cells moves them to the first vertex of each cell, and
//! stands for all others with those cells. A triangle in one or two cells would shrink to a point
//! or an edge. It goes if a triangle that stays touches those cells, and otherwise stays as it is,
//! so that a thin pole does not vanish. Either way each corner of a triangle shares a cell with a
//! corner of the one that stands for it. The diagonal of a cell is therefore a bound of the error,
//! and nothing needs to be measured.

use cityconv_mesh::{Part, Vertex};
use foldhash::{HashMap, HashSet};
use glam::Vec3A;

use crate::Coarser;

/// Cells are counted in 21 bits along each axis.
const AXIS_BITS: u32 = 21;
/// The diagonal is this share of the limit, which leaves room for rounding.
const DIAGONAL_SHARE: f32 = 0.99;

/// `None` if no triangle can go. `bounds` are those of the parts.
pub(crate) fn cluster(parts: &[Part], bounds: [Vec3A; 2], limit: f32) -> Option<Coarser> {
    let error = limit.min((bounds[1] - bounds[0]).length() * 2.0);
    let mut grid = Grid::new(bounds, error * DIAGONAL_SHARE / 3f32.sqrt())?;
    let cells: Vec<Vec<u32>> = parts.iter().map(|part| grid.cells_of(part)).collect();

    let empty =
        |part: &Part| Part { material: part.material, vertices: Vec::new(), indices: Vec::new() };
    let mut kept: Vec<Part> = parts.iter().map(empty).collect();
    let mut covered = Covered::new(grid.first_positions.len());
    // The widest come first, so that they cover the narrower ones.
    for cell_count in [3, 2, 1] {
        for ((part, cells), kept) in parts.iter().zip(&cells).zip(&mut kept) {
            for corners in part.indices.as_chunks::<3>().0 {
                let triple = corners.map(|corner| cells[corner as usize]);
                if distinct(triple) != cell_count || !covered.insert(triple) {
                    continue;
                }
                for (&corner, cell) in corners.iter().zip(triple) {
                    let mut vertex: Vertex = part.vertices[corner as usize];
                    if cell_count == 3 {
                        vertex.position = grid.first_positions[cell as usize];
                    }
                    kept.indices.push(kept.vertices.len() as u32);
                    kept.vertices.push(vertex);
                }
            }
        }
    }
    kept.retain(|part| !part.indices.is_empty());
    let size = |parts: &[Part]| parts.iter().map(|part| part.indices.len()).sum::<usize>();
    (size(&kept) < size(parts)).then_some(Coarser { parts: kept, error })
}

fn distinct([a, b, c]: [u32; 3]) -> usize {
    1 + usize::from(b != a) + usize::from(c != a && c != b)
}

/// Numbers the cells that have vertices.
struct Grid {
    low: Vec3A,
    cells_per_metre: f32,
    numbers: HashMap<u64, u32>,
    first_positions: Vec<[f32; 3]>,
}

impl Grid {
    /// `None` if the cells would be too small to count.
    fn new([low, high]: [Vec3A; 2], side: f32) -> Option<Self> {
        let cells_across = (high - low).max_element() / side;
        (cells_across < (1 << (AXIS_BITS - 6)) as f32).then(|| Self {
            low,
            cells_per_metre: side.recip(),
            numbers: HashMap::default(),
            first_positions: Vec::new(),
        })
    }

    /// The cell of each vertex.
    fn cells_of(&mut self, part: &Part) -> Vec<u32> {
        let mut last = (u64::MAX, 0);
        let mut cells = Vec::with_capacity(part.vertices.len());
        for vertex in &part.vertices {
            let steps = (Vec3A::from(vertex.position) - self.low) * self.cells_per_metre;
            let [x, y, z] = steps.as_ivec3().to_array().map(|step| step as u64);
            let key = (x << (2 * AXIS_BITS)) | (y << AXIS_BITS) | z;
            // Neighbours follow each other, which spares most lookups.
            if key != last.0 {
                let number = *self.numbers.entry(key).or_insert_with(|| {
                    self.first_positions.push(vertex.position);
                    self.first_positions.len() as u32 - 1
                });
                last = (key, number);
            }
            cells.push(last.1);
        }
        cells
    }
}

/// The cells, pairs and triples of cells that some triangle which stays has corners in.
struct Covered {
    cells: Vec<bool>,
    pairs: HashSet<[u32; 2]>,
    /// Turned to start with the least, so that a front and a back differ.
    triples: HashSet<[u32; 3]>,
}

impl Covered {
    fn new(cell_count: usize) -> Self {
        Self {
            cells: vec![false; cell_count],
            pairs: HashSet::default(),
            triples: HashSet::default(),
        }
    }

    /// Whether these cells were not covered before.
    fn insert(&mut self, mut triple: [u32; 3]) -> bool {
        let [a, b, c] = triple;
        let least = a.min(b).min(c);
        let is_new = match distinct(triple) {
            1 => !self.cells[a as usize],
            2 => self.pairs.insert([least, a.max(b).max(c)]),
            _ => {
                triple.rotate_left(usize::from(b == least) + 2 * usize::from(c == least));
                self.pairs.extend([[a, b], [b, c], [c, a]].map(|[a, b]| [a.min(b), a.max(b)]));
                self.triples.insert(triple)
            }
        };
        for cell in triple {
            self.cells[cell as usize] = true;
        }
        is_new
    }
}
