//! A polygon with several exteriors side by side, which some producers write for a multi-polygon.

use cityconv_model::{Geometry, NodeId, Shape};

/// Each ring is compared with each exterior, so their number is bounded.
const MAX_EXTERIORS: usize = 100;

/// Makes the polygon a surface with a patch for each exterior that is apart from the others. Its
/// first `count` rings were given as exteriors. One that is inside another stays a hole.
pub(crate) fn separate(geometry: &mut Geometry, polygon: NodeId, count: usize) {
    let rings = geometry.children(polygon).to_vec();
    if rings.iter().any(|&ring| geometry.line_points(ring).is_empty()) {
        return;
    }
    let mut patches: Vec<Vec<NodeId>> = Vec::new();
    for (index, &ring) in rings.iter().enumerate() {
        let is_nested = |patch: &Vec<NodeId>| {
            geometry.ring_encloses(patch[0], ring)
                || geometry.ring_encloses(ring, patch[0])
                || geometry.line_points(ring) == geometry.line_points(patch[0])
        };
        match patches.iter().take(MAX_EXTERIORS).position(is_nested) {
            Some(around) => patches[around].push(ring),
            None if index < count => patches.push(vec![ring]),
            None => patches[0].push(ring),
        }
    }
    if patches.len() > 1 {
        let patches: Vec<NodeId> =
            patches.iter().map(|rings| geometry.add(Shape::PolygonPatch, rings)).collect();
        geometry.set_shape(polygon, Shape::Surface);
        geometry.set_children(polygon, &patches);
    }
}
