//! Which boundary of a polygon or a solid is around the others.
//!
//! Only the boundary that is widest in plan view can be, and in a valid geometry that is the first.
//! So a box for each boundary mostly settles it. Otherwise a ring is probed: it is inside another if
//! most of a few of its positions are, seen along the axis that shows the other best. A shell is
//! judged by its box.

use glam::{DVec2, DVec3};

use super::{Geometry, NodeId, Shape};
use crate::{Bounds, Point};

/// How many positions of a ring are probed.
const PROBES: usize = 16;

#[doc(hidden)]
impl Geometry {
    /// The index of the interior of a polygon or solid that has the exterior inside it.
    pub fn interior_around_exterior(&self, node: NodeId) -> Option<usize> {
        let boundaries = self.children(node);
        let exterior = self.whole_bounds(*boundaries.first()?)?;
        let mut widest = (0, exterior);
        for (index, &boundary) in boundaries.iter().enumerate().skip(1) {
            if let Some(bounds) = self.whole_bounds(boundary)
                && width(bounds) > width(widest.1)
            {
                widest = (index, bounds);
            }
        }
        let (index, bounds) = widest;
        if index == 0 {
            return None;
        }
        let is_around = match self.shape(node) {
            Shape::Solid => bounds.union(exterior).corners() == bounds.corners(),
            _ => self.ring_encloses(boundaries[index], boundaries[0]),
        };
        is_around.then_some(index)
    }

    /// Whether one ring is around another in its plane.
    pub fn ring_encloses(&self, outer: NodeId, inner: NodeId) -> bool {
        let outer = self.line_points(outer);
        let inner = self.line_points(inner);
        let Some(&origin) = outer.first() else { return false };
        let spoke = |point: Point| DVec3::from(point) - DVec3::from(origin);
        let normal: DVec3 = outer.windows(2).map(|side| spoke(side[0]).cross(spoke(side[1]))).sum();
        let axis = normal.abs().max_position();
        let flatten = |&point: &Point| {
            let spoke = spoke(point);
            DVec2::new(spoke[(axis + 1) % 3], spoke[(axis + 2) % 3])
        };
        let ring: Vec<DVec2> = outer.iter().map(flatten).collect();
        // The first position is also the last, and must not count twice.
        let probes = inner.iter().skip(1).step_by(inner.len().div_ceil(PROBES).max(1));
        let count = probes.len();
        2 * probes.filter(|point| is_inside(flatten(point), &ring)).count() > count
    }

    /// The box of a boundary; `None` if a part of it is not at hand.
    fn whole_bounds(&self, boundary: NodeId) -> Option<Bounds> {
        if !self.is_whole(boundary) {
            return None;
        }
        let mut bounds = Bounds::EMPTY;
        self.include_in(boundary, &mut bounds);
        bounds.unless_empty()
    }

    fn is_whole(&self, node: NodeId) -> bool {
        let Some(node) = self.resolve(node) else { return false };
        self.children(node).iter().all(|&child| self.is_whole(child))
    }
}

fn width(bounds: Bounds) -> f64 {
    (DVec3::from(bounds.high) - DVec3::from(bounds.low)).truncate().length_squared()
}

/// A ray from the inside crosses the ring an odd number of times.
fn is_inside(point: DVec2, ring: &[DVec2]) -> bool {
    let mut is_inside = false;
    for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        let spans_ray = (from.y > point.y) != (to.y > point.y);
        let is_ahead = ((to - from).perp_dot(point - from) > 0.0) == (to.y > from.y);
        is_inside ^= spans_ray && is_ahead;
    }
    is_inside
}
