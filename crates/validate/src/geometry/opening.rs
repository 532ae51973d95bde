//! Whether a wall has no hole where its window is.

use std::collections::BTreeSet;

use cityconv_model::{Axes, Bounds, Geometry, NodeId, Shape};

use super::local_frame::LocalFrame;
use super::nearness::{find_pair, padded_bounds};
use super::polygon;
use super::tolerances::Tolerances;
use super::triangles::{Triangle, share_area};

/// What a triangle is a part of.
#[derive(Clone, Copy)]
enum Owner {
    Surface,
    Opening(usize),
}

/// The indices of the openings that lie on the surface itself, in order.
pub(crate) fn covered_openings(
    geometry: &Geometry,
    surface: NodeId,
    openings: impl Iterator<Item = NodeId>,
    axes: Axes,
    tolerances: Tolerances,
) -> BTreeSet<usize> {
    let origin = geometry.all_points().first().copied().unwrap_or_default();
    let frame = LocalFrame::around(origin, axes);
    let mut triangles: Vec<(Owner, Triangle)> = Vec::new();
    let mut add_valid_polygons = |owner, node| {
        geometry.primitives(node, &mut |primitive| {
            let rings = frame.rings(geometry, primitive.node);
            if let Ok(face) = polygon::check(rings, Shape::Polygon, tolerances) {
                triangles
                    .extend(face.triangles.iter().map(|&corners| (owner, face.triangle(corners))));
            }
        });
    };
    add_valid_polygons(Owner::Surface, surface);
    for (index, opening) in openings.enumerate() {
        add_valid_polygons(Owner::Opening(index), opening);
    }

    let gap = tolerances.planarity;
    let boxes: Vec<Bounds> =
        triangles.iter().map(|&(_, triangle)| padded_bounds(triangle, gap)).collect();
    let mut covered = BTreeSet::new();
    find_pair(&boxes, |first, second| {
        if let (Owner::Surface, wall) = triangles[first]
            && let (Owner::Opening(index), opening) = triangles[second]
            && share_area(wall, opening, gap)
        {
            covered.insert(index);
        }
        // No answer, so that every pair is tried.
        None::<()>
    });
    covered
}
