//! Packs sorted items into a tree of tiles, from the leaves up.
//!
//! Each tile passes its largest items to its parent, so a church shows from afar and a shed only
//! from close by. Tiles add to their parents, and no item is stored twice.

use std::io;

use serde_json::{Value, json};

use crate::item::{Item, Region, union};

/// About how many bytes of meshes and images one tile has.
const TILE_BYTES: u64 = 2 << 20;
const CHILDREN: usize = 4;

/// Takes the items of one tile, and gives the URI of its content.
pub(crate) type Emit<'a> = &'a mut dyn FnMut(Vec<Item>) -> io::Result<String>;

/// A finished tile.
struct Tile {
    json: Value,
    region: Region,
    /// The size of the largest item in it or below it, in millimetres.
    largest: u64,
}

/// A tile that is still being filled.
#[derive(Default)]
struct Open {
    items: Vec<Item>,
    children: Vec<Tile>,
    bytes: u64,
    images: foldhash::HashSet<u64>,
}

impl Open {
    fn weight(&self, item: &Item) -> u64 {
        item.length
            + item.other_images
            + if self.images.contains(&item.main_image[0]) { 0 } else { item.main_image[1] }
    }

    fn push(&mut self, item: Item) {
        self.bytes += self.weight(&item);
        self.images.insert(item.main_image[0]);
        self.items.push(item);
    }

    /// Takes out the largest items, as many as a child may give its parent.
    fn promote(&mut self) -> Vec<Item> {
        self.items.sort_by_key(|item| (item.size, item.offset));
        let mut promoted = Self::default();
        while self.items.len() > 1
            && let Some(item) = self.items.pop_if(|item| {
                promoted.bytes + promoted.weight(item) <= TILE_BYTES / CHILDREN as u64
            })
        {
            promoted.push(item);
        }
        promoted.items
    }

    fn close(self, emit: Emit) -> io::Result<Option<Tile>> {
        let regions = self
            .items
            .iter()
            .map(Item::region)
            .chain(self.children.iter().map(|child| child.region));
        let Some(region @ [low, high]) = regions.reduce(union) else { return Ok(None) };
        // Leaving out the children hides objects of at most this size.
        let hidden = self.children.iter().map(|child| child.largest).max().unwrap_or(0);
        let largest = self.items.iter().map(|item| item.size).fold(hidden, u64::max);
        let bounds = [
            low[0].to_radians(),
            low[1].to_radians(),
            high[0].to_radians(),
            high[1].to_radians(),
            low[2],
            high[2],
        ];
        let mut json =
            json!({"boundingVolume": {"region": bounds}, "geometricError": hidden as f64 / 1000.0});
        if !self.items.is_empty() {
            json["content"] = json!({"uri": emit(self.items)?});
        }
        if !self.children.is_empty() {
            json["children"] = self.children.into_iter().map(|child| child.json).collect();
        }
        Ok(Some(Tile { json, region, largest }))
    }
}

/// The open tile of each level, the leaf first.
#[derive(Default)]
pub(crate) struct Tree(Vec<Open>);

impl Tree {
    pub(crate) fn add(&mut self, item: Item, emit: Emit) -> io::Result<()> {
        // An image that is larger than a tile is in it once, however many items share it.
        let is_full = |leaf: &Open| {
            !leaf.items.is_empty()
                && leaf.bytes + leaf.weight(&item) > TILE_BYTES.max(2 * item.main_image[1])
        };
        if self.0.first().is_some_and(is_full) {
            self.close(0, emit)?;
        }
        self.level(0).push(item);
        Ok(())
    }

    fn level(&mut self, level: usize) -> &mut Open {
        self.0.resize_with(self.0.len().max(level + 1), Open::default);
        &mut self.0[level]
    }

    fn close(&mut self, level: usize, emit: Emit) -> io::Result<()> {
        if self.level(level + 1).children.len() == CHILDREN {
            self.close(level + 1, emit)?;
        }
        let mut open = std::mem::take(self.level(level));
        let (promoted, tile) = (open.promote(), open.close(emit)?);
        promoted.into_iter().for_each(|item| self.level(level + 1).push(item));
        self.level(level + 1).children.extend(tile);
        Ok(())
    }

    /// The `tileset.json`.
    pub(crate) fn finish(mut self, emit: Emit) -> io::Result<Value> {
        let mut level = 0;
        while level + 1 < self.0.len() {
            self.close(level, emit)?;
            level += 1;
        }
        let empty = || Tile {
            json: json!({"boundingVolume": {"sphere": [0, 0, 0, 0]}, "geometricError": 0}),
            region: Region::default(),
            largest: 0,
        };
        let mut root = self.0.pop().unwrap_or_default().close(emit)?.unwrap_or_else(empty);
        root.json["refine"] = json!("ADD");
        // Without the root nothing shows, so the error is the size of the whole.
        let span = (root.region[1][1] - root.region[0][1])
            .hypot(root.region[1][0] - root.region[0][0])
            * 111_320.0;
        let asset =
            json!({"version": "1.1", "generator": concat!("cityconv ", env!("CARGO_PKG_VERSION"))});
        Ok(
            json!({"asset": asset, "geometricError": span.max(root.largest as f64 / 1000.0).max(100.0), "root": root.json}),
        )
    }
}
