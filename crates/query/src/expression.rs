//! A parsed condition, and its truth for a row.
//!
//! Truth has three values, as in SQL: a comparison with a missing value is unknown, which is `None`.

use std::borrow::Cow;
use std::cmp::Ordering;

use cityconv_table::Cell;
use compact_str::{CompactStringExt, ToCompactString};

use crate::compare::{order, order_of_days};
use crate::like::Pattern;

/// What an object has in one column.
#[derive(Clone, Default, Debug)]
pub(crate) struct Field {
    /// None for NULL, and several for an attribute that repeats.
    pub(crate) cells: Vec<Cell>,
    /// Whether an object in it has a value.
    pub(crate) is_in_parts: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Operand {
    /// The position of a field in the row.
    Column(usize),
    Constant(Cell),
    /// A text that is known to be a date.
    Date(Cell),
}

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    All(Vec<Expression>),
    Any(Vec<Expression>),
    Not(Box<Expression>),
    Equal(Operand, Operand),
    /// The function says which orders pass.
    Ordered(Operand, fn(Ordering) -> bool, Operand),
    Like(Operand, Pattern),
    IsNull(Operand),
}

impl Expression {
    pub(crate) fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }

    pub(crate) fn truth(&self, row: &[Field]) -> Option<bool> {
        match self {
            Self::All(terms) => decided_by(false, terms, row),
            Self::Any(terms) => decided_by(true, terms, row),
            Self::Not(inner) => inner.truth(row).map(|truth| !truth),
            Self::Equal(left, right) => {
                let order = order_for(left, right);
                let is_equal = |a: &Cell, b: &Cell| order(a, b) == Some(Ordering::Equal);
                let lefts = left.cells(row);
                let rights = right.cells(row);
                if lefts.iter().any(|left| rights.iter().any(|right| is_equal(left, right))) {
                    return Some(true);
                }
                Some(is_equal(&*joined(lefts)?, &*joined(rights)?))
            }
            Self::Ordered(left, passes, right) => {
                let order = order_for(left, right);
                order(&*joined(left.cells(row))?, &*joined(right.cells(row))?).map(passes)
            }
            Self::Like(operand, pattern) => {
                Some(pattern.matches(&joined(operand.cells(row))?.to_compact_string()))
            }
            Self::IsNull(operand) => {
                let is_null = operand.cells(row).is_empty();
                // A whole does not lack what its parts have; they answer for it.
                let is_in_parts =
                    matches!(operand, Operand::Column(column) if row[*column].is_in_parts);
                if is_null && is_in_parts { None } else { Some(is_null) }
            }
        }
    }
}

/// AND is decided by a false term, and OR by a true one.
fn decided_by(decisive: bool, terms: &[Expression], row: &[Field]) -> Option<bool> {
    let mut result = Some(!decisive);
    for term in terms {
        match term.truth(row) {
            Some(truth) if truth == decisive => return Some(decisive),
            Some(_) => {}
            None => result = None,
        }
    }
    result
}

impl Operand {
    fn cells<'a>(&'a self, row: &'a [Field]) -> &'a [Cell] {
        match self {
            Self::Column(column) => &row[*column].cells,
            Self::Constant(cell) | Self::Date(cell) => std::slice::from_ref(cell),
        }
    }
}

fn order_for(left: &Operand, right: &Operand) -> fn(&Cell, &Cell) -> Option<Ordering> {
    match (left, right) {
        (Operand::Date(_), _) | (_, Operand::Date(_)) => order_of_days,
        _ => order,
    }
}

/// The one cell that a table has for these values.
fn joined(cells: &[Cell]) -> Option<Cow<'_, Cell>> {
    match cells {
        [] => None,
        [only] => Some(Cow::Borrowed(only)),
        _ => {
            let texts: Vec<_> = cells.iter().map(Cell::to_compact_string).collect();
            Some(Cow::Owned(Cell::Text(texts.join_compact("; "))))
        }
    }
}
