//! Cuts sorted items into leaves, and groups the tiles of a level under parents.
//!
//! Both take a run along the Hilbert curve until it is full, and then go back to where the curve
//! leaves the largest square, so that tiles are compact and seldom overlap.

use std::io::{self, Write};
use std::ops::Range;

use cityconv_io::Spool;
use cityconv_model::Bounds;
use foldhash::HashSet;

use crate::hilbert::best_cut;
use crate::item::Item;

/// About how many bytes of meshes and images one leaf has at most.
const LEAF_BYTES: u64 = 2 << 20;
const MIN_CHILDREN: usize = 3;
const MAX_CHILDREN: usize = 5;

pub(crate) struct Tile {
    /// It names the tile's files.
    pub(crate) number: usize,
    /// It holds the tile's content and its children.
    pub(crate) region: Bounds,
    /// The geometric error, in metres.
    pub(crate) error: f64,
    /// Where its meshes are in the spool of its level; for a leaf, where its items are.
    pub(crate) content: Option<Range<u64>>,
    /// How many meshes the content of a parent has.
    pub(crate) mesh_count: usize,
    pub(crate) children: Vec<Tile>,
    /// How far along the curve it starts and ends.
    pub(crate) curve: [u64; 2],
}

/// Makes leaves of sorted items, and writes the items of one leaf after another to `spool`.
pub(crate) fn leaves(
    items: impl Iterator<Item = io::Result<Item>>,
    spool: &mut Spool,
) -> io::Result<Vec<Tile>> {
    let mut leaves = Vec::new();
    let mut open = OpenLeaf::default();
    for item in items {
        let item = item?;
        while !open.has_room_for(&item) {
            let items = std::mem::take(&mut open).items;
            let distance = |index: usize| items.get(index).unwrap_or(&item).curve_distance;
            let gap = |count: usize| [distance(count - 1), distance(count)];
            let count = best_cut(items.len() / 2 + 1..=items.len(), gap);
            leaves.push(leaf(leaves.len(), &items[..count], spool)?);
            for &later in &items[count..] {
                open.push(later);
            }
        }
        open.push(item);
    }
    if !open.items.is_empty() {
        leaves.push(leaf(leaves.len(), &open.items, spool)?);
    }
    Ok(leaves)
}

fn leaf(number: usize, items: &[Item], spool: &mut Spool) -> io::Result<Tile> {
    let start = spool.length();
    spool.write_all(bytemuck::cast_slice(items))?;
    Ok(Tile {
        number,
        region: items.iter().map(Item::region).fold(Bounds::EMPTY, Bounds::union),
        error: 0.0,
        content: Some(start..spool.length()),
        mesh_count: 0,
        children: Vec::new(),
        curve: [items[0].curve_distance, items[items.len() - 1].curve_distance],
    })
}

/// The level above two or more tiles. Its tiles have neither content nor an error yet.
pub(crate) fn parents(tiles: Vec<Tile>) -> Vec<Tile> {
    let first_number = tiles.last().map_or(0, |last| last.number + 1);
    let mut parents = Vec::new();
    let mut rest = tiles.into_iter();
    while rest.len() > 0 {
        let count = child_count(rest.as_slice());
        let children: Vec<Tile> = rest.by_ref().take(count).collect();
        parents.push(Tile {
            number: first_number + parents.len(),
            region: children.iter().map(|child| child.region).fold(Bounds::EMPTY, Bounds::union),
            error: 0.0,
            content: None,
            mesh_count: 0,
            curve: [children[0].curve[0], children[count - 1].curve[1]],
            children,
        });
    }
    parents
}

/// How many of these tiles the next parent takes. It never leaves too few for another.
fn child_count(tiles: &[Tile]) -> usize {
    if tiles.len() <= MAX_CHILDREN {
        return tiles.len();
    }
    let most = MAX_CHILDREN.min(tiles.len() - MIN_CHILDREN);
    best_cut(MIN_CHILDREN..=most, |count| [tiles[count - 1].curve[1], tiles[count].curve[0]])
}

/// A leaf that is still being filled.
#[derive(Default)]
struct OpenLeaf {
    items: Vec<Item>,
    bytes: u64,
    /// The keys of the items' main images.
    images: HashSet<u64>,
}

impl OpenLeaf {
    /// How large it would be with this item too.
    fn bytes_with(&self, item: &Item) -> u64 {
        let has_main_image = self.images.contains(&item.main_image.key);
        let main_image_bytes = if has_main_image { 0 } else { item.main_image.bytes };
        self.bytes + item.length + item.other_image_bytes + main_image_bytes
    }

    fn has_room_for(&self, item: &Item) -> bool {
        // An image that is larger than a tile is in it once, however many items share it.
        let max_bytes = LEAF_BYTES.max(2 * item.main_image.bytes);
        self.items.is_empty() || self.bytes_with(item) <= max_bytes
    }

    fn push(&mut self, item: Item) {
        self.bytes = self.bytes_with(&item);
        self.images.insert(item.main_image.key);
        self.items.push(item);
    }
}

#[cfg(test)]
mod tests {
    use bytemuck::Zeroable;

    use super::*;
    use crate::item::StoredImage;

    fn item(curve_distance: u64, length: u64) -> Item {
        Item { curve_distance, length, ..Item::zeroed() }
    }

    fn leaves_of(items: impl Iterator<Item = Item>) -> Vec<Tile> {
        leaves(items.map(Ok), &mut Spool::default()).unwrap()
    }

    #[test]
    fn a_leaf_ends_where_the_curve_leaves_the_largest_square() {
        // Four items fit, but the first three share a square.
        let items = [0, 1, 2, 1024, 1025].map(|distance| item(distance, LEAF_BYTES / 4));
        let leaves = leaves_of(items.into_iter());
        assert_eq!(
            leaves.iter().map(|leaf| leaf.curve).collect::<Vec<_>>(),
            [[0, 2], [1024, 1025]]
        );
    }

    #[test]
    fn items_that_share_a_huge_image_share_a_leaf() {
        let main_image = StoredImage { key: 7, bytes: 5 * LEAF_BYTES };
        let items = (0..10).map(|distance| Item { main_image, ..item(distance, 100) });
        assert_eq!(leaves_of(items).len(), 1);
    }

    #[test]
    fn no_parent_has_an_only_child_and_numbers_go_on() {
        for count in 2..40 {
            let parents = parents(leaves_of((0..count).map(|distance| item(distance, LEAF_BYTES))));
            let sizes: Vec<usize> = parents.iter().map(|parent| parent.children.len()).collect();
            assert_eq!(sizes.iter().sum::<usize>(), count as usize);
            assert!(sizes.iter().all(|size| (2..=MAX_CHILDREN).contains(size)), "{sizes:?}");
            assert_eq!(parents[0].number, count as usize);
        }
    }
}
