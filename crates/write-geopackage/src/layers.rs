//! The layers of an output, and their rows while those wait for the last one.
//!
//! A table states the type of each column, and that is known only at the end. So the rows of all
//! layers go to one spool, each as two lengths, a [`SpooledRow`] and its geometry.

use std::io::{self, BufReader, Read, Write};

use cityconv_io::Spool;
use cityconv_model::{Bounds, Code, Findings, Place, Text};
use cityconv_table::{Cell, CellType, Columns, Row};
use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use crate::blob::{Blob, GeometryType};

/// SQLite opens no table of more than 2000 columns, and two are the key and the geometry.
const MAX_COLUMNS: usize = 1998;
/// Extensions can have any number of classes. Beyond this many layers, they share one.
const MAX_LAYERS: usize = 250;
/// The class in the name of a layer that is for no one class.
const ANY_CLASS: &str = "CityObject";

/// A record as it comes from a worker.
pub(crate) struct Encoded {
    pub(crate) class: Text,
    pub(crate) blob: Blob,
    pub(crate) row: Row,
}

/// What is known of the records of one class and one type of geometry.
pub(crate) struct Layer {
    pub(crate) class: Text,
    pub(crate) geometry_type: GeometryType,
    pub(crate) columns: Columns,
    pub(crate) bounds: Bounds,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct SpooledRow {
    pub(crate) layer: usize,
    /// The least and the greatest position.
    pub(crate) corners: [[f64; 3]; 2],
    /// Each with the position of its column. Blanks are left out.
    pub(crate) cells: Vec<(usize, Cell)>,
}

/// An output while its records arrive.
#[derive(Default)]
pub struct Layers {
    layers: Vec<Layer>,
    positions: HashMap<(Text, GeometryType), usize>,
    spool: Spool,
    count: u64,
}

impl Layers {
    pub(crate) fn add(&mut self, record: Encoded, findings: &mut Findings) -> io::Result<()> {
        let Encoded { class, blob, row: Row(named_cells) } = record;
        let position = self.position(class, blob.geometry_type);
        let layer = &mut self.layers[position];
        layer.bounds = layer.bounds.union(blob.bounds);

        let id = match named_cells.first() {
            Some((_, Cell::Text(id))) if !id.is_empty() => Some(id.clone()),
            _ => None,
        };
        let mut cells = Vec::with_capacity(named_cells.len());
        for (name, cell) in named_cells {
            let cell_type = CellType::of(&cell);
            match layer.columns.add(&name, cell_type) {
                Some(_) if cell_type == CellType::Blank => {}
                Some(column) => cells.push((column, cell)),
                None => {
                    findings.add(Code::ColumnLost, Place { object: id.as_deref(), line: 0 }, &name);
                }
            }
        }
        let row = SpooledRow { layer: position, corners: blob.bounds.corners(), cells };
        let row = postcard::to_extend(&row, Vec::with_capacity(1024)).map_err(io::Error::other)?;
        let lengths = [row.len(), blob.bytes.len()].map(usize::to_le_bytes);
        self.count += 1;
        self.spool.write_all(lengths.as_flattened())?;
        self.spool.write_all(&row)?;
        self.spool.write_all(&blob.bytes)
    }

    /// The position of a layer, which is added if it is new.
    fn position(&mut self, class: Text, geometry_type: GeometryType) -> usize {
        let mut key = (class, geometry_type);
        if self.layers.len() >= MAX_LAYERS && !self.positions.contains_key(&key) {
            key.0 = ANY_CLASS.into();
        }
        *self.positions.entry(key).or_insert_with_key(|(class, _)| {
            let columns = Columns::with_limit(MAX_COLUMNS);
            let class = class.clone();
            self.layers.push(Layer { class, geometry_type, columns, bounds: Bounds::EMPTY });
            self.layers.len() - 1
        })
    }

    /// GDAL opens no file without a layer, so an output without records gets one of `usual_type`.
    pub(crate) fn finish(mut self, usual_type: GeometryType) -> (Vec<Layer>, SpooledRows) {
        if self.layers.is_empty() {
            self.position(ANY_CLASS.into(), usual_type);
        }
        (self.layers, SpooledRows { spool: self.spool, count: self.count })
    }
}

/// All rows of an output.
pub(crate) struct SpooledRows {
    spool: Spool,
    count: u64,
}

impl SpooledRows {
    pub(crate) fn bytes(&self) -> u64 {
        self.spool.length()
    }

    /// Calls `visit` with each row and its geometry, in the order of the input.
    pub(crate) fn visit<E: From<io::Error>>(
        self,
        mut visit: impl FnMut(SpooledRow, &[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        let spooled = self.spool.into_seekable()?;
        let mut reader = BufReader::with_capacity(256 << 10, spooled.reader());
        let mut buffer = Vec::new();
        for _ in 0..self.count {
            let mut lengths = [[0; size_of::<usize>()]; 2];
            reader.read_exact(lengths.as_flattened_mut())?;
            let [row_bytes, blob_bytes] = lengths.map(usize::from_le_bytes);
            buffer.resize(row_bytes + blob_bytes, 0);
            reader.read_exact(&mut buffer)?;
            let (row, blob) = buffer.split_at(row_bytes);
            visit(postcard::from_bytes(row).map_err(io::Error::other)?, blob)?;
        }
        Ok(())
    }
}
