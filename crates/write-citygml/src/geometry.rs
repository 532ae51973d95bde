//! Geometry in GML 3.1.1 and 3.2.
//!
//! The model's nodes mirror GML's elements, but not the properties between them. [`layout`] tells
//! for each shape which properties go around its children.

use cityconv_model::vocabulary::{gml, plain, tex, xlink};
use cityconv_model::{Envelope, NodeId, Point, Property, Shape, Term, Version, lexical};

use crate::features::Writer;

/// How a container holds its children.
enum Layout {
    /// Each in a property of this name.
    Each(Term),
    /// All in one property of this name.
    All(Term),
    /// The first as the exterior, the others as interiors.
    Boundaries,
    /// Directly.
    Bare,
}

fn layout(shape: Shape, version: Version) -> Layout {
    use Shape::*;
    match shape {
        Polygon | PolygonPatch | Triangle | Rectangle | Solid => Layout::Boundaries,
        CompositeSurface | MultiSurface => Layout::Each(gml::surfaceMember),
        CompositeCurve | MultiCurve | Ring => Layout::Each(gml::curveMember),
        CompositeSolid | MultiSolid => Layout::Each(gml::solidMember),
        MultiPoint => Layout::Each(gml::pointMember),
        MultiGeometry => Layout::Each(gml::geometryMember),
        GeometricComplex => Layout::Each(gml::element),
        OrientableSurface | TexturedSurface => Layout::Each(gml::baseSurface),
        OrientableCurve => Layout::Each(gml::baseCurve),
        Curve => Layout::All(gml::segments),
        TriangulatedSurface | Tin if version < Version::V3 => Layout::All(gml::trianglePatches),
        PolyhedralSurface if version < Version::V3 => Layout::All(gml::polygonPatches),
        Surface | PolyhedralSurface | TriangulatedSurface | Tin => Layout::All(gml::patches),
        _ => Layout::Bare,
    }
}

/// Whether the schema puts this property of a geometry behind its children.
fn follows_children(detail: &Property) -> bool {
    matches!(detail.term(), gml::maxLength | tex::appearance)
}

impl Writer<'_> {
    /// Writes a node into the open property.
    pub(crate) fn geometry_or_link(&mut self, node: NodeId) {
        match self.geometry.reference(node) {
            Some(reference) => {
                self.xml.attribute(xlink::href, reference);
                self.books.written(node);
            }
            None => self.node(node, self.geometry.shape(node).term()),
        }
    }

    fn node(&mut self, node: NodeId, element: Term) {
        let geometry = self.geometry;
        let shape = geometry.shape(node);
        let details = geometry.details(node);
        self.xml.start(element);
        self.node_attributes(node);
        // Hardly any node has details, and this spares the others the look-up of the class.
        if !details.is_empty() {
            for detail in self.in_schema_order(gml::AbstractGML, details) {
                if !follows_children(detail) {
                    self.property(detail);
                }
            }
        }
        if shape.has_points() {
            let name = if shape == Shape::Point { gml::pos } else { gml::posList };
            self.positions(name, geometry.points(node), geometry.is_flat(node));
        } else {
            self.children(node, shape);
        }
        for detail in details {
            if follows_children(detail) {
                self.property(detail);
            }
        }
        if shape == Shape::Tin {
            self.children_of_shape(node, Shape::ControlPoints);
        }
        self.xml.end(element);
        // A signature for a container would cover a child that was passed over.
        if !self.has_signed && (shape.is_polygon() || shape.has_points() || shape == Shape::Curve) {
            self.books.written(node);
        }
    }

    #[inline]
    fn node_attributes(&mut self, node: NodeId) {
        if let Some(id) = self.geometry.id(node) {
            self.xml.attribute(gml::id, id);
        }
        if let Some(name) = self.geometry.srs_name(node) {
            self.xml.attribute(plain::srsName, name);
        }
        if self.geometry.is_reversed(node) {
            self.xml.attribute(plain::orientation, "-");
        }
    }

    fn children(&mut self, node: NodeId, shape: Shape) {
        let children = self.geometry.children(node);
        match layout(shape, self.version) {
            Layout::Each(name) => {
                self.each_child(node, Some(name), |writer, child| writer.member(name, child));
            }
            Layout::All(name) => self.patches_or_segments(name, node, shape),
            Layout::Boundaries => self.boundaries(children, shape),
            Layout::Bare => {
                for &child in children {
                    self.geometry_or_link(child);
                }
            }
        }
    }

    /// These have no property of their own that could hold a link, so they stand inline.
    fn patches_or_segments(&mut self, name: Term, node: NodeId, shape: Shape) {
        let geometry = self.geometry;
        let is_tin = shape == Shape::Tin;
        self.xml.start(name);
        self.each_child(node, None, |writer, child| {
            if (!is_tin || geometry.shape(child).is_polygon())
                && let Some(target) = geometry.resolve(child)
            {
                writer.geometry_or_link(target);
            }
        });
        self.xml.end(name);
        if is_tin {
            self.children_of_shape(node, Shape::StopLines);
            self.children_of_shape(node, Shape::BreakLines);
        }
    }

    fn boundaries(&mut self, children: &[NodeId], shape: Shape) {
        for (index, &child) in children.iter().enumerate() {
            let name = if index == 0 { gml::exterior } else { gml::interior };
            if shape == Shape::Solid && self.version == Version::V3 {
                self.shell(name, child);
            } else {
                self.member(name, child);
            }
        }
    }

    #[inline]
    pub(crate) fn member(&mut self, name: Term, child: NodeId) {
        self.xml.start(name);
        self.geometry_or_link(child);
        self.xml.end(name);
    }

    /// GML 3.2 bounds a solid by a `Shell`, which must stand inline.
    fn shell(&mut self, name: Term, boundary: NodeId) {
        self.xml.start(name);
        if self.geometry.shape(boundary) == Shape::CompositeSurface {
            self.node(boundary, gml::Shell);
        } else {
            self.xml.start(gml::Shell);
            self.member(gml::surfaceMember, boundary);
            self.xml.end(gml::Shell);
        }
        self.xml.end(name);
    }

    fn children_of_shape(&mut self, parent: NodeId, shape: Shape) {
        for &child in self.geometry.children(parent) {
            if self.geometry.shape(child) == shape {
                self.geometry_or_link(child);
            }
        }
    }

    pub(crate) fn envelope(&mut self, envelope: &Envelope) {
        self.xml.start(gml::Envelope);
        if let Some(name) = &envelope.srs_name {
            self.xml.attribute(plain::srsName, name);
        }
        self.dimension(envelope.is_flat);
        for (name, corner) in [gml::lowerCorner, gml::upperCorner].into_iter().zip(envelope.corners)
        {
            self.xml.start(name);
            self.numbers(&[corner], envelope.is_flat);
            self.xml.end(name);
        }
        self.xml.end(gml::Envelope);
    }

    fn positions(&mut self, name: Term, points: &[Point], is_flat: bool) {
        self.xml.start(name);
        self.dimension(is_flat);
        self.numbers(points, is_flat);
        self.xml.end(name);
    }

    /// Every ring has this attribute, so it is spelled out instead of being escaped.
    fn dimension(&mut self, is_flat: bool) {
        let attribute = if is_flat { br#" srsDimension="2""# } else { br#" srsDimension="3""# };
        self.xml.out.extend_from_slice(attribute);
    }

    fn numbers(&mut self, points: &[Point], is_flat: bool) {
        self.xml.begin_text();
        lexical::push_positions(self.xml.out, points, is_flat, lexical::Separator::Space);
    }
}
