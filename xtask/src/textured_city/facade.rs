//! Paints walls with windows and roofs with tiles. Grain gives a JPEG the size of a photograph's.

use anyhow::Result;
use image::ExtendedColorType;
use image::codecs::jpeg::JpegEncoder;

const WIDTH: u32 = 256;
const QUALITY: u8 = 80;
const GLASS: [u32; 3] = [45, 60, 80];

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Wall,
    Roof,
}

/// Scatters the bits of a number.
pub(super) fn hash(number: u32) -> u32 {
    let mut bits = number.wrapping_add(0x9e37_79b9);
    bits = (bits ^ (bits >> 16)).wrapping_mul(0x85eb_ca6b);
    bits = (bits ^ (bits >> 13)).wrapping_mul(0xc2b2_ae35);
    bits ^ (bits >> 16)
}

/// The JPEG of one face. Four walls and two roofs have as many pixels as an image of 512 × 512.
pub(super) fn paint(kind: Kind, house: u32, face: u32) -> Result<Vec<u8>> {
    let (height, base) = match kind {
        Kind::Wall => (160, [165, 155, 135]),
        Kind::Roof => (192, [125, 55, 40]),
    };
    let tint = hash(hash(house)).to_le_bytes().map(u32::from);
    let colour = [0, 1, 2].map(|channel| base[channel] + tint[channel] / 10 + tint[3] / 7);
    let bay = WIDTH / (4 + house % 4);
    let seed = hash(hash(house) ^ face);

    let mut pixels = Vec::with_capacity((WIDTH * height * 3) as usize);
    for y in 0..height {
        for x in 0..WIDTH {
            let is_window =
                (bay / 4..bay * 3 / 4).contains(&(x % bay)) && (10..30).contains(&(y % 40));
            let is_joint = y % 12 == 0 || (x + y / 12 * 4) % 8 == 0;
            let [red, green, blue] = match kind {
                Kind::Wall if is_window => GLASS,
                Kind::Roof if is_joint => colour.map(|channel| channel * 3 / 4),
                _ => colour,
            };
            let grain = hash(seed ^ (y * WIDTH + x)) % 20;
            pixels.extend([(red + grain) as u8, (green + grain) as u8, (blue + grain) as u8]);
        }
    }
    let mut jpeg = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut jpeg, QUALITY);
    encoder.encode(&pixels, WIDTH, height, ExtendedColorType::Rgb8)?;
    Ok(jpeg)
}
