//! The type and the width that a column has in a `.dbf` file.

use cityconv_table::{CellType, ColumnType, ValueKind};

use crate::values::{Digits, Value, has_exponent};

/// The room that the values of a column take when they are spelled.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    /// The bytes of the longest value.
    longest: usize,
    /// The most digits that a number has on each side of the point.
    digits: Digits,
}

impl Extent {
    /// The extent that also holds this value.
    pub(crate) fn widened(mut self, value: &Value) -> Self {
        self.longest = self.longest.max(value.text.len());
        if matches!(value.cell_type, CellType::Integer(_) | CellType::Number) {
            let digits = Digits::of(&value.text);
            self.digits.whole = self.digits.whole.max(digits.whole);
            self.digits.decimals = self.digits.decimals.max(digits.decimals);
        }
        self
    }
}

/// A column as dBase has it.
#[derive(Clone, Copy)]
pub(crate) enum Field {
    Logical,
    Date,
    Numeric(Digits),
    Character { width: usize },
}

impl Field {
    pub(crate) fn of(holds: ColumnType, extent: Extent) -> Self {
        match holds.kind {
            Some(ValueKind::Boolean) => Self::Logical,
            Some(ValueKind::Date) => Self::Date,
            // Readers take a field with decimals for one of floats.
            Some(ValueKind::Number) if holds.has_long_integers() => {
                Self::Character { width: extent.longest }
            }
            Some(ValueKind::Integer | ValueKind::Number) => Self::Numeric(extent.digits),
            Some(ValueKind::Text) | None => Self::Character { width: extent.longest.max(1) },
        }
    }

    pub(crate) fn type_letter(self) -> u8 {
        match self {
            Self::Logical => b'L',
            Self::Date => b'D',
            Self::Numeric(_) => b'N',
            Self::Character { .. } => b'C',
        }
    }

    /// How many bytes it takes in each record.
    pub(crate) fn width(self) -> usize {
        match self {
            Self::Logical => 1,
            Self::Date => "YYYYMMDD".len(),
            Self::Numeric(Digits { whole, decimals: 0 }) => whole,
            Self::Numeric(Digits { whole, decimals }) => whole + 1 + decimals,
            Self::Character { width } => width,
        }
    }

    pub(crate) fn decimals(self) -> usize {
        match self {
            Self::Numeric(digits) => digits.decimals,
            _ => 0,
        }
    }

    /// Writes a value that is not empty over the blanks of its slot in a record.
    pub(crate) fn fill(self, slot: &mut [u8], text: &[u8]) {
        match self {
            Self::Logical => slot[0] = text[0].to_ascii_uppercase(),
            Self::Date => {
                let digits = text.iter().filter(|&&byte| byte != b'-');
                for (byte, digit) in slot.iter_mut().zip(digits) {
                    *byte = *digit;
                }
            }
            Self::Numeric(_) if has_exponent(text) => {
                let start = slot.len() - text.len();
                slot[start..].copy_from_slice(text);
            }
            Self::Numeric(Digits { whole: point, .. }) => {
                // All other numbers have their point in one place, and zeros to the end of the slot.
                if let [first, decimals @ ..] = &mut slot[point..] {
                    *first = b'.';
                    decimals.fill(b'0');
                }
                let whole = text.iter().position(|&byte| byte == b'.').unwrap_or(text.len());
                slot[point - whole..][..text.len()].copy_from_slice(text);
            }
            Self::Character { .. } => slot[..text.len()].copy_from_slice(text),
        }
    }
}
