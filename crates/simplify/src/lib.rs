//! Makes a mesh coarser, for a view from afar, and says how far the result strays from it.
//!
//! A body, such as a house, becomes one rectangle or an upright box if that is near enough, and
//! otherwise has its vertices merged on a grid. A sheet, such as terrain, has its edges collapsed,
//! and keeps its border so that it goes on meeting its neighbours. The error of each is a bound and
//! no estimate.
//!
//! This crate knows no tiles, no images and no file format.

mod block;
mod cluster;
mod collapse;
mod distance;
mod tree;
mod triangle;
mod weld;

use cityconv_mesh::{Mesh, Part};
use glam::Vec3A;

use crate::block::Block;
use crate::triangle::{Triangle, bounds_of};
use crate::weld::Welded;

/// With no more triangles, anything but a box gains too little for its time.
const FEW_TRIANGLES: usize = 48;
/// With more, proving a box takes too long. Merging vertices soon leaves fewer.
const MANY_TRIANGLES: usize = 256;
/// What a rectangle has.
const LEAST_TRIANGLES: usize = 2;
/// A mesh is a sheet if more than this share of its area faces one way.
const SHEET_SHARE: f32 = 0.6;

/// A coarser mesh.
#[derive(Clone, PartialEq, Debug)]
pub struct Simplified {
    /// It has the row, the origin and the instances of the original.
    pub mesh: Mesh,
    /// No point of either mesh is farther from the other, in metres. A box has no floor, since
    /// that does not show from above, but a point is near the box if it is near that floor.
    pub error: f32,
}

/// The triangles of a [`Simplified`].
struct Coarser {
    parts: Vec<Part>,
    error: f32,
}

/// A mesh of fewer triangles that is within `error` metres of this one, or else the same mesh.
/// `up` is the vertical. A mesh that has triangles keeps some.
pub fn simplify(mesh: &Mesh, up: [f32; 3], error: f32) -> Simplified {
    let Coarser { parts, error } = coarser(mesh, up.into(), error)
        .unwrap_or_else(|| Coarser { parts: mesh.parts.clone(), error: 0.0 });
    let mesh = Mesh {
        row: mesh.row.clone(),
        origin: mesh.origin,
        parts,
        instances: mesh.instances.clone(),
        instance_corners: mesh.instance_corners.clone(),
    };
    Simplified { mesh, error }
}

/// About how many triangles are left of a mesh at any error.
pub fn triangles_at_least(mesh: &Mesh) -> usize {
    let count = mesh.triangle_count();
    if count <= LEAST_TRIANGLES || !faces_one_way(mesh.parts.iter().flat_map(Triangle::all_of)) {
        return count.min(LEAST_TRIANGLES);
    }
    if count <= FEW_TRIANGLES {
        return count;
    }
    let border = Welded::of(&mesh.parts).border();
    border.into_iter().filter(|&is_on_border| is_on_border).count().clamp(LEAST_TRIANGLES, count)
}

fn coarser(mesh: &Mesh, up: Vec3A, limit: f32) -> Option<Coarser> {
    let count = mesh.triangle_count();
    if count <= LEAST_TRIANGLES || limit.is_nan() || limit <= 0.0 {
        return None;
    }
    let mut triangles = Vec::with_capacity(count);
    for part in &mesh.parts {
        triangles.extend(Triangle::all_of(part));
    }
    if !triangles.iter().flat_map(|triangle| triangle.0).all(Vec3A::is_finite) {
        return None;
    }
    let block = if faces_one_way(triangles.iter().copied()) {
        None
    } else {
        Block::around(&triangles, up.try_normalize()?)
    };
    if count <= MANY_TRIANGLES
        && let Some(coarser) = block.as_ref().and_then(|block| block.stand_in(&mesh.parts, limit))
    {
        return Some(coarser);
    }
    if count <= FEW_TRIANGLES {
        return None;
    }
    if block.is_some() {
        return cluster::cluster(&mesh.parts, bounds_of(triangles.iter()), limit);
    }
    collapse::collapse(&mesh.parts, limit)
}

fn faces_one_way(triangles: impl Iterator<Item = Triangle>) -> bool {
    let mut sum = Vec3A::ZERO;
    let mut area = 0.0;
    for triangle in triangles {
        let vector = triangle.area_vector();
        sum += vector;
        area += vector.length();
    }
    sum.length() > SHEET_SHARE * area
}
