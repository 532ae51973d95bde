//! Collapses edges with meshoptimizer, and holds it to a limit.
//!
//! Its error is a mean over planes: a peak may stray farther, and a thin pole may go altogether. So
//! it is given a share of the limit, and the result is measured both ways. Where that strays too
//! far, the original vertices are locked, and it tries again. The vertices that stay do not move,
//! and keep their texture coordinates.

use cityconv_mesh::{Part, Vertex};
use foldhash::HashMap;
use glam::Vec3A;
use meshopt::{SimplifyOptions, VertexDataAdapter};

use crate::Coarser;
use crate::distance::Gauge;
use crate::tree::Tree;
use crate::triangle::Triangle;
use crate::weld::Welded;

/// The share of the limit at each try.
const SHARES: [f32; 4] = [0.4, 0.3, 0.15, 0.05];
/// Triangles share a vertex if their normals agree in this many steps to the unit.
const NORMAL_STEPS: f32 = 256.0;

/// The border stays where it is. `None` if no triangle can go.
pub(crate) fn collapse(parts: &[Part], limit: f32) -> Option<Coarser> {
    let welded = &Welded::of(parts);
    let mut locked = welded.border();
    let fine_corners = welded.indices.as_chunks().0;
    let fine = triangles(welded, &welded.indices);
    let mut fine_tree = None;
    for share in SHARES {
        let indices = collapsed(welded, &locked, share * limit)?;
        if indices.len() >= welded.indices.len() {
            return None;
        }
        if indices.is_empty() {
            // One triangle stays, and measuring shows what else must.
            lock(&mut locked, welded, &fine_corners[0]);
            continue;
        }
        let coarse = triangles(welded, &indices);
        let coarse_tree = Tree::of(&coarse);
        let mut to_coarse = Gauge::new(&coarse_tree, limit);
        let mut to_fine = Gauge::new(fine_tree.get_or_insert_with(|| Tree::of(&fine)), limit);
        let mut strays = Vec::new();
        for (index, triangle) in fine.iter().enumerate() {
            if !to_coarse.is_near(&triangle.0) {
                strays.push(index);
            }
        }
        for triangle in &coarse {
            if !to_fine.is_near(&triangle.0) {
                strays.push(to_fine.nearest);
            }
        }
        if strays.is_empty() {
            let error = to_coarse.error().max(to_fine.error());
            return Some(Coarser { parts: flat_shaded(parts, welded, &indices), error });
        }
        for index in strays {
            lock(&mut locked, welded, &fine_corners[index]);
        }
    }
    None
}

fn lock(locked: &mut [bool], welded: &Welded, corners: &[u32; 3]) {
    for &corner in corners {
        locked[welded.place(corner)] = true;
    }
}

fn triangles(welded: &Welded, indices: &[u32]) -> Vec<Triangle> {
    indices.as_chunks().0.iter().map(|corners| welded.triangle(corners)).collect()
}

fn collapsed(welded: &Welded, locked: &[bool], error: f32) -> Option<Vec<u32>> {
    let bytes = bytemuck::cast_slice(&welded.positions);
    let positions = VertexDataAdapter::new(bytes, size_of::<[f32; 3]>(), 0).ok()?;
    let locks: Vec<bool> = welded.corners.iter().map(|corner| locked[corner.place]).collect();
    let options = SimplifyOptions::ErrorAbsolute;
    Some(meshopt::simplify_with_locks(&welded.indices, &positions, &locks, 0, error, options, None))
}

/// Sorts triangles back into the parts that they came from.
fn flat_shaded(originals: &[Part], welded: &Welded, indices: &[u32]) -> Vec<Part> {
    let empty =
        |part: &Part| Part { material: part.material, vertices: Vec::new(), indices: Vec::new() };
    let mut parts: Vec<Part> = originals.iter().map(empty).collect();
    let mut known = HashMap::default();
    for corners in indices.as_chunks().0 {
        let normal = welded.triangle(corners).area_vector().normalize_or(Vec3A::Z);
        let direction = (normal * NORMAL_STEPS).round().as_ivec3();
        let owner = welded.corners[corners[0] as usize].part;
        let part = &mut parts[owner];
        for &corner in corners {
            let index = *known.entry((owner, corner, direction)).or_insert_with(|| {
                part.vertices.push(Vertex {
                    position: welded.positions[corner as usize],
                    normal: normal.into(),
                    uv: welded.corners[corner as usize].uv,
                });
                part.vertices.len() as u32 - 1
            });
            part.indices.push(index);
        }
    }
    parts.retain(|part| !part.indices.is_empty());
    parts
}
