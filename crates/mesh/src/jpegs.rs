//! Checks a JPEG before it passes through.
//!
//! The segments before the first scan say how it is coded, and a whole file has the closing marker
//! somewhere after them. The scans have no checksum, and are not decoded.

use image::metadata::Orientation;

const MARKER: u8 = 0xff;
const START_OF_SCAN: u8 = 0xda;
const END_OF_IMAGE: [u8; 2] = [MARKER, 0xd9];
const APP1: u8 = 0xe1;
const EXIF: &[u8] = b"Exif\0\0";

/// How a JPEG is coded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Coding {
    /// As in JFIF, which glTF asks for: grey or three components of 8 bits, with Huffman codes.
    Jfif,
    /// In another way, such as CMYK.
    Other,
}

/// `None` if the file is damaged.
///
/// An Exif orientation is reset: texture coordinates count in the raster as it is stored, and only
/// some viewers would turn it.
pub(crate) fn prepare(bytes: &mut [u8]) -> Option<Coding> {
    let mut coding = None;
    let mut position = 2;
    loop {
        // Decoders skip padding and stray bytes before a marker.
        let is_marker = |pair: &[u8]| pair[0] == MARKER && !matches!(pair[1], 0 | MARKER);
        position += bytes.get(position..)?.windows(2).position(is_marker)?;
        let &[_, kind, high, low] = bytes.get(position..)?.first_chunk()?;
        let end = position + 2 + usize::from(u16::from_be_bytes([high, low]));
        let segment = bytes.get_mut(position + 4..end)?;
        match kind {
            // Baseline, extended and progressive frames.
            0xc0..=0xc2 => coding = Some(frame_coding(segment)?),
            APP1 if segment.starts_with(EXIF) => {
                let _ = Orientation::remove_from_exif_chunk(&mut segment[EXIF.len()..]);
            }
            START_OF_SCAN => {
                memchr::memmem::rfind(&bytes[end..], &END_OF_IMAGE)?;
                return Some(coding.unwrap_or(Coding::Other));
            }
            _ => {}
        }
        position = end;
    }
}

/// `None` if the frame has no pixels.
fn frame_coding(header: &[u8]) -> Option<Coding> {
    match header {
        [_, 0, 0, ..] | [_, _, _, 0, 0, ..] => None,
        [8, _, _, _, _, 1 | 3, ..] => Some(Coding::Jfif),
        _ => Some(Coding::Other),
    }
}
