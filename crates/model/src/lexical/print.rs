//! Prints numbers with the shortest digits that read back the same.
//!
//! Writers spend much of their time here. A number that is a whole count of thousandths, as most
//! coordinates are, is printed as two integers. Any other goes to a general algorithm.

use crate::Text;

/// Appends the shortest digits that read back as the same number.
#[inline]
pub fn push_number(out: &mut Vec<u8>, number: f64) {
    // Most coordinates are whole millimetres, and integers print several times faster.
    let thousandths = (number.abs() * 1000.0 + 0.5) as i64;
    if thousandths < 100_000_000_000 && thousandths as f64 / 1000.0 == number.abs() {
        if number < 0.0 {
            out.push(b'-');
        }
        push_thousandths(out, (thousandths / 1000) as u32, (thousandths % 1000) as usize);
    } else {
        let mut buffer = zmij::Buffer::new();
        let digits = buffer.format(number);
        out.extend_from_slice(digits.strip_suffix(".0").unwrap_or(digits).as_bytes());
    }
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
    out.extend_from_slice(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes());
    out.truncate(out.len() - zeros);
    let (fraction, length) = FRACTIONS[thousandths];
    out.extend_from_slice(&fraction);
    out.truncate(out.len() - 4 + usize::from(length));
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
