//! Ways through the nodes.

use std::borrow::Cow;

use super::{Dimension, Geometry, NodeId, Shape, arcs};
use crate::vocabulary::app;
use crate::{Bounds, Feature, Point};

/// One use of a polygon, a curve or a point.
#[derive(Clone, Copy, Debug)]
pub struct Primitive<'a> {
    /// The polygon, curve or point.
    pub node: NodeId,
    /// The nodes from the start of the walk down to this one, without the links between them.
    pub path: &'a [NodeId],
    /// Whether the orientable nodes on the path turn it round.
    pub is_reversed: bool,
}

impl Geometry {
    /// Calls `visit` for the node and each one that stands inside it. Links are not followed.
    pub fn visit(&self, node: NodeId, visit: &mut impl FnMut(NodeId)) {
        self.visit_all(&[node], visit);
    }

    /// Most nodes have one child or none, and cost no call.
    fn visit_all(&self, nodes: &[NodeId], visit: &mut impl FnMut(NodeId)) {
        for &(mut node) in nodes {
            loop {
                visit(node);
                match self.children(node) {
                    [] => break,
                    &[only] => node = only,
                    children => break self.visit_all(children, visit),
                }
            }
        }
    }

    /// Calls `visit` for each polygon, curve and point that the node shows, through its links.
    ///
    /// A TIN shows its triangles, or its control points and lines if it has no triangles.
    pub fn primitives(&self, node: NodeId, visit: &mut impl FnMut(Primitive)) {
        self.descend(node, &mut Vec::with_capacity(8), false, visit);
    }

    /// The lines and control points of a TIN that has triangles, which it does not show.
    pub fn beside_triangles(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let parts = match self.resolve(node) {
            Some(node) if self.is_tin_with_triangles(node) => self.children(node),
            _ => &[],
        };
        parts.iter().copied().filter(|&part| !self.shape(part).is_polygon())
    }

    fn is_tin_with_triangles(&self, node: NodeId) -> bool {
        self.shape(node) == Shape::Tin
            && self.children(node).iter().any(|&part| self.shape(part).is_polygon())
    }

    fn descend(
        &self,
        node: NodeId,
        path: &mut Vec<NodeId>,
        is_reversed: bool,
        visit: &mut impl FnMut(Primitive),
    ) {
        let Some(node) = self.resolve(node) else { return };
        let shape = self.shape(node);
        let is_reversed = is_reversed != self.is_reversed(node);
        path.push(node);
        if shape.is_polygon() || shape.has_points() || shape == Shape::Curve {
            visit(Primitive { node, path, is_reversed });
        } else {
            let only_triangles = self.is_tin_with_triangles(node);
            for &child in self.children(node) {
                if !only_triangles || self.shape(child).is_polygon() {
                    self.descend(child, path, is_reversed, visit);
                }
            }
        }
        path.pop();
    }

    /// The lower and the upper corner of the positions that stand in a feature. Links are not
    /// followed, and implicit geometry counts by its anchor.
    pub fn extent(&self, feature: &Feature) -> Option<[Point; 2]> {
        let mut extent = None;
        feature.visit_properties(&mut |property| {
            let Some(root) = property.geometry() else { return };
            if !property.is_in_world() || property.name == app::referencePoint {
                return;
            }
            self.visit(root, &mut |node| {
                for &point in self.points(node) {
                    extent.get_or_insert(Bounds::from([point; 2])).include(point);
                }
            });
        });
        extent.map(Bounds::corners)
    }

    /// Lets a box hold all positions in a node, through its links.
    pub(crate) fn include_in(&self, node: NodeId, bounds: &mut Bounds) {
        let Some(node) = self.resolve(node) else { return };
        if self.shape(node).has_points() {
            for &point in self.line_points(node).iter() {
                bounds.include(point);
            }
        }
        for &child in self.children(node) {
            self.include_in(child, bounds);
        }
    }

    /// The first position that a node shows, with the CRS that the nearest node around it names.
    pub(crate) fn first_place(&self, node: NodeId) -> Option<(Point, Option<&str>)> {
        let node = self.resolve(node)?;
        if let Some(&position) = self.points(node).first() {
            return Some((position, self.srs_name(node)));
        }
        let (position, srs_name) =
            self.children(node).iter().find_map(|&child| self.first_place(child))?;
        Some((position, srs_name.or(self.srs_name(node))))
    }

    /// The outer ring of a polygon. A curve or a point is its own outline.
    pub(crate) fn outline(&self, primitive: NodeId) -> NodeId {
        match self.children(primitive).first() {
            Some(&ring) if self.shape(primitive).is_polygon() => ring,
            _ => primitive,
        }
    }

    /// The first node without children in or below this one.
    pub(crate) fn first_leaf(&self, mut node: NodeId) -> NodeId {
        while let Some(&child) = self.children(node).first() {
            node = child;
        }
        node
    }

    /// The dimension of what a node holds; `None` if that is mixed or unknown.
    pub fn dimension(&self, node: NodeId) -> Option<Dimension> {
        let node = self.resolve(node)?;
        self.shape(node).dimension().or_else(|| {
            let mut below = self.children(node).iter().map(|&child| self.dimension(child));
            let first = below.next()??;
            below.all(|other| other == Some(first)).then_some(first)
        })
    }

    /// The positions of any curve or ring, with arcs replaced by short chords.
    pub fn line_points(&self, curve: NodeId) -> Cow<'_, [Point]> {
        let Some(curve) = self.resolve(curve) else { return Cow::Borrowed(&[]) };
        match self.shape(curve) {
            Shape::Arc | Shape::ArcString => arcs::chords(self.points(curve)).into(),
            Shape::Circle => arcs::circle(self.points(curve)).into(),
            shape if shape.has_points() => self.points(curve).into(),
            _ => self.joined_points(curve).into(),
        }
    }

    /// The positions of a chain of curves. Where two meet, their common position stands once.
    fn joined_points(&self, chain: NodeId) -> Vec<Point> {
        let mut joined: Vec<Point> = Vec::new();
        for &part in self.children(chain) {
            let part = self.line_points(part);
            let shares_end = !joined.is_empty() && joined.last() == part.first();
            joined.extend(if shares_end { &part[1..] } else { &part[..] });
        }
        if self.is_reversed(chain) {
            joined.reverse();
        }
        joined
    }
}
