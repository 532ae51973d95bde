//! Keeps the polygons that can be seen from outside, and turns them outward.
//!
//! Around each edge the polygons are sorted by their angle, so that neighbours look into the same wedge
//! of space. That joins their fronts and backs into the boundaries of regions. A region is the outside
//! of a body if its boundary, facing it, has a positive volume. A polygon between two rooms is an inner
//! wall. So is one with the same region on both sides, unless it sticks out of the body.

use glam::DVec3;

use crate::components::Components;
use crate::mesh::{Facet, Mesh, Side, by_edge, sides_of};
use crate::plane::Plane;
use crate::triangulation::triangulate;
use crate::types::{ChangeKind, Unmendable};

/// In cubic metres.
const MIN_VOLUME: f64 = 1e-9;

pub(crate) type Triangle = [DVec3; 3];

pub(crate) fn keep_outward(mesh: &mut Mesh) -> Result<(), Unmendable> {
    let regions = regions(mesh);
    let mut volumes = vec![0.0; 2 * mesh.facets.len()];
    for (facet, &[front, back]) in mesh.facets.iter().zip(&regions) {
        let volume = cone_volume(mesh, facet);
        volumes[front] += volume;
        volumes[back] -= volume;
    }
    let mut reasons = vec![None; mesh.facets.len()];
    let mut strays = Vec::new();
    for (index, &[front, back]) in regions.iter().enumerate() {
        if front == back {
            strays.push(mesh.facets[index].clone());
        }
        match [front, back].map(|region| volumes[region] > MIN_VOLUME) {
            [true, false] => {}
            [false, true] => mesh.facets[index].reverse(),
            _ if mesh.is_sliver(&mesh.facets[index].rings) => {
                reasons[index] = Some(ChangeKind::DegenerateRemoved)
            }
            _ => reasons[index] = Some(ChangeKind::InnerWallRemoved),
        }
    }
    mesh.remove(&reasons);
    if mesh.facets.is_empty() {
        return Err(Unmendable::NoVolume);
    }
    check_strays(mesh, &strays)
}

/// The regions before and behind each facet.
fn regions(mesh: &Mesh) -> Vec<[usize; 2]> {
    // The front of a facet is twice its index, and the back one more.
    let mut regions = Components::new(2 * mesh.facets.len());
    let areas: Vec<DVec3> = mesh.facets.iter().map(|facet| mesh.area(facet)).collect();
    let mut around = Vec::new();
    for uses in by_edge(&mesh.sides()) {
        sort_around(mesh, &areas, uses, &mut around);
        for [one, next] in sides_of(&around) {
            regions.join(
                2 * one.facet + usize::from(!one.is_forward),
                2 * next.facet + usize::from(next.is_forward),
            );
        }
    }
    (0..mesh.facets.len())
        .map(|facet| [regions.root(2 * facet), regions.root(2 * facet + 1)])
        .collect()
}

/// Puts the sides of one edge in such an order that a forward one faces the next.
pub(crate) fn sort_around(mesh: &Mesh, areas: &[DVec3], uses: &[Side], around: &mut Vec<Side>) {
    around.clear();
    around.extend(uses);
    if uses.len() <= 2 {
        return;
    }
    let [from, to] = mesh.place(uses[0].edge);
    let across = Plane::new(DVec3::ZERO, to - from);
    let angle = |side: &Side| {
        let direction = if side.is_forward { to - from } else { from - to };
        across.flatten(areas[side.facet].cross(direction)).to_angle()
    };
    around.sort_by(|one, other| angle(one).total_cmp(&angle(other)).then(one.cmp(other)));
}

fn cone_volume(mesh: &Mesh, facet: &Facet) -> f64 {
    let volume = |triangle| {
        let [a, b, c] = mesh.place(triangle).map(|corner| corner - mesh.points[0]);
        a.dot(b.cross(c)) / 6.0
    };
    facet.fan().map(volume).sum()
}

/// A polygon that sticks out, such as a canopy, is part of the building and must not be lost.
fn check_strays(mesh: &Mesh, strays: &[Facet]) -> Result<(), Unmendable> {
    if strays.is_empty() {
        return Ok(());
    }
    let skin = triangles(mesh, &mesh.facets);
    for stray in strays {
        if stray.source().is_none() || mesh.is_sliver(&stray.rings) {
            continue;
        }
        mesh.budget.spend(skin.len())?;
        if winding(&skin, inner_point(mesh, stray)) < 0.25 {
            return Err(Unmendable::SticksOut);
        }
    }
    Ok(())
}

pub(crate) fn triangles(mesh: &Mesh, facets: &[Facet]) -> Vec<Triangle> {
    facets.iter().flat_map(Facet::fan).map(|triangle| mesh.place(triangle)).collect()
}

/// The centre of the facet's largest triangle.
pub(crate) fn inner_point(mesh: &Mesh, facet: &Facet) -> DVec3 {
    let triangles = triangulate(mesh, &Plane::of_facet(mesh, facet), facet).unwrap_or_default();
    let size = |triangle: &[usize; 3]| mesh.ring_area(triangle).length_squared();
    let largest = triangles.into_iter().max_by(|one, other| size(one).total_cmp(&size(other)));
    mesh.place(largest.unwrap_or([facet.rings[0][0]; 3])).into_iter().sum::<DVec3>() / 3.0
}

/// 1 inside a closed shell that faces outward, and 0 outside it.
pub(crate) fn winding(shell: &[Triangle], point: DVec3) -> f64 {
    let solid_angle = |triangle: &Triangle| {
        let [a, b, c] = triangle.map(|corner| (corner - point).normalize_or_zero());
        a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
    };
    shell.iter().map(solid_angle).sum::<f64>() / std::f64::consts::TAU
}
