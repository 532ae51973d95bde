//! Tells what the transparency of an image is for.
//!
//! Leaves have clear and opaque pixels, with a thin fringe between them whose alpha changes from
//! one pixel to the next. Glass has areas of an even alpha between the two. So an image counts as
//! translucent if some of what shows is evenly translucent, or most of it is translucent at all.

use std::ops::RangeInclusive;

/// The values of alpha that the eye can tell from both clear and opaque.
const TRANSLUCENT: RangeInclusive<u8> = 4..=251;
/// Neighbours whose alpha differs by no more than this are even.
const EVEN_STEP: u8 = 2;
/// A translucent image has one even pixel among this many that show.
const VISIBLE_PER_EVEN: usize = 50;

/// The transparency of an image.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Alpha {
    /// It has none.
    Opaque,
    /// It cuts out a shape, as of leaves or a fence.
    CutOut,
    /// What lies behind shines through, as with glass.
    Translucent,
    /// The image is too large to look at whole, and its start is not translucent.
    Unknown,
}

/// How many pixels of each kind an image has.
#[derive(Default)]
pub(crate) struct AlphaCounts {
    pub(crate) pixels: usize,
    clear: usize,
    translucent: usize,
    even: usize,
}

impl AlphaCounts {
    /// Counts the alpha values of one row of pixels.
    pub(crate) fn add_row(&mut self, row: impl ExactSizeIterator<Item = u8>) {
        self.pixels += row.len();
        let mut previous = u8::MAX;
        for alpha in row {
            if TRANSLUCENT.contains(&alpha) {
                self.translucent += 1;
                self.even += usize::from(alpha.abs_diff(previous) <= EVEN_STEP);
            } else if alpha < *TRANSLUCENT.start() {
                self.clear += 1;
            }
            previous = alpha;
        }
    }

    pub(crate) fn verdict(&self) -> Alpha {
        let visible = self.pixels - self.clear;
        if self.even * VISIBLE_PER_EVEN > visible || self.translucent * 2 > visible {
            Alpha::Translucent
        } else if self.clear + self.translucent > 0 {
            Alpha::CutOut
        } else {
            Alpha::Opaque
        }
    }
}
