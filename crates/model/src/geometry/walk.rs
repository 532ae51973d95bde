//! Ways through the nodes.

use std::borrow::Cow;

use super::{Dimension, Geometry, NodeId, Point, Shape, arcs};
use crate::Feature;
use crate::vocabulary::app;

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
        visit(node);
        self.children(node).iter().for_each(|&child| self.visit(child, visit));
    }

    /// Calls `visit` for each polygon, curve and point that the node shows, through its links.
    ///
    /// A TIN shows its triangles, or its control points and lines if it has no triangles.
    pub fn primitives(&self, node: NodeId, visit: &mut impl FnMut(Primitive)) {
        self.descend(node, &mut Vec::with_capacity(8), false, visit);
    }

    /// The lines and control points of a TIN that has triangles, which it does not show.
    pub fn beside_triangles(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let is_triangle = |part: &NodeId| self.shape(*part).is_polygon();
        let tin = self.resolve(node).filter(|&node| self.shape(node) == Shape::Tin);
        let parts = tin.map(|tin| self.children(tin)).filter(|parts| parts.iter().any(is_triangle));
        parts.into_iter().flatten().copied().filter(move |part| !is_triangle(part))
    }

    fn descend(
        &self,
        node: NodeId,
        path: &mut Vec<NodeId>,
        is_reversed: bool,
        visit: &mut impl FnMut(Primitive),
    ) {
        let Some(node) = self.resolve(node) else { return };
        let (shape, children) = (self.shape(node), self.children(node));
        let is_reversed = is_reversed != self.is_reversed(node);
        path.push(node);
        if shape.is_polygon() || shape.has_points() || shape == Shape::Curve {
            visit(Primitive { node, path, is_reversed });
        } else {
            let is_triangle = |child: &NodeId| self.shape(*child).is_polygon();
            let only_triangles = shape == Shape::Tin && children.iter().any(is_triangle);
            for child in children.iter().filter(|child| !only_triangles || is_triangle(child)) {
                self.descend(*child, path, is_reversed, visit);
            }
        }
        path.pop();
    }

    /// The lower and the upper corner of the positions that stand in a feature. Links are not
    /// followed, and implicit geometry counts by its anchor.
    pub fn extent(&self, feature: &Feature) -> Option<[Point; 2]> {
        let mut extent = None;
        feature.visit_properties(&mut |property| {
            let Some(root) = property
                .geometry()
                .filter(|_| property.is_in_world() && property.name != app::referencePoint)
            else {
                return;
            };
            self.visit(root, &mut |node| {
                for &point in self.points(node) {
                    let [low, high] = extent.get_or_insert([point; 2]);
                    (0..3).for_each(|axis| {
                        (low[axis], high[axis]) =
                            (low[axis].min(point[axis]), high[axis].max(point[axis]))
                    });
                }
            });
        });
        extent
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
            _ => {
                let mut joined: Vec<Point> = Vec::new();
                for &part in self.children(curve) {
                    let part = self.line_points(part);
                    let shared = usize::from(!joined.is_empty() && joined.last() == part.first());
                    joined.extend(&part[shared..]);
                }
                if self.is_reversed(curve) {
                    joined.reverse();
                }
                joined.into()
            }
        }
    }
}
