//! Copies nodes, within a member and from another one.

use foldhash::HashSet;

use super::{Geometry, Node, NodeId, Shape, Span};
use crate::{Property, marker};

#[doc(hidden)]
impl Geometry {
    /// Copies a node with all below it, and with its links expanded. The copies have no ids;
    /// `copied` is told of each original and its copy.
    pub fn duplicate(&mut self, node: NodeId, copied: &mut impl FnMut(NodeId, NodeId)) -> NodeId {
        let Some(node) = self.resolve(node) else {
            // A link that leads nowhere is copied as it is.
            self.nodes.push(*self.node(node));
            return NodeId(self.nodes.len() as u32 - 1);
        };
        let original = *self.node(node);
        let copy = if original.shape.has_points() {
            self.add_points(original.shape, self.points(node).to_vec())
        } else {
            let children = self.children(node).to_vec();
            let children: Vec<_> =
                children.into_iter().map(|child| self.duplicate(child, copied)).collect();
            self.add(original.shape, &children)
        };
        let content = self.node(copy).content;
        *self.node_mut(copy) =
            Node { content, label: Span::default(), details: 0, is_imported: false, ..original };
        if !self.details(node).is_empty() {
            let mut details = self.details(node).to_vec();
            for feature in details.iter_mut().filter_map(Property::feature_mut) {
                feature.id = None;
            }
            *self.details_mut(copy) = details;
        }
        copied(node, copy);
        copy
    }

    /// A copy without links, for a format that has no ids of geometry. The polygons that were linked
    /// are marked, so that `Member::rejoin_geometry` links them again.
    pub fn without_links(&mut self, node: NodeId) -> NodeId {
        let mut own = HashSet::default();
        self.visit(node, &mut |inner| own.extend([inner]));
        let mut pairs = Vec::new();
        let whole = self.duplicate(node, &mut |original, copy| pairs.push((original, copy)));
        for (original, copy) in pairs {
            if self.shape(copy) == Shape::Polygon && !own.contains(&original) {
                self.set_id(copy, marker::COPY);
            }
        }
        whole
    }

    /// Copies a node of another member with its ids. Links in it stay open.
    pub fn import(&mut self, from: &Geometry, node: NodeId) -> NodeId {
        let original = from.node(node);
        let copy = if original.shape.has_points() {
            self.add_points(original.shape, from.points(node).iter().copied())
        } else {
            let children: Vec<_> =
                from.children(node).iter().map(|&child| self.import(from, child)).collect();
            self.add(original.shape, &children)
        };
        *self.node_mut(copy) = Node {
            content: self.node(copy).content,
            label: self.intern(&from.text[original.label.range()]),
            srs_name: self.intern(&from.text[original.srs_name.range()]),
            details: 0,
            is_imported: true,
            ..*original
        };
        if !from.details(node).is_empty() {
            *self.details_mut(copy) = from.details(node).to_vec();
        }
        copy
    }
}
