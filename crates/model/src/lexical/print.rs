//! Prints numbers with the shortest digits that read back the same.
//!
//! Writers spend much of their time here, so whole thousandths take a short way. Any other number
//! goes to a general algorithm.

use super::thousandths::{LONGEST, Prefix, ROOM, thousandths};
use crate::{Point, Text};

/// Appends the shortest digits that read back as the same number.
#[inline]
pub fn push_number(out: &mut Vec<u8>, number: f64) {
    let Some(thousandths) = thousandths(number) else { return push_any_number(out, number) };
    let mut room = [0; ROOM];
    let length = Prefix::of(thousandths).spell(thousandths, &mut room);
    out.extend_from_slice(&room[..length - 1]);
}

/// What stands between two positions.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Separator {
    Space,
    /// With a space behind it.
    Comma,
}

/// Appends positions with spaces between their numbers. Flat ones have no heights.
#[doc(hidden)]
pub fn push_positions(out: &mut Vec<u8>, points: &[Point], is_flat: bool, separator: Separator) {
    let start = out.len();
    let comma = separator == Separator::Comma;
    let mut rest = points;
    if !is_flat {
        rest = push_whole_thousandths(out, points, comma);
    }
    for point in rest {
        for &number in &point[..if is_flat { 2 } else { 3 }] {
            push_number(out, number);
            out.push(b' ');
        }
        if comma {
            out.insert(out.len() - 1, b',');
        }
    }
    out.truncate(start.max(out.len().saturating_sub(1 + usize::from(comma))));
}

/// Appends the first positions that are whole thousandths, each with what separates it from the
/// next. Returns the others.
fn push_whole_thousandths<'p>(out: &mut Vec<u8>, points: &'p [Point], comma: bool) -> &'p [Point] {
    /// So many positions get their room at once.
    const BATCH: usize = 64;
    let mut axes = [Prefix::ZERO; 3];
    let mut rest = points;
    while rest.first().is_some_and(|&point| thousandths_of_all(point).is_some()) {
        let mut end = out.len();
        let batch = &rest[..rest.len().min(BATCH)];
        out.resize(end + batch.len() * (3 * LONGEST + 1) + ROOM, 0);
        let text = out.as_mut_slice();
        let mut done = 0;
        for counts in batch.iter().map_while(|&point| thousandths_of_all(point)) {
            for (axis, count) in axes.iter_mut().zip(counts) {
                end += axis.spell(count, text[end..].first_chunk_mut().expect("room was made"));
            }
            if comma {
                text[end - 1..][..2].copy_from_slice(b", ");
                end += 1;
            }
            done += 1;
        }
        out.truncate(end);
        rest = &rest[done..];
    }
    rest
}

#[inline(always)]
fn thousandths_of_all([x, y, z]: Point) -> Option<[i64; 3]> {
    Some([thousandths(x)?, thousandths(y)?, thousandths(z)?])
}

#[inline(never)]
fn push_any_number(out: &mut Vec<u8>, number: f64) {
    let mut buffer = zmij::Buffer::new();
    let digits = buffer.format(number);
    out.extend_from_slice(digits.strip_suffix(".0").unwrap_or(digits).as_bytes());
}

/// A list of numbers, separated by spaces.
pub fn format_numbers(numbers: impl IntoIterator<Item = f64>) -> Text {
    let mut out = Vec::new();
    for number in numbers {
        push_number(&mut out, number);
        out.push(b' ');
    }
    out.pop();
    Text::from_utf8_lossy(&out)
}
