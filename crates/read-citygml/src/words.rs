//! Looks at eight bytes of text at once, as one 64-bit word.
//!
//! Names and indentation are too short for a call to `memchr` or `memcmp` to pay, and too many to be
//! taken byte by byte.

const ONES: u64 = u64::from_ne_bytes([1; 8]);
const TOP_BITS: u64 = 0x80 * ONES;

/// A name of up to 32 bytes, in a form that compares without a loop.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub(crate) struct ShortName {
    /// Its first and its last bytes, which overlap.
    ends: [u128; 2],
    length: u8,
}

impl ShortName {
    /// `None` if it has fewer than four bytes, or too many.
    #[inline]
    pub(crate) fn of(name: &[u8]) -> Option<Self> {
        let ends =
            match name.len() {
                4..8 => [name.first_chunk()?, name.last_chunk()?]
                    .map(|&end| u32::from_le_bytes(end).into()),
                8..16 => [name.first_chunk()?, name.last_chunk()?]
                    .map(|&end| u64::from_le_bytes(end).into()),
                16..=32 => {
                    [name.first_chunk()?, name.last_chunk()?].map(|&end| u128::from_le_bytes(end))
                }
                _ => return None,
            };
        Some(Self { ends, length: name.len() as u8 })
    }

    /// Spreads names evenly over the values of a byte.
    #[inline]
    pub(crate) fn hash(self) -> u8 {
        let [first, last] = self.ends;
        let mixed = first as u64 ^ ((last >> 64) as u64 ^ last as u64).rotate_left(29);
        (mixed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as u8
    }
}

/// Whether two names are the same.
#[inline]
pub(crate) fn is_same(first: &[u8], second: &[u8]) -> bool {
    first.len() == second.len()
        && match ShortName::of(first) {
            Some(short) => Some(short) == ShortName::of(second),
            None => first == second,
        }
}

/// The text after a run of this byte. The last seven bytes of a text are not looked at.
#[inline]
pub(crate) fn after_run(mut text: &[u8], byte: u8) -> &[u8] {
    while let Some(&word) = text.first_chunk() {
        let differences = u64::from_le_bytes(word) ^ (u64::from(byte) * ONES);
        if differences != 0 {
            return &text[differences.trailing_zeros() as usize / 8..];
        }
        text = &text[8..];
    }
    text
}

/// How many bytes at the start are sure to be part of a name: letters, digits and colons.
#[inline]
pub(crate) fn plain_name_length(text: &[u8]) -> usize {
    let mut length = 0;
    while let Some(&word) = text[length..].first_chunk() {
        let word = u64::from_le_bytes(word);
        // Each sum sets the top bit of the bytes from a bound on, and none carries.
        let from = |bound: u8| (word & !TOP_BITS) + u64::from(0x80 - bound) * ONES;
        let others = !(word | from(b'A') | from(b'0') & !from(b';')) & TOP_BITS;
        if others != 0 {
            return length + others.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_differ_in_any_byte_are_not_the_same() {
        for length in 0..40 {
            let name = vec![b'a'; length];
            assert!(is_same(&name, &name));
            for position in 0..length {
                let mut other = name.clone();
                other[position] = b'b';
                assert!(!is_same(&name, &other), "byte {position} of {length}");
            }
        }
    }

    #[test]
    fn a_plain_name_ends_at_each_sign_of_xml() {
        for sign in b" \t\n/<=>\"'-." {
            let text = ["gml:Straße2".as_bytes(), &[*sign], b"abcdefgh"].concat();
            assert_eq!(plain_name_length(&text), 12);
        }
    }
}
