//! Parses positions in all of GML's spellings.

use std::borrow::Cow;

use cityconv_driver::Fault;
use cityconv_model::vocabulary::{gml, plain, xlink};
use cityconv_model::{Code, Envelope, NodeId, Place, Point, Shape, Text, ids};

use crate::Result;
use crate::dimension::{dimension_of, stated_dimension};
use crate::numbers::parse_numbers;
use crate::parser::{Parser, PointLink, Positions};
use crate::xml::{Content, Element};

/// What was wrong with a list of numbers.
type Unreadable = Cow<'static, str>;

impl<'a> Parser<'a> {
    /// Reads the positions of a node. False if they cannot be read, which has been reported.
    /// `other` reads each child that is no position.
    pub(crate) fn points(
        &mut self,
        node: NodeId,
        dimension: Option<u8>,
        mut other: impl FnMut(&mut Self, &Element) -> Result<()>,
    ) -> Result<bool> {
        let start = self.positions.points.len();
        let outer_heights = std::mem::take(&mut self.positions.has_heights);
        let mut fault = None;
        let child = &mut Element::default();
        while self.next_child(child)? {
            match child.term() {
                gml::posList | gml::pos | gml::coordinates | gml::coord => {
                    fault = fault.or(self.position_list(child, Some(node), dimension)?.err());
                }
                gml::pointProperty | gml::pointRep => {
                    let index = self.positions.points.len() - start;
                    self.point_property(child, node, index, dimension)?;
                }
                _ => other(self, child)?,
            }
        }
        let geometry = &mut self.member.geometry;
        geometry.set_flat(node, !self.positions.has_heights);
        if fault.is_some() {
            self.positions.points.truncate(start);
        }
        geometry.set_points(node, self.positions.points[start..].iter().copied());
        self.positions.points.truncate(start);
        self.positions.has_heights |= outer_heights;
        if let Some(fault) = &fault {
            self.findings.add(Code::CoordinatesUnreadable, geometry.place(node), fault);
        }
        Ok(fault.is_none())
    }

    /// Reads a position that is given as a point, or as a link to one.
    fn point_property(
        &mut self,
        element: &Element,
        node: NodeId,
        index: usize,
        dimension: Option<u8>,
    ) -> Result<()> {
        let mut attributes = Vec::new();
        self.xml.attributes(element, &mut None, &mut attributes)?;
        let before = self.positions.points.len();
        let child = &mut Element::default();
        while self.next_child(child)? {
            if child.name != gml::Point {
                self.leave_out(child)?;
            } else if let Some(point) = self.geometry(child, Shape::Point, dimension)? {
                self.positions.points.extend(self.member.geometry.points(point));
            }
        }
        if self.positions.points.len() == before
            && let Some(link) = attributes.iter().find(|attribute| attribute.name == xlink::href)
        {
            self.positions.links.push(PointLink { node, index, reference: link.value.clone() });
            self.positions.points.push([0.0; 3]);
        }
        Ok(())
    }

    /// Fills in the positions that were links to points of this member.
    pub(crate) fn resolve_point_links(&mut self) {
        if self.positions.links.is_empty() {
            return;
        }
        let geometry = &mut self.member.geometry;
        let by_id = geometry.nodes_by_id();
        let target = |link: &PointLink| by_id.get(ids::linked(&link.reference)?).copied();
        let targets: Vec<_> = self.positions.links.iter().map(target).collect();
        for (link, target) in self.positions.links.drain(..).zip(targets) {
            let PointLink { node, index, reference } = link;
            let found = target.and_then(|target| {
                Some((*geometry.points(target).first()?, geometry.is_flat(target)))
            });
            match (found, geometry.points_mut(node).get_mut(index)) {
                (Some((point, is_flat)), Some(position)) => {
                    *position = point;
                    geometry.set_flat(node, is_flat && geometry.is_flat(node));
                }
                (None, Some(_)) => {
                    geometry.set_points(node, []);
                    let detail = format_args!("the point {reference} is not in this member");
                    self.findings.add(Code::CoordinatesUnreadable, geometry.place(node), detail);
                }
                (_, None) => {}
            }
        }
    }

    /// Reads a `gml:Envelope`. One without two corners is reported, and `None`.
    pub(crate) fn envelope(&mut self, element: &Element) -> Result<Option<Box<Envelope>>> {
        let mut srs_name = None;
        let mut dimension = None;
        self.xml.each_attribute(element, |name, value| match name.term() {
            plain::srsName => srs_name = Some(Text::from(value)),
            plain::srsDimension => dimension = stated_dimension(value),
            _ => {}
        })?;
        let start = self.positions.points.len();
        self.positions.has_heights = false;
        let child = &mut Element::default();
        while self.next_child(child)? {
            // A corner that cannot be read is missing below, and reported there.
            let _ = self.position_list(child, None, dimension)?;
        }
        self.positions.usual_dimension = dimension.or(self.positions.usual_dimension);
        let corners: Vec<Point> = self.positions.points.drain(start..).collect();
        let Ok(corners) = corners.try_into() else {
            let place = element.place();
            self.findings.add(Code::CoordinatesUnreadable, place, "an envelope needs two corners");
            return Ok(None);
        };
        Ok(Some(Box::new(Envelope { srs_name, corners, is_flat: !self.positions.has_heights })))
    }

