//! Chooses the rectangles to cut out of an image.
//!
//! Each island asks for its box. A sweep from left to right merges boxes that overlap, where that
//! takes no more room than both do. If the rest still take more room than the box around them all,
//! that box is the only patch.

use glam::{IVec2, UVec2};

use crate::islands::Island;
use crate::raster::{Rect, area};

/// How many earlier patches a box is compared with at most.
const MAX_CANDIDATES: usize = 256;

/// A rectangle of an image that goes into a page.
pub(crate) struct Patch {
    pub(crate) rect: Rect,
    /// The positions of the islands that lie in it.
    pub(crate) islands: Vec<usize>,
    /// How many pixels it gets, without padding.
    pub(crate) size: UVec2,
}

impl Patch {
    /// Makes it smaller by a factor, down to one pixel.
    pub(crate) fn shrink(&mut self, factor: f32) {
        self.size = (self.size.as_vec2() * factor).round().as_uvec2().clamp(UVec2::ONE, self.size);
    }
}

/// `None` if an island needs the whole image with its wrap mode. A patch is taken to cost `padding`
/// on each side.
pub(crate) fn choose(islands: &[Island], image: UVec2, padding: u32) -> Option<Vec<Patch>> {
    let mut boxes = Vec::with_capacity(islands.len());
    for (index, island) in islands.iter().enumerate() {
        let [min, max] = island.bounds()?.map(|corner| corner * image.as_vec2());
        // A viewer blends the pixels within half a pixel of a position.
        let min = (min - 0.5).floor().as_ivec2();
        let max = (max + 0.5).ceil().as_ivec2().max(min + IVec2::ONE);
        boxes.push((Rect { min, max }, index));
    }
    boxes.sort_by_key(|(rect, _)| rect.min.to_array());

    let cost = |rect: Rect| area(rect.size() + 2 * padding);
    let mut patches: Vec<Patch> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for (rect, island) in boxes {
        open.retain(|&index| patches[index].rect.max.x > rect.min.x);
        open.drain(..open.len().saturating_sub(MAX_CANDIDATES));
        let partner = open.iter().copied().find(|&index| {
            let other = patches[index].rect;
            other.overlaps(rect) && cost(other.union(rect)) <= cost(other) + cost(rect)
        });
        if let Some(index) = partner {
            let patch = &mut patches[index];
            patch.rect = patch.rect.union(rect);
            patch.size = patch.rect.size();
            patch.islands.push(island);
        } else {
            open.push(patches.len());
            patches.push(Patch { rect, islands: vec![island], size: rect.size() });
        }
    }

    let rect = patches.iter().map(|patch| patch.rect).reduce(Rect::union)?;
    if patches.iter().map(|patch| cost(patch.rect)).sum::<u64>() >= cost(rect) {
        let islands = (0..islands.len()).collect();
        return Some(vec![Patch { rect, islands, size: rect.size() }]);
    }
    Some(patches)
}

/// By what factor, at most 1, an image shrinks so that its pixels have this size on the islands.
pub(crate) fn factor_for<'i>(
    metres_per_texel: f32,
    islands: impl Iterator<Item = &'i Island>,
    image: UVec2,
) -> f32 {
    let mut square_metres = 0.0;
    let mut pixels = 0.0;
    for island in islands {
        square_metres += island.square_metres;
        pixels += island.uv_area * area(image) as f32;
    }
    ((square_metres / pixels.max(1.0)).sqrt() / metres_per_texel).min(1.0)
}
