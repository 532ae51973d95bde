//! One column of the property table: its type in glTF, and its bytes.

use std::io::{self, Write};

use cityconv_io::Spool;
use cityconv_table::{Cell, ColumnType, IntegerRange, ValueKind};
use gltf_json::Root;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::buffer::Buffer;

/// What stands for a missing integer. A column that has it as a value is one of floats.
const NO_INTEGER: i32 = i32::MIN;
/// What stands for a missing float. JSON cannot name a NaN.
const NO_FLOAT: f64 = f64::MIN;

/// A [`Cell`] that borrows its text, as it waits on disk for its column.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Stored<'a> {
    Boolean(bool),
    Integer(i64),
    Number(f64),
    Text(&'a str),
}

impl<'a> Stored<'a> {
    pub(crate) fn of(cell: &'a Cell) -> Self {
        match *cell {
            Cell::Boolean(truth) => Self::Boolean(truth),
            Cell::Integer(number) => Self::Integer(number),
            Cell::Number(number) => Self::Number(number),
            Cell::Text(ref text) => Self::Text(text),
        }
    }
}

/// The types that can say that a value is missing, which a boolean cannot.
#[derive(Clone, Copy, PartialEq, Eq)]
enum PropertyType {
    Int32,
    Float64,
    String,
}

impl PropertyType {
    fn of(holds: ColumnType) -> Self {
        let magnitude = holds.integers.map_or(0, IntegerRange::magnitude);
        if holds.has_long_integers() {
            return Self::String;
        }
        match holds.kind {
            Some(ValueKind::Integer) if magnitude <= i32::MAX as u64 => Self::Int32,
            Some(ValueKind::Integer | ValueKind::Number) => Self::Float64,
            Some(ValueKind::Boolean | ValueKind::Date | ValueKind::Text) | None => Self::String,
        }
    }
}

/// Takes the cells of a column, one for each row.
pub(crate) struct ColumnWriter {
    property_type: PropertyType,
    values: Spool,
    /// Where each text starts, and where the last one ends.
    offsets: Spool,
}

impl ColumnWriter {
    pub(crate) fn new(holds: ColumnType) -> io::Result<Self> {
        let mut offsets = Spool::default();
        offsets.write_all(&0u32.to_le_bytes())?;
        Ok(Self { property_type: PropertyType::of(holds), values: Spool::default(), offsets })
    }

    #[inline]
    pub(crate) fn push(&mut self, cell: Option<Stored>) -> io::Result<()> {
        match self.property_type {
            PropertyType::Int32 => {
                let integer = number(cell).map_or(NO_INTEGER, |number| number as i32);
                self.values.write_all(&integer.to_le_bytes())
            }
            PropertyType::Float64 => {
                self.values.write_all(&number(cell).unwrap_or(NO_FLOAT).to_le_bytes())
            }
            PropertyType::String => {
                match cell {
                    Some(Stored::Text(text)) => self.values.write_all(text.as_bytes())?,
                    Some(Stored::Boolean(truth)) => write!(self.values, "{truth}")?,
                    Some(Stored::Integer(number)) => write!(self.values, "{number}")?,
                    Some(Stored::Number(number)) => {
                        write!(self.values, "{}", Cell::Number(number))?
                    }
                    None => {}
                }
                let end = u32::try_from(self.values.length()).map_err(io::Error::other)?;
                self.offsets.write_all(&end.to_le_bytes())
            }
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.values.length() == 0
    }

    /// What the schema says about the column.
    pub(crate) fn describe(&self, name: &str) -> Value {
        let (component_type, no_data) = match self.property_type {
            PropertyType::Int32 => ("INT32", json!(NO_INTEGER)),
            PropertyType::Float64 => ("FLOAT64", json!(NO_FLOAT)),
            PropertyType::String => return json!({"name": name, "type": "STRING", "noData": ""}),
        };
        json!({"name": name, "type": "SCALAR", "componentType": component_type, "noData": no_data})
    }

    /// Moves the bytes into the buffer, and returns what the table says about the column.
    pub(crate) fn finish(self, root: &mut Root, buffer: &mut Buffer) -> io::Result<Value> {
        let mut property = json!({"values": buffer.view(root, |out| self.values.copy_to(out))?});
        if self.property_type == PropertyType::String {
            property["stringOffsets"] = json!(buffer.view(root, |out| self.offsets.copy_to(out))?);
        }
        Ok(property)
    }
}

fn number(cell: Option<Stored>) -> Option<f64> {
    match cell? {
        Stored::Integer(number) => Some(number as f64),
        Stored::Number(number) => Some(number),
        Stored::Boolean(_) | Stored::Text(_) => None,
    }
}
