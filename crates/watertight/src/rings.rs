//! Makes every ring a simple loop with some area.
//!
//! A ring is cut wherever it comes back to one of its points. Loops without area, such as spikes, are
//! dropped. The others are sorted anew into outer rings and holes, so a keyhole becomes a hole, and a
//! figure of eight two polygons.

use crate::loops;
use crate::mesh::{Facet, Mesh, NOISE, Ring, sides_of};
use crate::plane::Plane;
use crate::types::{ChangeKind, Unmendable};

/// Up to this many points, comparing all is quicker than hashing.
const FEW_POINTS: usize = 32;

pub(crate) fn tidy(mesh: &mut Mesh) -> Result<(), Unmendable> {
    let mut tidied = Vec::with_capacity(mesh.facets.len());
    for facet in std::mem::take(&mut mesh.facets) {
        if matches!(&facet.rings[..], [ring] if is_plain(ring) && has_area(mesh, ring)) {
            tidied.push(facet);
        } else {
            tidied.extend(rebuild(mesh, &facet)?);
        }
    }
    mesh.facets = tidied;
    Ok(())
}

fn is_plain(ring: &[usize]) -> bool {
    ring.len() <= FEW_POINTS && (1..ring.len()).all(|index| !ring[..index].contains(&ring[index]))
}

pub(crate) fn has_area(mesh: &Mesh, ring: &[usize]) -> bool {
    let extent =
        sides_of(ring).map(|[from, to]| (mesh.points[from] - mesh.points[to]).abs().max_element());
    mesh.ring_area(ring).length() > NOISE * extent.sum::<f64>()
}

fn rebuild(mesh: &mut Mesh, facet: &Facet) -> Result<Vec<Facet>, Unmendable> {
    let source = facet.source();
    let mut kept: Vec<Ring> = Vec::new();
    for (index, ring) in facet.rings.iter().enumerate() {
        let start = kept.len();
        for part in loops::split(ring) {
            if part.len() == 1 {
                mesh.note(ChangeKind::PointsMerged, source);
            } else if has_area(mesh, &part) {
                kept.push(part);
            } else {
                mesh.note(ChangeKind::DegenerateRemoved, source);
            }
        }
        match kept.len() - start {
            0 if index == 0 => break,
            0 => mesh.note(ChangeKind::DegenerateRemoved, source),
            1 => {}
            _ => mesh.note(ChangeKind::RingSplit, source),
        }
    }
    let areas = kept.iter().map(|ring| mesh.ring_area(ring));
    let Some(normal) =
        areas.max_by(|one, other| one.length_squared().total_cmp(&other.length_squared()))
    else {
        mesh.note(ChangeKind::DegenerateRemoved, source);
        return Ok(Vec::new());
    };
    let is_turned = |hole: &Ring| mesh.ring_area(hole).dot(normal) > 0.0;
    if facet.rings[1..].iter().any(is_turned) {
        mesh.note(ChangeKind::Turned, source);
    }
    let plane = Plane::new(mesh.points[kept[0][0]], normal);
    Ok(loops::assemble(mesh, &plane, kept)?.into_iter().map(|rings| facet.piece(rings)).collect())
}
