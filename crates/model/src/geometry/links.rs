//! Links between nodes, and copies of nodes.

use foldhash::HashMap;

use super::{Geometry, Node, NodeId, Shape, Span};
use crate::{Property, ids};

/// How deeply nodes may nest, links included.
const MAX_DEPTH: u32 = 128;
/// How many times its own size a member's geometry may be with every link expanded.
const MAX_GROWTH: u64 = 1000;
/// The expanded size, in nodes and positions, that is always allowed.
const ALWAYS_ALLOWED: u64 = 1_000_000;
/// How much links may add to the size of a member, in nodes and positions.
const MAX_ADDED: u64 = 50_000_000;

/// Why the links of a member cannot be followed.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum LinkFault {
    /// The chain of links below this node is too long.
    TooDeep(NodeId),
    /// Following all links would multiply the geometry beyond reason.
    TooLarge(NodeId),
}

impl std::fmt::Display for LinkFault {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::TooDeep(_) => write!(
                f,
                "geometry nests deeper than the limit of {MAX_DEPTH} levels, links included"
            ),
            Self::TooLarge(_) => write!(
                f,
                "links expand the geometry beyond the limit of {MAX_GROWTH} times its size or {MAX_ADDED} positions"
            ),
        }
    }
}

#[derive(Clone, Copy)]
enum Mark {
    Unseen,
    Open,
    Done { size: u64, height: u32 },
}

#[doc(hidden)]
impl Geometry {
    /// Whether the node was copied from another member.
    pub fn is_imported(&self, node: NodeId) -> bool {
        self.node(node).is_imported
    }

    /// Every node that has an id, by that id. The first of an id wins.
    pub fn nodes_by_id(&self) -> HashMap<&str, NodeId> {
        let mut index = HashMap::with_capacity_and_hasher(self.nodes.len() / 2, Default::default());
        for node in self.nodes() {
            if let Some(id) = self.id(node) {
                index.entry(id).or_insert(node);
            }
        }
        index
    }

    /// The links without a target among the nodes from index `start` on, each with the id that it names in this document.
    pub fn open_links(&self, start: usize) -> impl Iterator<Item = (NodeId, &str)> {
        let open = self
            .nodes_from(start)
            .filter(|&n| self.shape(n) == Shape::Link && self.successors(n).is_empty());
        open.filter_map(|link| {
            Some((link, ids::linked(self.reference(link)?).filter(|id| !id.is_empty())?))
        })
    }

    /// Points the open links at the nodes that have their ids. False if none was open.
    pub(crate) fn connect_links(&mut self) -> bool {
        if self.open_links(0).next().is_none() {
            return false;
        }
        let index = self.nodes_by_id();
        let found = self.open_links(0).filter_map(|(link, id)| Some((link, *index.get(id)?)));
        for (link, target) in found.collect::<Vec<_>>() {
            self.set_children(link, &[target]);
        }
        true
    }

    /// Makes every walk from `roots` end in reasonable time. Links that close a circle lose their
    /// target and their reference, and are returned.
    pub(crate) fn check_links(&mut self, roots: &[NodeId]) -> Result<Vec<NodeId>, LinkFault> {
        let own = (self.nodes.len() + self.points.len()) as u64;
        let limit = (own * MAX_GROWTH).min(own + MAX_ADDED).max(ALWAYS_ALLOWED);
        let mut marks = vec![Mark::Unseen; self.nodes.len()];
        let (mut cut, mut total) = (Vec::new(), 0u64);
        for &root in roots {
            total = total.saturating_add(self.measure(root, 0, &mut marks, &mut cut)?.0);
            if total > limit {
                return Err(LinkFault::TooLarge(root));
            }
        }
        // What no property holds can still be reached by its id.
        for node in self.nodes().take(marks.len()) {
            self.measure(node, 0, &mut marks, &mut cut)?;
        }
        Ok(cut)
    }

    /// The expanded size and the height of a node.
    fn measure(
        &mut self,
        node: NodeId,
        depth: u32,
        marks: &mut [Mark],
        cut: &mut Vec<NodeId>,
    ) -> Result<(u64, u32), LinkFault> {
        match marks[node.index()] {
            Mark::Done { size, height } if depth + height <= MAX_DEPTH => {
                return Ok((size, height));
            }
            Mark::Unseen if depth < MAX_DEPTH => marks[node.index()] = Mark::Open,
            _ => return Err(LinkFault::TooDeep(node)),
        }
        let (mut size, mut height) = (1 + self.points(node).len() as u64, 1);
        for position in 0..self.successors(node).len() {
            let next = self.successors(node)[position];
            if !matches!(marks[next.index()], Mark::Open) {
                let below = self.measure(next, depth + 1, marks, cut)?;
                (size, height) = (size.saturating_add(below.0), height.max(below.1 + 1));
            } else if self.shape(node) == Shape::Link {
                *self.node_mut(node) =
                    Node { content: Span::default(), label: Span::default(), ..*self.node(node) };
                cut.push(node);
            } else {
                // The walk entered the circle below its head, so the way back is a plain child.
                let stump = self.add(Shape::Link, &[]);
                let slot = self.node(node).content.start as usize + position;
                self.children[slot] = stump;
                self.set_line(stump, self.line(next));
                cut.push(stump);
            }
        }
        marks[node.index()] = Mark::Done { size, height };
        Ok((size, height))
    }

    /// Moves a link's target to where the link stands, and leaves a link in its place.
    pub fn swap_with_target(&mut self, link: NodeId) {
        let Some(target) = self.resolve(link) else { return };
        self.nodes.swap(link.index(), target.index());
        self.set_children(target, &[link]);
    }

    /// Turns a node into a link to `target`, which must have an id.
    pub fn replace_with_link(&mut self, node: NodeId, target: NodeId) {
        let link = self.add_link(&ids::link_to(self.id(target).unwrap_or_default()), Some(target));
        self.replace(node, link);
    }

    /// Puts `other` wherever `node` stands.
    pub fn replace(&mut self, node: NodeId, other: NodeId) {
        *self.node_mut(node) = *self.node(other);
    }

    /// Copies a node with all below it, and with its links expanded. The copies have no ids;
    /// `copied` is told of each original and its copy.
    pub fn duplicate(&mut self, node: NodeId, copied: &mut impl FnMut(NodeId, NodeId)) -> NodeId {
        let Some(node) = self.resolve(node) else {
            self.nodes.push(*self.node(node));
            return NodeId(self.nodes.len() as u32 - 1);
        };
        let original = *self.node(node);
        let copy = if original.shape.has_points() {
            self.add_points(original.shape, self.points(node).to_vec())
        } else {
            let children = self.children(node).to_vec();
            let children: Vec<_> =
                children.into_iter().map(|c| self.duplicate(c, copied)).collect();
            self.add(original.shape, &children)
        };
        let content = self.node(copy).content;
        *self.node_mut(copy) =
            Node { content, label: Span::default(), details: 0, is_imported: false, ..original };
        if !self.details(node).is_empty() {
            let mut details = self.details(node).to_vec();
            details
                .iter_mut()
                .filter_map(Property::feature_mut)
                .for_each(|feature| feature.id = None);
            *self.details_mut(copy) = details;
        }
        copied(node, copy);
        copy
    }

    /// Copies a node of another member with its ids. Links in it stay open.
    pub fn import(&mut self, from: &Geometry, node: NodeId) -> NodeId {
        let original = from.node(node);
        let copy = if original.shape.has_points() {
            self.add_points(original.shape, from.points(node).iter().copied())
        } else {
            let children: Vec<_> =
                from.children(node).iter().map(|&c| self.import(from, c)).collect();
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
