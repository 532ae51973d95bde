//! Parses GML geometry into the member's arena.

use cityconv_model::vocabulary::{gml, plain, tex, xlink};
use cityconv_model::{Code, Dimension, NodeId, Place, Shape, Term, Version, ids};

use crate::Result;
use crate::features::Parser;
use crate::names::Spelling;
use crate::xml::{Content, Element};

/// The shape that an element spells, if it is a geometry.
pub(crate) fn shape_of(element: &Element) -> Option<Shape> {
    match element.spelling {
        Spelling::Legacy if element.name.local() == tex::TexturedSurface.local() => {
            Some(Shape::TexturedSurface)
        }
        _ => Shape::of_term(element.term()),
    }
}

/// What a property of a geometry contributes.
enum Role {
    Exterior,
    Members,
    /// The property is a node itself.
    Node(Shape),
    Detail,
}

fn role(property: Term) -> Role {
    match property {
        gml::exterior | gml::outerBoundaryIs => Role::Exterior,
        gml::surfaceMember
        | gml::interior
        | gml::curveMember
        | gml::pointMember
        | gml::solidMember
        | gml::geometryMember
        | gml::surfaceMembers
        | gml::curveMembers
        | gml::pointMembers
        | gml::solidMembers
        | gml::geometryMembers
        | gml::polygonMember
        | gml::lineStringMember
        | gml::innerBoundaryIs
        | gml::element
        | gml::baseSurface
        | gml::baseCurve
        | gml::segments
        | gml::patches
        | gml::trianglePatches
        | gml::polygonPatches => Role::Members,
        gml::stopLines => Role::Node(Shape::StopLines),
        gml::breakLines => Role::Node(Shape::BreakLines),
        gml::controlPoint => Role::Node(Shape::ControlPoints),
        _ => Role::Detail,
    }
}

impl<'a> Parser<'a> {
    /// Reads a geometry. `None` if its coordinates cannot be read, which has been reported.
    pub(crate) fn geometry(
        &mut self,
        element: Element,
        shape: Shape,
        mut dimension: Option<u8>,
    ) -> Result<Option<NodeId>> {
        let geometry = &mut self.member.geometry;
        let node = geometry.add(shape, &[]);
        geometry.set_line(node, element.line);
        self.xml.each_attribute(&element, |name, value| match name.term() {
            gml::id => geometry.set_id(node, value),
            plain::srsName => geometry.set_srs_name(node, value),
            plain::srsDimension => dimension = value.trim_ascii().parse().ok().or(dimension),
            plain::orientation => geometry.set_reversed(node, value.trim_ascii() == "-"),
            _ => {}
        })?;
        let is_whole = if shape.has_points() {
            self.points(node, dimension)?
        } else {
            self.container(node, dimension)?
        };
        Ok(is_whole.then_some(node))
    }

    /// Reads the children of a node. False if it has lost the part that it cannot do without.
    fn container(&mut self, node: NodeId, dimension: Option<u8>) -> Result<bool> {
        let (start, shape) = (self.nodes.len(), self.member.geometry.shape(node));
        let (mut exteriors, mut is_whole) = (0, true);
        while let Some(child) = self.next_child()? {
            let before = self.nodes.len();
            match role(child.term()) {
                _ if let Some(inner) = shape_of(&child)
                    .filter(|_| matches!(shape, Shape::StopLines | Shape::BreakLines)) =>
                {
                    let segment = self.geometry(child, inner, dimension)?;
                    self.nodes.extend(segment);
                }
                Role::Exterior => {
                    self.members(&child, shape, dimension)?;
                    exteriors += 1;
                    is_whole &= exteriors > 1 || self.nodes.len() > before;
                    if exteriors == 1 && self.nodes.len() > before {
                        self.nodes[start..=before].rotate_right(1);
                    }
                }
                Role::Members => {
                    is_whole &= self.members(&child, shape, dimension)?
                        || !matches!(shape, Shape::Ring | Shape::Curve)
                }
                Role::Node(inner) => {
                    let inner = self.geometry(child, inner, dimension)?;
                    self.nodes.extend(inner);
                }
                Role::Detail => self.detail(node, child)?,
            }
        }
        if (shape.is_polygon() || shape == Shape::Solid)
            && exteriors != 1
            && self.nodes.len() > start
        {
            self.findings.add(Code::BoundaryRepaired, self.member.geometry.place(node), "");
        }
        let children = if is_whole { &self.nodes[start..] } else { &[] };
        self.member.geometry.set_children(node, children);
        self.nodes.truncate(start);
        Ok(is_whole)
    }

