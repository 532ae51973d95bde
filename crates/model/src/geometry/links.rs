//! Links between nodes.
//!
//! Code that follows links must be sure that its walk ends, and soon. So once the links have their
//! targets, one depth-first search goes over all nodes. A step to a node that is still open closes
//! a circle, and is cut. A finished node remembers its size and height with all links expanded, so
//! the search takes linear time even where the expansion would be exponential.

use foldhash::HashMap;

use super::{Geometry, NodeId, Shape, Span};
use crate::ids;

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

/// What a node amounts to with every link expanded.
#[derive(Clone, Copy)]
struct Expansion {
    /// In nodes and positions.
    size: u64,
    /// In levels of nodes.
    height: u32,
}

#[derive(Clone, Copy)]
enum Mark {
    Unseen,
    Open,
    Done(Expansion),
}

/// The state of the depth-first search.
struct Search {
    marks: Vec<Mark>,
    cut_links: Vec<NodeId>,
}

#[doc(hidden)]
impl Geometry {
    /// Whether the node was copied from another member.
    pub fn is_imported(&self, node: NodeId) -> bool {
        self.node(node).is_imported
    }

    /// Of an imported node: whether it stands in a prototype in its own member.
    pub fn is_in_prototype(&self, node: NodeId) -> bool {
        self.node(node).is_in_prototype
    }

    /// Marks a node and all in it as a prototype, for the members that import them.
    pub fn mark_as_prototype(&mut self, node: NodeId) {
        self.node_mut(node).is_in_prototype = true;
        for position in 0..self.children(node).len() {
            self.mark_as_prototype(self.children(node)[position]);
        }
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

    /// The links without a target among the nodes from index `start` on, each with the id that it
    /// names in this document.
    pub fn open_links(&self, start: usize) -> impl Iterator<Item = (NodeId, &str)> {
        let is_open =
            |&node: &NodeId| self.shape(node) == Shape::Link && self.successors(node).is_empty();
        self.nodes_from(start).filter(is_open).filter_map(|link| {
            let id = ids::linked(self.reference(link)?)?;
            (!id.is_empty()).then_some((link, id))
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

    /// Whether all links lead to polygons with plain rings, and add little. Those of a solid to its
    /// boundary surfaces do, and need no search.
    pub(crate) fn has_only_harmless_links(&self) -> bool {
        let mut added = 0;
        let links = self.nodes().filter(|&node| self.shape(node) == Shape::Link);
        for &target in links.flat_map(|link| self.successors(link)) {
            for &ring in self.children(target) {
                added += 1 + self.points(ring).len() as u64;
                if !self.shape(ring).has_points() || added > ALWAYS_ALLOWED / 2 {
                    return false;
                }
            }
            if !self.shape(target).is_polygon() {
                return false;
            }
        }
        true
    }

    /// Makes every walk from `roots` end in reasonable time. Links that close a circle lose their
    /// target and their reference, and are returned.
    pub(crate) fn check_links(&mut self, roots: &[NodeId]) -> Result<Vec<NodeId>, LinkFault> {
        let own = (self.nodes.len() + self.points.len()) as u64;
        let limit = (own * MAX_GROWTH).min(own + MAX_ADDED).max(ALWAYS_ALLOWED);
        let mut search =
            Search { marks: vec![Mark::Unseen; self.nodes.len()], cut_links: Vec::new() };
        let mut total = 0u64;
        for &root in roots {
            total = total.saturating_add(self.measure(root, 0, &mut search)?.size);
            if total > limit {
                return Err(LinkFault::TooLarge(root));
            }
        }
        // What no property holds can still be reached by its id.
        for node in self.nodes().take(search.marks.len()) {
            self.measure(node, 0, &mut search)?;
        }
        Ok(search.cut_links)
    }

    fn measure(
        &mut self,
        node: NodeId,
        depth: u32,
        search: &mut Search,
    ) -> Result<Expansion, LinkFault> {
        match search.marks[node.index()] {
            Mark::Done(known) if depth + known.height <= MAX_DEPTH => return Ok(known),
            Mark::Unseen if depth < MAX_DEPTH => search.marks[node.index()] = Mark::Open,
            _ => return Err(LinkFault::TooDeep(node)),
        }
        let mut expansion = Expansion { size: 1 + self.points(node).len() as u64, height: 1 };
        for position in 0..self.successors(node).len() {
            let next = self.successors(node)[position];
            if matches!(search.marks[next.index()], Mark::Open) {
                search.cut_links.push(self.cut(node, position));
                // A new link is met again by a node that shares these children.
                search.marks.resize(self.nodes.len(), Mark::Unseen);
                continue;
            }
            let below = self.measure(next, depth + 1, search)?;
            expansion.size = expansion.size.saturating_add(below.size);
            expansion.height = expansion.height.max(below.height + 1);
        }
        search.marks[node.index()] = Mark::Done(expansion);
        Ok(expansion)
    }

    /// Cuts the step from a node to one of its successors. Returns the link that is left there,
    /// which leads nowhere.
    fn cut(&mut self, node: NodeId, position: usize) -> NodeId {
        if self.shape(node) == Shape::Link {
            let link = self.node_mut(node);
            link.content = Span::default();
            link.label = Span::default();
            return node;
        }
        // The search entered the circle below its head, so the way back is a plain child.
        let slot = self.node(node).content.start as usize + position;
        let link = self.add(Shape::Link, &[]);
        self.set_line(link, self.line(self.children[slot]));
        self.children[slot] = link;
        link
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
}
