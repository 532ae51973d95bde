//! Lays patches out on pages, and paints the pages.
//!
//! The tallest patches go first, onto shelves, and each kind of transparency has pages of its own.
//! Around each patch its edge is drawn out, so that a viewer's filter does not reach a neighbour.

use std::cmp::Reverse;
use std::io;

use cityconv_io::Seekable;
use cityconv_mesh::Alpha;
use etagere::{AtlasAllocator, size2};
use glam::{UVec2, uvec2};

use crate::raster::{Raster, area, channels};

/// How many of the latest pages are tried for a patch.
const OPEN_PAGES: usize = 8;
/// What no patch covers. From afar it tints its neighbours least.
const GREY: u8 = 128;

/// A patch whose pixels wait in a spool.
pub(crate) struct Cutting {
    pub(crate) offset: u64,
    pub(crate) size: UVec2,
    pub(crate) alpha: Alpha,
}

pub(crate) struct Page {
    alpha: Alpha,
    padding: u32,
    /// As far as it is used.
    pub(crate) size: UVec2,
    /// The position of each of its cuttings in their list, and where that starts within its padding.
    pub(crate) places: Vec<(usize, UVec2)>,
}

/// With its padding, each cutting must fit a square of this side.
pub(crate) fn lay_out(cuttings: &[Cutting], side: u32, padding: u32) -> Vec<Page> {
    let mut pages = Vec::new();
    for alpha in [Alpha::Opaque, Alpha::CutOut, Alpha::Translucent, Alpha::Unknown] {
        let padded = cuttings.iter().enumerate().filter(|(_, cutting)| cutting.alpha == alpha);
        let mut padded: Vec<_> =
            padded.map(|(index, cutting)| (index, cutting.size + 2 * padding)).collect();
        padded.sort_by_key(|(_, size)| Reverse([size.y, size.x]));
        let width = width_for(padded.iter().map(|(_, size)| *size), side);
        let first = pages.len();
        let mut allocators: Vec<AtlasAllocator> = Vec::new();
        for (index, size) in padded {
            let wanted = size2(size.x as i32, size.y as i32);
            let mut open = allocators.len().saturating_sub(OPEN_PAGES)..allocators.len();
            let found = open.find_map(|page| Some((page, allocators[page].allocate(wanted)?)));
            let (number, allocation) = found.unwrap_or_else(|| {
                let mut allocator = AtlasAllocator::new(size2(width as i32, side as i32));
                let allocation = allocator.allocate(wanted).expect("a cutting fits an empty page");
                allocators.push(allocator);
                pages.push(Page { alpha, padding, size: UVec2::ZERO, places: Vec::new() });
                (allocators.len() - 1, allocation)
            });
            let corner = allocation.rectangle.min;
            let corner = uvec2(corner.x as u32, corner.y as u32);
            let page = &mut pages[first + number];
            page.size = page.size.max(corner + size);
            page.places.push((index, corner + padding));
        }
    }
    pages
}

/// A power of two that makes one page about square, since viewers may stretch it to such sides.
fn width_for(sizes: impl Iterator<Item = UVec2> + Clone, side: u32) -> u32 {
    let widest = sizes.clone().map(|size| size.x).max().unwrap_or(1);
    let square = sizes.map(area).sum::<u64>().isqrt().min(side.into()) as u32;
    square.max(widest).next_power_of_two().min(side)
}

impl Page {
    pub(crate) fn paint(&self, cuttings: &[Cutting], spooled: &Seekable) -> io::Result<Raster> {
        let Self { alpha, size, .. } = *self;
        let channels = channels(alpha);
        let ground = if alpha == Alpha::Opaque { GREY } else { 0 };
        let mut bytes = vec![ground; area(size) as usize * channels];
        let padding = self.padding as i32;
        let mut row = Vec::new();
        for &(index, corner) in &self.places {
            let cutting = &cuttings[index];
            let pixels = spooled.bytes(cutting.offset, area(cutting.size) as usize * channels)?;
            let patch = Raster { size: cutting.size, alpha, bytes: pixels };
            let left = (corner.x - self.padding) as usize;
            for y in -padding..patch.size.y as i32 + padding {
                row.clear();
                patch.append_row(y, -padding, patch.size.x as i32 + padding, &mut row);
                let start = ((corner.y as i32 + y) as usize * size.x as usize + left) * channels;
                bytes[start..start + row.len()].copy_from_slice(&row);
            }
        }
        Ok(Raster { size, alpha, bytes })
    }
}