    /// Reads the numbers of an element into the parser's list. Returns the dimension that it states.
    #[inline]
    fn numbers(
        &mut self,
        element: &Element,
        node: Option<NodeId>,
        mut stated: Option<u8>,
    ) -> Result<std::result::Result<Option<u8>, Unreadable>> {
        let mut separators = Separators::default();
        let geometry = &mut self.member.geometry;
        self.xml.each_attribute(element, |name, value| match (name.term(), node) {
            (plain::srsDimension, _) => stated = stated_dimension(value).or(stated),
            (plain::srsName, Some(node)) if geometry.srs_name(node).is_none() => {
                geometry.set_srs_name(node, value)
            }
            (plain::decimal, _) => separators.decimal = value.chars().next().unwrap_or('.'),
            (plain::cs, _) => separators.coordinate = value.chars().next().unwrap_or(','),
            (plain::ts, _) => separators.tuple = value.chars().next().unwrap_or(' '),
            _ => {}
        })?;
        if element.name != gml::coordinates && self.xml.plain_numbers(&mut self.positions.numbers) {
            return Ok(Ok(stated));
        }
        let mut text = self.all_text()?;
        if element.name == gml::coordinates {
            (text, stated) = separators.normalise(&text);
        }
        // The envelope of an empty tile has no heights.
        let flat = text.trim_ascii_end().strip_suffix("NaN").filter(|_| node.is_none());
        match parse_numbers(flat.unwrap_or(&text), &mut self.positions.numbers) {
            Ok(()) => Ok(Ok(stated)),
            Err(item) => unreadable(item, element).map(Err),
        }
    }

    /// Appends the positions in an element to those being read. An envelope has no `node`.
    ///
    /// The outer error ends the file; the inner one costs only the geometry.
    fn position_list(
        &mut self,
        element: &Element,
        node: Option<NodeId>,
        inherited: Option<u8>,
    ) -> Result<std::result::Result<(), Unreadable>> {
        let stated = match self.numbers(element, node, inherited)? {
            Ok(stated) => stated,
            Err(cause) => return Ok(Err(cause)),
        };
        let Positions { numbers, points, has_heights, usual_dimension, .. } = &mut self.positions;
        let is_ring =
            node.is_some_and(|node| self.member.geometry.shape(node) == Shape::LinearRing);
        let is_list = matches!(element.term(), gml::posList | gml::coordinates);
        let dimension = match numbers.len() {
            count @ (2 | 3) if !is_list => count,
            _ if let Some(dimension) = dimension_of(numbers, stated, *usual_dimension, is_ring) => {
                dimension
            }
            count => {
                return Ok(Err(format!("{count} numbers are no whole number of positions").into()));
            }
        };
        if stated.is_some_and(|stated| usize::from(stated) != dimension) {
            let place = node.map_or(Place::default(), |node| self.member.geometry.place(node));
            self.findings.add(
                Code::DimensionRepaired,
                place.at(element.line),
                format_args!("read as {dimension}D"),
            );
        }
        *has_heights |= dimension == 3;
        if is_list
            && stated.is_none()
            && let Some(node) = node
        {
            self.member.geometry.assume_dimension(node);
        }
        match dimension {
            3 => points.extend_from_slice(numbers.as_chunks().0),
            _ => points.extend(numbers.as_chunks().0.iter().map(|&[x, y]| [x, y, 0.0])),
        }
        Ok(Ok(()))
    }

    /// The text of the open element. That of its children, as in `gml:coord`, follows after spaces.
    fn all_text(&mut self) -> Result<Cow<'a, str>> {
        let mut all = Cow::Borrowed("");
        loop {
            match self.xml.trimmed_content()? {
                Content::Text(text) if all.is_empty() => return Ok(text),
                Content::Text(text) => return Ok(all + text),
                Content::Child(text, _) => {
                    *all.to_mut() += &format!("{text} {} ", self.all_text()?)
                }
            }
        }
    }
}

/// A comma could be a decimal mark or a separator, and would be so all through the file.
#[cold]
fn unreadable(item: &str, element: &Element) -> Result<Unreadable> {
    let item: String = item.chars().take(40).collect();
    if item.contains(',') {
        let cause = format!(
            "the coordinate {item:?} has a comma: <{}> needs a decimal point, and spaces between numbers",
            element.name
        );
        return Err(Fault::new(element.line, cause));
    }
    Ok(format!("{item:?} is not a finite number").into())
}

/// The punctuation of `gml:coordinates`.
struct Separators {
    decimal: char,
    coordinate: char,
    tuple: char,
}

impl Default for Separators {
    fn default() -> Self {
        Self { decimal: '.', coordinate: ',', tuple: ' ' }
    }
}

impl Separators {
    /// The text as a position list, and the size of its first tuple if that has separators.
    fn normalise(&self, text: &str) -> (Cow<'static, str>, Option<u8>) {
        let items: Vec<&str> = text.split(self.coordinate).map(str::trim_ascii).collect();
        let ends_tuple = |c: char| c == self.tuple || self.tuple == ' ' && c.is_ascii_whitespace();
        let size = items
            .iter()
            .position(|item| item.contains(ends_tuple))
            .map_or(items.len(), |last| last + 1);
        let plain = |c: char| {
            if c == self.decimal {
                '.'
            } else if ends_tuple(c) {
                ' '
            } else {
                c
            }
        };
        (items.join(" ").chars().map(plain).collect(), matches!(size, 2 | 3).then_some(size as u8))
    }
}