    /// Reads the geometries or the link in a property. False if one of them was left out.
    fn members(
        &mut self,
        property: &Element,
        parent: Shape,
        dimension: Option<u8>,
    ) -> Result<bool> {
        let mut link = None;
        let geometry = &mut self.member.geometry;
        self.xml.each_attribute(property, |name, value| {
            if name == xlink::href {
                link = Some(
                    geometry.add_link(ids::unescaped(value).as_deref().unwrap_or(value), None),
                );
            }
        })?;
        let (before, mut is_whole) = (self.nodes.len(), true);
        while let Some(child) = self.next_child()? {
            if parent == Shape::Solid
                && (child.name == gml::Shell) != (self.member.version == Version::V3)
            {
                let place = Place { object: None, line: child.line };
                self.findings.add(
                    Code::SpellingRepaired,
                    place,
                    format_args!("{} in a solid", child.name),
                );
            }
            let node = match shape_of(&child).filter(|&shape| may_hold(parent, shape)) {
                Some(shape) => self.geometry(child, shape, dimension)?,
                None => self.leave_out(&child).map(|()| None)?,
            };
            is_whole &= node.is_some();
            self.nodes.extend(node);
        }
        if let Some(link) = link {
            self.member.geometry.set_line(link, property.line);
            match self.nodes.len() == before {
                true => self.nodes.push(link),
                false => self.member.geometry.set_reference(link, ""),
            }
        }
        Ok(is_whole)
    }

    /// Keeps a name, a description or another property of a geometry.
    pub(crate) fn detail(&mut self, node: NodeId, element: Element) -> Result<()> {
        let line = element.line;
        let class = self
            .member
            .version
            .class(tex::TexturedSurface)
            .filter(|_| element.spelling == Spelling::Legacy);
        let detail = self.property(element, class)?;
        let mut has_geometry = false;
        detail.visit(&mut |property| has_geometry |= property.geometry().is_some());
        let is_known = matches!(
            detail.term(),
            gml::name
                | gml::description
                | gml::identifier
                | gml::descriptionReference
                | gml::metaDataProperty
                | gml::maxLength
                | tex::appearance
        );
        if is_known && !has_geometry {
            self.member.geometry.details_mut(node).push(detail);
        } else {
            self.findings.add(
                Code::ContentUnreadable,
                self.member.geometry.place(node).at(line),
                &detail.name,
            );
        }
        Ok(())
    }

    /// The next child of an element that has no text of its own.
    #[inline]
    pub(crate) fn next_child(&mut self) -> Result<Option<Element>> {
        let (text, child) = match self.xml.trimmed_content()? {
            Content::Text(text) => (text, None),
            Content::Child(text, child) => (text, Some(child)),
        };
        if !text.trim_ascii().is_empty() {
            let line = self.xml.error("").line;
            self.findings.add(
                Code::ContentUnreadable,
                Place { object: None, line },
                "text between elements",
            );
        }
        Ok(child)
    }

    pub(crate) fn leave_out(&mut self, element: &Element) -> Result<()> {
        self.findings.add(
            Code::ContentUnreadable,
            Place { object: None, line: element.line },
            &element.name,
        );
        self.xml.skip()
    }
}

/// Whether the child has the dimension that its parent needs.
fn may_hold(parent: Shape, child: Shape) -> bool {
    match parent {
        Shape::Solid => child.dimension() == Some(Dimension::Surface),
        _ if parent.is_polygon() => child.dimension() == Some(Dimension::Curve),
        _ => parent.dimension().is_none_or(|dimension| child.dimension() == Some(dimension)),
    }
}
