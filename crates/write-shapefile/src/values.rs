//! Spells the cells of a row as text, which is how dBase stores every type.

use cityconv_model::{Code, Findings, Place, Text, lexical};
use cityconv_table::{Cell, CellType, Row};

pub(crate) const MAX_TEXT_BYTES: usize = 254;
const MAX_WHOLE_DIGITS: usize = 18;
const MAX_DECIMALS: usize = 15;

/// One cell, spelled.
pub(crate) struct Value {
    /// The full name of its field.
    pub(crate) name: Text,
    /// A number that no numeric field can hold counts as text.
    pub(crate) cell_type: CellType,
    pub(crate) text: Text,
}

/// The values of one row.
pub(crate) struct Values(pub(crate) Vec<Value>);

impl Values {
    /// Texts that are too long are cut, with a finding.
    pub(crate) fn of(Row(cells): Row, place: Place, findings: &mut Findings) -> Self {
        let mut values = Vec::with_capacity(cells.len());
        for (name, cell) in cells {
            let (cell_type, mut text) = spell(cell);
            if text.len() > MAX_TEXT_BYTES {
                findings.add(Code::ValueCut, place, &name);
                text.truncate(text.floor_char_boundary(MAX_TEXT_BYTES));
            }
            values.push(Value { name, cell_type, text });
        }
        Self(values)
    }

    /// The object that the row is about. Its id is the first value.
    pub(crate) fn place(&self) -> Place<'_> {
        Place { object: self.0.first().map(|id| id.text.as_str()), line: 0 }
    }
}

/// How many characters a number has before the point, and after it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Digits {
    pub(crate) whole: usize,
    pub(crate) decimals: usize,
}

impl Digits {
    pub(crate) fn of(number: &str) -> Self {
        let (whole, decimals) = number.split_once('.').unwrap_or((number, ""));
        Self { whole: whole.len(), decimals: decimals.len() }
    }
}

fn spell(cell: Cell) -> (CellType, Text) {
    let cell_type = CellType::of(&cell);
    let number = match cell {
        Cell::Boolean(true) => return (cell_type, "true".into()),
        Cell::Boolean(false) => return (cell_type, "false".into()),
        Cell::Text(text) => return (cell_type, text),
        Cell::Integer(number) => number.to_string(),
        Cell::Number(number) => with_point(number),
    };
    let digits = Digits::of(&number);
    if digits.whole <= MAX_WHOLE_DIGITS && digits.decimals <= MAX_DECIMALS {
        (cell_type, number.into())
    } else {
        (CellType::Text, shortest_spelling(&number))
    }
}

/// A number with a point and without an exponent.
fn with_point(number: f64) -> String {
    if number.fract() == 0.0 {
        // Adding zero takes the sign off a negative zero.
        return format!("{:.1}", number + 0.0);
    }
    let exact = number.to_string();
    if number.abs() >= 1e-3 && Digits::of(&exact).decimals > MAX_DECIMALS {
        // The digits beyond are the noise of binary fractions.
        return format!("{number:.MAX_DECIMALS$}");
    }
    exact
}

/// An integer stays as it is, since a float would round it.
fn shortest_spelling(number: &str) -> Text {
    match lexical::number(number) {
        Some(float) if number.contains('.') => lexical::format_numbers([float]),
        _ => number.into(),
    }
}
