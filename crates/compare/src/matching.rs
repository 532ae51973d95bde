//! Pairs the items of two objects that lie in the same place.
//!
//! The items of one side are put into a grid by their centres, so each item of the other side has
//! only a few candidates. Two items match if their positions agree within the tolerance, in either
//! direction and, for a ring, from any start. The nearest candidate is tried first: in a row of
//! slivers narrower than the tolerance, any other would take its neighbour's partner.

use cityconv_model::{Bounds, Point};
use foldhash::HashMap;

use crate::item::{Item, is_near};

/// How many items in one place are tried for each item of the other side.
const MAX_CANDIDATES: usize = 64;
/// The width of a cell of the grid, in tolerances.
const CELL_WIDTH: f64 = 8.0;

/// How the positions of two items line up.
pub(crate) struct Alignment {
    pub(crate) direction: Direction,
    /// The partner of each ring of the first item.
    pub(crate) rings: Vec<RingPartner>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Same,
    Turned,
}

/// A ring of the second item.
pub(crate) struct RingPartner {
    pub(crate) index: usize,
    /// Where it has the position with which the first item's ring starts.
    pub(crate) start: usize,
}

/// An item of the pool, and where its cell lists it.
struct Candidate {
    cell: [i64; 3],
    position: usize,
    index: usize,
    /// In tolerances.
    distance: f64,
}

/// The items of the second object that have no partner yet, by where they lie.
pub(crate) struct Pool<'a> {
    items: &'a [Item],
    centres: Vec<Point>,
    /// Each list is in reverse order, so that taking the earliest item is cheap.
    cells: HashMap<[i64; 3], Vec<usize>>,
    tolerance: Point,
}

impl<'a> Pool<'a> {
    pub(crate) fn new(items: &'a [Item], tolerance: Point) -> Self {
        let centres = items.iter().map(centre).collect();
        let mut pool = Self { items, centres, cells: HashMap::default(), tolerance };
        for index in (0..items.len()).rev() {
            pool.cells.entry(pool.cell(pool.centres[index])).or_default().push(index);
        }
        pool
    }

    /// Removes and returns an item that lies where `item` does, and that `accepts` agrees to.
    pub(crate) fn take(
        &mut self,
        item: &Item,
        accepts: impl Fn(&Item, &Alignment) -> bool,
    ) -> Option<(&'a Item, Alignment)> {
        for Candidate { cell, position, index, .. } in self.candidates(centre(item)) {
            let other = &self.items[index];
            if let Some(alignment) = align(item, other, self.tolerance)
                && accepts(other, &alignment)
            {
                self.cells.get_mut(&cell)?.remove(position);
                return Some((other, alignment));
            }
        }
        None
    }

    /// The items around a point, the nearest first.
    fn candidates(&self, point: Point) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for cell in self.cells_near(point) {
            let Some(indices) = self.cells.get(&cell) else { continue };
            for (position, &index) in indices.iter().enumerate().rev().take(MAX_CANDIDATES) {
                let offsets = (0..3).map(|axis| {
                    (self.centres[index][axis] - point[axis]).abs() / self.tolerance[axis]
                });
                let distance = offsets.fold(0.0, f64::max);
                candidates.push(Candidate { cell, position, index, distance });
            }
        }
        candidates.sort_by(|a, b| a.distance.total_cmp(&b.distance));
        candidates
    }

    /// The items that were not taken, in their order.
    pub(crate) fn rest(self) -> Vec<&'a Item> {
        let mut indices: Vec<usize> = self.cells.into_values().flatten().collect();
        indices.sort_unstable();
        indices.into_iter().map(|index| &self.items[index]).collect()
    }

    /// A cell is wider than the tolerance on both sides, so the corners of that box find all.
    fn cells_near(&self, point: Point) -> Vec<[i64; 3]> {
        let ends =
            |axis: usize| [point[axis] - self.tolerance[axis], point[axis] + self.tolerance[axis]];
        let mut cells = Vec::with_capacity(8);
        for x in ends(0) {
            for y in ends(1) {
                for z in ends(2) {
                    cells.push(self.cell([x, y, z]));
                }
            }
        }
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    fn cell(&self, point: Point) -> [i64; 3] {
        std::array::from_fn(|axis| {
            (point[axis] / (self.tolerance[axis] * CELL_WIDTH)).floor() as i64
        })
    }
}

/// The middle of the bounding box, which moves no more than the positions do.
fn centre(item: &Item) -> Point {
    let Some(Bounds { low, high }) = Bounds::around(item.positions().copied()) else {
        return [0.0; 3];
    };
    std::array::from_fn(|axis| (low[axis] + high[axis]) / 2.0)
}

fn align(first: &Item, second: &Item, tolerance: Point) -> Option<Alignment> {
    if first.is_polygon() != second.is_polygon() || first.rings.len() != second.rings.len() {
        return None;
    }
    [Direction::Same, Direction::Turned].into_iter().find_map(|direction| {
        let search = RingSearch { direction, is_closed: first.is_polygon(), tolerance };
        let rings = first.rings.iter().enumerate();
        let partners = rings.map(|(index, ring)| search.partner(index, ring, &second.rings));
        Some(Alignment { direction, rings: partners.collect::<Option<_>>()? })
    })
}

/// Looks for rings, or curves, that run in one direction.
struct RingSearch {
    direction: Direction,
    is_closed: bool,
    tolerance: Point,
}

impl RingSearch {
    /// The partner of the ring that is at `index` in its own item.
    fn partner(&self, index: usize, ring: &[Point], others: &[Vec<Point>]) -> Option<RingPartner> {
        // Holes may come in any order, but mostly keep theirs.
        let holes = if index == 0 { 0..0 } else { 1..others.len() };
        let mut candidates = std::iter::once(index).chain(holes);
        candidates
            .find_map(|index| Some(RingPartner { index, start: self.start(ring, &others[index])? }))
    }

    /// From where `second` has the positions of `first`.
    fn start(&self, first: &[Point], second: &[Point]) -> Option<usize> {
        let count = first.len();
        if count == 0 || count != second.len() {
            return None;
        }
        let mut starts = match self.direction {
            _ if self.is_closed => 0..count,
            Direction::Same => 0..1,
            Direction::Turned => count - 1..count,
        };
        starts.find(|&start| self.matches_from(start, first, second))
    }

    fn matches_from(&self, start: usize, first: &[Point], second: &[Point]) -> bool {
        let count = first.len();
        first.iter().enumerate().all(|(index, point)| {
            let partner = match self.direction {
                Direction::Same => (start + index) % count,
                Direction::Turned => (start + count - index) % count,
            };
            is_near(point, &second[partner], self.tolerance)
        })
    }
}
