//! Finds what is close together, without trying every pair.

use std::ops::ControlFlow;

use glam::DVec3;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{RTree, RTreeObject};

/// Up to this many boxes, trying all pairs is faster than building a tree.
const FEW: usize = 200;

/// A box along the axes.
#[derive(Clone, Copy)]
pub(super) struct Bounds(pub(super) DVec3, pub(super) DVec3);

impl Bounds {
    pub(super) fn of(points: impl IntoIterator<Item = DVec3>, margin: f64) -> Self {
        let all = points.into_iter().fold(Self(DVec3::MAX, DVec3::MIN), |all, point| {
            Self(all.0.min(point), all.1.max(point))
        });
        Self(all.0 - margin, all.1 + margin)
    }

    pub(super) fn meets(self, other: Self) -> bool {
        (self.0.cmple(other.1) & other.0.cmple(self.1)).all()
    }
}

/// The first answer that `test` gives for two boxes that meet. The lower index comes first.
pub(super) fn find_pair<T>(
    boxes: &[Bounds],
    mut test: impl FnMut(usize, usize) -> Option<T>,
) -> Option<T> {
    if boxes.len() <= FEW {
        let mut pairs = (0..boxes.len())
            .flat_map(|first| (first + 1..boxes.len()).map(move |second| (first, second)));
        return pairs.find_map(|(first, second)| {
            boxes[first].meets(boxes[second]).then(|| test(first, second)).flatten()
        });
    }
    let item = |index: usize| {
        GeomWithData::new(
            Rectangle::from_corners(boxes[index].0.to_array(), boxes[index].1.to_array()),
            index,
        )
    };
    let tree = RTree::bulk_load((0..boxes.len()).map(item).collect());
    (0..boxes.len()).find_map(|first| {
        let visit = |other: &GeomWithData<_, usize>| {
            (other.data > first)
                .then(|| test(first, other.data))
                .flatten()
                .map_or(ControlFlow::Continue(()), ControlFlow::Break)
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
    let (mut same, mut distinct) = (vec![0; points.len()], Vec::<(f64, u32)>::new());
    for (along, index) in order {
        let mut near = distinct.iter().rev().take_while(|other| along - other.0 <= snap).take(1000);
        let found = near
            .find(|other| is_same(points[other.1 as usize], points[index as usize], snap))
            .map(|other| other.1);
        same[index as usize] = found.unwrap_or(index);
        distinct.extend(found.is_none().then_some((along, index)));
    }
    same
}

/// Which things are joined, directly or through others.
pub(super) struct Components(Vec<usize>);

impl Components {
    pub(super) fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// The same number for all of one component.
    pub(super) fn of(&mut self, mut thing: usize) -> usize {
        while self.0[thing] != thing {
            self.0[thing] = self.0[self.0[thing]];
            thing = self.0[thing];
        }
        thing
    }

    /// False if they were joined already.
    pub(super) fn join(&mut self, first: usize, second: usize) -> bool {
        let (first, second) = (self.of(first), self.of(second));
        self.0[first.max(second)] = first.min(second);
        first != second
    }

    /// The first thing that is not joined to the very first.
    pub(super) fn stray(&mut self) -> Option<usize> {
        (0..self.0.len()).find(|&thing| self.of(thing) != 0)
    }
}
