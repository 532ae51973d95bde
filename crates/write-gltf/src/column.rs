//! One column of the property table: its type in glTF, and its bytes.

use std::io::{self, Write};

use cityconv_io::Spool;
use cityconv_table::{Cell, ColumnType, IntegerRange, ValueKind};
use gltf_json::Root;
use serde_json::{Value, json};

use crate::buffer::Buffer;

/// What stands for a missing number.
const NO_DATA: i32 = i32::MIN;
/// From here on, an `f64` cannot tell neighbouring integers apart.
const FIRST_INEXACT_INTEGER: u64 = 1 << f64::MANTISSA_DIGITS;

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
        if holds.has_blanks || magnitude >= FIRST_INEXACT_INTEGER {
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

    pub(crate) fn push(&mut self, cell: Option<Cell>) -> io::Result<()> {
        match self.property_type {
            PropertyType::Int32 => self.values.write_all(&(number(cell) as i32).to_le_bytes()),
            PropertyType::Float64 => self.values.write_all(&number(cell).to_le_bytes()),
            PropertyType::String => {
                if let Some(cell) = cell {
                    write!(self.values, "{cell}")?;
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
        let component_type = match self.property_type {
            PropertyType::Int32 => "INT32",
            PropertyType::Float64 => "FLOAT64",
            PropertyType::String => return json!({"name": name, "type": "STRING", "noData": ""}),
        };
        json!({"name": name, "type": "SCALAR", "componentType": component_type, "noData": NO_DATA})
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

fn number(cell: Option<Cell>) -> f64 {
    match cell {
        Some(Cell::Integer(number)) => number as f64,
        Some(Cell::Number(number)) => number,
        _ => NO_DATA.into(),
    }
}
