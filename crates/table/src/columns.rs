//! The columns of a table, and what each holds.
//!
//! A city model has no fixed schema, so the columns are learnt from the rows as they pass. A column
//! starts without a kind, takes that of its first value, and widens when another kind turns up:
//! integers and numbers make numbers, and any other mixture makes text. A writer derives its
//! format's own type from the [`ColumnType`] once the last row has passed.

use cityconv_model::{Text, lexical};
use foldhash::HashMap;

use crate::row::Cell;

/// What one cell tells about its column.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum CellType {
    /// An empty text, which says nothing about the other values.
    Blank,
    /// True or false.
    Boolean,
    /// This whole number.
    Integer(i64),
    /// A number that may have a fraction.
    Number,
    /// A text of the form `2024-12-31`.
    Date,
    /// Any other text.
    Text,
}

impl CellType {
    /// The type of a cell.
    #[inline]
    pub fn of(cell: &Cell) -> Self {
        match cell {
            Cell::Boolean(_) => Self::Boolean,
            Cell::Integer(value) => Self::Integer(*value),
            Cell::Number(_) => Self::Number,
            Cell::Text(text) if text.is_empty() => Self::Blank,
            Cell::Text(text) if is_plain_date(text) => Self::Date,
            Cell::Text(_) => Self::Text,
        }
    }
}

/// The date columns of tables have no room for a time zone, or for a year of five digits.
fn is_plain_date(text: &str) -> bool {
    text.len() == "YYYY-MM-DD".len() && lexical::date(text).is_some()
}

/// The kind of the values in a column.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ValueKind {
    /// True or false.
    Boolean,
    /// Whole numbers.
    Integer,
    /// Numbers, of which some may be whole.
    Number,
    /// Texts of the form `2024-12-31`.
    Date,
    /// Texts, or a mixture that only text can hold.
    Text,
}

impl ValueKind {
    /// The narrowest kind that holds the values of both.
    #[inline]
    fn widened(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Integer, Self::Number) | (Self::Number, Self::Integer) => Self::Number,
            _ => Self::Text,
        }
    }
}

/// The least and the greatest of some integers.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct IntegerRange {
    /// The least.
    pub least: i64,
    /// The greatest.
    pub greatest: i64,
}

impl IntegerRange {
    /// The greatest distance from zero.
    pub fn magnitude(self) -> u64 {
        self.least.unsigned_abs().max(self.greatest.unsigned_abs())
    }
}

/// What a column holds, by the cells that it has seen.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct ColumnType {
    /// `None` while it has only blanks.
    pub kind: Option<ValueKind>,
    /// The range of its integers. It outlasts widening, since a float cannot hold every integer.
    pub integers: Option<IntegerRange>,
}

impl ColumnType {
    /// Whether it has an integer that an `f64` cannot tell from its neighbours.
    #[inline]
    pub fn has_long_integers(self) -> bool {
        self.integers.is_some_and(|range| range.magnitude() >= 1 << f64::MANTISSA_DIGITS)
    }

    /// The narrowest type that also holds this cell.
    #[inline]
    #[must_use]
    pub fn widened(mut self, cell: CellType) -> Self {
        let kind = match cell {
            CellType::Blank => return self,
            CellType::Boolean => ValueKind::Boolean,
            CellType::Integer(value) => {
                let range =
                    self.integers.get_or_insert(IntegerRange { least: value, greatest: value });
                range.least = range.least.min(value);
                range.greatest = range.greatest.max(value);
                ValueKind::Integer
            }
            CellType::Number => ValueKind::Number,
            CellType::Date => ValueKind::Date,
            CellType::Text => ValueKind::Text,
        };
        self.kind = Some(self.kind.map_or(kind, |known| known.widened(kind)));
        self
    }
}

/// One column of a table.
#[derive(Clone, PartialEq, Debug)]
pub struct Column {
    /// The name that its cells have in their rows.
    pub name: Text,
    /// What it holds.
    pub holds: ColumnType,
}

/// Columns in the order in which they were first seen.
///
/// Every row has a place in every column, so their number is bounded.
#[derive(Clone, Debug)]
pub struct Columns {
    columns: Vec<Column>,
    positions: HashMap<Text, usize>,
    limit: usize,
}

impl Columns {
    /// No columns yet, and room for `limit`.
    pub fn with_limit(limit: usize) -> Self {
        Self { columns: Vec::new(), positions: HashMap::default(), limit }
    }

    /// Lets the column of this name hold a cell, and returns its position. `None` if the column
    /// is new and there is no room for it.
    #[inline]
    pub fn add(&mut self, name: &str, cell: CellType) -> Option<usize> {
        let position = self.position(name).or_else(|| self.append(name))?;
        let column = &mut self.columns[position];
        column.holds = column.holds.widened(cell);
        Some(position)
    }

    /// The position of the column of this name.
    #[inline]
    pub fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    /// All columns, by position.
    #[inline]
    pub fn as_slice(&self) -> &[Column] {
        &self.columns
    }

    fn append(&mut self, name: &str) -> Option<usize> {
        let position = self.columns.len();
        if position == self.limit {
            return None;
        }
        self.positions.insert(name.into(), position);
        self.columns.push(Column { name: name.into(), holds: ColumnType::default() });
        Some(position)
    }
}
