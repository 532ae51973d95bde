//! Pairs the items of two objects that lie in the same place.

use cityconv_model::Point;
use foldhash::HashMap;

use crate::shapes::{Form, Item};

/// How many items in one place are tried for each item of the other side.
const MAX_CANDIDATES: usize = 64;

/// How the positions of two items line up.
pub(crate) struct Alignment {
    pub(crate) is_turned: bool,
    /// For each ring of the first item: the same ring of the second, and where its start is there.
    pub(crate) rings: Vec<(usize, usize)>,
}

/// The items of the second object that have no partner yet, by where they lie.
pub(crate) struct Pool<'a> {
    items: &'a [Item],
    cells: HashMap<[i64; 3], Vec<usize>>,
    tolerance: Point,
}

impl<'a> Pool<'a> {
    pub(crate) fn new(items: &'a [Item], tolerance: Point) -> Self {
        let mut pool = Self { items, cells: HashMap::default(), tolerance };
        for (index, item) in items.iter().enumerate().rev() {
            pool.cells.entry(pool.cell(centre(item))).or_default().push(index);
        }
        pool
    }

    /// Removes and returns an item that lies where `item` does, and that `accepts` agrees to.
    pub(crate) fn take(
        &mut self,
        item: &Item,
        accepts: impl Fn(&Item, &Alignment) -> bool,
    ) -> Option<(&'a Item, Alignment)> {
        let (centre, items, tolerance) = (centre(item), self.items, self.tolerance);
        // A cell is wider than the tolerance on both sides, so the corners of that box find all.
        let corner = |corner: usize| {
            std::array::from_fn(|axis| {
                centre[axis]
                    + if corner >> axis & 1 == 0 { -tolerance[axis] } else { tolerance[axis] }
            })
        };
        let mut cells: Vec<_> = (0..8).map(|index| self.cell(corner(index))).collect();
        cells.sort_unstable();
        cells.dedup();
        cells.into_iter().find_map(|cell| {
            let indices = self.cells.get_mut(&cell)?;
            let fitting = |position: usize| {
                let other = &items[indices[position]];
                align(item, other, tolerance)
                    .filter(|alignment| accepts(other, alignment))
                    .map(|alignment| (position, alignment))
            };
            let (position, alignment) =
                (0..indices.len()).rev().take(MAX_CANDIDATES).find_map(fitting)?;
            Some((&items[indices.remove(position)], alignment))
        })
    }

    /// The items that were not taken, in their order.
    pub(crate) fn rest(self) -> Vec<&'a Item> {
        let mut indices: Vec<usize> = self.cells.into_values().flatten().collect();
        indices.sort_unstable();
        indices.into_iter().map(|index| &self.items[index]).collect()
    }

    fn cell(&self, point: Point) -> [i64; 3] {
        std::array::from_fn(|axis| (point[axis] / (self.tolerance[axis] * 8.0)).floor() as i64)
    }
}

/// The middle of the bounding box, which moves no more than the positions do.
fn centre(item: &Item) -> Point {
    let along = |axis: usize| item.rings.iter().flatten().map(move |point| point[axis]);
    std::array::from_fn(|axis| {
        (along(axis).fold(f64::MAX, f64::min) + along(axis).fold(f64::MIN, f64::max)) / 2.0
    })
}

pub(crate) fn is_near(a: &Point, b: &Point, tolerance: Point) -> bool {
    (0..3).all(|axis| (a[axis] - b[axis]).abs() <= tolerance[axis])
}

fn align(a: &Item, b: &Item, tolerance: Point) -> Option<Alignment> {
    let is_ring = |item: &Item| matches!(item.form, Form::Polygon | Form::FaceOfSolid);
    if is_ring(a) != is_ring(b) || a.rings.len() != b.rings.len() {
        return None;
    }
    let start = |first: &[Point], second: &[Point], is_turned: bool| {
        let count = first.len();
        let matches_from = |start: &usize| {
            let partner = |index: usize| {
                if is_turned { (start + count - index) % count } else { (start + index) % count }
            };
            (0..count).all(|index| is_near(&first[index], &second[partner(index)], tolerance))
        };
        let mut starts = (0..count)
            .filter(|&start| is_ring(a) || start == if is_turned { count - 1 } else { 0 });
        starts.find(|start| count == second.len() && matches_from(start))
    };
    [false, true].into_iter().find_map(|is_turned| {
        let partner = |(index, ring): (usize, &Vec<Point>)| {
            // Holes may come in any order, but mostly keep theirs.
            let others =
                std::iter::once(index).chain(if index == 0 { 0..0 } else { 1..b.rings.len() });
            others
                .into_iter()
                .find_map(|other| Some((other, start(ring, &b.rings[other], is_turned)?)))
        };
        Some(Alignment {
            is_turned,
            rings: a.rings.iter().enumerate().map(partner).collect::<Option<_>>()?,
        })
    })
}
