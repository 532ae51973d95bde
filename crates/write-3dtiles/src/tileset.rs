//! Spools items, plans the tiles, and writes each.

use std::io::{self, BufWriter, Write};

use cityconv_io::{Seekable, Sorter, Spool, Staging};
use cityconv_mesh::{Mesh, Store};
use cityconv_model::Findings;
use cityconv_model::globe;
use cityconv_write_gltf::{Container, Model, Settings};

use crate::item::{Item, Piece, union};
use crate::tree::Tree;

/// A tileset while its meshes come in.
#[derive(Default, Debug)]
pub struct Tileset {
    meshes: Spool,
    items: Sorter<Item>,
}

/// The tiles that are to be written. They can be written on any thread.
#[derive(Debug)]
pub struct Plan {
    /// The text of `tileset.json`.
    pub json: Vec<u8>,
    /// The tiles that have content.
    pub jobs: Vec<Job>,
    meshes: Seekable,
    /// The items of one tile after another.
    items: Seekable,
}

/// One tile's content.
#[derive(Debug)]
pub struct Job {
    uri: String,
    items: std::ops::Range<u64>,
}

impl Tileset {
    /// Adds a piece.
    pub fn add(&mut self, piece: Piece) -> io::Result<()> {
        for mut item in piece.items {
            item.offset += self.meshes.length();
            self.items.push(item)?;
        }
        self.meshes.write_all(&piece.bytes)
    }

    /// Sorts the items into tiles.
    pub fn plan(self) -> io::Result<Plan> {
        /// Few enough files for any file system's folder.
        const TILES_A_FOLDER: usize = 1000;
        let (mut tree, mut jobs, mut items) = (Tree::default(), Vec::new(), Spool::default());
        let mut emit = |own: Vec<Item>| {
            let (uri, start) = (
                format!(
                    "{}/{}/{}.glb",
                    crate::TILES_FOLDER,
                    jobs.len() / TILES_A_FOLDER,
                    jobs.len()
                ),
                items.length(),
            );
            items.write_all(bytemuck::cast_slice(&own))?;
            jobs.push(Job { uri: uri.clone(), items: start..items.length() });
            Ok(uri)
        };
        self.items.sorted()?.try_for_each(|item| tree.add(item?, &mut emit))?;
        let json = serde_json::to_vec(&tree.finish(&mut emit)?)?;
        Ok(Plan { json, jobs, meshes: self.meshes.into_seekable()?, items: items.into_seekable()? })
    }
}

impl Plan {
    /// Writes one tile into the folder.
    pub fn write(
        &self,
        job: &Job,
        store: &Store,
        compress: bool,
        folder: &Staging,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let bytes =
            self.items.bytes(job.items.start, (job.items.end - job.items.start) as usize)?;
        let mut items: Vec<Item> =
            bytes.chunks_exact(size_of::<Item>()).map(bytemuck::pod_read_unaligned).collect();
        items.sort_by_key(|item| item.offset);
        let [low, high] = items.iter().map(Item::region).reduce(union).unwrap_or_default();
        let origin = globe::to_earth_centred([0, 1, 2].map(|axis| (low[axis] + high[axis]) / 2.0))
            .map(f64::round);
        let mut model =
            Model::new(Settings { origin, is_anchored: true, compress, ..Settings::default() });
        for item in items {
            let meshes: Vec<Mesh> =
                postcard::from_bytes(&self.meshes.bytes(item.offset, item.length as usize)?)
                    .map_err(io::Error::other)?;
            meshes.iter().try_for_each(|mesh| model.add(mesh, findings))?;
        }
        let mut file = BufWriter::new(folder.create(&job.uri)?);
        model.finish(store, Container::Binary(&mut file))?;
        file.flush()
    }
}
