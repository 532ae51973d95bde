//! Replaces bent and folded polygons by triangles, without moving a point.
//!
//! A polygon is bent if a point is too far from its best plane, and folded if two of its Delaunay
//! triangles lean too much against each other. Those triangles take its place. If it is so bent that it
//! crosses itself when seen in that plane, it is spanned in space instead.

use glam::DVec3;

use crate::mesh::{Facet, Mesh, NOISE, Ring};
use crate::plane::Plane;
use crate::rings::has_area;
use crate::spanning::span;
use crate::triangulation::triangulate;
use crate::types::{ChangeKind, Unmendable};

/// A validator fits its own plane, so what is this close to a tolerance counts as beyond it.
const MARGIN: f64 = 0.999;

/// Whether any facet was replaced.
pub(crate) fn triangulate_bent(mesh: &mut Mesh) -> Result<bool, Unmendable> {
    let mut replacements = Vec::new();
    for (index, facet) in mesh.facets.iter().enumerate() {
        if let Some(triangles) = replacement(mesh, facet)? {
            replacements.push((index, triangles));
        }
    }
    if replacements.is_empty() {
        return Ok(false);
    }
    let mut replacements = replacements.into_iter().peekable();
    for (index, facet) in std::mem::take(&mut mesh.facets).into_iter().enumerate() {
        if let Some((_, triangles)) = replacements.next_if(|(replaced, _)| *replaced == index) {
            mesh.note(ChangeKind::Triangulated, facet.source());
            mesh.facets.extend(triangles.into_iter().map(|triangle| facet.piece(vec![triangle])));
        } else {
            mesh.facets.push(facet);
        }
    }
    Ok(true)
}

fn replacement(mesh: &Mesh, facet: &Facet) -> Result<Option<Vec<Ring>>, Unmendable> {
    if facet.corners().count() == 3 {
        return Ok(None);
    }
    let plane = Plane::of_facet(mesh, facet);
    let deviation = plane.deviation(mesh, facet.corners());
    if deviation <= NOISE && facet.source().is_some() {
        return Ok(None);
    }
    if let Some(triangles) = triangulate(mesh, &plane, facet) {
        if deviation <= MARGIN * mesh.tolerances.planarity && !is_folded(mesh, &triangles) {
            return Ok(None);
        }
        if triangles.iter().all(|triangle| has_area(mesh, triangle)) {
            return Ok(Some(triangles.into_iter().map(Vec::from).collect()));
        }
    }
    let [ring] = &facet.rings[..] else { return Err(Unmendable::Tangled) };
    mesh.budget.spend(mesh.inputs.len())?;
    span(mesh, &mesh.sides(), ring).map(Some)
}

/// The fold is the angle between the triangle that leans most from the mean, and the one that leans
/// most from that.
fn is_folded(mesh: &Mesh, triangles: &[[usize; 3]]) -> bool {
    let normals = triangles.iter().map(|triangle| mesh.ring_area(triangle));
    let leaning_most = |direction: DVec3| {
        let units = normals.clone().filter_map(DVec3::try_normalize);
        units
            .min_by(|one, other| one.dot(direction).total_cmp(&other.dot(direction)))
            .unwrap_or(direction)
    };
    let steepest = leaning_most(normals.clone().sum());
    let limit = (MARGIN * mesh.tolerances.fold_degrees).min(180.0).to_radians();
    leaning_most(steepest).dot(steepest) < limit.cos()
}
