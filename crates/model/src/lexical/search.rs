//! Searches short texts, such as ids and values, sixteen bytes at a time.

use std::ops::RangeInclusive;

use wide::u8x16;

/// Whether any byte of a text is one of the signs, or in one of the ranges.
#[inline(always)]
pub fn has_byte(text: &str, signs: &[u8], ranges: &[RangeInclusive<u8>]) -> bool {
    let bytes = text.as_bytes();
    // The last block overlaps the one before it, and so do the halves of a short text.
    let (blocks, last): (&[[u8; 16]], [u8; 16]) = if let Some(&last) = bytes.last_chunk() {
        (bytes[..bytes.len() - 1].as_chunks().0, last)
    } else if let Some((&first, &last)) = bytes.first_chunk::<8>().zip(bytes.last_chunk::<8>()) {
        let [first, last] = [first, last].map(|half| u128::from(u64::from_le_bytes(half)));
        (&[], (first | last << 64).to_le_bytes())
    } else {
        let is_in_range = |byte| ranges.iter().any(|range| range.contains(byte));
        return bytes.iter().any(|byte| signs.iter().any(|sign| sign == byte) || is_in_range(byte));
    };
    let mut found = matches(last, signs, ranges);
    for &block in blocks {
        found |= matches(block, signs, ranges);
    }
    found.to_bitmask() != 0
}

#[inline(always)]
fn matches(block: [u8; 16], signs: &[u8], ranges: &[RangeInclusive<u8>]) -> u8x16 {
    let block = u8x16::from_array(block);
    let mut found = u8x16::splat(0);
    for &sign in signs {
        found |= block.simd_eq(u8x16::splat(sign));
    }
    for range in ranges {
        let above_start = block - u8x16::splat(*range.start());
        found |= above_start.min(u8x16::splat(range.end() - range.start())).simd_eq(above_start);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::has_byte;

    #[test]
    fn a_byte_is_found_at_each_place_of_a_text_of_each_length() {
        let has_any = |text: &str| has_byte(text, b"<&", &[b'0'..=b'9']);
        for length in 0..50 {
            assert!(!has_any(&"/:".repeat(length)[..length]));
            for (place, byte) in (0..length).zip(["<", "&", "0", "9"].iter().cycle()) {
                let text = ["/".repeat(place), ":".repeat(length - place - 1)].join(byte);
                assert!(has_any(&text), "{text}");
            }
        }
    }
}
