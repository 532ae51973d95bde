//! Whether a wall has no hole where its window is.

use cityconv_model::Units;
use cityconv_model::{Geometry, NodeId};

use super::nearness::{Bounds, find_pair};
use super::triangles::{Triangle, share_area};
use super::{Space, Tolerances, polygon};

/// The positions of the openings that lie on the surface itself, in order.
pub(crate) fn covers(
    geometry: &Geometry,
    surface: NodeId,
    openings: impl Iterator<Item = NodeId>,
    units: Units,
    tolerances: Tolerances,
) -> Vec<usize> {
    let space = Space::around(geometry.all_points().first().copied().unwrap_or_default(), units);
    let mut triangles: Vec<(Option<usize>, Triangle)> = Vec::new();
    for (opening, node) in [(None, surface)]
        .into_iter()
        .chain(openings.enumerate().map(|(position, node)| (Some(position), node)))
    {
        geometry.primitives(node, &mut |primitive| {
            if let Ok(face) =
                polygon::check(space.rings(geometry, primitive.node), false, tolerances)
            {
                triangles.extend(
                    face.triangles
                        .iter()
                        .map(|corners| (opening, corners.map(|corner| face.points[corner]))),
                );
            }
        });
    }
    let boxes: Vec<Bounds> =
        triangles.iter().map(|&(_, triangle)| Bounds::of(triangle, tolerances.planarity)).collect();
    let mut covered = std::collections::BTreeSet::new();
    find_pair(&boxes, |first, second| {
        if let ((None, wall), (Some(opening), pane)) = (triangles[first], triangles[second]) {
            covered.extend(share_area(wall, pane, tolerances.planarity).then_some(opening));
        }
        None::<()>
    });
    covered.into_iter().collect()
}
