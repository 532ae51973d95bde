//! Spools items as they come, and writes the whole tileset at the end.

use std::io::{self, Write};

use cityconv_driver::{Fault, Target};
use cityconv_io::{Sorter, Spool};
use cityconv_model::Findings;

use crate::content::ContentWriter;
use crate::extent::near;
use crate::files::IDS_FILE;
use crate::item::Item;
use crate::piece::Piece;
use crate::{json, levels, tree};

/// A tileset while its meshes come in.
#[derive(Default, Debug)]
pub struct Tileset {
    meshes: Spool,
    items: Sorter<Item>,
    ids: Spool,
    /// That of the first item. All others count from its side of the 180th meridian.
    longitude: Option<f64>,
}

impl Tileset {
    /// Adds a piece.
    pub(crate) fn add(&mut self, piece: Piece) -> io::Result<()> {
        for mut item in piece.items {
            item.offset += self.meshes.length();
            let region = item.region();
            let region = near(*self.longitude.get_or_insert(region.low[0]), region);
            item.region_bits = region.corners().map(|corner| corner.map(f64::to_bits));
            self.items.push(item)?;
        }
        self.ids.write_all(&piece.ids)?;
        self.meshes.write_all(&piece.bytes)
    }

    pub(crate) fn write_ids(&mut self, target: &Target) -> io::Result<()> {
        std::mem::take(&mut self.ids).copy_to(&mut target.create_beside(IDS_FILE)?)
    }

    /// Writes the tiles and the files that describe them.
    pub(crate) fn write(
        self,
        writer: &ContentWriter,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        let mut items = Spool::default();
        let leaves = tree::leaves(self.items.sorted()?, &mut items)?;
        let source = levels::Source::Items {
            items: items.into_seekable()?,
            meshes: self.meshes.into_seekable()?,
        };
        let root = levels::write(leaves, source, writer, target, findings)?;
        let json = json::describe(root.as_ref(), writer.folder)?;
        Ok(target.create()?.write_all(json.to_string().as_bytes())?)
    }
}
