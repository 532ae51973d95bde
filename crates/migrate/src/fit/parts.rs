//! Gives each part of a geometry the element that GML wants in its place. No position changes.

use cityconv_model::{Code, Findings, Member, NodeId, Shape, Version};

use crate::schema::geometry::may_hold;

/// A shape, and those that say the same in another place.
const EQUIVALENTS: &[(Shape, &[Shape])] = &[
    (Shape::Polygon, &[Shape::PolygonPatch]),
    (Shape::PolygonPatch, &[Shape::Polygon]),
    (Shape::Triangle, &[Shape::Polygon, Shape::PolygonPatch]),
    (Shape::Rectangle, &[Shape::Polygon, Shape::PolygonPatch]),
    (Shape::LineString, &[Shape::LineStringSegment]),
    (Shape::LineStringSegment, &[Shape::LineString]),
    (Shape::LinearRing, &[Shape::LineString, Shape::LineStringSegment]),
    (Shape::MultiCurve, &[Shape::CompositeCurve]),
    (Shape::MultiSurface, &[Shape::CompositeSurface]),
    (Shape::MultiSolid, &[Shape::CompositeSolid]),
];

pub(crate) fn fit_parts(member: &mut Member, target: Version, findings: &mut Findings) {
    let mut changes: Vec<(NodeId, Shape)> = Vec::new();
    let geometry = &member.geometry;
    member.visit_nodes(&mut |node| {
        let parent = geometry.shape(node);
        for &child in geometry.children(node) {
            if let Some(shape) = replacement(parent, geometry.shape(child), target) {
                let old = geometry.shape(child).term();
                let detail = format_args!("{old} in {} is now {}", parent.term(), shape.term());
                findings.add(Code::ClassChanged, geometry.place(child), detail);
                changes.push((child, shape));
            }
        }
    });
    for (node, shape) in changes {
        member.geometry.set_shape(node, shape);
    }
}

fn replacement(parent: Shape, child: Shape, target: Version) -> Option<Shape> {
    if may_hold(parent, child, target) {
        return None;
    }
    let (_, others) = EQUIVALENTS.iter().find(|&&(shape, _)| shape == child)?;
    others.iter().copied().find(|&other| may_hold(parent, other, target))
}
