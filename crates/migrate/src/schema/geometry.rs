//! What GML asks of the parts of a geometry. Their dimension is the reader's concern.

use std::fmt::Arguments;

use cityconv_model::vocabulary::{gml, tex};
use cityconv_model::{Geometry, Member, NodeId, Place, Shape, Term, Version};

fn is_patch(shape: Shape) -> bool {
    shape.is_polygon() && shape != Shape::Polygon
}

fn is_segment(shape: Shape) -> bool {
    use Shape::*;
    shape.has_points() && !matches!(shape, Point | ControlPoints | LineString | LinearRing)
}

/// Whether it is a geometry of its own, and not only a piece of one.
pub(super) fn stands_alone(shape: Shape, version: Version) -> bool {
    match shape {
        Shape::LinearRing | Shape::Ring => version == Version::V3,
        Shape::ControlPoints | Shape::StopLines | Shape::BreakLines => false,
        _ => !is_patch(shape) && !is_segment(shape),
    }
}

/// Whether a node of the shape `child` may stand in `parent`.
pub(crate) fn may_hold(parent: Shape, child: Shape, version: Version) -> bool {
    use Shape::*;
    match parent {
        _ if parent.is_polygon() => matches!(child, LinearRing | Ring),
        Surface => is_patch(child),
        PolyhedralSurface => child == PolygonPatch,
        TriangulatedSurface => child == Triangle,
        Tin => matches!(child, Triangle | StopLines | BreakLines | ControlPoints),
        Curve => is_segment(child),
        StopLines | BreakLines => child == LineStringSegment,
        MultiGeometry => stands_alone(child, version),
        _ => stands_alone(child, version) && !child.is_aggregate(),
    }
}

/// Calls `breach` for each fault of a node and of those in it.
pub(super) fn check(member: &Member, node: NodeId, breach: &mut dyn FnMut(Place, Arguments)) {
    let geometry = &member.geometry;
    let shape = geometry.shape(node);
    if let Some(fault) = fault(geometry, node, shape) {
        breach(geometry.place(node), format_args!("{} {fault}", shape.term()));
    }
    for &child in geometry.children(node) {
        let inner = geometry.shape(child);
        if inner == Shape::Link && !shape.is_polygon() {
            continue;
        }
        if !may_hold(shape, inner, member.version) {
            breach(geometry.place(child), format_args!("{} holds {}", shape.term(), inner.term()));
        }
        check(member, child, breach);
    }
}

fn fault(geometry: &Geometry, node: NodeId, shape: Shape) -> Option<&'static str> {
    use Shape::*;
    let children = geometry.children(node);
    let details = geometry.details(node);
    let count = |name: Term| details.iter().filter(|detail| detail.name == name).count();
    let has_control_points =
        || children.iter().any(|&child| geometry.shape(child) == ControlPoints);
    let is_named =
        || geometry.id(node).is_some() || geometry.srs_name(node).is_some() || !details.is_empty();
    match shape {
        CompositeCurve | CompositeSurface | CompositeSolid | GeometricComplex | Ring | Solid
            if children.is_empty() =>
        {
            Some("is empty")
        }
        OrientableCurve | OrientableSurface | TexturedSurface if children.len() != 1 => {
            Some("does not have exactly one base")
        }
        Triangle | Rectangle if children.len() != 1 => Some("does not have exactly one ring"),
        TexturedSurface if count(tex::appearance) == 0 => Some("lacks tex:appearance"),
        Tin if count(gml::maxLength) != 1 => Some("does not have exactly one gml:maxLength"),
        Tin if !has_control_points() => Some("lacks gml:controlPoint"),
        _ if (is_patch(shape) || is_segment(shape)) && is_named() => {
            Some("has an id, a name or a CRS")
        }
        _ if details.is_empty() => None,
        _ if count(gml::description) > 1 || count(gml::identifier) > 1 => {
            Some("has a property twice")
        }
        _ if shape != Tin && count(gml::maxLength) > 0 => Some("has gml:maxLength"),
        _ if shape != TexturedSurface && count(tex::appearance) > 0 => Some("has tex:appearance"),
        _ => None,
    }
}
