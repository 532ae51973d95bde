//! Spells a number that is a whole count of thousandths, as most coordinates are.
//!
//! It is put together from tables of three digits, by copies of fixed length. Its thousands are
//! mostly those of the position before it, and are then not worked out again.

/// Room for a number of thousandths, and for what the copies of fixed length spill behind it.
pub(super) const ROOM: usize = 24;
/// The most that such a number takes with its space: `-12345678.123 `.
pub(super) const LONGEST: usize = 14;

/// How many thousandths a number is, if that is a whole count of fewer than twelve digits.
#[inline(always)]
pub(super) fn thousandths(number: f64) -> Option<i64> {
    // From 2⁵² on an f64 has no fraction, so the sum rounds, and its low bits are the integer.
    const ROUNDER: f64 = (3u64 << 51) as f64;
    let rounded = number * 1000.0 + ROUNDER;
    let is_whole = number.abs() < 1e8 && (rounded - ROUNDER) / 1000.0 == number;
    is_whole.then(|| rounded.to_bits() as i64 - ROUNDER.to_bits() as i64)
}

/// A few characters in a word: the first in its lowest byte, and their count in its highest.
type Digits = u64;

const fn digits(text: &[u8]) -> Digits {
    let mut word = [0; 8];
    word.split_at_mut(text.len()).0.copy_from_slice(text);
    word[7] = text.len() as u8;
    u64::from_le_bytes(word)
}

/// The spellings of each number below 1000.
struct Spellings {
    /// With zeros before it.
    padded: [Digits; 1000],
    bare: [Digits; 1000],
    /// As thousandths, with the point before and a space behind.
    fraction: [Digits; 1000],
}

static SPELLINGS: Spellings = {
    let mut all = Spellings { padded: [0; 1000], bare: [0; 1000], fraction: [0; 1000] };
    let mut n = 0;
    while n < 1000 {
        let [a, b, c] = [b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8];
        all.padded[n] = digits(&[a, b, c]);
        all.bare[n] = match n {
            0..10 => digits(&[c]),
            10..100 => digits(&[b, c]),
            _ => digits(&[a, b, c]),
        };
        all.fraction[n] = match [a, b, c] {
            [b'0', b'0', b'0'] => digits(b" "),
            [_, b'0', b'0'] => digits(&[b'.', a, b' ']),
            [_, _, b'0'] => digits(&[b'.', a, b, b' ']),
            _ => digits(&[b'.', a, b, c, b' ']),
        };
        n += 1;
    }
    all
};

/// The sign and the thousands of the number that was spelled last, as `-360` of `-360623.086`.
#[derive(Clone, Copy)]
pub(super) struct Prefix {
    /// What they amount to in thousandths, in the order of [`Prefix::key`].
    base: u64,
    text: Digits,
    /// How the three digits behind them are spelled.
    units: &'static [Digits; 1000],
}

impl Prefix {
    const SIZE: u64 = 1_000_000;
    pub(super) const ZERO: Self = Self { base: 0, text: digits(b""), units: &SPELLINGS.bare };

    /// The size of a count, with its sign in the top bit.
    #[inline(always)]
    fn key(thousandths: i64) -> u64 {
        thousandths.unsigned_abs() | (thousandths as u64 & (1 << 63))
    }

    #[inline(never)]
    pub(super) fn of(thousandths: i64) -> Self {
        let count = (thousandths.unsigned_abs() / Self::SIZE) as usize;
        let sign = digits(if thousandths < 0 { b"-" } else { b"" });
        let (text, units) = match (count / 1000, count % 1000) {
            (0, 0) => (sign, &SPELLINGS.bare),
            (0, low) => (joined(sign, SPELLINGS.bare[low]), &SPELLINGS.padded),
            (high, low) => {
                let start = joined(sign, SPELLINGS.bare[high]);
                (joined(start, SPELLINGS.padded[low]), &SPELLINGS.padded)
            }
        };
        let base = Self::key(thousandths) - thousandths.unsigned_abs() % Self::SIZE;
        Self { base, text, units }
    }

    /// Writes a number and a space, and returns their length.
    #[inline(always)]
    pub(super) fn spell(&mut self, thousandths: i64, room: &mut [u8; ROOM]) -> usize {
        let key = Self::key(thousandths);
        let mut rest = key.wrapping_sub(self.base);
        if rest >= Self::SIZE {
            *self = Self::of(thousandths);
            rest = key - self.base;
        }
        let [units, fraction] = [rest as u32 / 1000, rest as u32 % 1000].map(|part| part as usize);
        let mut length = 0;
        for part in [self.text, self.units[units], SPELLINGS.fraction[fraction]] {
            room[length..][..8].copy_from_slice(&part.to_le_bytes());
            length += (part >> 56) as usize & 7;
        }
        length
    }
}

/// Both may have seven characters in all.
fn joined(first: Digits, second: Digits) -> Digits {
    const COUNT: u64 = 0xff << 56;
    first + ((second & !COUNT) << (8 * (first >> 56))) + (second & COUNT)
}
