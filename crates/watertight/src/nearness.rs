//! Finds boxes that meet: by trying all pairs if they are few, and else with an R-tree.

use glam::DVec3;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::budget::Budget;
use crate::types::Unmendable;

const FEW_PAIRS: usize = 40_000;

/// These take 256 MB.
const MAX_PAIRS: usize = 16_000_000;

#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    low: DVec3,
    high: DVec3,
}

impl Bounds {
    /// There must be a point.
    pub(crate) fn around(points: impl IntoIterator<Item = DVec3>, margin: f64) -> Self {
        let mut low = DVec3::MAX;
        let mut high = DVec3::MIN;
        for point in points {
            low = low.min(point);
            high = high.max(point);
        }
        Self { low: low - margin, high: high + margin }
    }

    fn meets(&self, other: &Self) -> bool {
        (self.low.cmple(other.high) & other.low.cmple(self.high)).all()
    }
}

/// The indices of each box of the first list and each of the second that meet, in ascending order.
pub(crate) fn pairs(
    first: &[Bounds],
    second: &[Bounds],
    budget: &Budget,
) -> Result<Vec<[usize; 2]>, Unmendable> {
    let mut pairs = Vec::new();
    if first.len().saturating_mul(second.len()) <= FEW_PAIRS {
        for (index, one) in first.iter().enumerate() {
            for (other_index, other) in second.iter().enumerate() {
                if one.meets(other) {
                    pairs.push([index, other_index]);
                }
            }
        }
        budget.spend(pairs.len())?;
        return Ok(pairs);
    }
    let item = |(index, bounds): (usize, &Bounds)| {
        GeomWithData::new(
            Rectangle::from_corners(bounds.low.to_array(), bounds.high.to_array()),
            index,
        )
    };
    budget.spend(second.len())?;
    let tree = RTree::bulk_load(second.iter().enumerate().map(item).collect());
    for (index, one) in first.iter().enumerate() {
        let start = pairs.len();
        let envelope = AABB::from_corners(one.low.to_array(), one.high.to_array());
        pairs.extend(
            tree.locate_in_envelope_intersecting(envelope).map(|other| [index, other.data]),
        );
        pairs[start..].sort_unstable();
        budget.spend(pairs.len() - start)?;
        if pairs.len() > MAX_PAIRS {
            return Err(Unmendable::TooComplex);
        }
    }
    Ok(pairs)
}

/// The same within one list. The lower index comes first.
pub(crate) fn pairs_among(
    boxes: &[Bounds],
    budget: &Budget,
) -> Result<Vec<[usize; 2]>, Unmendable> {
    let mut pairs = pairs(boxes, boxes, budget)?;
    pairs.retain(|[first, second]| first < second);
    Ok(pairs)
}
