//! Builds and changes geometry.

use super::{Geometry, Node, NodeId, Shape, Span};
use crate::{Point, Property};

#[doc(hidden)]
impl Geometry {
    /// See [`Geometry::reference`].
    pub fn set_reference(&mut self, link: NodeId, reference: &str) {
        self.set_id(link, reference);
    }

    /// Makes room for the geometry in about this many bytes of source text.
    pub fn reserve_for(&mut self, bytes: usize) {
        self.nodes.reserve(bytes / 200);
        self.children.reserve(bytes / 200);
        self.points.reserve(bytes / 64);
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
        let node = NodeId(self.nodes.len() as u32);
        self.nodes.push(Node {
            shape,
            is_flat: false,
            is_dimension_assumed: false,
            is_reversed: false,
            is_imported: false,
            is_in_prototype: false,
            content: Span::default(),
            label: Span::default(),
            srs_name: Span::default(),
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

    /// Changes the kind of a container.
    pub fn set_shape(&mut self, node: NodeId, shape: Shape) {
        debug_assert_eq!(self.shape(node).has_points(), shape.has_points());
        self.node_mut(node).shape = shape;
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

    /// Replaces the children of a container.
    pub fn set_children(&mut self, node: NodeId, children: &[NodeId]) {
        debug_assert!(!self.shape(node).has_points());
        let start = self.children.len();
        self.children.extend_from_slice(children);
        self.node_mut(node).content = Span::new(start, self.children.len());
    }

    /// Sets the `gml:id`; an empty one removes it.
    pub fn set_id(&mut self, node: NodeId, id: &str) {
        self.node_mut(node).label = self.intern(id);
    }

    /// Sets the CRS that the node names; an empty one removes it.
    pub fn set_srs_name(&mut self, node: NodeId, name: &str) {
        self.node_mut(node).srs_name = self.intern(name);
    }

    /// See [`Geometry::is_flat`].
    pub fn set_flat(&mut self, node: NodeId, is_flat: bool) {
        self.node_mut(node).is_flat = is_flat;
    }

    /// See [`Geometry::is_dimension_assumed`].
    pub fn assume_dimension(&mut self, node: NodeId) {
        self.node_mut(node).is_dimension_assumed = true;
    }

    /// See [`Geometry::is_reversed`].
    pub fn set_reversed(&mut self, node: NodeId, is_reversed: bool) {
        self.node_mut(node).is_reversed = is_reversed;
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

    /// See [`Geometry::line`].
    pub fn set_line(&mut self, node: NodeId, line: u32) {
        self.node_mut(node).line = line;
    }

    pub(super) fn node_mut(&mut self, node: NodeId) -> &mut Node {
        &mut self.nodes[node.index()]
    }

    pub(super) fn intern(&mut self, text: &str) -> Span {
        self.text.push_str(text);
        Span::new(self.text.len() - text.len(), self.text.len())
    }
}
