//! Whether cavities cut the interior of a solid apart.
//!
//! Shells that neither cross nor lie face to face can only do that by touching along lines, the
//! seams. The triangles are split along these, so that shells touch only in the sides of pieces.
//! Around each such side, the two pieces that have a wedge of the interior between them are joined.
//! That gives closed surfaces, and each one that faces outward is around a part of the interior.

use std::collections::BTreeMap;

use cityconv_model::{Bounds, Code};
use glam::DVec3;

use super::components::Components;
use super::flaw::Flaw;
use super::nearness::{MAX_PAIRS, find_flawed_pair, padded_bounds, snapped, unchecked};
use super::plane::sides_of;
use super::shell::{Shell, undirected, volume};
use super::subdivision::subdivide;
use super::triangles::{Triangle, centre, is_near, normal, part_on};

/// The search for seams gives up when it has found this many, so that its memory is bounded.
const MAX_SEAMS: usize = 1_000_000;

/// The triangles of all shells, and where they touch. Points are given by their indices.
struct Mesh {
    points: Vec<DVec3>,
    patches: Vec<Patch>,
}

/// A triangle of a shell.
struct Patch {
    shell: usize,
    corners: [u32; 3],
    seams: Vec<[u32; 2]>,
    /// The ends of all seams that are on it, also of those that lead away.
    stops: Vec<u32>,
}

/// A part of a patch that no seam runs through.
struct Piece {
    corners: [u32; 3],
    /// That of the patch, which is exact even if the piece is a sliver. It points out of the interior.
    normal: DVec3,
}

/// The shells are valid, face out of the interior, and do not overlap.
pub(super) fn check(shells: &[Shell], snap: f64) -> Result<(), Flaw> {
    let mut mesh = Mesh::new(shells);
    let first_stop = mesh.points.len();
    mesh.find_seams(snap)?;
    if mesh.points.len() == first_stop {
        return Ok(());
    }
    let stops = mesh.snap(first_stop, snap);
    mesh.place_stops(&stops, snap)?;
    let pieces = mesh.pieces(snap)?;
    let surfaces = closed_surfaces(&pieces, &mesh.points);
    let mut parts = surfaces.filter(|surface| is_around_interior(surface, snap));
    match parts.nth(1) {
        Some(part) => Err(Flaw::new(Code::InteriorDisconnected, centre(part[0]))),
        None => Ok(()),
    }
}

impl Mesh {
    fn new(shells: &[Shell]) -> Self {
        let mut points = Vec::new();
        let mut patches = Vec::new();
        for (index, shell) in shells.iter().enumerate() {
            for triangle in &shell.triangles {
                let corners = triangle.corners.map(|corner| corner + points.len() as u32);
                patches.push(Patch { shell: index, corners, seams: Vec::new(), stops: Vec::new() });
            }
            points.extend(&shell.points);
        }
        Self { points, patches }
    }

    fn triangle(&self, patch: usize) -> Triangle {
        self.patches[patch].corners.map(|corner| self.points[corner as usize])
    }

    fn boxes(&self, margin: f64) -> Vec<Bounds> {
        (0..self.patches.len()).map(|patch| padded_bounds(self.triangle(patch), margin)).collect()
    }

    /// A seam is part of a side of one of its two patches, so only the other needs to know it.
    fn find_seams(&mut self, snap: f64) -> Result<(), Flaw> {
        let start = self.points[0];
        let max_points = self.points.len() + 2 * MAX_SEAMS;
        let boxes = self.boxes(snap);
        let compare = |first: usize, second: usize| {
            if self.patches[first].shell != self.patches[second].shell {
                self.add_seams(first, second, snap);
                self.add_seams(second, first, snap);
            }
            (self.points.len() > max_points).then(|| unchecked(start, MAX_SEAMS))
        };
        find_flawed_pair(&boxes, || start, compare).map_or(Ok(()), Err)
    }

    fn add_seams(&mut self, patch: usize, touching: usize, snap: f64) {
        for side in sides_of(&self.triangle(touching)) {
            if let Some(ends) = part_on(side, self.triangle(patch), snap) {
                let from = self.points.len() as u32;
                self.points.extend(ends);
                self.patches[patch].seams.push([from, from + 1]);
            }
        }
    }

