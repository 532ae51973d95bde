//! Cuts off thin corners that reach over a neighbouring polygon.
//!
//! Where two polygons both claim a sliver, one of its three edges has a polygon too many and the other
//! two have one too few. If one polygon gives up the corner, all three are in order.

use foldhash::HashSet;

use crate::mesh::{Mesh, by_edge, edge, use_count};
use crate::types::ChangeKind;

/// Whether any corner was cut off.
pub(crate) fn cut(mesh: &mut Mesh) -> bool {
    let sides = mesh.sides();
    if by_edge(&sides).all(|uses| uses.len() != 3) {
        return false;
    }
    let mut mended = HashSet::default();
    for index in 0..mesh.facets.len() {
        let ring = &mesh.facets[index].rings[0];
        let mut kept = Vec::with_capacity(ring.len());
        for (place, &tip) in ring.iter().enumerate() {
            let before = ring[(place + ring.len() - 1) % ring.len()];
            let after = ring[(place + 1) % ring.len()];
            let edges = [[before, tip], [tip, after], [after, before]].map(edge);
            let is_ear = matches!(edges.map(|edge| use_count(&sides, edge)), [1, 3, 1] | [3, 1, 1])
                && mesh.is_sliver(&[vec![before, tip, after]])
                && !edges.iter().any(|edge| mended.contains(edge));
            if is_ear && ring.len() > 3 {
                mended.extend(edges);
            } else {
                kept.push(tip);
            }
        }
        if kept.len() < ring.len() {
            mesh.facets[index].rings[0] = kept;
            mesh.note(ChangeKind::DegenerateRemoved, mesh.facets[index].source());
        }
    }
    !mended.is_empty()
}
