//! The geometry of a member: flat buffers and an arena of nodes.

mod arcs;
mod links;
mod shape;
mod walk;

use std::ops::Range;

pub use links::LinkFault;
pub use shape::{Dimension, Shape};
pub use walk::Primitive;

use crate::{Place, Property};

/// A position, in the axis order of the source.
pub type Point = [f64; 3];

/// A node in a [`Geometry`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct NodeId(u32);

impl NodeId {
    /// A number below [`Geometry::node_count`], for use in tables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A range in one of the buffers.
#[derive(Clone, Copy, Default, Debug)]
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

#[derive(Clone, Copy, Debug)]
struct Node {
    shape: Shape,
    is_flat: bool,
    is_dimension_assumed: bool,
    is_reversed: bool,
    is_imported: bool,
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
#[derive(Clone, Default, Debug)]
pub struct Geometry {
    nodes: Vec<Node>,
    points: Vec<Point>,
    children: Vec<NodeId>,
    text: String,
    details: Vec<Vec<Property>>,
}

impl Geometry {
    /// Makes room for the geometry in about this many bytes of source text.
    pub fn reserve_for(&mut self, bytes: usize) {
        self.nodes.reserve(bytes / 200);
        self.children.reserve(bytes / 200);
        self.points.reserve(bytes / 100);
        self.text.reserve(bytes / 10);
    }

    /// Adds a node that holds positions.
    pub fn add_points(&mut self, shape: Shape, points: impl IntoIterator<Item = Point>) -> NodeId {
        let node = self.add(shape, &[]);
        self.set_points(node, points);
        node
    }

    /// Adds a node that holds other nodes.
    pub fn add(&mut self, shape: Shape, children: &[NodeId]) -> NodeId {
        let (node, none) = (NodeId(self.nodes.len() as u32), Span::default());
        self.nodes.push(Node {
            shape,
            is_flat: false,
            is_dimension_assumed: false,
            is_reversed: false,
            is_imported: false,
            content: none,
            label: none,
            srs_name: none,
            details: 0,
            line: 0,
        });
        if !children.is_empty() {
            self.set_children(node, children);
        }
        node
    }

    /// Adds a link, with its target if that is known.
    pub fn add_link(&mut self, reference: &str, target: Option<NodeId>) -> NodeId {
        let link = self.add(Shape::Link, target.as_slice());
        self.set_reference(link, reference);
        link
    }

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
    pub fn shape(&self, node: NodeId) -> Shape {
        self.node(node).shape
    }

    /// Changes the kind of a container.
    pub fn set_shape(&mut self, node: NodeId, shape: Shape) {
        debug_assert_eq!(self.shape(node).has_points(), shape.has_points());
        self.node_mut(node).shape = shape;
    }

    /// The positions of a node that holds positions.
    pub fn points(&self, node: NodeId) -> &[Point] {
        let node = self.node(node);
        if node.shape.has_points() { &self.points[node.content.range()] } else { &[] }
    }

    /// The positions of a node that holds positions.
    pub fn points_mut(&mut self, node: NodeId) -> &mut [Point] {
        let node = *self.node(node);
        if node.shape.has_points() { &mut self.points[node.content.range()] } else { &mut [] }
    }

    /// Replaces the positions of a node that holds positions.
    pub fn set_points(&mut self, node: NodeId, points: impl IntoIterator<Item = Point>) {
        debug_assert!(self.shape(node).has_points());
        let start = self.points.len();
        self.points.extend(points);
        self.node_mut(node).content = Span::new(start, self.points.len());
    }

    /// The nodes that stand inside this one. A link has none.
    pub fn children(&self, node: NodeId) -> &[NodeId] {
        if self.shape(node) == Shape::Link { &[] } else { self.successors(node) }
    }

    /// Replaces the children of a container.
    pub fn set_children(&mut self, node: NodeId, children: &[NodeId]) {
        debug_assert!(!self.shape(node).has_points());
        let start = self.children.len();
        self.children.extend_from_slice(children);
        self.node_mut(node).content = Span::new(start, self.children.len());
    }

    /// The `gml:id`.
    pub fn id(&self, node: NodeId) -> Option<&str> {
        let node = self.node(node);
        if node.shape == Shape::Link { None } else { self.text(node.label) }
    }

    /// Sets the `gml:id`; an empty one removes it.
    pub fn set_id(&mut self, node: NodeId, id: &str) {
        self.node_mut(node).label = self.intern(id);
    }

    /// The CRS that the node itself names.
    pub fn srs_name(&self, node: NodeId) -> Option<&str> {
        self.text(self.node(node).srs_name)
    }

    /// Sets the CRS that the node names; an empty one removes it.
    pub fn set_srs_name(&mut self, node: NodeId, name: &str) {
        self.node_mut(node).srs_name = self.intern(name);
    }

    /// Whether the source gave the positions without heights. They are 0 then.
    pub fn is_flat(&self, node: NodeId) -> bool {
        self.node(node).is_flat
    }

    /// See [`Geometry::is_flat`].
    pub fn set_flat(&mut self, node: NodeId, is_flat: bool) {
        self.node_mut(node).is_flat = is_flat;
    }

    /// Whether the source left it to the reader how many coordinates a position has.
    pub fn is_dimension_assumed(&self, node: NodeId) -> bool {
        self.node(node).is_dimension_assumed
    }

    /// See [`Geometry::is_dimension_assumed`].
    pub fn assume_dimension(&mut self, node: NodeId) {
        self.node_mut(node).is_dimension_assumed = true;
    }

    /// Whether an orientable node reverses its base.
    pub fn is_reversed(&self, node: NodeId) -> bool {
        self.node(node).is_reversed
    }

    /// See [`Geometry::is_reversed`].
    pub fn set_reversed(&mut self, node: NodeId, is_reversed: bool) {
        self.node_mut(node).is_reversed = is_reversed;
    }

    /// Names, descriptions and other properties of the node.
    pub fn details(&self, node: NodeId) -> &[Property] {
        let index = self.node(node).details.checked_sub(1);
        index.map_or(&[], |index| &self.details[index as usize])
    }

    /// See [`Geometry::details`].
    pub fn details_mut(&mut self, node: NodeId) -> &mut Vec<Property> {
        if self.node(node).details == 0 {
            self.details.push(Vec::new());
            self.node_mut(node).details = self.details.len() as u32;
        }
        let index = self.node(node).details as usize - 1;
        &mut self.details[index]
    }

    /// The line of the source on which the node starts; 0 if it has none.
    pub fn line(&self, node: NodeId) -> u32 {
        self.node(node).line
    }

    /// See [`Geometry::line`].
    pub fn set_line(&mut self, node: NodeId, line: u32) {
        self.node_mut(node).line = line;
    }

    /// Where findings about the node point.
    pub fn place(&self, node: NodeId) -> Place<'_> {
        Place { object: self.id(node), line: self.line(node) }
    }

    /// The children of a container, or the target of a link.
    fn successors(&self, node: NodeId) -> &[NodeId] {
        let node = self.node(node);
        if node.shape.has_points() { &[] } else { &self.children[node.content.range()] }
    }

    fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }

    fn node_mut(&mut self, node: NodeId) -> &mut Node {
        &mut self.nodes[node.index()]
    }

    fn text(&self, span: Span) -> Option<&str> {
        (span.start < span.end).then(|| &self.text[span.range()])
    }

    fn intern(&mut self, text: &str) -> Span {
        self.text.push_str(text);
        Span::new(self.text.len() - text.len(), self.text.len())
    }
}
