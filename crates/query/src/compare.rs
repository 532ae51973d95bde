//! Compares values whose types may differ.
//!
//! A column has no type until the last row has passed, and most datasets keep codes and even
//! heights as text. So a text is read as whatever it is compared with.

use std::cmp::Ordering;

use cityconv_model::lexical;
use cityconv_table::Cell;

/// `None` if one cannot be read as what the other is.
pub(crate) fn order(left: &Cell, right: &Cell) -> Option<Ordering> {
    match (left, right) {
        (Cell::Text(left), Cell::Text(right)) => Some(left.cmp(right)),
        (Cell::Boolean(_), _) | (_, Cell::Boolean(_)) => Some(boolean(left)?.cmp(&boolean(right)?)),
        (Cell::Text(left), _) => order(&number(left)?, right),
        (_, Cell::Text(right)) => order(left, &number(right)?),
        (Cell::Integer(left), Cell::Integer(right)) => Some(left.cmp(right)),
        (Cell::Integer(left), Cell::Number(right)) => (*left as f64).partial_cmp(right),
        (Cell::Number(left), Cell::Integer(right)) => left.partial_cmp(&(*right as f64)),
        (Cell::Number(left), Cell::Number(right)) => left.partial_cmp(right),
    }
}

/// The same by the days of two dates, whatever their times and zones.
pub(crate) fn order_of_days(left: &Cell, right: &Cell) -> Option<Ordering> {
    Some(day(left)?.cmp(day(right)?))
}

/// A whole number stays one, since a float cannot tell long ones apart.
pub(crate) fn number(text: &str) -> Option<Cell> {
    let text = text.trim_ascii();
    text.parse().ok().map(Cell::Integer).or_else(|| lexical::number(text).map(Cell::Number))
}

fn boolean(cell: &Cell) -> Option<bool> {
    match cell {
        Cell::Boolean(value) => Some(*value),
        Cell::Integer(value @ (0 | 1)) => Some(*value == 1),
        Cell::Text(text) => lexical::boolean(&text.to_ascii_lowercase()),
        _ => None,
    }
}

fn day(cell: &Cell) -> Option<&str> {
    let Cell::Text(text) = cell else { return None };
    let of_date = lexical::date(text).map(|(day, _)| day);
    of_date.or_else(|| lexical::date_time(text).map(|(day, ..)| day))
}
