//! The sets of files of one output: a set for each type of shape, and another before 2 GB.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::sync::Arc;

use cityconv_io::Staging;
use cityconv_model::Findings;

use crate::encoder::{Encoder, Piece};
use crate::shapes::{Layer, Shape};
use crate::shp::{MAX_FILE_BYTES, ShapeWriter};
use crate::table::Table;
use crate::values::Values;

/// The files of a set, and the indexes that a GIS may have added to it.
pub(crate) const EXTENSIONS: [&str; 9] =
    ["shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", LEGEND];

/// The file that has the full name of each field.
const LEGEND: &str = "fields.csv";
/// What stands before the number of each set of a layer but the first.
const NUMBERED: &str = "_part";
const BUFFER_BYTES: usize = 256 << 10;

/// Whether the output with this stem may also write the set `other`.
pub(crate) fn is_sibling(stem: &str, other: &str) -> bool {
    let Some(ending) = other.strip_prefix(stem) else { return false };
    let after_layer =
        [Layer::Lines, Layer::Points].iter().find_map(|layer| ending.strip_prefix(layer.ending()));
    match after_layer {
        Some(rest) => rest.is_empty() || is_set_number(rest),
        None => is_set_number(ending),
    }
}

fn is_set_number(ending: &str) -> bool {
    ending.strip_prefix(NUMBERED).is_some_and(|number| number.parse::<u32>().is_ok())
}

/// An output while it is written.
pub struct Layers {
    folder: Arc<Staging>,
    stem: String,
    wkt: Option<String>,
    max_bytes: u64,
    /// The set of each layer that is being filled.
    open: BTreeMap<Layer, Set>,
}

impl Layers {
    /// Starts `STEM.shp`. `wkt` is the content of the `.prj` files.
    pub(crate) fn new(
        folder: Arc<Staging>,
        stem: &str,
        encoder: &Encoder,
        wkt: Option<String>,
        max_bytes: u64,
    ) -> io::Result<Self> {
        let mut layers = Self {
            folder,
            stem: stem.into(),
            wkt,
            max_bytes: max_bytes.min(MAX_FILE_BYTES),
            open: BTreeMap::new(),
        };
        // The output's own name must exist even if no record goes there.
        layers.start_next_set(encoder.main_layer())?;
        Ok(layers)
    }

    /// Appends records.
    pub(crate) fn add(&mut self, piece: Piece, findings: &mut Findings) -> io::Result<()> {
        for (shape, values) in piece.records {
            let set = match self.open.get_mut(&shape.layer) {
                Some(set) if set.has_room(&shape, &values, self.max_bytes) => set,
                _ => self.start_next_set(shape.layer)?,
            };
            set.shapes.append(&shape)?;
            set.table.add(&values, findings)?;
        }
        Ok(())
    }

    /// Completes all files.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        for set in std::mem::take(&mut self.open).into_values() {
            self.close(set)?;
        }
        Ok(())
    }

    /// Starts a set for a layer, and completes the one before it.
    fn start_next_set(&mut self, layer: Layer) -> io::Result<&mut Set> {
        let full = self.open.remove(&layer);
        let number = full.as_ref().map_or(1, |set| set.number + 1);
        let name = self.set_name(layer, number);
        let shapes =
            ShapeWriter::new(layer, self.create(&name, "shp")?, self.create(&name, "shx")?)?;
        if let Some(full) = full {
            self.close(full)?;
        }
        Ok(self.open.entry(layer).or_insert(Set { name, number, shapes, table: Table::new() }))
    }

    fn close(&self, set: Set) -> io::Result<()> {
        let create = |extension| self.create(&set.name, extension);
        set.shapes.finish()?;
        set.table.write(create("dbf")?, create(LEGEND)?)?;
        let create_unbuffered = |extension| self.folder.create(format!("{}.{extension}", set.name));
        create_unbuffered("cpg")?.write_all(b"UTF-8")?;
        if let Some(wkt) = &self.wkt {
            create_unbuffered("prj")?.write_all(wkt.as_bytes())?;
        }
        Ok(())
    }

    fn set_name(&self, layer: Layer, number: u32) -> String {
        let name = format!("{}{}", self.stem, layer.ending());
        if number == 1 { name } else { format!("{name}{NUMBERED}{number}") }
    }

    fn create(&self, name: &str, extension: &str) -> io::Result<BufWriter<File>> {
        let file = self.folder.create(format!("{name}.{extension}"))?;
        Ok(BufWriter::with_capacity(BUFFER_BYTES, file))
    }
}

/// The files that make one shapefile.
struct Set {
    /// Their name without the extension.
    name: String,
    /// Which set of its layer it is, from 1.
    number: u32,
    shapes: ShapeWriter,
    table: Table,
}

impl Set {
    /// An empty set takes any record, since the next one would have no more room.
    fn has_room(&self, shape: &Shape, values: &Values, max_bytes: u64) -> bool {
        self.shapes.is_empty()
            || self.shapes.bytes_with(shape).max(self.table.bytes_with(values)) <= max_bytes
    }
}
