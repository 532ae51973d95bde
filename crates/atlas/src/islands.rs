//! Finds the islands of a part: sets of triangles that are joined by shared vertices.
//!
//! An island moves as a whole when its texture coordinates change.

use std::collections::BTreeMap;

use cityconv_mesh::{Mesh, Part, Vertex, Wrap};
use glam::{BVec2, Vec2, Vec3};

/// How far coordinates may leave one period of a repeating image by a producer's rounding.
const ROUNDING: f32 = 0.01;
/// How far coordinates may leave a clamped image, whose edge is then drawn out in the patch.
const MAX_OVERHANG: f32 = 0.25;

/// Triangles that hang together.
#[derive(Clone, Copy)]
pub(crate) struct Island {
    min: Vec2,
    max: Vec2,
    wrap: Wrap,
    pub(crate) square_metres: f32,
    /// Its area in the texture, where the whole image has 1.
    pub(crate) uv_area: f32,
}

impl Island {
    /// The place in the image itself that a pair of its coordinates shows.
    pub(crate) fn in_image(&self, uv: Vec2) -> Vec2 {
        let period = self.min.midpoint(self.max).floor();
        match self.wrap {
            Wrap::Clamp => uv,
            Wrap::Repeat => uv - period,
            Wrap::Mirror => {
                let is_mirrored = BVec2::new(period.x % 2.0 != 0.0, period.y % 2.0 != 0.0);
                Vec2::select(is_mirrored, 1.0 - (uv - period), uv - period)
            }
        }
    }

    /// The corners of its box in the image; `None` if it needs what lies beyond the edges.
    pub(crate) fn bounds(&self) -> Option<[Vec2; 2]> {
        let [a, b] = [self.min, self.max].map(|corner| self.in_image(corner));
        let slack = if self.wrap == Wrap::Clamp { MAX_OVERHANG } else { ROUNDING };
        let is_within = |corner: Vec2| (corner - 0.5).abs().cmple(Vec2::splat(0.5 + slack)).all();
        (is_within(a) && is_within(b)).then_some([a.min(b), a.max(b)])
    }
}

/// A textured part.
pub(crate) struct Use {
    pub(crate) mesh: usize,
    pub(crate) part: usize,
    /// For each vertex of a triangle, the position of its island among those of the image.
    pub(crate) island_of: Vec<u32>,
}

/// All that shows one image.
#[derive(Default)]
pub(crate) struct Uses {
    pub(crate) parts: Vec<Use>,
    pub(crate) islands: Vec<Island>,
}

/// The uses of each image, by its key.
pub(crate) fn by_image(meshes: &[Mesh]) -> BTreeMap<u64, Uses> {
    let mut images: BTreeMap<u64, Uses> = BTreeMap::new();
    for (mesh_index, mesh) in meshes.iter().enumerate() {
        for (part_index, part) in mesh.parts.iter().enumerate() {
            if let Some(texture) = part.material.texture {
                let uses = images.entry(texture.image).or_default();
                let island_of = add_islands(part, texture.wrap, &mut uses.islands);
                uses.parts.push(Use { mesh: mesh_index, part: part_index, island_of });
            }
        }
    }
    images
}

fn add_islands(part: &Part, wrap: Wrap, islands: &mut Vec<Island>) -> Vec<u32> {
    const NONE: u32 = u32::MAX;
    let mut parents: Vec<u32> = (0..part.vertices.len() as u32).collect();
    for &[first, second, third] in triangles(part) {
        let joint = root(&mut parents, first);
        for other in [second, third] {
            let other = root(&mut parents, other);
            parents[other as usize] = joint;
        }
    }
    let mut island_of = vec![NONE; part.vertices.len()];
    for triangle in triangles(part) {
        let corners = triangle.map(|index| part.vertices[index as usize]);
        let [a, b, c] = corners.map(|corner| Vec2::from(corner.uv));
        let root = root(&mut parents, triangle[0]) as usize;
        if island_of[root] == NONE {
            island_of[root] = islands.len() as u32;
            islands.push(Island { min: a, max: a, wrap, square_metres: 0.0, uv_area: 0.0 });
        }
        let island = &mut islands[island_of[root] as usize];
        island.min = island.min.min(a).min(b).min(c);
        island.max = island.max.max(a).max(b).max(c);
        island.uv_area += (b - a).perp_dot(c - a).abs() / 2.0;
        island.square_metres += square_metres(&corners);
        for &index in triangle {
            island_of[index as usize] = island_of[root];
        }
    }
    island_of
}

fn root(parents: &mut [u32], mut index: u32) -> u32 {
    while parents[index as usize] != index {
        parents[index as usize] = parents[parents[index as usize] as usize];
        index = parents[index as usize];
    }
    index
}

pub(crate) fn triangles(part: &Part) -> &[[u32; 3]] {
    part.indices.as_chunks().0
}

pub(crate) fn square_metres(corners: &[Vertex; 3]) -> f32 {
    let [a, b, c] = corners.map(|corner| Vec3::from(corner.position));
    (b - a).cross(c - a).length() / 2.0
}
