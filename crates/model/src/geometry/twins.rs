//! Finds the polygon that has given corners, though they may have been rounded to millimetres.
//!
//! The polygons are sorted by one number made of their first corner, so only a short run of them
//! has to be compared.

use super::{Geometry, NodeId};
use crate::{Bounds, Point};

const TOLERANCE: f64 = 0.000_501;
/// In degrees the tolerance would span whole buildings, so it is at most this part of the width.
const TOLERANCE_IN_WIDTHS: f64 = 0.01;
/// Uneven, so that the corners of a regular grid get different numbers.
const WEIGHTS: Point = [1.0, 1.37, 1.91];
const MAX_CANDIDATES: usize = 256;

/// Polygons, by where they lie.
#[doc(hidden)]
pub struct Twins(Vec<(f64, NodeId)>);

impl Twins {
    /// Takes the polygons among the nodes.
    pub fn new(geometry: &Geometry, nodes: impl IntoIterator<Item = NodeId>) -> Self {
        let mut list = Vec::new();
        for node in nodes.into_iter().filter(|&node| geometry.shape(node).is_polygon()) {
            if let Some(&corner) = geometry.line_points(geometry.outline(node)).first() {
                list.push((weigh(corner), node));
            }
        }
        list.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self(list)
    }

    /// The polygons that have these rings.
    pub fn of(&self, rings: &[Vec<Point>], geometry: &Geometry) -> Vec<NodeId> {
        let Some(outline) = rings.first() else { return Vec::new() };
        let Some(Bounds { low, high }) = Bounds::around(outline.iter().copied()) else {
            return Vec::new();
        };
        let width = (high[0] - low[0]).max(high[1] - low[1]);
        let across = TOLERANCE.min(width * TOLERANCE_IN_WIDTHS);
        let tolerance = [across, across, TOLERANCE];
        let is_near = |(a, b): (&Point, &Point)| {
            (0..3).all(|axis| (a[axis] - b[axis]).abs() <= tolerance[axis])
        };
        let is_same_ring = |(ring, &node): (&Vec<Point>, &NodeId)| {
            let other = geometry.line_points(node);
            ring.len() == other.len() && ring.iter().zip(other.iter()).all(is_near)
        };
        let is_twin = |&polygon: &NodeId| {
            let others = geometry.children(polygon);
            rings.len() == others.len() && rings.iter().zip(others).all(is_same_ring)
        };
        let wanted = weigh(outline[0]);
        let start = self.0.partition_point(|&(key, _)| key < wanted - weigh(tolerance));
        let run = self.0[start..].iter().take_while(|(key, _)| *key <= wanted + weigh(tolerance));
        run.take(MAX_CANDIDATES).map(|&(_, polygon)| polygon).filter(is_twin).collect()
    }
}

fn weigh(point: Point) -> f64 {
    (0..3).map(|axis| point[axis] * WEIGHTS[axis]).sum()
}

#[doc(hidden)]
impl Geometry {
    /// The positions of each ring of a polygon.
    pub fn rings(&self, polygon: NodeId) -> Vec<Vec<Point>> {
        self.children(polygon).iter().map(|&ring| self.line_points(ring).into_owned()).collect()
    }
}
