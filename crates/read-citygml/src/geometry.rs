//! Parses GML geometry into the member's arena.
//!
//! The children of all open geometries wait on one stack, so that no geometry needs a list of its
//! own. A geometry that ends takes its children off the top, and is pushed as its parent's child.

use cityconv_model::vocabulary::{gml, plain, tex, xlink};
use cityconv_model::{Code, Dimension, Findings, NodeId, Place, Shape, Term, Version, ids};

use crate::curves::Form;
use crate::dimension::stated_dimension;
use crate::names::Spelling;
use crate::parser::Parser;
use crate::runs::Siblings;
use crate::xml::Element;
use crate::{Result, exteriors};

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

/// Whether a property holds parts of a geometry that may come in any number.
pub(crate) fn holds_members(property: Term) -> bool {
    matches!(role(property), Role::Members)
}

impl Parser<'_> {
    /// Reads a geometry. `None` if its coordinates cannot be read, which has been reported.
    pub(crate) fn geometry(
        &mut self,
        element: &Element,
        shape: Shape,
        mut dimension: Option<u8>,
    ) -> Result<Option<NodeId>> {
        let node = self.open_node(element, shape, &mut dimension)?;
        let is_whole = if shape.has_points() {
            self.points(node, dimension, |parser, child| parser.detail(node, child))?
        } else {
            self.container(node, dimension)?
        };
        Ok(is_whole.then_some(node))
    }

    /// Adds a node with what its start tag says.
    #[inline(always)]
    pub(crate) fn open_node(
        &mut self,
        element: &Element,
        shape: Shape,
        dimension: &mut Option<u8>,
    ) -> Result<NodeId> {
        let geometry = &mut self.member.geometry;
        let node = geometry.add(shape, &[]);
        geometry.set_line(node, element.line);
        self.xml.each_attribute(element, |name, value| match name.term() {
            gml::id => geometry.set_id(node, value),
            plain::srsName => geometry.set_srs_name(node, value),
            plain::srsDimension => *dimension = stated_dimension(value).or(*dimension),
            plain::orientation => geometry.set_reversed(node, value.trim_ascii() == "-"),
            _ => {}
        })?;
        Ok(node)
    }

    /// Reads the children of a node. False if it has lost the part that it cannot do without.
    fn container(&mut self, node: NodeId, dimension: Option<u8>) -> Result<bool> {
        let start = self.nodes.len();
        let shape = self.member.geometry.shape(node);
        let holds_bare_segments = matches!(shape, Shape::StopLines | Shape::BreakLines);
        let mut exteriors = 0;
        let mut is_whole = true;
        let child = &mut Element::default();
        while self.next_child(child)? {
            if holds_bare_segments && let Some(inner) = shape_of(child) {
                let segment = self.geometry(child, inner, dimension)?;
                self.nodes.extend(segment);
                continue;
            }
            match role(child.term()) {
                Role::Exterior => {
                    let before = self.nodes.len();
                    let has_all = self.members(child, shape, dimension)?;
                    let count = self.nodes.len() - before;
                    // The model has the exterior first, wherever the file has it.
                    self.nodes[start + exteriors..].rotate_right(count);
                    // An empty exterior counts as none; an unreadable one has been reported.
                    is_whole &= has_all || exteriors + count > 0;
                    exteriors += count;
                }
                Role::Members => {
                    let has_all = self.members(child, shape, dimension)?;
                    // A line with a gap would be another line; an aggregate only has a part less.
                    if !has_all && matches!(shape, Shape::Ring | Shape::Curve) {
                        is_whole = false;
                    }
                }
                Role::Node(inner) => {
                    let inner = self.geometry(child, inner, dimension)?;
                    self.nodes.extend(inner);
                }
                Role::Detail if self.is_placeholder(child) => {
                    let has_all = self.run(Siblings::Properties, shape, dimension)?;
                    is_whole &= has_all || !matches!(shape, Shape::Ring | Shape::Curve);
                }
                Role::Detail => self.detail(node, child)?,
            }
        }
        if (shape.is_polygon() || shape == Shape::Solid)
            && exteriors != 1
            && is_whole
            && self.nodes.len() > start
        {
            self.findings.add(Code::BoundaryRepaired, self.member.geometry.place(node), "");
        }
        let children = if is_whole { &self.nodes[start..] } else { &[] };
        self.member.geometry.set_children(node, children);
        self.nodes.truncate(start);
        if exteriors > 1 && is_whole && shape == Shape::Polygon {
            exteriors::separate(&mut self.member.geometry, node, exteriors);
        }
        Ok(is_whole)
    }

    /// Reads the geometries or the link in a property. False if one of them was left out.
    pub(crate) fn members(
        &mut self,
        property: &Element,
        parent: Shape,
        dimension: Option<u8>,
    ) -> Result<bool> {
        let mut link = None;
        let geometry = &mut self.member.geometry;
        self.xml.each_attribute(property, |name, value| {
            if *name == xlink::href {
                link = Some(
                    geometry.add_link(ids::unescaped(value).as_deref().unwrap_or(value), None),
                );
            }
        })?;
        let before = self.nodes.len();
        let mut is_whole = true;
        let child = &mut Element::default();
        while self.next_child(child)? {
            is_whole &= if self.is_placeholder(child) {
                self.run(Siblings::Geometries, parent, dimension)?
            } else {
                self.inner_geometry(child, parent, dimension)?
            };
        }
        if let Some(link) = link {
            self.member.geometry.set_line(link, property.line);
            if self.nodes.len() == before {
                self.nodes.push(link);
            } else {
                // Content wins over a link, which must not be taken for a dangling one.
                self.member.geometry.set_reference(link, "");
            }
        }
        Ok(is_whole)
    }

    /// Reads one of the geometries in a property. False if it was left out.
    #[inline]
    pub(crate) fn inner_geometry(
        &mut self,
        child: &Element,
        parent: Shape,
        dimension: Option<u8>,
    ) -> Result<bool> {
        if parent == Shape::Solid {
            self.check_shell_spelling(child);
        }
        let node = match shape_of(child) {
            Some(shape) if may_hold(parent, shape) => self.geometry(child, shape, dimension)?,
            None if parent == Shape::Curve
                && let Some(form) = Form::of(&child.name) =>
            {
                self.segment(child, form, dimension)?
            }
            _ => {
                self.leave_out(child)?;
                None
            }
        };
        self.nodes.extend(node);
        Ok(node.is_some())
    }

    /// The boundary of a solid is a `gml:Shell` in 3.0, and never before.
    fn check_shell_spelling(&mut self, boundary: &Element) {
        let is_shell = boundary.name == gml::Shell;
        let needs_shell = self.member.version == Version::V3;
        if is_shell != needs_shell {
            let detail = format_args!("{} in a solid", boundary.name);
            self.findings.add(Code::SpellingRepaired, boundary.place(), detail);
        }
    }

    /// Keeps a name, a description or another property of a geometry.
    pub(crate) fn detail(&mut self, node: NodeId, element: &Element) -> Result<()> {
        let line = element.line;
        let class = match element.spelling {
            Spelling::Legacy => self.member.version.class(tex::TexturedSurface),
            _ => None,
        };
        let detail = self.property(&mut element.clone(), class)?;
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

    /// [`Xml::next_child`](crate::xml::Xml::next_child) in an element that may have no text.
    #[inline(always)]
    pub(crate) fn next_child(&mut self, child: &mut Element) -> Result<bool> {
        self.xml.next_child(child, |_, line| report_text(line, self.findings))
    }

    /// Reports an element, and reads past it.
    pub(crate) fn leave_out(&mut self, element: &Element) -> Result<()> {
        self.findings.add(Code::ContentUnreadable, element.place(), &element.name);
        self.xml.skip()
    }
}

/// Reports text that stands where only elements may.
pub(crate) fn report_text(line: u32, findings: &mut Findings) {
    findings.add(Code::ContentUnreadable, Place { object: None, line }, "text between elements");
}

/// Whether the child has the dimension that its parent needs.
fn may_hold(parent: Shape, child: Shape) -> bool {
    match parent {
        Shape::Solid => child.dimension() == Some(Dimension::Surface),
        _ if parent.is_polygon() => child.dimension() == Some(Dimension::Curve),
        _ => parent.dimension().is_none_or(|dimension| child.dimension() == Some(dimension)),
    }
}
