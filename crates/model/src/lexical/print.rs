//! Prints numbers with the shortest digits that read back the same.
//!
//! Writers spend much of their time here. A number that is a whole count of thousandths, as most
//! coordinates are, is printed as two integers. Any other goes to a general algorithm.

use crate::Text;

/// Appends the shortest digits that read back as the same number.
#[inline]
pub fn push_number(out: &mut Vec<u8>, number: f64) {
    // Most coordinates are whole millimetres, and integers print several times faster.
    // From 2⁵² on an f64 has no fraction, so the sum rounds, and its low bits are the integer.
    const ROUNDER: f64 = (1u64 << 52) as f64;
    let rounded = number.abs() * 1000.0 + ROUNDER;
    if number.abs() < 1e8 && (rounded - ROUNDER) / 1000.0 == number.abs() {
        if number < 0.0 {
            out.push(b'-');
        }
        let thousandths = rounded.to_bits() - ROUNDER.to_bits();
        push_thousandths(out, (thousandths / 1000) as u32, (thousandths % 1000) as usize);
    } else {
        push_any_number(out, number);
    }
}

#[inline(never)]
fn push_any_number(out: &mut Vec<u8>, number: f64) {
    let mut buffer = zmij::Buffer::new();
    let digits = buffer.format(number);
    out.extend_from_slice(digits.strip_suffix(".0").unwrap_or(digits).as_bytes());
}

/// For each count of thousandths: the point and the digits, and how many of those are needed.
static FRACTIONS: [([u8; 4], u8); 1000] = {
    let mut table = [([0; 4], 0); 1000];
    let mut n = 1;
    while n < 1000 {
        let digits =
            [b'.', b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8];
        table[n] = (digits, 4 - (n % 10 == 0) as u8 - (n % 100 == 0) as u8);
        n += 1;
    }
    table
};

/// `whole` has at most eight digits. They are worked out side by side in one word, and all copies
/// have fixed lengths, so nothing here branches on the number.
#[inline]
fn push_thousandths(out: &mut Vec<u8>, whole: u32, thousandths: usize) {
    let fours = u64::from(whole / 10_000) | u64::from(whole % 10_000) << 32;
    // The products and shifts divide by 100 and by 10.
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    let digits = tens | (pairs - 10 * tens) << 8;
    let zeros = (digits.trailing_zeros() as usize / 8).min(7);
    let (fraction, length) = FRACTIONS[thousandths];
    let text =
        u128::from(digits | 0x3030_3030_3030_3030) | u128::from(u32::from_le_bytes(fraction)) << 64;
    let end = out.len() + 8 - zeros + usize::from(length);
    out.extend_from_slice(&(text >> (8 * zeros)).to_le_bytes());
    out.truncate(end);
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
