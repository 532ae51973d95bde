//! Parses lists of numbers, which are a third of a city model's text.
//!
//! Most coordinates are short decimals such as `5334012.25`. Each side of the point fits in one
//! 64-bit word, whose digits are checked and summed together. Any other number goes to `fast_float2`.

const POWERS_OF_TEN: [u32; 8] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000];
/// Holds a short decimal and the space after it.
const WINDOW: usize = 16;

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
        } else if let Some((number, length)) = any_number(rest) {
            numbers.push(number);
            rest = rest.get(length + 1..).unwrap_or_default();
        } else {
            let unread = &text[text.len() - rest.len()..];
            return Err(unread.split_ascii_whitespace().next().unwrap_or_default());
        }
    }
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
