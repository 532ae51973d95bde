//! Writes the GLB of one tile.

use std::io::{self, BufWriter, Write};

use cityconv_atlas::AtlasOptions;
use cityconv_io::Staging;
use cityconv_mesh::{Mesh, Store};
use cityconv_model::{Findings, globe};
use cityconv_write_gltf::{Container, Model, Settings};

use crate::extent::middle;
use crate::files::{TILES_FOLDER, content_name};
use crate::tree::Tile;

/// What all tiles share. It can be used from several threads.
pub(crate) struct ContentWriter<'a> {
    pub(crate) store: &'a Store,
    pub(crate) atlas: &'a AtlasOptions,
    pub(crate) compress: bool,
    pub(crate) folder: &'a Staging,
}

impl ContentWriter<'_> {
    /// `store` has the images and prototypes of the meshes.
    pub(crate) fn write(
        &self,
        tile: &Tile,
        meshes: &[Mesh],
        store: &Store,
        findings: &mut Findings,
    ) -> io::Result<()> {
        let mut model = Model::new(Settings {
            origin: globe::to_earth_centred(middle(tile.region)).map(f64::round),
            is_anchored: true,
            compress: self.compress,
            merges_colours: self.atlas.is_on || !tile.children.is_empty(),
            ..Settings::default()
        });
        for mesh in meshes {
            model.add(mesh, findings)?;
        }
        let name = format!("{TILES_FOLDER}/{}", content_name(tile.number));
        let mut file = BufWriter::new(self.folder.create(name)?);
        model.finish(store, Container::Binary(&mut file))?;
        file.flush()
    }
}
