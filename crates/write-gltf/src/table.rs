//! The property table of `EXT_structural_metadata`.
//!
//! Objects come row by row, but the table is stored column by column, and the type of a column is
//! known only after the last row. So rows are spooled, and read again for each few columns.

use std::io::{self, BufReader, Read, Write};

use cityconv_driver::Fault;
use cityconv_io::{Seekable, Spool};
use cityconv_model::{Code, Findings, Hint, Place};
use cityconv_table::{CellType, Column, Columns, Row};
use foldhash::HashSet;
use gltf_json::Root;
use serde_json::{Map, Value, json};

use crate::buffer::Buffer;
use crate::column::{ColumnWriter, Stored};

const CLASS: &str = "cityObject";
const MAX_COLUMNS: usize = 1000;
/// Vertices carry the number of their row as an `f32`.
const MAX_ROWS: u32 = 1 << f32::MANTISSA_DIGITS;
/// How many columns are filled in one pass over the rows.
const COLUMNS_AT_ONCE: usize = 32;

pub(crate) struct Table {
    columns: Columns,
    /// Each row as its length, and its cells with the positions of their columns.
    rows: Spool,
    count: u32,
    scratch: Vec<u8>,
}

impl Table {
    pub(crate) fn new() -> Self {
        Self {
            columns: Columns::with_limit(MAX_COLUMNS),
            rows: Spool::default(),
            count: 0,
            scratch: Vec::new(),
        }
    }

    /// Returns the number of the row.
    pub(crate) fn add(&mut self, Row(cells): &Row, findings: &mut Findings) -> io::Result<u32> {
        let mut placed = Vec::with_capacity(cells.len());
        for (name, cell) in cells {
            match self.columns.add(name, CellType::of(cell)) {
                Some(position) => placed.push((position as u16, Stored::of(cell))),
                None => findings.add(Code::ColumnLost, Place::default(), name),
            }
        }
        self.spool_row(&placed)?;
        self.count += 1;
        if self.count > MAX_ROWS {
            let fault =
                Fault::limit(0, "one glTF file cannot tell more than 16 million objects apart");
            return Err(fault.with_hint(Hint::WriteTiles).into());
        }
        Ok(self.count - 1)
    }

    fn spool_row(&mut self, cells: &[(u16, Stored)]) -> io::Result<()> {
        self.scratch.clear();
        postcard::to_io(cells, &mut self.scratch).map_err(io::Error::other)?;
        self.rows.write_all(&(self.scratch.len() as u32).to_le_bytes())?;
        self.rows.write_all(&self.scratch)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Writes the columns, and returns the extension.
    pub(crate) fn write(self, root: &mut Root, buffer: &mut Buffer) -> io::Result<Value> {
        let rows = SpooledRows { bytes: self.rows.into_seekable()?, count: self.count };
        let mut schema = Map::new();
        let mut properties = Map::new();
        let mut taken = HashSet::default();
        for (pass, columns) in self.columns.as_slice().chunks(COLUMNS_AT_ONCE).enumerate() {
            let writers = rows.fill(columns, pass * COLUMNS_AT_ONCE)?;
            for (column, writer) in columns.iter().zip(writers) {
                // A column of nothing but empty texts would need an empty view.
                if writer.is_empty() {
                    continue;
                }
                let id = claim_identifier(&column.name, &mut taken);
                schema.insert(id.clone(), writer.describe(&column.name));
                properties.insert(id, writer.finish(root, buffer)?);
            }
        }
        let mut extension = json!({
            "schema": {"id": "cityconv", "classes": {CLASS: {}}},
            "propertyTables": [{"class": CLASS, "count": self.count}],
        });
        // The macro would copy these.
        extension["schema"]["classes"][CLASS]["properties"] = schema.into();
        extension["propertyTables"][0]["properties"] = properties.into();
        Ok(extension)
    }
}

struct SpooledRows {
    bytes: Seekable,
    count: u32,
}

impl SpooledRows {
    /// Reads all rows into some neighbouring columns, of which the first has the position `first`.
    fn fill(&self, columns: &[Column], first: usize) -> io::Result<Vec<ColumnWriter>> {
        let writers = columns.iter().map(|column| ColumnWriter::new(column.holds));
        let mut writers: Vec<_> = writers.collect::<io::Result<_>>()?;
        let positions = first..first + columns.len();
        let mut stream = BufReader::new(self.bytes.reader());
        let mut scratch = Vec::new();
        for _ in 0..self.count {
            let mut cells = [None; COLUMNS_AT_ONCE];
            for (position, cell) in read_row(&mut stream, &mut scratch)? {
                let position = usize::from(position);
                if positions.contains(&position) {
                    cells[position - first] = Some(cell);
                }
            }
            for (writer, cell) in writers.iter_mut().zip(cells) {
                writer.push(cell)?;
            }
        }
        Ok(writers)
    }
}

fn read_row<'a>(
    stream: &mut impl Read,
    scratch: &'a mut Vec<u8>,
) -> io::Result<Vec<(u16, Stored<'a>)>> {
    let mut length = [0; 4];
    stream.read_exact(&mut length)?;
    scratch.resize(u32::from_le_bytes(length) as usize, 0);
    stream.read_exact(scratch)?;
    postcard::from_bytes(scratch).map_err(io::Error::other)
}

/// An id for a column that is not yet among those in `taken`. The column's `name` has the real one.
fn claim_identifier(name: &str, taken: &mut HashSet<String>) -> String {
    let stem = identifier(name);
    let mut id = stem.clone();
    let mut number = 1;
    while !taken.insert(id.clone()) {
        number += 1;
        id = format!("{stem}_{number}");
    }
    id
}

/// The name in ASCII letters, digits and underscores, with no digit first.
fn identifier(name: &str) -> String {
    let mut id = String::new();
    for letter in name.chars() {
        match letter {
            'ä' => id += "ae",
            'ö' => id += "oe",
            'ü' => id += "ue",
            'Ä' => id += "Ae",
            'Ö' => id += "Oe",
            'Ü' => id += "Ue",
            'ß' => id += "ss",
            _ if letter.is_ascii_alphanumeric() => id.push(letter),
            _ => id.push('_'),
        }
    }
    if !id.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
        id.insert(0, '_');
    }
    id
}