    /// Gives positions that are the same one index. Returns those of the ends of the seams.
    fn snap(&mut self, first_stop: usize, snap: f64) -> Vec<u32> {
        let same = snapped(&self.points, snap);
        for patch in &mut self.patches {
            for point in patch.seams.iter_mut().flatten().chain(&mut patch.corners) {
                *point = same[*point as usize];
            }
        }
        let mut stops = same[first_stop..].to_vec();
        stops.sort_unstable();
        stops.dedup();
        stops
    }

    fn place_stops(&mut self, stops: &[u32], snap: f64) -> Result<(), Flaw> {
        let start = self.points[0];
        let patch_count = self.patches.len();
        let mut boxes = self.boxes(snap);
        boxes.extend(stops.iter().map(|&stop| padded_bounds([self.points[stop as usize]], snap)));
        let compare = |patch: usize, second: usize| {
            let stop = stops[second.checked_sub(patch_count)?];
            let position = self.points[stop as usize];
            if patch < patch_count && is_near(position, self.triangle(patch), snap) {
                self.patches[patch].stops.push(stop);
            }
            None
        };
        find_flawed_pair(&boxes, || start, compare).map_or(Ok(()), Err)
    }

    fn pieces(&self, snap: f64) -> Result<Vec<Piece>, Flaw> {
        let pairs = self.patches.iter().map(|patch| patch.seams.len() * patch.stops.len());
        if pairs.sum::<usize>() > MAX_PAIRS {
            return Err(unchecked(self.points[0], MAX_PAIRS));
        }
        let mut pieces = Vec::new();
        for (index, patch) in self.patches.iter().enumerate() {
            let normal = normal(self.triangle(index));
            let parts = subdivide(&self.points, patch.corners, &patch.stops, &patch.seams, snap);
            pieces.extend(parts.into_iter().map(|corners| Piece { corners, normal }));
        }
        Ok(pieces)
    }
}

/// A piece, seen from one of its sides.
struct Wing {
    piece: usize,
    /// About the side, taken from its lower point to its higher.
    angle: f64,
    /// Whether the interior is at the next greater angles.
    opens_wedge: bool,
}

fn closed_surfaces(pieces: &[Piece], points: &[DVec3]) -> impl Iterator<Item = Vec<Triangle>> {
    let mut wings = BTreeMap::<[u32; 2], Vec<Wing>>::new();
    for (index, piece) in pieces.iter().enumerate() {
        for side in sides_of(&piece.corners) {
            let [from, to] = side.map(|end| points[end as usize]);
            let opens_wedge = side[0] > side[1];
            let Some(axis) = if opens_wedge { from - to } else { to - from }.try_normalize() else {
                continue;
            };
            let across = axis.any_orthonormal_vector();
            let inward = piece.normal.cross(to - from);
            let angle = inward.dot(axis.cross(across)).atan2(inward.dot(across));
            let wing = Wing { piece: index, angle, opens_wedge };
            wings.entry(undirected(side)).or_default().push(wing);
        }
    }
    let mut components = Components::new(pieces.len());
    for around in wings.values_mut() {
        around.sort_by(|one, other| one.angle.total_cmp(&other.angle));
        for (wing, next) in around.iter().zip(around.iter().cycle().skip(1)) {
            if wing.opens_wedge {
                components.join(wing.piece, next.piece);
            }
        }
    }
    let mut surfaces = BTreeMap::<usize, Vec<Triangle>>::new();
    for (index, piece) in pieces.iter().enumerate() {
        let triangle = piece.corners.map(|corner| points[corner as usize]);
        surfaces.entry(components.root(index)).or_default().push(triangle);
    }
    surfaces.into_values()
}

/// Whether a closed surface faces outward, and is around more than a film as thin as `snap`.
fn is_around_interior(surface: &[Triangle], snap: f64) -> bool {
    let area: f64 = surface.iter().map(|&triangle| normal(triangle).length() / 2.0).sum();
    volume(surface.iter().copied()) > snap * area / 2.0
}
