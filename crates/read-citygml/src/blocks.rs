//! Looks at 32 bytes of text at once, with the processor's vector instructions.
//!
//! Names and indentation are too short for a call to `memchr` or `memcmp` to pay, and too many to be
//! taken byte by byte.

use wide::u8x32;

/// How many bytes a block has.
pub(crate) const LENGTH: usize = 32;

/// The start of a text. Zeros stand for what lies beyond its end.
#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) struct Block(u8x32);

impl Block {
    #[inline(always)]
    pub(crate) fn of(text: &[u8]) -> Self {
        match text.first_chunk() {
            Some(&bytes) => Self(u8x32::from_array(bytes)),
            None => Self(u8x32::from_array(*padded(text))),
        }
    }

    /// How many spaces and tabs it starts with.
    #[inline(always)]
    pub(crate) fn indentation(self) -> usize {
        let blanks = self.0.simd_eq(u8x32::splat(b' ')) | self.0.simd_eq(u8x32::splat(b'\t'));
        blanks.to_bitmask().trailing_ones() as usize
    }

    /// How many bytes come before the first that is one of the signs, or no greater than `low`.
    #[inline(always)]
    pub(crate) fn length_before(self, signs: [u8; 2], low: u8) -> usize {
        let [first, second] = signs.map(|sign| self.0.simd_eq(u8x32::splat(sign)));
        let is_low = self.0.min(u8x32::splat(low)).simd_eq(self.0);
        (first | second | is_low).to_bitmask().trailing_zeros() as usize
    }

    /// How many bytes at the start both have in common.
    #[inline(always)]
    fn common_length(self, other: Self) -> usize {
        self.0.simd_eq(other.0).to_bitmask().trailing_ones() as usize
    }
}

/// It is boxed so that the usual block can stay in registers.
#[cold]
fn padded(text: &[u8]) -> Box<[u8; LENGTH]> {
    let mut bytes = Box::new([0; LENGTH]);
    bytes[..text.len()].copy_from_slice(text);
    bytes
}

/// [`Block::length_before`] for a text of any length.
#[inline(always)]
pub(crate) fn length_before(text: &[u8], signs: [u8; 2], low: u8) -> usize {
    let mut length = Block::of(text).length_before(signs, low);
    let mut searched = LENGTH;
    while length == searched {
        length += Block::of(&text[searched..]).length_before(signs, low);
        searched += LENGTH;
    }
    length
}

/// The name of an element or an attribute, with the text behind it, so that it fills a block.
#[derive(Clone, Copy)]
pub(crate) struct Word<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) length: usize,
}

impl<'a> Word<'a> {
    pub(crate) fn whole(name: &'a str) -> Self {
        Self { text: name.as_bytes(), length: name.len() }
    }

    pub(crate) fn bytes(self) -> &'a [u8] {
        &self.text[..self.length]
    }

    /// Whether the text starts with it.
    #[inline(always)]
    pub(crate) fn starts(self, text: &[u8]) -> bool {
        self.length <= text.len()
            && (Block::of(self.text).common_length(Block::of(text)) >= self.length
                || text.starts_with(self.bytes()))
    }

    /// `None` if it is too long for a block.
    #[inline(always)]
    pub(crate) fn short(self) -> Option<ShortWord> {
        const KEPT: [[u8; LENGTH]; 2] = [[u8::MAX; LENGTH], [0; LENGTH]];
        let mask = KEPT.as_flattened()[LENGTH.checked_sub(self.length)?..].first_chunk()?;
        let block = Block(Block::of(self.text).0 & u8x32::from_array(*mask));
        Some(ShortWord { block, length: self.length as u8 })
    }
}

/// A name in a form that compares without a loop.
#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) struct ShortWord {
    block: Block,
    length: u8,
}

impl ShortWord {
    /// Spreads names evenly over the values of a byte.
    #[inline(always)]
    pub(crate) fn hash(self) -> u8 {
        let [first, second, ..]: [u64; 4] = bytemuck::cast(self.block.0);
        let mixed = first ^ second.rotate_left(29) ^ u64::from(self.length);
        (mixed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_differ_in_any_byte_are_not_the_same() {
        for length in 0..70 {
            let name = "a".repeat(length);
            let word = Word::whole(&name);
            assert!(word.starts(format!("{name}>").as_bytes()));
            for position in 0..length {
                let mut other = name.clone();
                other.replace_range(position..=position, "b");
                assert!(!word.starts(other.as_bytes()), "byte {position} of {length}");
                assert!(word.short().is_none() || word.short() != Word::whole(&other).short());
            }
        }
    }

    #[test]
    fn what_follows_a_name_is_no_part_of_it() {
        let followed = Word { text: b"gml:posList>360623.086 5641672.92 51.073", length: 11 };
        assert_eq!(followed.short(), Word::whole("gml:posList").short());
    }

    #[test]
    fn a_search_ends_at_a_sign_at_a_low_byte_and_with_the_text() {
        for length in 0..100 {
            for end in ["", "/", ">x", " x", "\nx"] {
                let text = "ß".repeat(length / 2) + &"a".repeat(length % 2) + end;
                assert_eq!(length_before(text.as_bytes(), *b"/>", b' '), length);
            }
        }
    }
}
