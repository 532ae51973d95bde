//! A geometry as one line of text, for formats that have no place for it.
//!
//! The text resembles WKT, with the shapes of GML. A node is its shape, then what it says of itself,
//! then its positions or its nodes in brackets:
//!
//! ```text
//! MultiCurve id="c" srs="EPSG:25832" (LineString (0 0 5, 1 0 5), OrientableCurve reversed (Link to="#d"))
//! ```
//!
//! A quote in a value is doubled. A position without a height has two numbers. The text is a stored
//! format: every later release must understand it.

use super::{Dimension, Geometry, NodeId, Shape};
use crate::{Point, lexical};

/// How deeply the nodes of a text may nest.
const MAX_DEPTH: usize = 64;
const LINK: &str = "Link";
/// Room for these spares a text from being copied as it grows.
const USUAL_NODE_BYTES: usize = 32;
const USUAL_POSITION_BYTES: usize = 32;

#[doc(hidden)]
impl Geometry {
    /// A node and all that stands in it, but for their details. Links are not followed.
    pub fn to_text(&self, node: NodeId) -> String {
        let mut length = 0;
        self.visit(node, &mut |inner| {
            length += USUAL_NODE_BYTES + USUAL_POSITION_BYTES * self.points(inner).len();
        });
        let mut out = Vec::with_capacity(length);
        self.write_node(node, &mut out);
        String::from_utf8(out).expect("only strings and digits were written")
    }

    /// Adds the geometry of a text, with its links open. A malformed text adds nothing.
    pub fn add_text(&mut self, text: &str) -> Option<NodeId> {
        let lengths = [self.nodes.len(), self.points.len(), self.children.len(), self.text.len()];
        let mut parser = Parser { rest: text, geometry: self };
        let node = parser.node(0).filter(|_| parser.rest.trim_ascii().is_empty());
        if node.is_none() {
            self.nodes.truncate(lengths[0]);
            self.points.truncate(lengths[1]);
            self.children.truncate(lengths[2]);
            self.text.truncate(lengths[3]);
        }
        node
    }

    fn write_node(&self, node: NodeId, out: &mut Vec<u8>) {
        let shape = self.shape(node);
        out.extend_from_slice(word_for(shape).as_bytes());
        write_value("id", self.id(node), out);
        write_value("srs", self.srs_name(node), out);
        write_value("to", self.reference(node), out);
        if self.is_reversed(node) {
            out.extend_from_slice(b" reversed");
        }
        if shape == Shape::Link {
            return;
        }
        out.extend_from_slice(b" (");
        let points = self.points(node);
        let is_flat = self.is_flat(node) && points.iter().all(|point| point[2] == 0.0);
        lexical::push_positions(out, points, is_flat, lexical::Separator::Comma);
        for (index, &child) in self.children(node).iter().enumerate() {
            if index > 0 {
                out.extend_from_slice(b", ");
            }
            self.write_node(child, out);
        }
        out.push(b')');
    }
}

fn word_for(shape: Shape) -> &'static str {
    if shape == Shape::Link { LINK } else { shape.term().local() }
}

fn write_value(key: &str, value: Option<&str>, out: &mut Vec<u8>) {
    let Some(value) = value else { return };
    out.push(b' ');
    out.extend_from_slice(key.as_bytes());
    out.extend_from_slice(b"=\"");
    for byte in value.bytes() {
        if byte == b'"' {
            out.push(byte);
        }
        out.push(byte);
    }
    out.push(b'"');
}

/// Whether a reader could have put one shape into another.
fn may_hold(outer: Shape, inner: Shape) -> bool {
    let Some(dimension) = outer.dimension() else { return true };
    match outer {
        _ if inner == Shape::Link => true,
        _ if outer.is_polygon() => inner.dimension() == Some(Dimension::Curve),
        Shape::Solid => inner.dimension() == Some(Dimension::Surface),
        Shape::Tin => inner.dimension().is_some_and(|own| own <= dimension),
        _ => inner.dimension() == Some(dimension),
    }
}

struct Parser<'a> {
    rest: &'a str,
    geometry: &'a mut Geometry,
}

impl<'a> Parser<'a> {
    fn node(&mut self, depth: usize) -> Option<NodeId> {
        if depth >= MAX_DEPTH {
            return None;
        }
        let word = self.word();
        let shape = Shape::all().find(|&shape| word_for(shape) == word)?;
        let node = self.geometry.add(shape, &[]);
        self.labels(node)?;
        if shape == Shape::Link {
            return Some(node);
        }
        self.rest = self.rest.strip_prefix('(')?;
        if shape.has_points() {
            self.positions(node)?;
            return Some(node);
        }
        let mut children = Vec::new();
        while !self.skip(')') {
            if !children.is_empty() && !self.skip(',') {
                return None;
            }
            let child = self.node(depth + 1)?;
            if !may_hold(shape, self.geometry.shape(child)) {
                return None;
            }
            children.push(child);
        }
        self.geometry.set_children(node, &children);
        Some(node)
    }

    fn labels(&mut self, node: NodeId) -> Option<()> {
        let is_link = self.geometry.shape(node) == Shape::Link;
        loop {
            match (self.word(), is_link) {
                ("", _) => return Some(()),
                ("reversed", _) => self.geometry.set_reversed(node, true),
                ("srs", _) => {
                    let name = self.value()?;
                    self.geometry.set_srs_name(node, &name);
                }
                ("id", false) | ("to", true) => {
                    let label = self.value()?;
                    self.geometry.set_id(node, &label);
                }
                _ => return None,
            }
        }
    }

    fn positions(&mut self, node: NodeId) -> Option<()> {
        let (list, rest) = self.rest.split_once(')')?;
        self.rest = rest;
        if list.trim_ascii().is_empty() {
            return Some(());
        }
        let mut points: Vec<Point> = Vec::new();
        let mut is_flat = true;
        for position in list.split(',') {
            let mut numbers = position.split_ascii_whitespace().map(lexical::number);
            let mut point = [numbers.next()??, numbers.next()??, 0.0];
            if let Some(height) = numbers.next() {
                point[2] = height?;
                is_flat = false;
            }
            if numbers.next().is_some() {
                return None;
            }
            points.push(point);
        }
        self.geometry.set_points(node, points);
        self.geometry.set_flat(node, is_flat);
        Some(())
    }

    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_ascii_start();
        let (word, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());
        self.rest = rest;
        word
    }

    fn value(&mut self) -> Option<String> {
        self.rest = self.rest.strip_prefix("=\"")?;
        let mut value = String::new();
        loop {
            let (part, rest) = self.rest.split_once('"')?;
            value += part;
            self.rest = rest;
            let Some(rest) = rest.strip_prefix('"') else { return Some(value) };
            value.push('"');
            self.rest = rest;
        }
    }

    /// Passes a sign if it comes next.
    fn skip(&mut self, sign: char) -> bool {
        let Some(rest) = self.rest.trim_ascii_start().strip_prefix(sign) else { return false };
        self.rest = rest;
        true
    }
}
