//! Finds what is close together, without trying every pair.
//!
//! Boxes that meet are found with an R-tree. Positions that are the same are found by sorting them
//! along a line, where each needs comparing only with those just before it.

use std::ops::ControlFlow;

use cityconv_model::{Bounds, Code};
use glam::DVec3;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{RTree, RTreeObject};

use super::flaw::Flaw;

/// How many pairs a search for crossings may compare, and how many more for each box.
pub(super) const MAX_PAIRS: usize = 10_000_000;
const MAX_PAIRS_PER_BOX: usize = 200;

/// Up to this many boxes, trying all pairs is faster than building a tree.
const FEW: usize = 200;

/// A position is compared with at most this many others, so that a dense cloud takes linear time.
const MAX_NEIGHBOURS: usize = 1000;

/// The box around the points, with a margin on every side.
pub(super) fn padded_bounds(points: impl IntoIterator<Item = DVec3>, margin: f64) -> Bounds {
    let mut bounds = Bounds::EMPTY;
    for point in points {
        bounds.include(point.into());
    }
    Bounds { low: bounds.low.map(|low| low - margin), high: bounds.high.map(|high| high + margin) }
}

fn boxes_meet(one: &Bounds, other: &Bounds) -> bool {
    let starts_in_time = DVec3::from(one.low).cmple(other.high.into());
    let ends_late_enough = DVec3::from(other.low).cmple(one.high.into());
    (starts_in_time & ends_late_enough).all()
}

/// The first answer that `test` gives for two boxes that meet. The lower index comes first.
pub(super) fn find_pair<T>(
    boxes: &[Bounds],
    mut test: impl FnMut(usize, usize) -> Option<T>,
) -> Option<T> {
    if boxes.len() > FEW {
        return find_pair_in_tree(boxes, test);
    }
    for (first, one) in boxes.iter().enumerate() {
        for (second, other) in boxes.iter().enumerate().skip(first + 1) {
            if boxes_meet(one, other)
                && let Some(answer) = test(first, second)
            {
                return Some(answer);
            }
        }
    }
    None
}

/// The first flaw that `test` finds in two boxes that meet. Where nearly all of them do, as those of
/// the sides of a star, the search gives up at a limit; the flaw that says so is at `start`.
pub(super) fn find_flawed_pair(
    boxes: &[Bounds],
    start: impl Fn() -> DVec3,
    mut test: impl FnMut(usize, usize) -> Option<Flaw>,
) -> Option<Flaw> {
    let limit = MAX_PAIRS + MAX_PAIRS_PER_BOX * boxes.len();
    let mut pairs = 0;
    find_pair(boxes, |first, second| {
        pairs += 1;
        if pairs > limit {
            return Some(unchecked(start(), limit));
        }
        test(first, second)
    })
}

/// The flaw of a geometry that takes too many comparisons.
pub(super) fn unchecked(at: DVec3, limit: usize) -> Flaw {
    let detail = format!("it needs more than the limit of {limit} comparisons");
    Flaw::new(Code::GeometryUnchecked, at).with_detail(detail)
}

fn find_pair_in_tree<T>(
    boxes: &[Bounds],
    mut test: impl FnMut(usize, usize) -> Option<T>,
) -> Option<T> {
    let item = |index: usize| {
        GeomWithData::new(Rectangle::from_corners(boxes[index].low, boxes[index].high), index)
    };
    let tree = RTree::bulk_load((0..boxes.len()).map(item).collect());
    (0..boxes.len()).find_map(|first| {
        let visit = |other: &GeomWithData<_, usize>| {
            if other.data > first
                && let Some(answer) = test(first, other.data)
            {
                return ControlFlow::Break(answer);
            }
            ControlFlow::Continue(())
        };
        tree.locate_in_envelope_intersecting_int(item(first).envelope(), visit).break_value()
    })
}

/// Whether two positions are one. Those that are exactly a whole tolerance apart are not, whatever
/// the rounding.
pub(super) fn is_same(a: DVec3, b: DVec3, snap: f64) -> bool {
    a == b || a.distance_squared(b) < 0.998 * snap * snap
}

/// For each position, the index of the first that is the same.
pub(super) fn snapped(points: &[DVec3], snap: f64) -> Vec<u32> {
    // Along a slanting line, not even the points of a grid fall together.
    const SLANT: DVec3 = DVec3::new(0.613_271_9, 0.520_918_3, 0.593_751_1);
    let mut order: Vec<(f64, u32)> =
        points.iter().zip(0..).map(|(point, index)| (point.dot(SLANT), index)).collect();
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));

    let mut same = vec![0; points.len()];
    let mut distinct: Vec<(f64, u32)> = Vec::new();
    for (along, index) in order {
        let point = points[index as usize];
        let found = distinct
            .iter()
            .rev()
            .take_while(|(other_along, _)| along - other_along <= snap)
            .take(MAX_NEIGHBOURS)
            .map(|&(_, other)| other)
            .find(|&other| is_same(points[other as usize], point, snap));
        same[index as usize] = found.unwrap_or(index);
        if found.is_none() {
            distinct.push((along, index));
        }
    }
    same
}
