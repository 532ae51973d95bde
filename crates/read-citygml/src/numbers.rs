//! Parses lists of numbers, which are a third of a city model's text.
//!
//! Most coordinates are short decimals such as `5334012.25`, whose digits are checked and summed
//! together in one vector. Any other number goes to `fast_float2`. That is several times slower, but
//! neighbouring polygons repeat their corners, so the last long numbers are remembered by their text.

use std::cell::RefCell;

use bytemuck::cast;
use wide::{f64x2, i16x8, i32x8, u8x16, u16x8};

/// How many bytes are searched for three short decimals.
const SEARCHED: usize = 48;
/// Those, and a whole word from wherever a search of 64 bits may end.
const WINDOW: usize = 72;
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
    let mut rest = text.trim_ascii_start();
    while !rest.is_empty() {
        let unread = take_numbers(rest.as_bytes(), numbers).len();
        let (taken, after) = rest.split_at(rest.len() - unread);
        if taken.is_empty() || after.starts_with('<') && !taken.ends_with(' ') {
            let item = taken.rsplit(' ').next().unwrap_or_default();
            let from_item = &rest[taken.len() - item.len()..];
            return Err(from_item.split_ascii_whitespace().next().unwrap_or_default());
        }
        rest = after.trim_ascii_start();
    }
    Ok(())
}

/// Adds the numbers at the start of a text that have one space between them, and returns the text
/// after them. White space, a tag or the end of the text must follow a number.
pub(crate) fn take_numbers<'t>(mut text: &'t [u8], numbers: &mut Vec<f64>) -> &'t [u8] {
    loop {
        // A search must wait for the one before it, so each finds a whole position if it can.
        while let Some(unread) =
            take_short::<3>(text, numbers).or_else(|| take_short::<1>(text, numbers))
        {
            let [b' ', after @ ..] = unread else { return unread };
            text = after;
        }
        if let Some(unread) = long_numbers(text, numbers) {
            text = unread;
            continue;
        }
        let Some((number, length)) = any_number(text) else { return text };
        numbers.push(number);
        match &text[length..] {
            [b' ', unread @ ..] => text = unread,
            unread => return unread,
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

/// A finite number that white space, a tag or the end follows, and its length.
fn any_number(bytes: &[u8]) -> Option<(f64, usize)> {
    let (number, length) = fast_float2::parse_partial::<f64, _>(bytes).ok()?;
    let is_whole = bytes.get(length).is_none_or(|&next| next.is_ascii_whitespace() || next == b'<');
    (is_whole && number.is_finite()).then_some((number, length))
}

/// Takes so many short decimals with one space between them, and returns the text after the last.
#[inline(always)]
fn take_short<'t, const COUNT: usize>(text: &'t [u8], numbers: &mut Vec<f64>) -> Option<&'t [u8]> {
    let window: &[u8; WINDOW] = text.first_chunk()?;
    let mut others = non_digits(window.first_chunk()?);
    let mut next_other = || {
        let position = others.trailing_zeros() as usize % 64;
        others &= others - 1;
        position
    };
    let mut taken = [0.0; COUNT];
    let mut start = 0;
    for (index, number) in taken.iter_mut().enumerate() {
        let (point, end) = (next_other(), next_other());
        *number = short_decimal(window, start, point, end)?;
        let may_end = index + 1 == COUNT && matches!(window[end], b'<' | b'\n' | b'\r');
        if window[end] != b' ' && !may_end {
            return None;
        }
        start = end + 1;
    }
    numbers.extend(taken);
    Some(&text[start - 1..])
}

/// A bit for each byte that is no digit, and for each place behind them.
#[inline(always)]
fn non_digits(bytes: &[u8; SEARCHED]) -> u64 {
    let mut digits = 0;
    for (index, &block) in bytes.as_chunks().0.iter().enumerate() {
        let values = u8x16::from_array(block) - u8x16::splat(b'0');
        digits |=
            u64::from(values.min(u8x16::splat(9)).simd_eq(values).to_bitmask()) << (16 * index);
    }
    !digits
}

/// The number whose digits stand from `start` to `end`, if one to eight are before its point and up
/// to seven behind it. The digits and the power of ten are then both exact in an `f64`, so their
/// quotient is rounded correctly.
#[inline(always)]
fn short_decimal(window: &[u8; WINDOW], start: usize, point: usize, end: usize) -> Option<f64> {
    const SCALE: f64 = 1e7;
    let word =
        |position: usize| window[position..].first_chunk().map(|&bytes| u64::from_le_bytes(bytes));
    let whole_digits = point - start;
    if !(1..=8).contains(&whole_digits) || window[point] != b'.' {
        return None;
    }
    // Both sides get eight digits, by zeros before the first and around the second.
    let whole = word(start)? << (64 - 8 * whole_digits);
    let fraction = word(point)? & FRACTION_BYTES.get(end - point - 1)?;
    let [whole, fraction] = values_of_digits([whole, fraction]);
    Some((whole * SCALE + fraction) / SCALE)
}

/// For each count of decimal places: which bytes they are of a word that starts with the point.
const FRACTION_BYTES: [u64; 8] = {
    let mut masks = [0; 8];
    let mut places = 1;
    while places < 8 {
        masks[places] = masks[places - 1] | 0xff << (8 * places);
        places += 1;
    }
    masks
};

/// Two numbers of eight digits. Neighbours join: digits to pairs, to fours, and to all eight.
#[inline(always)]
fn values_of_digits(words: [u64; 2]) -> [f64; 2] {
    let ones = cast::<_, u16x8>(words) & u16x8::splat(0x0f0f);
    let pairs: i16x8 = cast((ones * u16x8::splat(10 << 8 | 1)) >> 8u32);
    let fours = pairs.dot(i16x8::from_array([100, 1, 100, 1, 100, 1, 100, 1]));
    let fours = i16x8::from_i32x8_saturate(cast::<_, i32x8>([fours; 2]));
    let eights = fours.dot(i16x8::from_array([10_000, 1, 10_000, 1, 0, 0, 0, 0]));
    f64x2::from_i32x4_lower2(eights).to_array()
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
    fn short_decimals_of_every_shape_keep_their_values() {
        let mut numbers = Vec::new();
        for whole in 0..=10 {
            for places in 0..=10 {
                let item = format!("{}.{}", &"9876543219"[..whole], &"9087654321"[..places]);
                let text = format!("{item} {item} {item}\n{item} {}", "0".repeat(80));
                let parsed = parse_numbers(&text, &mut numbers).map(|()| &numbers[..4]);
                match item.parse::<f64>() {
                    Ok(number) => assert_eq!(parsed, Ok(&[number; 4][..]), "{item}"),
                    Err(_) => assert_eq!(parsed, Err(".")),
                }
            }
        }
    }

    #[test]
    fn an_unescaped_bracket_does_not_end_a_number() {
        for (text, item) in [("1.5 2.5<3 4.5", "2.5<3"), ("1.5 <3 4.5", "<3")] {
            assert_eq!(parse_numbers(text, &mut Vec::new()), Err(item));
        }
    }

    #[test]
    fn a_long_item_that_is_no_number_is_named() {
        let text = "35.49886018721462 35.4988601872x462 35.49886018721462 35.49886018721462";
        assert_eq!(parse_numbers(text, &mut Vec::new()), Err("35.4988601872x462"));
    }
}
