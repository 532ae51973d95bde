//! Sorts closed shells into solids and their cavities.
//!
//! Points just behind the faces of a shell tell whether it is inside another: all of them are, or none,
//! or else the two cross. A shell inside one other is a cavity if it was given as one or faced inward,
//! and is turned inward. If it faced outward, it is a body within the body, and goes as inner walls.

use glam::DVec3;

use crate::budget::Budget;
use crate::mesh::{Facet, Mesh, NOISE};
use crate::nearness::{Bounds, pairs};
use crate::skin::{Triangle, inner_point, triangles, winding};
use crate::types::{Change, ChangeKind, Face, Solid, Unmendable};

/// How many faces of a shell are probed.
const MAX_PROBES: usize = 32;

/// A closed shell that faces outward.
pub(crate) struct Part {
    faces: Vec<Face>,
    was_cavity: bool,
    triangles: Vec<Triangle>,
    /// Points just inside it.
    probes: Vec<DVec3>,
}

impl Part {
    pub(crate) fn new(mesh: &Mesh, facets: &[Facet], is_inner: bool) -> Self {
        let triangles = triangles(mesh, facets);
        let depth = 2.0 * mesh.tolerances.snap + 100.0 * NOISE;
        let behind =
            |facet: &Facet| inner_point(mesh, facet) - mesh.area(facet).normalize_or_zero() * depth;
        let probed = facets.iter().step_by(facets.len().div_ceil(MAX_PROBES));
        let probes = probed.map(behind).filter(|&probe| winding(&triangles, probe) > 0.5).collect();
        let given = || facets.iter().filter(|facet| facet.source().is_some());
        let faced_inward = 2 * given().filter(|facet| facet.is_reversed).count() > given().count();
        let faces = facets.iter().map(|facet| mesh.face(facet)).collect();
        Self { faces, was_cavity: is_inner || faced_inward, triangles, probes }
    }

    fn turned_inward(mut self) -> Vec<Face> {
        for face in &mut self.faces {
            face.is_reversed = !face.is_reversed && face.source.is_some();
            for ring in &mut face.rings {
                ring[1..].reverse();
            }
        }
        self.faces
    }
}

pub(crate) fn nest(
    parts: Vec<Part>,
    budget: &Budget,
    changes: &mut Vec<Change>,
) -> Result<Vec<Solid>, Unmendable> {
    let hosts = hosts(&parts, budget)?;
    let mut shells: Vec<Vec<Vec<Face>>> = vec![Vec::new(); parts.len()];
    for (index, part) in parts.into_iter().enumerate() {
        match hosts[index][..] {
            [] => shells[index].insert(0, part.faces),
            [host] if !hosts[host].is_empty() => return Err(Unmendable::Tangled),
            [host] if part.was_cavity => shells[host].push(part.turned_inward()),
            [_] => {
                let sources = part.faces.iter().filter_map(|face| face.source);
                changes.extend(sources.map(|source| Change {
                    kind: ChangeKind::InnerWallRemoved,
                    polygon: Some(source),
                }));
            }
            _ => return Err(Unmendable::Tangled),
        }
    }
    shells.retain(|shells| !shells.is_empty());
    match shells.len() {
        0 => return Err(Unmendable::NoVolume),
        1 => {}
        _ => changes.push(Change { kind: ChangeKind::Separated, polygon: None }),
    }
    Ok(shells.into_iter().map(|shells| Solid { shells }).collect())
}

/// For each part, those that it is inside of.
fn hosts(parts: &[Part], budget: &Budget) -> Result<Vec<Vec<usize>>, Unmendable> {
    let boxes: Vec<Bounds> = parts
        .iter()
        .map(|part| Bounds::around(part.triangles.iter().flatten().copied(), 0.0))
        .collect();
    let mut hosts = vec![Vec::new(); parts.len()];
    for [guest, host] in pairs(&boxes, &boxes, budget)? {
        if guest == host {
            continue;
        }
        let probes = &parts[guest].probes;
        budget.spend(probes.len() * parts[host].triangles.len() / 4)?;
        let inside =
            probes.iter().filter(|&&probe| winding(&parts[host].triangles, probe) > 0.5).count();
        if inside > 0 && inside < probes.len() {
            return Err(Unmendable::Tangled);
        }
        if inside > 0 {
            hosts[guest].push(host);
        }
    }
    Ok(hosts)
}
