//! The property table of `EXT_structural_metadata`. Rows are spooled until the columns are known.

use std::io::{self, BufReader, Read, Write};

use cityconv_io::Spool;
use cityconv_mesh::{Cell, Row};
use cityconv_model::{Code, Findings, Place, Text};
use foldhash::{HashMap, HashSet};
use gltf_json::Root;
use serde_json::{Map, Value, json};

use crate::buffer::Buffer;

pub(crate) const METADATA: &str = "EXT_structural_metadata";
const CLASS: &str = "cityObject";
/// Every row has a place in every column, so their number must be bounded.
const MAX_COLUMNS: usize = 1000;
/// How many columns are filled in one pass over the rows.
const COLUMNS_AT_ONCE: usize = 32;
/// What stands for a missing number.
const NO_DATA: i32 = i32::MIN;

/// The type of a column. Each can hold the values of those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Integer,
    Number,
    Text,
}

#[derive(Default)]
pub(crate) struct Table {
    columns: Vec<(Text, Kind)>,
    positions: HashMap<Text, u16>,
    /// Each row as its length and its cells with their columns.
    rows: Spool,
    count: u32,
    scratch: Vec<u8>,
}

pub(crate) fn to_json(cell: &Cell) -> Value {
    match cell {
        Cell::Boolean(value) => json!(value),
        Cell::Integer(value) => json!(value),
        Cell::Number(value) => json!(value),
        Cell::Text(value) => json!(value.as_str()),
    }
}

impl Table {
    /// Returns the number of the row.
    pub(crate) fn add(&mut self, row: &Row, findings: &mut Findings) -> io::Result<u32> {
        let mut cells = Vec::with_capacity(row.0.len());
        for (name, cell) in &row.0 {
            let kind = match *cell {
                Cell::Integer(number) if number.unsigned_abs() <= i32::MAX as u64 => Kind::Integer,
                Cell::Integer(number) if number.unsigned_abs() < 1 << 53 => Kind::Number,
                Cell::Number(_) => Kind::Number,
                _ => Kind::Text,
            };
            if !self.positions.contains_key(name) && self.columns.len() < MAX_COLUMNS {
                self.positions.insert(name.clone(), self.columns.len() as u16);
                self.columns.push((name.clone(), kind));
            }
            let Some(&position) = self.positions.get(name) else {
                findings.add(Code::ColumnLost, Place::default(), name);
                continue;
            };
            self.columns[usize::from(position)].1 = self.columns[usize::from(position)].1.max(kind);
            cells.push((position, cell));
        }
        self.scratch.clear();
        postcard::to_io(&cells, &mut self.scratch).map_err(io::Error::other)?;
        self.rows.write_all(&(self.scratch.len() as u32).to_le_bytes())?;
        self.rows.write_all(&self.scratch)?;
        self.count += 1;
        if self.count > 1 << f32::MANTISSA_DIGITS {
            return Err(io::Error::other(
                "one glTF file cannot tell more than 16 million objects apart; use --to 3dtiles",
            ));
        }
        Ok(self.count - 1)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Writes the columns, and returns the extension.
    pub(crate) fn write(self, root: &mut Root, buffer: &mut Buffer) -> io::Result<Value> {
        let (rows, mut schema, mut properties, mut taken) =
            (self.rows.into_seekable()?, Map::new(), Map::new(), HashSet::default());
        for (group, columns) in self.columns.chunks(COLUMNS_AT_ONCE).enumerate() {
            let mut filled: Vec<Column> =
                columns.iter().map(|&(_, kind)| Column::new(kind)).collect::<io::Result<_>>()?;
            let (mut stream, mut bytes) = (BufReader::new(rows.reader()), Vec::new());
            for _ in 0..self.count {
                let mut length = [0; 4];
                stream.read_exact(&mut length)?;
                bytes.resize(u32::from_le_bytes(length) as usize, 0);
                stream.read_exact(&mut bytes)?;
                let mut own = [const { None }; COLUMNS_AT_ONCE];
                let cells: Vec<(u16, Cell)> =
                    postcard::from_bytes(&bytes).map_err(io::Error::other)?;
                for (position, cell) in cells
                    .into_iter()
                    .filter(|(position, _)| usize::from(*position) / COLUMNS_AT_ONCE == group)
                {
                    own[usize::from(position) % COLUMNS_AT_ONCE] = Some(cell);
                }
                filled.iter_mut().zip(own).try_for_each(|(column, cell)| column.push(cell))?;
            }
            // A column of nothing but empty texts would need an empty view.
            for ((name, _), column) in
                columns.iter().zip(filled).filter(|(_, column)| column.values.length() > 0)
            {
                let id = identifier(name, &mut taken);
                schema.insert(id.clone(), column.describe(name));
                properties.insert(id, column.write(root, buffer)?);
            }
        }
        Ok(json!({
            "schema": {"id": "cityconv", "classes": {CLASS: {"properties": schema}}},
            "propertyTables": [{"class": CLASS, "count": self.count, "properties": properties}],
        }))
    }
}

struct Column {
    kind: Kind,
    values: Spool,
    /// Where each text starts, and where the last one ends.
    offsets: Spool,
}

impl Column {
    fn new(kind: Kind) -> io::Result<Self> {
        let mut offsets = Spool::default();
        offsets.write_all(&0u32.to_le_bytes()).map(|()| Self {
            kind,
            values: Spool::default(),
            offsets,
        })
    }

