//! The triangles of one primitive, with a list for each attribute as glTF stores them.

use cityconv_mesh::{Part, Vertex};
use cityconv_model::Point;

/// Turns east, north and up into the axes of glTF.
pub(crate) fn y_up([x, y, z]: [f32; 3]) -> [f32; 3] {
    [x, z, -y]
}

/// Triangles of one material. A list of attributes has an item for each corner, or none at all.
#[derive(Default)]
pub(crate) struct Triangles {
    pub(crate) positions: Vec<[f32; 3]>,
    pub(crate) normals: Vec<[f32; 3]>,
    /// Only with a texture.
    pub(crate) uvs: Vec<[f32; 2]>,
    /// Only where several colours share the material.
    pub(crate) colours: Vec<[u16; 4]>,
    /// The row of each corner's object in the table. glTF has no 32-bit integer attributes.
    pub(crate) rows: Vec<f32>,
    pub(crate) indices: Vec<u32>,
}

impl Triangles {
    /// A part as it is.
    pub(crate) fn of_prototype(part: &Part) -> Self {
        let mut triangles = Self::default();
        triangles.add_indices(part, 0);
        triangles.add_corners(part, &part.vertices, [0.0; 3], 0);
        triangles
    }

    pub(crate) fn corner_count(&self) -> usize {
        self.positions.len()
    }

    /// How many objects they belong to.
    pub(crate) fn object_count(&self) -> usize {
        let mut rows = Vec::from_iter(self.rows.chunk_by(|a, b| a == b).map(|run| run[0] as u32));
        rows.sort_unstable();
        rows.dedup();
        rows.len()
    }

    /// Adds the triangles of a part whose first vertex has this index in the primitive.
    pub(crate) fn add_indices(&mut self, part: &Part, first: usize) {
        self.indices.extend(part.indices.iter().map(|index| first as u32 + index));
    }

    /// Adds vertices of a part, moved by `offset`.
    pub(crate) fn add_corners(
        &mut self,
        part: &Part,
        vertices: &[Vertex],
        offset: Point,
        row: u32,
    ) {
        // An f32 has half-metre steps at UTM northings, so the origin has come off in f64.
        let moved = |vertex: &Vertex| {
            y_up([0, 1, 2].map(|axis| (offset[axis] + f64::from(vertex.position[axis])) as f32))
        };
        self.positions.extend(vertices.iter().map(moved));
        self.normals.extend(vertices.iter().map(|vertex| y_up(vertex.normal)));
        if part.material.texture.is_some() {
            self.uvs.extend(vertices.iter().map(|vertex| vertex.uv));
        }
        self.rows.resize(self.positions.len(), row as f32);
    }

    /// Adds triangles that have neither a texture nor colours of their own.
    pub(crate) fn append_coloured(&mut self, other: Self, colour: [u16; 4]) {
        let first = self.corner_count() as u32;
        self.indices.extend(other.indices.iter().map(|index| first + index));
        self.positions.extend(other.positions);
        self.normals.extend(other.normals);
        self.rows.extend(other.rows);
        self.colours.resize(self.positions.len(), colour);
    }
}

/// The least and the greatest value on each axis, which glTF wants in the type of the positions.
#[derive(Clone, Copy)]
pub(crate) struct Extremes {
    pub(crate) low: [f32; 3],
    pub(crate) high: [f32; 3],
}

impl Default for Extremes {
    fn default() -> Self {
        Self { low: [f32::INFINITY; 3], high: [f32::NEG_INFINITY; 3] }
    }
}

impl Extremes {
    #[must_use]
    pub(crate) fn with(mut self, positions: &[[f32; 3]]) -> Self {
        for position in positions {
            for (axis, &number) in position.iter().enumerate() {
                self.low[axis] = if number < self.low[axis] { number } else { self.low[axis] };
                self.high[axis] = if number > self.high[axis] { number } else { self.high[axis] };
            }
        }
        self
    }
}
