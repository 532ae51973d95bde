//! Spools items, plans the tiles, and writes each.

use std::io::{self, BufWriter, Write};
use std::ops::Range;

use cityconv_io::{Seekable, Sorter, Spool, Staging};
use cityconv_mesh::{Mesh, Store};
use cityconv_model::{Bounds, Findings, Point, globe};
use cityconv_write_gltf::{Container, Model, Settings};

use crate::extent::turns_towards;
use crate::item::Item;
use crate::piece::Piece;
use crate::tree::Tree;

/// The folder that has the tiles, beside the file that describes the tileset.
pub(crate) const TILES_FOLDER: &str = "tiles";
/// Few enough files for any file system's folder.
const TILES_PER_FOLDER: usize = 1000;

/// A tileset while its meshes come in.
#[derive(Default, Debug)]
pub struct Tileset {
    meshes: Spool,
    items: Sorter<Item>,
    /// That of the first item. All others count from its side of the 180th meridian.
    longitude: Option<f64>,
}

/// The tiles that are to be written. They can be written on any thread.
#[derive(Debug)]
pub(crate) struct Plan {
    /// The text of `tileset.json`.
    pub(crate) json: Vec<u8>,
    /// The tiles that have content.
    pub(crate) jobs: Vec<Job>,
    meshes: Seekable,
    /// The items of one tile after another.
    items: Seekable,
}

/// One tile's content.
#[derive(Debug)]
pub(crate) struct Job {
    uri: String,
    /// Where its items are among the bytes of all items.
    items: Range<u64>,
}

impl Tileset {
    /// Adds a piece.
    pub(crate) fn add(&mut self, piece: Piece) -> io::Result<()> {
        for mut item in piece.items {
            item.offset += self.meshes.length();
            let mut corners = item.region().corners();
            let turns = turns_towards(*self.longitude.get_or_insert(corners[0][0]), corners[0][0]);
            for [longitude, ..] in &mut corners {
                *longitude += turns;
            }
            item.region_bits = corners.map(|corner| corner.map(f64::to_bits));
            self.items.push(item)?;
        }
        self.meshes.write_all(&piece.bytes)
    }

    /// Sorts the items into tiles.
    pub(crate) fn plan(self) -> io::Result<Plan> {
        let mut jobs = Vec::new();
        let mut items = Spool::default();
        let mut emit = |content: Vec<Item>| {
            let uri = tile_uri(jobs.len());
            let start = items.length();
            items.write_all(bytemuck::cast_slice(&content))?;
            jobs.push(Job { uri: uri.clone(), items: start..items.length() });
            Ok(uri)
        };
        let mut tree = Tree::default();
        for item in self.items.sorted()? {
            tree.add(item?, &mut emit)?;
        }
        let json = serde_json::to_vec(&tree.finish(&mut emit)?)?;
        Ok(Plan { json, jobs, meshes: self.meshes.into_seekable()?, items: items.into_seekable()? })
    }
}

impl Plan {
    /// Writes one tile into the folder.
    pub(crate) fn write(
        &self,
        job: &Job,
        store: &Store,
        compress: bool,
        folder: &Staging,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let items = self.items_of(job)?;
        let settings =
            Settings { origin: origin(&items), is_anchored: true, compress, ..Settings::default() };
        let mut model = Model::new(settings);
        for item in &items {
            for mesh in self.meshes_of(item)? {
                model.add(&mesh, findings)?;
            }
        }
        let mut file = BufWriter::new(folder.create(&job.uri)?);
        model.finish(store, Container::Binary(&mut file))?;
        file.flush()
    }

    /// The items of a tile, in the order of the input.
    fn items_of(&self, job: &Job) -> io::Result<Vec<Item>> {
        let Range { start, end } = job.items;
        let bytes = self.items.bytes(start, (end - start) as usize)?;
        let mut items: Vec<Item> =
            bytes.chunks_exact(size_of::<Item>()).map(bytemuck::pod_read_unaligned).collect();
        items.sort_by_key(|item| item.offset);
        Ok(items)
    }

    fn meshes_of(&self, item: &Item) -> io::Result<Vec<Mesh>> {
        let bytes = self.meshes.bytes(item.offset, item.length as usize)?;
        postcard::from_bytes(&bytes).map_err(io::Error::other)
    }
}

fn tile_uri(number: usize) -> String {
    format!("{TILES_FOLDER}/{}/{number}.glb", number / TILES_PER_FOLDER)
}

/// The middle of some items, earth-centred and in whole metres, as an anchored model needs it.
fn origin(items: &[Item]) -> Point {
    let region = items.iter().map(Item::region).reduce(Bounds::union);
    let [low, high] = region.map(Bounds::corners).unwrap_or_default();
    let middle = [0, 1, 2].map(|axis| (low[axis] + high[axis]) / 2.0);
    globe::to_earth_centred(middle).map(f64::round)
}

#[cfg(test)]
mod tests;
