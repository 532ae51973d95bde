//! The geometry of a member: flat buffers and an arena of nodes.
//!
//! A node has a [`Shape`], and holds either positions or other nodes. Both are ranges in buffers
//! that all nodes share, as are ids and CRS names. So a member with thousands of polygons needs a
//! handful of allocations. An edit appends to a buffer and points the node at the new range.

mod arcs;
mod copy;
mod edit;
mod enclosure;
mod join;
mod links;
mod node_id;
mod shape;
mod text;
mod twins;
mod walk;

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub use links::LinkFault;
pub use node_id::NodeId;
pub use shape::{Dimension, Shape};
pub use twins::Twins;
pub use walk::Primitive;

use crate::{Place, Point, Property};

/// A range in one of the buffers.
#[derive(Clone, Copy, Default, Debug, Serialize, Deserialize)]
struct Span {
    start: u32,
    end: u32,
}

impl Span {
    fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Node {
    shape: Shape,
    is_flat: bool,
    is_dimension_assumed: bool,
    is_reversed: bool,
    is_imported: bool,
    /// Only set in what is lent to another member.
    is_in_prototype: bool,
    /// Its points or its children. A link's only child is its target, once that is known.
    content: Span,
    /// Its id, or the reference of a link.
    label: Span,
    srs_name: Span,
    /// One more than its index in `details`; 0 for none.
    details: u32,
    line: u32,
}

/// All geometry of one member.
///
/// Nodes are only ever added. One that nothing refers to any more is simply not written.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
pub struct Geometry {
    nodes: Vec<Node>,
    points: Vec<Point>,
    children: Vec<NodeId>,
    text: String,
    details: Vec<Vec<Property>>,
}

impl Geometry {
    /// How many nodes there are.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// Every node, also those that are no longer used.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        self.nodes_from(0)
    }

    /// The nodes that were added since there were `start` of them.
    pub fn nodes_from(&self, start: usize) -> impl Iterator<Item = NodeId> + use<> {
        (start as u32..self.nodes.len() as u32).map(NodeId)
    }

    /// Every position, also those that are no longer used.
    pub fn all_points(&self) -> &[Point] {
        &self.points
    }

    /// What the node is.
    #[inline]
    pub fn shape(&self, node: NodeId) -> Shape {
        self.node(node).shape
    }

    /// The positions of a node that holds positions.
    #[inline]
    pub fn points(&self, node: NodeId) -> &[Point] {
        let node = self.node(node);
        if node.shape.has_points() { &self.points[node.content.range()] } else { &[] }
    }

    /// The nodes that stand inside this one. A link has none.
    #[inline]
    pub fn children(&self, node: NodeId) -> &[NodeId] {
        let node = self.node(node);
        if node.shape.has_points() || node.shape == Shape::Link {
            return &[];
        }
        &self.children[node.content.range()]
    }

    /// The URI reference of a link.
    #[inline]
    pub fn reference(&self, link: NodeId) -> Option<&str> {
        let node = self.node(link);
        (node.shape == Shape::Link).then(|| &self.text[node.label.range()])
    }

    /// The node itself, or what its links lead to; `None` if they lead nowhere.
    #[inline]
    pub fn resolve(&self, mut node: NodeId) -> Option<NodeId> {
        while self.shape(node) == Shape::Link {
            node = *self.successors(node).first()?;
        }
        Some(node)
    }

    /// The `gml:id`.
    #[inline]
    pub fn id(&self, node: NodeId) -> Option<&str> {
        let node = self.node(node);
        if node.shape == Shape::Link { None } else { self.text(node.label) }
    }

    /// The CRS that the node itself names.
    #[inline]
    pub fn srs_name(&self, node: NodeId) -> Option<&str> {
        self.text(self.node(node).srs_name)
    }

    /// Whether the source gave the positions without heights. They are 0 then.
    #[inline]
    pub fn is_flat(&self, node: NodeId) -> bool {
        self.node(node).is_flat
    }

    /// Whether the source left it to the reader how many coordinates a position has.
    pub fn is_dimension_assumed(&self, node: NodeId) -> bool {
        self.node(node).is_dimension_assumed
    }

    /// Whether an orientable node reverses its base.
    #[inline]
    pub fn is_reversed(&self, node: NodeId) -> bool {
        self.node(node).is_reversed
    }

    /// Names, descriptions and other properties of the node.
    #[inline]
    pub fn details(&self, node: NodeId) -> &[Property] {
        let index = self.node(node).details.checked_sub(1);
        index.map_or(&[], |index| &self.details[index as usize])
    }

    /// The line of the source on which the node starts; 0 if it has none.
    #[inline]
    pub fn line(&self, node: NodeId) -> u32 {
        self.node(node).line
    }

    /// Where findings about the node point.
    pub fn place(&self, node: NodeId) -> Place<'_> {
        Place { object: self.id(node), line: self.line(node) }
    }

    /// The children of a container, or the target of a link.
    #[inline]
    fn successors(&self, node: NodeId) -> &[NodeId] {
        let node = self.node(node);
        if node.shape.has_points() { &[] } else { &self.children[node.content.range()] }
    }

    #[inline]
    fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }

    #[inline]
    fn text(&self, span: Span) -> Option<&str> {
        (span.start < span.end).then(|| &self.text[span.range()])
    }
}
