//! Gives polygons their new corners, and makes the further pieces of those that are cut up.

use cityconv_model::appearance::{Piece, Recut};
use cityconv_model::{Geometry, Member, NodeId, Point, Shape, Text, ids};
use foldhash::HashMap;

use crate::faces::{Source, add_polygon, closed};
use crate::weights::OldCorners;

/// An id that is the same in every pass. A node has one only once, so no id comes twice.
pub(crate) fn id_for(member: &Member, node: NodeId, kind: &str) -> Text {
    let corner = member.geometry.all_points().last();
    ids::invent(&format!("mended {kind} {} at {corner:?} in {}", node.index(), member.key))
}

/// The id of a node, which gets one if it has none.
fn identify(member: &mut Member, node: NodeId) -> Text {
    if let Some(id) = member.geometry.id(node) {
        return id.into();
    }
    let id = id_for(member, node, "geometry");
    member.geometry.set_id(node, &id);
    id
}

/// A new link to a polygon, which may face the other way.
pub(crate) fn link(member: &mut Member, polygon: NodeId, is_reversed: bool) -> NodeId {
    let id = identify(member, polygon);
    let link = member.geometry.add_link(&ids::link_to(&id), Some(polygon));
    if !is_reversed {
        return link;
    }
    let turned = member.geometry.add(Shape::OrientableSurface, &[link]);
    member.geometry.set_reversed(turned, true);
    turned
}

/// Makes a polygon of each list of rings, and notes how appearances must follow. Unless they are
/// to be copies, the first is the source itself.
pub(crate) fn cut(
    member: &mut Member,
    source: &Source,
    shapes: &[Vec<Vec<Point>>],
    is_copy: bool,
    corners: &OldCorners,
) -> Vec<NodeId> {
    let geometry = &mut member.geometry;
    let id_of = |&node: &NodeId| Text::from(geometry.id(node).unwrap_or_default());
    let old_id = id_of(&source.polygon);
    let old_rings: Vec<Text> = geometry.children(source.polygon).iter().map(id_of).collect();
    let outer_id = old_rings.first().cloned().unwrap_or_default();
    let srs_name = Text::from(geometry.srs_name(source.polygon).unwrap_or_default());

    let mut nodes = Vec::new();
    for rings in shapes {
        if nodes.is_empty() && !is_copy {
            set_rings(geometry, source.polygon, rings);
            nodes.push(source.polygon);
        } else {
            let piece = add_polygon(geometry, rings);
            geometry.set_line(piece, geometry.line(source.polygon));
            geometry.set_srs_name(piece, &srs_name);
            nodes.push(piece);
        }
    }
    if old_id.is_empty() && outer_id.is_empty() {
        return nodes;
    }

    let mut pieces = Vec::new();
    for (&node, shape) in nodes.iter().zip(shapes) {
        let mut rings = Vec::new();
        // Texture coordinates can only name a ring that has an id.
        if !outer_id.is_empty() {
            for (ring, points) in member.geometry.children(node).to_vec().into_iter().zip(shape) {
                let weights = points.iter().map(|&point| corners.weights(point)).collect();
                rings.push((identify(member, ring), weights));
            }
        }
        pieces.push(Piece { id: identify(member, node), rings });
    }
    let recut = Recut { polygon: old_id.clone(), rings: old_rings, is_copy, pieces };
    for key in [old_id, outer_id].into_iter().filter(|key| !key.is_empty()) {
        member.recuts.entry(key).or_default().push(recut.clone());
    }
    nodes
}

/// The old rings are used again as far as they go, with their ids.
fn set_rings(geometry: &mut Geometry, polygon: NodeId, rings: &[Vec<Point>]) {
    let mut nodes = Vec::new();
    for (index, points) in rings.iter().enumerate() {
        match geometry.children(polygon).get(index) {
            Some(&old) if geometry.shape(old) == Shape::LinearRing => {
                geometry.set_points(old, closed(points));
                nodes.push(old);
            }
            _ => nodes.push(geometry.add_points(Shape::LinearRing, closed(points))),
        }
    }
    geometry.set_children(polygon, &nodes);
}

/// Puts the further pieces of each polygon beside it, and beside each link to it that is among the
/// first `old_count` nodes.
pub(crate) fn place(member: &mut Member, further: &HashMap<NodeId, Vec<NodeId>>, old_count: usize) {
    if further.is_empty() {
        return;
    }
    for container in member.geometry.nodes() {
        let shape = member.geometry.shape(container);
        if shape != Shape::CompositeSurface && !shape.is_aggregate() {
            continue;
        }
        let old = member.geometry.children(container).to_vec();
        let mut new = Vec::new();
        for &child in &old {
            new.push(child);
            if child.index() < old_count
                && let Some((polygon, is_reversed)) = base_of(&member.geometry, child)
            {
                for &piece in further.get(&polygon).into_iter().flatten() {
                    new.push(if child == polygon {
                        piece
                    } else {
                        link(member, piece, is_reversed)
                    });
                }
            }
        }
        if new.len() > old.len() {
            member.geometry.set_children(container, &new);
        }
    }
}

/// What links and orientable surfaces lead to, and whether they turn it.
fn base_of(geometry: &Geometry, node: NodeId) -> Option<(NodeId, bool)> {
    let node = geometry.resolve(node)?;
    if geometry.shape(node) != Shape::OrientableSurface {
        return Some((node, false));
    }
    let (base, is_reversed) = base_of(geometry, *geometry.children(node).first()?)?;
    Some((base, is_reversed != geometry.is_reversed(node)))
}