    fn push(&mut self, cell: Option<Cell>) -> io::Result<()> {
        let number = match cell {
            Some(Cell::Integer(number)) => number as f64,
            Some(Cell::Number(number)) => number,
            _ => NO_DATA.into(),
        };
        match self.kind {
            Kind::Integer => self.values.write_all(&(number as i32).to_le_bytes()),
            Kind::Number => self.values.write_all(&number.to_le_bytes()),
            Kind::Text => {
                cell.iter().try_for_each(|cell| write!(self.values, "{cell}"))?;
                self.offsets.write_all(
                    &u32::try_from(self.values.length()).map_err(io::Error::other)?.to_le_bytes(),
                )
            }
        }
    }

    fn describe(&self, name: &str) -> Value {
        match self.kind {
            Kind::Integer => {
                json!({"name": name, "type": "SCALAR", "componentType": "INT32", "noData": NO_DATA})
            }
            Kind::Number => {
                json!({"name": name, "type": "SCALAR", "componentType": "FLOAT64", "noData": NO_DATA})
            }
            Kind::Text => json!({"name": name, "type": "STRING", "noData": ""}),
        }
    }

    fn write(self, root: &mut Root, buffer: &mut Buffer) -> io::Result<Value> {
        let mut property = json!({"values": buffer.view(root, |out| self.values.copy_to(out))?});
        if self.kind == Kind::Text {
            property["stringOffsets"] = json!(buffer.view(root, |out| self.offsets.copy_to(out))?);
        }
        Ok(property)
    }
}

/// A distinct id of ASCII letters, digits and underscores. The column's `name` has the real one.
fn identifier(name: &str, taken: &mut HashSet<String>) -> String {
    let spell = |c: char| match "äöüÄÖÜß".chars().position(|letter| letter == c) {
        Some(position) => ["ae", "oe", "ue", "Ae", "Oe", "Ue", "ss"][position].into(),
        None => if c.is_ascii_alphanumeric() { c } else { '_' }.to_string(),
    };
    let mut stem: String = name.chars().map(spell).collect();
    if !stem.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
        stem.insert(0, '_');
    }
    let numbered = (2..).map(|number| format!("{stem}_{number}"));
    std::iter::once(stem.clone())
        .chain(numbered)
        .find(|id| taken.insert(id.clone()))
        .unwrap_or_default()
}
