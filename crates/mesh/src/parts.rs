//! Sorts triangles into parts by material.

use foldhash::HashMap;

use crate::look::Look;
use crate::material::Material;
use crate::mesh::{Part, Vertex};
use crate::triangulate::Triangulation;

/// Most objects have no more materials than this, and searching them beats hashing.
const SEARCHED_PARTS: usize = 8;
/// Keeps a texture coordinate finite as an `f32`.
const MAX_COORDINATE: f32 = 1e9;

pub(crate) struct PartsBuilder<'p> {
    parts: &'p mut Vec<Part>,
    /// The position of each part beyond the first [`SEARCHED_PARTS`].
    later_parts: HashMap<Material, usize>,
}

impl<'p> PartsBuilder<'p> {
    pub(crate) fn new(parts: &'p mut Vec<Part>) -> Self {
        Self { parts, later_parts: HashMap::default() }
    }

    /// Makes room for this many times what the parts have, if there is that much memory.
    pub(crate) fn reserve_again(&mut self, times: usize) {
        for Part { vertices, indices, .. } in self.parts.iter_mut() {
            let _ = vertices.try_reserve(vertices.len().saturating_mul(times));
            let _ = indices.try_reserve(indices.len().saturating_mul(times));
        }
    }

    /// Adds one side of a polygon: the one that its normal points to, unless `is_reversed`.
    pub(crate) fn add(&mut self, look: &Look, triangles: &Triangulation, is_reversed: bool) {
        let part = self.part(&look.material);
        let first_vertex = part.vertices.len() as u32;

        let normal = if is_reversed { -triangles.normal } else { triangles.normal };
        let normal = normal.as_vec3().to_array();
        let vertices = triangles.points.iter().enumerate().map(|(index, point)| Vertex {
            position: point.map(|number| number as f32),
            normal,
            uv: look.coordinates.get(index).map_or([0.0; 2], downward_uv),
        });
        part.vertices.extend(vertices);

        let turned = |&[a, b, c]: &[u32; 3]| if is_reversed { [a, c, b] } else { [a, b, c] };
        let indices = triangles.corners.iter().flat_map(turned);
        part.indices.extend(indices.map(|index| first_vertex + index));
    }

    fn part(&mut self, material: &Material) -> &mut Part {
        let position = self.find(material).unwrap_or_else(|| self.start_part(*material));
        &mut self.parts[position]
    }

    fn find(&self, material: &Material) -> Option<usize> {
        let mut searched = self.parts.iter().take(SEARCHED_PARTS);
        let position = searched.position(|part| part.material == *material);
        position.or_else(|| self.later_parts.get(material).copied())
    }

    fn start_part(&mut self, material: Material) -> usize {
        let position = self.parts.len();
        if position >= SEARCHED_PARTS {
            self.later_parts.insert(material, position);
        }
        self.parts.push(Part {
            material,
            vertices: Vec::with_capacity(32),
            indices: Vec::with_capacity(48),
        });
        position
    }
}

/// CityGML counts from the bottom of an image, and graphics formats from the top.
fn downward_uv(&[s, t]: &[f64; 2]) -> [f32; 2] {
    [s as f32, (1.0 - t) as f32].map(|share| share.clamp(-MAX_COORDINATE, MAX_COORDINATE))
}
