//! Sorts the triangles of meshes into parts anew, after their islands got other materials.

use std::collections::BTreeMap;

use cityconv_mesh::{Material, Mesh, Part};
use foldhash::HashMap;

use crate::islands::{Use, triangles};

/// The new material of each triangle, by the positions of its mesh and its part.
#[derive(Default)]
pub(crate) struct Changes(BTreeMap<usize, HashMap<usize, Vec<Material>>>);

impl Changes {
    /// `material_of` is asked with the position of an island.
    pub(crate) fn add(&mut self, used: &Use, part: &Part, material_of: impl Fn(usize) -> Material) {
        let islands = triangles(part).iter().map(|[first, ..]| used.island_of[*first as usize]);
        let materials = islands.map(|island| material_of(island as usize)).collect();
        self.0.entry(used.mesh).or_default().insert(used.part, materials);
    }

    /// Leaves each changed mesh with one part for each material.
    pub(crate) fn apply(self, meshes: &mut [Mesh]) {
        for (mesh, changed) in self.0 {
            meshes[mesh].parts = regroup(&meshes[mesh].parts, &changed);
        }
    }
}

fn regroup(old_parts: &[Part], changed: &HashMap<usize, Vec<Material>>) -> Vec<Part> {
    let mut parts: Vec<Part> = Vec::new();
    let mut positions = HashMap::default();
    for (old_position, old) in old_parts.iter().enumerate() {
        let materials = changed.get(&old_position);
        // A vertex belongs to one island, and so goes to one part.
        let mut new_indices = vec![None; old.vertices.len()];
        for (number, triangle) in triangles(old).iter().enumerate() {
            let material = materials.map_or(old.material, |materials| materials[number]);
            let position = *positions.entry(material).or_insert_with(|| {
                parts.push(Part { material, vertices: Vec::new(), indices: Vec::new() });
                parts.len() - 1
            });
            let part = &mut parts[position];
            for &index in triangle {
                let new_index = *new_indices[index as usize].get_or_insert_with(|| {
                    part.vertices.push(old.vertices[index as usize]);
                    part.vertices.len() as u32 - 1
                });
                part.indices.push(new_index);
            }
        }
    }
    parts
}
