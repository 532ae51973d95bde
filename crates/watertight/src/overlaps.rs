//! Cuts polygons that overlap in one plane, so that every place is covered once.
//!
//! Their sides get points wherever they meet, and all are triangulated together. Triangles that the
//! same polygons cover make a piece, which belongs to the first of those. A piece that is an inner wall
//! is thereby a facet of its own, which the search for the skin removes. Where only new facets overlap,
//! every second one is a hole in the other.

use std::collections::{BTreeMap, BTreeSet};

use glam::{DVec2, DVec3};

use crate::components::Components;
use crate::junctions::{self, Stop};
use crate::loops::{self, Direction};
use crate::mesh::{Edge, Facet, Mesh, NOISE, edge, sides_of};
use crate::nearness::{Bounds, pairs_among};
use crate::plane::Plane;
use crate::rings;
use crate::triangulation::{Cell, Triangulation, triangulate};
use crate::types::{ChangeKind, Unmendable};

/// The least cosine between the normals of facets in one plane.
const PARALLEL: f64 = 0.99;

pub(crate) fn cut(mesh: &mut Mesh) -> Result<(), Unmendable> {
    let groups = overlapping_groups(mesh)?;
    if groups.is_empty() {
        return Ok(());
    }
    for group in &groups {
        insert_meetings(mesh, group)?;
    }
    rings::tidy(mesh)?;
    let mut is_cut = vec![false; mesh.facets.len()];
    let mut pieces = Vec::new();
    for group in overlapping_groups(mesh)? {
        pieces.extend(cut_group(mesh, &group)?);
        for facet in group {
            is_cut[facet] = true;
        }
    }
    let mut is_cut = is_cut.into_iter();
    mesh.facets.retain(|_| is_cut.next() == Some(false));
    mesh.facets.append(&mut pieces);
    mesh.facets.sort_by_key(|facet| facet.source().unwrap_or(usize::MAX));
    Ok(())
}

fn overlapping_groups(mesh: &Mesh) -> Result<Vec<Vec<usize>>, Unmendable> {
    let bounds = |facet: &Facet| {
        Bounds::around(
            facet.corners().map(|point| mesh.points[point]),
            mesh.tolerances.snap + NOISE,
        )
    };
    let boxes: Vec<Bounds> = mesh.facets.iter().map(bounds).collect();
    let areas: Vec<DVec3> = mesh.facets.iter().map(|facet| mesh.area(facet)).collect();
    let normals: Vec<DVec3> = areas.iter().map(|area| area.normalize_or_zero()).collect();
    let mut components = None;
    for [first, second] in pairs_among(&boxes, mesh.budget)? {
        if normals[first].dot(normals[second]).abs() < PARALLEL {
            continue;
        }
        let is_first_larger = areas[first].length_squared() >= areas[second].length_squared();
        let [large, small] = if is_first_larger { [first, second] } else { [second, first] };
        if overlap(mesh, &mesh.facets[large], &mesh.facets[small], normals[large])? {
            components.get_or_insert_with(|| Components::new(boxes.len())).join(first, second);
        }
    }
    let mut groups = components.map(Components::groups).unwrap_or_default();
    groups.retain(|group| group.len() > 1);
    Ok(groups)
}

fn overlap(mesh: &Mesh, large: &Facet, small: &Facet, normal: DVec3) -> Result<bool, Unmendable> {
    let size: usize = large.rings.iter().chain(&small.rings).map(Vec::len).sum();
    mesh.budget.spend(size)?;
    let is_new = large.source().is_none() && small.source().is_none();
    let gap = if is_new { mesh.tolerances.planarity } else { 2.0 * mesh.tolerances.snap };
    let plane = Plane::new(mesh.points[large.rings[0][0]], normal);
    if plane.deviation(mesh, large.corners().chain(small.corners())) > gap + NOISE {
        return Ok(false);
    }
    let depth = mesh.tolerances.snap / 10.0 + NOISE;
    let flatten = |point: usize| plane.flatten(mesh.points[point]);
    let [one, other] =
        [large, small].map(|facet| facet.rings[0].iter().copied().map(flatten).collect::<Vec<_>>());
    mesh.budget.spend(one.len().saturating_mul(other.len()) / 4)?;
    if are_apart(&one, &other, depth) {
        return Ok(false);
    }
    let [ones, others] = [large, small]
        .map(|facet| triangulate(mesh, &Plane::of_facet(mesh, facet), facet).unwrap_or_default());
    mesh.budget.spend(ones.len().saturating_mul(others.len()))?;
    let meets = |one: &[usize; 3]| {
        others.iter().any(|other| !are_apart(&one.map(flatten), &other.map(flatten), depth))
    };
    Ok(ones.iter().any(meets))
}

/// Whether a line along a side of either ring has them on different sides, but for `depth`.
fn are_apart(one: &[DVec2], other: &[DVec2], depth: f64) -> bool {
    sides_of(one).chain(sides_of(other)).any(|[from, to]| {
        let across = (to - from).perp().normalize_or(DVec2::X);
        let low =
            |ring: &[DVec2]| ring.iter().map(|point| point.dot(across)).fold(f64::MAX, f64::min);
        let high =
            |ring: &[DVec2]| ring.iter().map(|point| point.dot(across)).fold(f64::MIN, f64::max);
        high(one) - low(other) <= depth || high(other) - low(one) <= depth
    })
}

