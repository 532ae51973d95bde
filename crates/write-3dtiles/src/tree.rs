//! Packs sorted items into a tree of tiles, from the leaves up.
//!
//! One tile of each level is open at a time. A leaf is closed when it has enough bytes, and any
//! other tile when it has enough children. Each tile passes its largest items to its parent, so a
//! church shows from afar and a shed only from close by. Tiles add to their parents, and no item is
//! stored twice.

use std::io;

use cityconv_model::Bounds;
use foldhash::HashSet;
use serde_json::{Value, json};

use crate::extent::turns_towards;
use crate::item::Item;

/// About how many bytes of meshes and images one tile has.
const TILE_BYTES: u64 = 2 << 20;
const CHILDREN: usize = 4;
/// How many bytes a tile may pass to its parent.
const PROMOTED_BYTES: u64 = TILE_BYTES / CHILDREN as u64;
const LEAF: usize = 0;
/// At the equator.
const METRES_PER_DEGREE: f64 = 111_320.0;
/// The least geometric error of a tileset, so that even a tiny one shows from afar.
const MIN_TILESET_ERROR: f64 = 100.0;

/// Takes the items of one tile, and gives the URI of its content.
pub(crate) type Emit<'a> = &'a mut dyn FnMut(Vec<Item>) -> io::Result<String>;

#[derive(Default)]
pub(crate) struct Tree {
    /// The open tile of each level, the leaf first.
    levels: Vec<OpenTile>,
}

impl Tree {
    pub(crate) fn add(&mut self, item: Item, emit: Emit) -> io::Result<()> {
        if !self.open_tile(LEAF).has_room_for(&item) {
            self.close(LEAF, emit)?;
        }
        self.open_tile(LEAF).push(item);
        Ok(())
    }

    /// Closes all tiles, and returns the `tileset.json`.
    pub(crate) fn finish(mut self, emit: Emit) -> io::Result<Value> {
        // Closing a tile may add a level, so the top is not known in advance.
        let mut level = LEAF;
        while level + 1 < self.levels.len() {
            self.close(level, emit)?;
            level += 1;
        }
        let top = self.levels.pop().unwrap_or_default();
        let root = top.close(emit)?.unwrap_or_else(Tile::empty);
        Ok(root.into_tileset())
    }

    fn open_tile(&mut self, level: usize) -> &mut OpenTile {
        if level >= self.levels.len() {
            self.levels.resize_with(level + 1, OpenTile::default);
        }
        &mut self.levels[level]
    }

    /// Makes the open tile of a level a child of the one above.
    fn close(&mut self, level: usize, emit: Emit) -> io::Result<()> {
        if self.open_tile(level + 1).children.len() == CHILDREN {
            self.close(level + 1, emit)?;
        }
        let mut tile = std::mem::take(self.open_tile(level));
        let parent = self.open_tile(level + 1);
        for item in tile.take_largest() {
            parent.push(item);
        }
        if let Some(child) = tile.close(emit)? {
            parent.children.push(child);
        }
        Ok(())
    }
}

/// A tile that is still being filled.
#[derive(Default)]
struct OpenTile {
    items: Vec<Item>,
    children: Vec<Tile>,
    bytes: u64,
    /// The keys of the items' main images.
    images: HashSet<u64>,
}

impl OpenTile {
    /// How large it would be with this item too.
    fn bytes_with(&self, item: &Item) -> u64 {
        let has_main_image = self.images.contains(&item.main_image.key);
        let main_image_bytes = if has_main_image { 0 } else { item.main_image.bytes };
        self.bytes + item.length + item.other_image_bytes + main_image_bytes
    }

    fn has_room_for(&self, item: &Item) -> bool {
        // An image that is larger than a tile is in it once, however many items share it.
        let max_bytes = TILE_BYTES.max(2 * item.main_image.bytes);
        self.items.is_empty() || self.bytes_with(item) <= max_bytes
    }

    fn push(&mut self, item: Item) {
        self.bytes = self.bytes_with(&item);
        self.images.insert(item.main_image.key);
        self.items.push(item);
    }

    /// Takes out as many of the largest items as a child may give its parent, but never all.
    fn take_largest(&mut self) -> Vec<Item> {
        self.items.sort_by_key(|item| (item.size, item.offset));
        let mut taken = Self::default();
        while self.items.len() > 1
            && let Some(item) = self.items.pop_if(|item| taken.bytes_with(item) <= PROMOTED_BYTES)
        {
            taken.push(item);
        }
        taken.items
    }

    /// `None` if it has neither items nor children.
    fn close(self, emit: Emit) -> io::Result<Option<Tile>> {
        let item_regions = self.items.iter().map(Item::region);
        let child_regions = self.children.iter().map(|child| child.region);
        let Some(region) = item_regions.chain(child_regions).reduce(Bounds::union) else {
            return Ok(None);
        };
        // Leaving out the children hides objects of at most this size.
        let largest_below = self.children.iter().map(|child| child.largest).max().unwrap_or(0);
        let largest = self.items.iter().map(|item| item.size).fold(largest_below, u64::max);
        let mut json = json!({
            "boundingVolume": bounding_volume(region),
            "geometricError": metres(largest_below),
        });
        if !self.items.is_empty() {
            json["content"] = json!({"uri": emit(self.items)?});
        }
        if !self.children.is_empty() {
            json["children"] = self.children.into_iter().map(|child| child.json).collect();
        }
        Ok(Some(Tile { json, region, largest }))
    }
}

/// A finished tile.
struct Tile {
    json: Value,
    region: Bounds,
    /// The size of the largest item in it or below it, in millimetres.
    largest: u64,
}

impl Tile {
    /// The root of a tileset without content.
    fn empty() -> Self {
        let json = json!({"boundingVolume": {"sphere": [0, 0, 0, 0]}, "geometricError": 0});
        Self { json, region: Bounds { low: [0.0; 3], high: [0.0; 3] }, largest: 0 }
    }

    /// The tileset that has this tile as its root.
    fn into_tileset(mut self) -> Value {
        self.json["refine"] = json!("ADD");
        // Without the root nothing shows, so the error is the size of the whole.
        let Bounds { low: [west, south, _], high: [east, north, _] } = self.region;
        let span = (north - south).hypot(east - west) * METRES_PER_DEGREE;
        let error = span.max(metres(self.largest)).max(MIN_TILESET_ERROR);
        let generator = concat!("cityconv ", env!("CARGO_PKG_VERSION"));
        json!({
            "asset": {"version": "1.1", "generator": generator},
            "geometricError": error,
            "root": self.json,
        })
    }
}

fn bounding_volume(region: Bounds) -> Value {
    let Bounds { low: [west, south, bottom], high: [east, north, top] } = region;
    // A region across the 180th meridian has its west greater than its east.
    let [west, east] = if east - west >= 360.0 {
        [-180.0, 180.0]
    } else {
        [west, east].map(|longitude| longitude + turns_towards(0.0, longitude))
    };
    let [west, south, east, north] = [west, south, east, north].map(f64::to_radians);
    json!({"region": [west, south, east, north, bottom, top]})
}

fn metres(millimetres: u64) -> f64 {
    millimetres as f64 / 1000.0
}

#[cfg(test)]
mod tests;
