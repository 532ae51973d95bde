//! Parses lists of numbers, which are a third of a city model's text.
//!
//! Most coordinates are short decimals such as `5334012.25`. Each side of the point fits in one
//! 64-bit word, whose digits are checked and summed together. Any other number goes to `fast_float2`.
//! That is several times slower, but neighbouring polygons repeat their corners, so the last long
//! numbers are remembered by their text.

use std::cell::RefCell;

const POWERS_OF_TEN: [u32; 8] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000];
/// Holds a short decimal and the space after it.
const WINDOW: usize = 16;
/// Holds a number with all the digits of an `f64`, and the space after it.
const LONG_WINDOW: usize = 24;
const RECENT_COUNT: usize = 256;

/// A long number: its text as words, filled up with zeros, and its value.
type Recent = ([u64; LONG_WINDOW / 8], f64);

thread_local! {
    /// By a hash of the text. An empty place matches no text, since a text includes its space.
    static RECENT: RefCell<[Recent; RECENT_COUNT]> =
        const { RefCell::new([([0; LONG_WINDOW / 8], 0.0); RECENT_COUNT]) };
}

/// Replaces `numbers` with those in the text, or returns the item that is none.
pub(crate) fn parse_numbers<'t>(text: &'t str, numbers: &mut Vec<f64>) -> Result<(), &'t str> {
    numbers.clear();
    let mut rest = text.as_bytes();
    loop {
        while let Some(window) = rest.first_chunk()
            && let Some((number, length)) = short_decimal(window)
        {
            numbers.push(number);
            rest = &rest[length..];
        }
        let Some(first) = rest.first() else { return Ok(()) };
        if first.is_ascii_whitespace() {
            rest = rest.trim_ascii_start();
        } else if let Some(unread) = long_numbers(rest, numbers) {
            rest = unread;
        } else if let Some((number, length)) = any_number(rest) {
            numbers.push(number);
            rest = rest.get(length + 1..).unwrap_or_default();
        } else {
            let unread = &text[text.len() - rest.len()..];
            return Err(unread.split_ascii_whitespace().next().unwrap_or_default());
        }
    }
}

/// Takes numbers that are too long to be short decimals, and returns the text after them. `None`
/// if it has taken none.
fn long_numbers<'t>(text: &'t [u8], numbers: &mut Vec<f64>) -> Option<&'t [u8]> {
    RECENT.with_borrow_mut(|recent| {
        let mut rest = text;
        while let Some(window) = rest.first_chunk()
            && let Some((words, length)) = words_through_space(window)
        {
            let hash = (words[0] ^ words[1].rotate_left(21) ^ words[2].rotate_left(42))
                .wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let place = &mut recent[(hash >> 56) as usize % RECENT_COUNT];
            if place.0 != words {
                match any_number(&window[..length]) {
                    Some((number, taken)) if taken == length => *place = (words, number),
                    _ => break,
                }
            }
            numbers.push(place.1);
            rest = &rest[length + 1..];
        }
        (rest.len() < text.len()).then_some(rest)
    })
}

/// The text up to and with its first space, and its length without. `None` if that is under 8.
#[inline]
fn words_through_space(window: &[u8; LONG_WINDOW]) -> Option<([u64; LONG_WINDOW / 8], usize)> {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let (chunks, _) = window.as_chunks();
    let mut words = [0; LONG_WINDOW / 8];
    for (index, &chunk) in chunks.iter().enumerate() {
        let word = u64::from_le_bytes(chunk);
        // The lowest bit that is set here is the top bit of the first space.
        let zeroed = word ^ (u64::from(b' ') * ONES);
        let spaces = zeroed.wrapping_sub(ONES) & !zeroed & (0x80 * ONES);
        if spaces != 0 {
            words[index] = word & (spaces ^ (spaces - 1));
            return (index > 0)
                .then_some((words, 8 * index + spaces.trailing_zeros() as usize / 8));
        }
        words[index] = word;
    }
    None
}

/// A finite number that white space or the end follows, and its length.
fn any_number(bytes: &[u8]) -> Option<(f64, usize)> {
    let (number, length) = fast_float2::parse_partial::<f64, _>(bytes).ok()?;
    let is_whole = bytes.get(length).is_none_or(u8::is_ascii_whitespace);
    (is_whole && number.is_finite()).then_some((number, length))
}

/// A number with up to seven digits on each side of its point, and its length with the space that
/// must follow. Both the digits and the power of ten are exact in an `f64`, so their quotient is
/// rounded correctly.
#[inline]
fn short_decimal(window: &[u8; WINDOW]) -> Option<(f64, usize)> {
    let (whole, point) = digits(window.first_chunk()?, b'.')?;
    let (fraction, places) = digits(window[point + 1..].first_chunk()?, b' ')?;
    let unit = POWERS_OF_TEN[places];
    let scaled = i64::from(whole) * i64::from(unit) + i64::from(fraction);
    Some((scaled as f64 / f64::from(unit), point + places + 2))
}

/// The value and the count of one to seven digits that `end` follows, taken as one word.
#[inline]
fn digits(word: &[u8; 8], end: u8) -> Option<(u32, usize)> {
    let values = u64::from_le_bytes(*word) ^ 0x3030_3030_3030_3030;
    // The top bit is set in each byte above 9. A carry can only spoil bytes after the first such.
    let non_digits = (values.wrapping_add(0x7676_7676_7676_7676) | values) & 0x8080_8080_8080_8080;
    let count = non_digits.trailing_zeros() as usize / 8;
    if count == 0 || word.get(count) != Some(&end) {
        return None;
    }
    // Neighbours join: digits to pairs, pairs to fours, fours to all eight.
    let ones = values << (64 - 8 * count);
    let pairs = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some(((fours.wrapping_mul(10_000 << 32 | 1) >> 32) as u32, count))
}

#[cfg(test)]
mod tests {
    use super::parse_numbers;

    #[test]
    fn repeated_long_numbers_of_every_length_keep_their_values() {
        let digits = "139.72358264666116123456789";
        let items: Vec<&str> = (1..=digits.len()).map(|length| &digits[..length]).collect();
        let expected: Vec<f64> = items.iter().map(|item| item.parse().unwrap()).collect();
        let mut numbers = Vec::new();
        for separator in [" ", " ", "\n", "\t ", "  "] {
            parse_numbers(&items.join(separator), &mut numbers).unwrap();
            assert_eq!(numbers, expected);
        }
    }

    #[test]
    fn a_long_item_that_is_no_number_is_named() {
        let text = "35.49886018721462 35.4988601872x462 35.49886018721462 35.49886018721462";
        assert_eq!(parse_numbers(text, &mut Vec::new()), Err("35.4988601872x462"));
    }
}
