//! Vertices and the faces between them.
//!
//! A face names its vertices by their numbers in the whole file. OBJ also has relative numbers, but
//! trimesh counts those from the end of the file. So the vertices, which are most of the work, become
//! text on any thread, and the faces stay numbers until all before them is written.

use cityconv_mesh::{Material, Part, Wrap};
use cityconv_model::Point;
use foldhash::{HashMap, HashMapExt};

use crate::text::{push_decimal, push_integer};

/// A tenth of a millimetre.
const POSITION_DECIMALS: u32 = 4;
/// A small part of a pixel in the largest atlas.
const UV_DECIMALS: u32 = 6;
/// Texture coordinates that lie within the image, give or take a producer's rounding.
const WITHIN_IMAGE: std::ops::Range<f32> = -0.01..1.01;

/// How many `v` and `vt` lines there are, or the numbers from 0 of one of each.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts<T> {
    pub(crate) positions: T,
    pub(crate) uvs: T,
}

/// The triangles of an object or of an instance.
#[derive(Default)]
pub(crate) struct Block {
    /// The `v` and `vt` lines.
    pub(crate) vertices: Vec<u8>,
    pub(crate) counts: Counts<u32>,
    pub(crate) runs: Vec<Run>,
}

/// The triangles of one material.
pub(crate) struct Run {
    pub(crate) material: Material,
    /// For each corner, how many lines of the block come before its own.
    triangles: Vec<[Counts<u32>; 3]>,
}

impl Block {
    /// Vertices count from `offset`. Faces share equal positions, so a solid stays closed.
    pub(crate) fn of(parts: &[Part], offset: Point) -> Self {
        let vertex_count = parts.iter().map(|part| part.vertices.len()).sum();
        let mut block = Self { vertices: Vec::with_capacity(vertex_count * 12), ..Self::default() };
        let mut known = HashMap::with_capacity(vertex_count);
        let mut corners = Vec::new();
        for part in parts {
            corners.clear();
            for vertex in &part.vertices {
                // Adding zero gives -0 the bits of 0.
                let key = vertex.position.map(|metres| (metres + 0.0).to_bits());
                let positions = *known
                    .entry(key)
                    .or_insert_with(|| block.add_position(vertex.position, offset));
                corners.push(Counts { positions, uvs: block.counts.uvs });
                if part.material.texture.is_some() {
                    block.add_uv(vertex.uv);
                }
            }
            let indices = part.indices.as_chunks::<3>().0;
            let mut triangles: Vec<_> = indices
                .iter()
                .map(|triangle| triangle.map(|index| corners[index as usize]))
                .collect();
            // A face that names a vertex twice has no area, and importers complain of it.
            triangles.retain(|triangle| {
                let [a, b, c] = triangle.map(|corner| corner.positions);
                a != b && b != c && c != a
            });
            block.runs.push(Run { material: material_of(part), triangles });
        }
        block
    }

    /// About how much memory it holds.
    pub(crate) fn bytes(&self) -> usize {
        let triangles = self.runs.iter().map(|run| size_of_val(run.triangles.as_slice()));
        self.vertices.capacity() + triangles.sum::<usize>()
    }

    fn add_position(&mut self, position: [f32; 3], offset: Point) -> u32 {
        let [east, north, up] = [0, 1, 2].map(|axis| offset[axis] + f64::from(position[axis]));
        self.vertices.push(b'v');
        for metres in [east, up, -north] {
            push_decimal::<POSITION_DECIMALS>(&mut self.vertices, metres);
        }
        self.vertices.push(b'\n');
        self.counts.positions += 1;
        self.counts.positions - 1
    }

    /// OBJ counts from the bottom of an image.
    fn add_uv(&mut self, [across, down]: [f32; 2]) {
        self.vertices.extend_from_slice(b"vt");
        push_decimal::<UV_DECIMALS>(&mut self.vertices, across.into());
        push_decimal::<UV_DECIMALS>(&mut self.vertices, 1.0 - f64::from(down));
        self.vertices.push(b'\n');
        self.counts.uvs += 1;
    }
}

impl Run {
    /// Adds the `f` lines. `before` counts the lines of the file before the block.
    pub(crate) fn push_faces(&self, text: &mut Vec<u8>, before: Counts<u64>) {
        let has_texture = self.material.texture.is_some();
        for triangle in &self.triangles {
            text.push(b'f');
            for corner in triangle {
                text.push(b' ');
                push_integer(text, before.positions + u64::from(corner.positions) + 1);
                if has_texture {
                    text.push(b'/');
                    push_integer(text, before.uvs + u64::from(corner.uvs) + 1);
                }
            }
            text.push(b'\n');
        }
    }
}

/// Some readers take the option for clamping as part of the file name, so an image repeats wherever
/// that looks the same.
fn material_of(part: &Part) -> Material {
    let mut material = part.material;
    material.is_double_sided = false;
    if let Some(texture) = &mut material.texture {
        let mut shares = part.vertices.iter().flat_map(|vertex| vertex.uv);
        if shares.all(|share| WITHIN_IMAGE.contains(&share)) {
            texture.wrap = Wrap::Repeat;
        }
    }
    material
}
