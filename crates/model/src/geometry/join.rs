//! Joins arenas that were filled on several threads.

use super::{Geometry, Node, NodeId, Shape, Span};

impl Span {
    fn moved(self, by: usize) -> Self {
        Self::new(self.start as usize + by, self.end as usize + by)
    }
}

#[doc(hidden)]
impl Geometry {
    /// Makes room for this many times what `sample` holds, if there is that much memory.
    pub fn reserve_like(&mut self, sample: &Self, times: usize) {
        let _ = self.nodes.try_reserve(sample.nodes.len().saturating_mul(times));
        let _ = self.points.try_reserve(sample.points.len().saturating_mul(times));
        let _ = self.children.try_reserve(sample.nodes.len().saturating_mul(times));
        let _ = self.text.try_reserve(sample.text.len().saturating_mul(times));
    }

    /// Adds all nodes of another arena, whose details must hold no geometry. Returns what gives
    /// each of them its new handle.
    pub fn append(&mut self, later: Self) -> impl Fn(NodeId) -> NodeId + use<> {
        let first_node = self.nodes.len() as u32;
        let moved = move |node: NodeId| NodeId(first_node + node.0);
        let Self { nodes, points, children, text, details } = self;
        let start_of =
            |shape: Shape| if shape.has_points() { points.len() } else { children.len() };
        nodes.extend(later.nodes.iter().map(|node| Node {
            content: node.content.moved(start_of(node.shape)),
            label: node.label.moved(text.len()),
            srs_name: node.srs_name.moved(text.len()),
            details: if node.details == 0 { 0 } else { node.details + details.len() as u32 },
            ..*node
        }));
        points.extend_from_slice(&later.points);
        children.extend(later.children.into_iter().map(moved));
        text.push_str(&later.text);
        details.extend(later.details);
        moved
    }
}
