//! Checks a PNG before it passes through.
//!
//! Decoding takes many times as long as copying. So damage is found by the lengths and checksums of
//! the chunks, and pixels are decoded only to see what the transparency is for, if there is any.

use std::io::Cursor;

use png::{ColorType, Decoder, Transformations};

use crate::alpha::{Alpha, AlphaCounts};

const SIGNATURE_BYTES: usize = 8;
/// No further row is decoded after this many pixels.
const MAX_INSPECTED_PIXELS: usize = 1 << 20;

/// The transparency of a PNG; `None` if the file is damaged.
pub(crate) fn inspect(bytes: &[u8]) -> Option<Alpha> {
    check_chunks(bytes)?;
    let mut decoder = Decoder::new(Cursor::new(bytes));
    // A palette or a colour key becomes an alpha channel if it has transparency.
    decoder.set_transformations(Transformations::normalize_to_color8());
    decoder.set_ignore_iccp_chunk(true);
    decoder.set_ignore_text_chunk(true);
    let mut reader = decoder.read_info().ok()?;
    let (colour_type, _) = reader.output_color_type();
    if !matches!(colour_type, ColorType::Rgba | ColorType::GrayscaleAlpha) {
        return Some(Alpha::Opaque);
    }
    let samples = colour_type.samples();
    let mut counts = AlphaCounts::default();
    while let Some(row) = reader.next_row().ok()? {
        if counts.pixels >= MAX_INSPECTED_PIXELS {
            let is_translucent = counts.verdict() == Alpha::Translucent;
            return Some(if is_translucent { Alpha::Translucent } else { Alpha::Unknown });
        }
        counts.add_row(row.data().chunks_exact(samples).map(|pixel| pixel[samples - 1]));
    }
    Some(counts.verdict())
}

/// `None` unless whole chunks with the right checksums lead to the closing one.
fn check_chunks(bytes: &[u8]) -> Option<()> {
    let mut rest = bytes.get(SIGNATURE_BYTES..)?;
    loop {
        let (length, after_length) = rest.split_first_chunk()?;
        let length = (u32::from_be_bytes(*length) as usize).checked_add("IEND".len())?;
        let (name_and_data, after_data) = after_length.split_at_checked(length)?;
        let (checksum, next) = after_data.split_first_chunk()?;
        if crc32fast::hash(name_and_data) != u32::from_be_bytes(*checksum) {
            return None;
        }
        if name_and_data.starts_with(b"IEND") {
            return Some(());
        }
        rest = next;
    }
}
