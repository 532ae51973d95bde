//! Spells the cells of a row as text, which is how dBase stores every type.

use cityconv_model::{Code, Findings, Place, Text};
use cityconv_table::{Cell, CellType, Row};

pub(crate) const MAX_TEXT_BYTES: usize = 254;
const MAX_WHOLE_DIGITS: usize = 18;
const MAX_DECIMALS: usize = 15;

/// One cell, spelled.
pub(crate) struct Value {
    /// The full name of its field.
    pub(crate) name: Text,
    /// An integer that no numeric field can hold counts as text.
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
    /// The room that a number needs in a field. With an exponent it may fill the whole width, and
    /// the decimals only tell a reader how many to show.
    pub(crate) fn of(number: &str) -> Self {
        if has_exponent(number.as_bytes()) {
            let decimals = if number.contains("e-") { MAX_DECIMALS } else { 1 };
            return Self { whole: number.len().saturating_sub(1 + decimals).max(1), decimals };
        }
        let (whole, decimals) = number.split_once('.').unwrap_or((number, ""));
        Self { whole: whole.len(), decimals: decimals.len() }
    }
}

pub(crate) fn has_exponent(number: &[u8]) -> bool {
    number.contains(&b'e')
}

fn spell(cell: Cell) -> (CellType, Text) {
    let cell_type = CellType::of(&cell);
    match cell {
        Cell::Boolean(true) => (cell_type, "true".into()),
        Cell::Boolean(false) => (cell_type, "false".into()),
        Cell::Text(text) => (cell_type, text),
        Cell::Integer(number) => {
            let text = number.to_string();
            // Readers take a wider field for one of floats, and would round it.
            let fits = text.len() <= MAX_WHOLE_DIGITS;
            (if fits { cell_type } else { CellType::Text }, text.into())
        }
        Cell::Number(number) => (cell_type, spell_number(number).into()),
    }
}

/// What is too small or too large for a fixed point gets an exponent, as Esri's own files have.
fn spell_number(number: f64) -> String {
    let text = with_point(number);
    let digits = Digits::of(&text);
    if digits.whole <= MAX_WHOLE_DIGITS && digits.decimals <= MAX_DECIMALS {
        return text;
    }
    format!("{number:e}")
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