/// That of the largest facet.
fn common_plane(mesh: &Mesh, group: &[usize]) -> Plane {
    let size = |facet: usize| mesh.area(&mesh.facets[facet]).length_squared();
    let largest = group.iter().copied().max_by(|&one, &other| size(one).total_cmp(&size(other)));
    Plane::of_facet(mesh, &mesh.facets[largest.unwrap_or(0)])
}

fn edges_of(mesh: &Mesh, group: &[usize]) -> Vec<Edge> {
    let edges: BTreeSet<Edge> =
        group.iter().flat_map(|&facet| mesh.facets[facet].sides()).map(edge).collect();
    edges.into_iter().collect()
}

/// Afterwards the sides of the group meet only in their ends.
fn insert_meetings(mesh: &mut Mesh, group: &[usize]) -> Result<(), Unmendable> {
    let snap = mesh.tolerances.snap;
    let points: BTreeSet<usize> =
        group.iter().flat_map(|&facet| mesh.facets[facet].corners()).collect();
    let mut points = Vec::from_iter(points);
    let stops = junctions::find_stops(mesh, &edges_of(mesh, group), &points, |_, _| snap)?;
    junctions::insert(mesh, stops)?;

    let plane = common_plane(mesh, group);
    let edges = edges_of(mesh, group);
    let boxes: Vec<Bounds> =
        edges.iter().map(|&edge| Bounds::around(mesh.place(edge), 2.0 * snap + NOISE)).collect();
    let mut stops = Vec::new();
    for pair in pairs_among(&boxes, mesh.budget)? {
        let pair = pair.map(|index| edges[index]);
        let Some(at) = crossing(mesh, &plane, pair) else { continue };
        mesh.budget.spend(points.len())?;
        let known =
            points.iter().copied().find(|&point| mesh.points[point].distance(at) <= snap + NOISE);
        let point = known.unwrap_or(mesh.points.len());
        if known.is_none() {
            mesh.points.push(at);
            points.push(point);
        }
        stops.extend(
            pair.into_iter().filter(|edge| !edge.contains(&point)).map(|edge| Stop { edge, point }),
        );
    }
    junctions::insert(mesh, stops)
}

fn crossing(mesh: &Mesh, plane: &Plane, [one, other]: [Edge; 2]) -> Option<DVec3> {
    let [a, b] = mesh.place(one).map(|end| plane.flatten(end));
    let [c, d] = mesh.place(other).map(|end| plane.flatten(end));
    let [before, after] = [a, b].map(|end| (d - c).perp_dot(end - c));
    let crosses = before * after < 0.0 && (b - a).perp_dot(c - a) * (b - a).perp_dot(d - a) < 0.0;
    crosses.then(|| mesh.points[one[0]].lerp(mesh.points[one[1]], before / (before - after)))
}

fn cut_group(mesh: &mut Mesh, group: &[usize]) -> Result<Vec<Facet>, Unmendable> {
    let plane = common_plane(mesh, group);
    let facets: Vec<&Facet> = group.iter().map(|&facet| &mesh.facets[facet]).collect();
    let triangulation = Triangulation::new(mesh, &plane, &facets).ok_or(Unmendable::Tangled)?;
    mesh.budget.spend(group.len().saturating_mul(triangulation.cell_count()))?;
    let faces_up: Vec<bool> =
        facets.iter().map(|facet| mesh.area(facet).dot(plane.normal) > 0.0).collect();
    let mut covers = BTreeMap::<Cell, Vec<usize>>::new();
    for (member, facet) in facets.iter().enumerate() {
        for cell in triangulation.cells(facet, faces_up[member]).ok_or(Unmendable::Tangled)? {
            covers.entry(cell).or_default().push(member);
        }
    }
    let mut borders = BTreeMap::<Vec<usize>, BTreeSet<[usize; 2]>>::new();
    for (cell, cover) in covers {
        let border = borders.entry(cover).or_default();
        for [from, to] in sides_of(&triangulation.corners(cell)) {
            if !border.remove(&[to, from]) {
                border.insert([from, to]);
            }
        }
    }
    let mut pieces = Vec::new();
    for (cover, border) in borders {
        let owner = cover[0];
        for &member in &cover[1..] {
            let is_copy = faces_up[member] == faces_up[owner];
            let kind =
                if is_copy { ChangeKind::DuplicateRemoved } else { ChangeKind::InnerWallRemoved };
            mesh.note(kind, mesh.facets[group[member]].source());
        }
        let facet = &mesh.facets[group[owner]];
        if facet.source().is_none() && cover.len() % 2 == 0 {
            continue;
        }
        let outlines = loops::trace(&Vec::from_iter(border), Direction::Forward);
        for mut rings in loops::assemble(mesh, &plane, outlines)? {
            if !faces_up[owner] {
                for ring in &mut rings {
                    ring.reverse();
                }
            }
            pieces.push(facet.piece(rings));
        }
    }
    Ok(pieces)
}
