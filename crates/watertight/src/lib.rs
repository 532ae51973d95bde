//! Makes a closed, valid solid of polygons that nearly are one. This is pure geometry, which knows no
//! city model.
//!
//! Each shell becomes a mesh of shared points and goes through the stages in `mend_shell`. The closed
//! shells that result are then sorted into solids and their cavities. Polygons that pass through each
//! other are neither found nor cut, so the caller should validate the result.

mod branched_holes;
mod budget;
mod components;
mod duplicates;
mod ears;
mod flatten;
mod holes;
mod junctions;
mod loops;
mod mesh;
mod nearness;
mod nesting;
mod overlaps;
mod pinches;
mod plane;
mod rings;
mod skin;
mod spanning;
mod triangulation;
mod types;
mod weld;

use budget::Budget;
use mesh::{Facet, Mesh};
pub use types::{
    Change, ChangeKind, Corner, Face, Mended, PointIndex, Polygon, Solid, Tolerances, Unmendable,
};

/// Mends the solid that has these shells, of which the outer one is the first. Polygon indices count
/// through all of them.
///
/// It refuses if the new faces would have more area than the given ones. Those that close a bent hole
/// count twice, since their shape is a guess.
pub fn mend(shells: &[Vec<Polygon>], tolerances: &Tolerances) -> Result<Mended, Unmendable> {
    let rings = shells.iter().flatten().flat_map(|polygon| &polygon.rings);
    let budget = Budget::for_points(rings.map(Vec::len).sum());
    let mut parts = Vec::new();
    let mut changes = Vec::new();
    let mut first_polygon = 0;
    for (index, polygons) in shells.iter().enumerate() {
        let weld = || weld::weld(polygons, first_polygon, *tolerances, &budget);
        let mut mesh = weld()?;
        let closed = match mend_shell(&mut mesh, holes::fill) {
            Err(cause @ (Unmendable::NoVolume | Unmendable::SticksOut)) => {
                mesh = weld()?;
                mend_shell(&mut mesh, branched_holes::fill).map_err(|_| cause)?
            }
            closed => closed?,
        };
        if let ([facets], [_]) = (&closed[..], shells) {
            let faces = facets.iter().map(|facet| mesh.face(facet)).collect();
            return Ok(finish(vec![Solid { shells: vec![faces] }], mesh.changes));
        }
        parts.extend(closed.iter().map(|facets| nesting::Part::new(&mesh, facets, index > 0)));
        changes.append(&mut mesh.changes);
        first_polygon += polygons.len();
    }
    let solids = nesting::nest(parts, &budget, &mut changes)?;
    Ok(finish(solids, changes))
}

/// Adds the changes that only show in the end, when it is known which faces stay and which way.
fn finish(solids: Vec<Solid>, mut changes: Vec<Change>) -> Mended {
    for face in solids.iter().flat_map(|solid| &solid.shells).flatten() {
        if face.source.is_none() {
            changes.push(Change { kind: ChangeKind::HoleFilled, polygon: None });
        } else if face.is_reversed {
            changes.push(Change { kind: ChangeKind::Turned, polygon: face.source });
        }
    }
    changes.sort_unstable();
    changes.dedup();
    Mended { solids, changes }
}

/// The closed shells that the mesh makes, all facing outward.
fn mend_shell(
    mesh: &mut Mesh,
    fill_holes: fn(&mut Mesh) -> Result<(), Unmendable>,
) -> Result<Vec<Vec<Facet>>, Unmendable> {
    rings::tidy(mesh)?;
    // A copy would pass for the partner of an open side.
    duplicates::remove(mesh);
    if junctions::insert_points(mesh)? {
        rings::tidy(mesh)?;
        duplicates::remove(mesh);
    }
    if ears::cut(mesh) {
        rings::tidy(mesh)?;
    }
    fill_holes(mesh)?;
    overlaps::cut(mesh)?;
    if flatten::triangulate_bent(mesh)? {
        duplicates::remove(mesh);
    }
    skin::keep_outward(mesh)?;
    holes::check_limit(mesh)?;
    pinches::separate(mesh)
}
