//! Orders places along a Hilbert curve, on which neighbours are near each other on the ground too.
//!
//! The curve runs through the four quadrants of a square in turn, and through each quadrant as a
//! smaller, mirrored copy of itself. So each bit of a cell's column and row, the highest first,
//! gives two bits of the distance.

use std::ops::RangeInclusive;

use cityconv_model::Bounds;

/// How far along the curve the middle of a region is. The square is 360 degrees a side.
pub(crate) fn distance_of(region: Bounds) -> u64 {
    let cell = |axis: usize| {
        let share = (region.low[axis] + region.high[axis]) / 720.0 + 0.5;
        (share * f64::from(u32::MAX)) as u32
    };
    distance(cell(0), cell(1))
}

/// Where to cut a run of places, as the count of those before the cut, among `counts`. `gap`
/// gives the distances on both sides of a cut.
///
/// The higher the first bit in which two neighbours differ, the larger is the square that the
/// curve leaves between them. A cut there leaves compact pieces.
pub(crate) fn best_cut(counts: RangeInclusive<usize>, gap: impl Fn(usize) -> [u64; 2]) -> usize {
    let last = *counts.end();
    let square = |&count: &usize| {
        let [before, after] = gap(count);
        (before ^ after).checked_ilog2()
    };
    counts.max_by_key(square).unwrap_or(last)
}

/// The distance along a curve through a square of 2³² cells a side.
fn distance(mut x: u32, mut y: u32) -> u64 {
    let mut distance = 0;
    for bit in (0..u32::BITS).rev() {
        let right = (x >> bit) & 1;
        let top = (y >> bit) & 1;
        let quadrant = (3 * right) ^ top;
        distance = (distance << 2) | u64::from(quadrant);
        // In the lower quadrants, the curve is mirrored in one diagonal or the other.
        if top == 0 {
            std::mem::swap(&mut x, &mut y);
            if right == 1 {
                x = !x;
                y = !y;
            }
        }
    }
    distance
}

#[cfg(test)]
mod tests {
    use super::distance;

    #[test]
    fn the_curve_visits_a_grid_from_neighbour_to_neighbour() {
        let rows = [[0, 1, 14, 15], [3, 2, 13, 12], [4, 7, 8, 11], [5, 6, 9, 10]];
        for (y, row) in (0u32..).zip(rows) {
            assert_eq!([0, 1, 2, 3].map(|x| distance(x << 30, y << 30) >> 60), row);
        }
    }
}
