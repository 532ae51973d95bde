//! Matches the polygons of boundary surfaces with those of their object.
//!
//! CityGML has a solid beside boundary surfaces that hold or link the same polygons. CityJSON has
//! one solid whose faces carry the semantics, so each polygon is written once. Each of the object's
//! own faces looks for its twin among the boundaries: by node, which finds a link, and else by
//! positions, which finds a copy. A boundary polygon that is nobody's twin becomes a face itself.

use std::cell::LazyCell;

use cityconv_model::{Geometry, NodeId};
use foldhash::{HashMap, HashSet};
use xxhash_rust::xxh3::Xxh3;

use crate::faces::{Face, FaceAppearance, Level};

/// Gives each face of the level the surface and the appearance of its twin. Returns how many twins
/// faced the other way, and adds those whose appearance is then on the back to `lost_backs`.
pub(crate) fn merge(
    level: &mut Level,
    geometry: &Geometry,
    lost_backs: &mut HashSet<NodeId>,
) -> usize {
    if level.boundary_faces.is_empty() {
        return 0;
    }
    let boundary_faces = std::mem::take(&mut level.boundary_faces);
    // Reversed, so that the first of equal faces is the one that stays in a map.
    let candidates =
        || boundary_faces.iter().enumerate().rev().filter(|(_, face)| face.placement.is_none());
    let by_node: HashMap<NodeId, usize> =
        candidates().map(|(index, face)| (face.polygon, index)).collect();
    // Most files link their polygons, and never need this one.
    let by_fingerprint = LazyCell::new(|| -> HashMap<Fingerprint, usize> {
        candidates().map(|(index, face)| (Fingerprint::of(face, geometry), index)).collect()
    });

    let mut is_matched = vec![false; boundary_faces.len()];
    let mut turned = 0;
    let solids = level.solid_groups.iter_mut().flat_map(|group| &mut group.solids);
    let own_faces = solids.flatten().flatten().chain(&mut level.faces);
    for face in own_faces.filter(|face| face.placement.is_none()) {
        let copy = || by_fingerprint.get(&Fingerprint::of(face, geometry));
        let Some(&index) = by_node.get(&face.polygon).or_else(copy) else { continue };
        let twin = &boundary_faces[index];
        is_matched[index] = true;
        let both = [face.polygon, twin.polygon];
        face.surface = twin.surface;
        face.is_linked_with_surface = face.polygon == twin.polygon;
        if twin.is_reversed != face.is_reversed {
            turned += 1;
            face.is_turned_in_surface = true;
            // Only a link makes such twins, so they have the same rings.
            overlay(&mut face.backs, &twin.themes, true);
            overlay(&mut face.themes, &twin.backs, true);
            if twin.has_appearance() {
                lost_backs.insert(twin.polygon);
            }
        } else if twin.has_appearance() || !twin.backs.is_empty() {
            take_appearance(face, twin);
        }
        level.repeats.extend(both.into_iter().find(|&polygon| polygon != face.polygon));
    }

    for (face, is_matched) in boundary_faces.into_iter().zip(is_matched) {
        if !is_matched {
            level.faces.push(face);
            level.is_composite = false;
        }
    }
    turned
}

/// The twin's materials and textures win, and the face keeps its own where the twin has none.
fn take_appearance<'a>(face: &mut Face<'a>, twin: &Face<'a>) {
    // Texture coordinates name their rings, so only the textures of one polygon can be kept.
    let shares_rings = face.polygon == twin.polygon;
    face.polygon = twin.polygon;
    overlay(&mut face.themes, &twin.themes, shares_rings);
    overlay(&mut face.backs, &twin.backs, shares_rings);
}

fn overlay<'a>(
    side: &mut Box<[FaceAppearance<'a>]>,
    twin: &[FaceAppearance<'a>],
    shares_rings: bool,
) {
    if side.len() < twin.len() {
        *side = (0..twin.len()).map(|theme| side.get(theme).copied().unwrap_or_default()).collect();
    }
    for (theme, own) in side.iter_mut().enumerate() {
        let other = twin.get(theme).copied().unwrap_or_default();
        own.material = other.material.or(own.material);
        own.texture = if shares_rings { other.texture.or(own.texture) } else { other.texture };
    }
}

/// What a face has in common with a copy of it.
#[derive(PartialEq, Eq, Hash)]
struct Fingerprint {
    positions: u64,
    is_reversed: bool,
}

impl Fingerprint {
    fn of(face: &Face, geometry: &Geometry) -> Self {
        let mut hasher = Xxh3::new();
        for &ring in geometry.children(face.polygon) {
            for number in geometry.line_points(ring).as_flattened() {
                hasher.update(&number.to_le_bytes());
            }
        }
        Self { positions: hasher.digest(), is_reversed: face.is_reversed }
    }
}
