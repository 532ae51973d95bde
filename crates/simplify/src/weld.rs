//! Joins the triangles of flat-shaded parts where their corners meet.

use cityconv_mesh::Part;
use foldhash::HashMap;

use crate::triangle::Triangle;

/// The vertices of one part that differ in their normals at most.
pub(crate) struct Corner {
    pub(crate) part: usize,
    pub(crate) uv: [f32; 2],
    /// Corners at one position have one place.
    pub(crate) place: usize,
}

/// All parts of a mesh, with their triangles in the same order.
#[derive(Default)]
pub(crate) struct Welded {
    pub(crate) corners: Vec<Corner>,
    /// The position of each corner.
    pub(crate) positions: Vec<[f32; 3]>,
    /// Three corners for each triangle.
    pub(crate) indices: Vec<u32>,
    pub(crate) place_count: usize,
}

impl Welded {
    pub(crate) fn of(parts: &[Part]) -> Self {
        let mut welded = Self::default();
        let mut places = HashMap::default();
        let mut known = HashMap::default();
        for (part, Part { material, vertices, indices }) in parts.iter().enumerate() {
            let mut corners = Vec::with_capacity(vertices.len());
            for vertex in vertices {
                // Adding zero makes one number of 0 and -0.
                let position = vertex.position.map(|metres| metres + 0.0);
                let uv = if material.texture.is_some() { vertex.uv } else { [0.0; 2] };
                let next_place = places.len();
                let place = *places.entry(position.map(f32::to_bits)).or_insert(next_place);
                corners.push(*known.entry((place, part, uv.map(f32::to_bits))).or_insert_with(
                    || {
                        welded.corners.push(Corner { part, uv, place });
                        welded.positions.push(position);
                        welded.corners.len() as u32 - 1
                    },
                ));
            }
            welded.indices.extend(indices.iter().map(|&index| corners[index as usize]));
        }
        welded.place_count = places.len();
        welded
    }

    pub(crate) fn place(&self, corner: u32) -> usize {
        self.corners[corner as usize].place
    }

    pub(crate) fn triangle(&self, corners: &[u32; 3]) -> Triangle {
        Triangle(corners.map(|corner| self.positions[corner as usize].into()))
    }

    /// For each place, whether it is on an edge that only one triangle has. The front and the back
    /// of a triangle count as one.
    pub(crate) fn border(&self) -> Vec<bool> {
        let mut edges = Vec::with_capacity(self.indices.len());
        for corners in self.indices.as_chunks::<3>().0 {
            let [a, b, c] = corners.map(|corner| self.place(corner) as u32);
            for [from, to, opposite] in [[a, b, c], [b, c, a], [c, a, b]] {
                edges.push((from.min(to), from.max(to), opposite));
            }
        }
        edges.sort_unstable();
        edges.dedup();
        let mut border = vec![false; self.place_count];
        for uses in edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            if let [(from, to, _)] = *uses {
                border[from as usize] = true;
                border[to as usize] = true;
            }
        }
        border
    }
}
