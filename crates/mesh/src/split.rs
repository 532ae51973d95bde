//! Cuts a large mesh into compact pieces.
//!
//! The triangles are halved at the median of the axis along which they spread most, and the halves
//! again, until each is small enough. A triangle counts as being where its first corner is.

use foldhash::HashMap;

use crate::mesh::{Mesh, Part};

/// One triangle of a mesh. Sorting restores the mesh's own order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TriangleIndex {
    part: u32,
    triangle: u32,
}

impl Mesh {
    /// Cuts it into compact pieces of at most this many triangles. Each has the whole row, and the
    /// first has the instances.
    pub fn split(self, most: usize) -> Vec<Self> {
        if self.triangle_count() <= most {
            return vec![self];
        }
        let mut triangles = Vec::new();
        for (part, Part { indices, .. }) in (0..).zip(&self.parts) {
            let count = indices.len() as u32 / 3;
            triangles.extend((0..count).map(|triangle| TriangleIndex { part, triangle }));
        }
        let mut pieces = Vec::new();
        self.halve(&mut triangles, most.max(1), &mut pieces);
        pieces[0].instances = self.instances;
        pieces[0].instance_corners = self.instance_corners;
        pieces
    }

    fn halve(&self, triangles: &mut [TriangleIndex], most: usize, pieces: &mut Vec<Self>) {
        if triangles.len() <= most {
            pieces.push(self.piece(triangles));
            return;
        }
        let axis = self.widest_axis(triangles);
        let middle = triangles.len() / 2;
        triangles.select_nth_unstable_by(middle, |a, b| {
            self.coordinate(a, axis).total_cmp(&self.coordinate(b, axis)).then(a.cmp(b))
        });
        let (first, second) = triangles.split_at_mut(middle);
        self.halve(first, most, pieces);
        self.halve(second, most, pieces);
    }

    fn widest_axis(&self, triangles: &[TriangleIndex]) -> usize {
        let mut widest = 0;
        let mut widest_spread = f32::MIN;
        for axis in 0..3 {
            let coordinates = triangles.iter().map(|triangle| self.coordinate(triangle, axis));
            let spread =
                coordinates.clone().fold(f32::MIN, f32::max) - coordinates.fold(f32::MAX, f32::min);
            if spread > widest_spread {
                widest = axis;
                widest_spread = spread;
            }
        }
        widest
    }

    fn coordinate(&self, index: &TriangleIndex, axis: usize) -> f32 {
        let part = &self.parts[index.part as usize];
        let first_corner = part.indices[3 * index.triangle as usize];
        part.vertices[first_corner as usize].position[axis]
    }

    fn piece(&self, triangles: &mut [TriangleIndex]) -> Self {
        triangles.sort_unstable();
        let parts = triangles
            .chunk_by(|a, b| a.part == b.part)
            .map(|run| extract(&self.parts[run[0].part as usize], run))
            .collect();
        Self { row: self.row.clone(), origin: self.origin, parts, ..Self::default() }
    }
}

/// Some triangles of a part, with only the vertices that they use.
fn extract(whole: &Part, triangles: &[TriangleIndex]) -> Part {
    let mut vertices = Vec::new();
    let mut indices = Vec::new();
    let mut new_indices = HashMap::default();
    for TriangleIndex { triangle, .. } in triangles {
        for &old_index in &whole.indices[3 * *triangle as usize..][..3] {
            let new_index = *new_indices.entry(old_index).or_insert_with(|| {
                vertices.push(whole.vertices[old_index as usize]);
                vertices.len() as u32 - 1
            });
            indices.push(new_index);
        }
    }
    Part { material: whole.material, vertices, indices }
}
