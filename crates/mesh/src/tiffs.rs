//! Decodes the kinds of TIFF that surveys deliver and the `image` crate cannot read.

use std::io::Cursor;

use image::{DynamicImage, GrayAlphaImage, Rgb, RgbImage, RgbaImage};
use tiff::decoder::{ChunkType, Decoder, DecodingResult};
use tiff::tags::{PhotometricInterpretation, Tag};

/// As many as fit 512 MiB in RGB.
const MAX_PIXELS: u64 = (512 << 20) / 3;

pub(crate) fn decode(bytes: &[u8]) -> Option<DynamicImage> {
    ycbcr(bytes).or_else(|| palette(bytes)).or_else(|| grey_with_alpha(bytes))
}

/// Whether it is a TIFF with tiles of its own for each band. Asked for all of those at once, `tiff`
/// panics at the padding below the last tiles.
pub(crate) fn has_tiled_planes(bytes: &[u8]) -> bool {
    let Ok(mut tiff) = Decoder::new(Cursor::new(bytes)) else { return false };
    tiff.get_chunk_type() == ChunkType::Tile
        && tiff.get_tag_u32(Tag::PlanarConfiguration).is_ok_and(|kind| kind == 2)
        && tiff.get_tag_u32(Tag::SamplesPerPixel).is_ok_and(|count| count > 1)
}

/// Reads such a TIFF tile by tile.
pub(crate) fn tiled_planes(bytes: &[u8]) -> Option<DynamicImage> {
    let mut tiff = Decoder::new(Cursor::new(bytes)).ok()?;
    let bands = match tiff.colortype().ok()? {
        tiff::ColorType::RGB(8 | 16) => 3,
        tiff::ColorType::RGBA(8 | 16) => 4,
        _ => return None,
    };
    let (width, height) = tiff.dimensions().ok()?;
    if u64::from(width) * u64::from(height) > MAX_PIXELS * 3 / bands as u64 {
        return None;
    }
    let (tile_width, tile_height) = tiff.chunk_dimensions();
    let [columns, rows, tile_width, tile_height] =
        [width, height, tile_width, tile_height].map(|pixels| pixels.max(1) as usize);
    let mut samples = vec![0; columns * rows * bands];
    let mut tiles = 0..tiff.tile_count().ok()?;
    for band in 0..bands {
        for strip in samples.chunks_mut(columns * bands * tile_height.min(rows)) {
            for left in (0..columns).step_by(tile_width) {
                let tile = high_bytes(tiff.read_chunk(tiles.next()?).ok()?)?;
                let tile_rows = tile.chunks_exact(tile_width.min(columns - left));
                for (row, values) in strip.chunks_mut(columns * bands).zip(tile_rows) {
                    for (pixel, value) in row[left * bands..].chunks_mut(bands).zip(values) {
                        pixel[band] = *value;
                    }
                }
            }
        }
    }
    if bands == 3 {
        RgbImage::from_raw(width, height, samples).map(Into::into)
    } else {
        RgbaImage::from_raw(width, height, samples).map(Into::into)
    }
}

fn high_bytes(samples: DecodingResult) -> Option<Vec<u8>> {
    match samples {
        DecodingResult::U8(samples) => Some(samples),
        DecodingResult::U16(samples) => {
            Some(samples.into_iter().map(|sample| sample.to_be_bytes()[0]).collect())
        }
        _ => None,
    }
}

/// A black-and-white photograph with a clear margin.
fn grey_with_alpha(bytes: &[u8]) -> Option<DynamicImage> {
    let mut tiff = Decoder::new(Cursor::new(bytes)).ok()?;
    let tiff::ColorType::Multiband { bit_depth: 8 | 16, num_samples: 2 } = tiff.colortype().ok()?
    else {
        return None;
    };
    // Any other second band is no alpha.
    let [1 | 2] = tiff.get_tag_u16_vec(Tag::ExtraSamples).ok()?[..] else { return None };
    let (width, height) = tiff.dimensions().ok()?;
    let samples = high_bytes(tiff.read_image().ok()?)?;
    GrayAlphaImage::from_raw(width, height, samples).map(Into::into)
}

/// The usual form of an orthophoto.
fn ycbcr(bytes: &[u8]) -> Option<DynamicImage> {
    let mut tiff = Decoder::new(Cursor::new(bytes)).ok()?;
    if tiff.colortype().ok()? != tiff::ColorType::YCbCr(8) {
        return None;
    }
    let (width, height) = tiff.dimensions().ok()?;
    let DecodingResult::U8(mut samples) = tiff.read_image().ok()? else { return None };
    for pixel in samples.as_chunks_mut::<3>().0 {
        *pixel = ycbcr_to_rgb(*pixel);
    }
    RgbImage::from_raw(width, height, samples).map(Into::into)
}

/// By the coefficients of JPEG.
fn ycbcr_to_rgb(pixel: [u8; 3]) -> [u8; 3] {
    let [luma, blue, red] = pixel.map(f32::from);
    let blue = blue - 128.0;
    let red = red - 128.0;
    let differences = [1.402 * red, -0.344_136 * blue - 0.714_136 * red, 1.772 * blue];
    differences.map(|difference| (luma + difference).round() as u8)
}

/// The usual form of a scanned or drawn map.
fn palette(bytes: &[u8]) -> Option<DynamicImage> {
    let mut tiff = Decoder::new(Cursor::new(with_indices_as_grey(bytes)?)).ok()?;
    let tiff::ColorType::Gray(bits @ (1 | 2 | 4 | 8)) = tiff.colortype().ok()? else { return None };
    let bits = usize::from(bits);
    let colours = 1 << bits;
    // All reds, then all greens, then all blues.
    let map = tiff.get_tag_u16_vec(Tag::ColorMap).ok().filter(|map| map.len() == 3 * colours)?;
    let (width, height) = tiff.dimensions().ok()?;
    if u64::from(width) * u64::from(height) > MAX_PIXELS {
        return None;
    }
    let DecodingResult::U8(indices) = tiff.read_image().ok()? else { return None };
    let row_bytes = (width as usize * bits).div_ceil(8);
    let indices = indices.get(..row_bytes * height as usize)?;
    let image = RgbImage::from_fn(width, height, |x, y| {
        let bit = x as usize * bits;
        let byte = indices[y as usize * row_bytes + bit / 8];
        let index = usize::from(byte >> (8 - bits - bit % 8)) % colours;
        Rgb([0, 1, 2].map(|channel| map[channel * colours + index].to_be_bytes()[0]))
    });
    Some(image.into())
}

/// A copy whose first image claims to be grey instead of having a palette. The `tiff` crate decodes
/// no palette, but then gives its indices.
fn with_indices_as_grey(bytes: &[u8]) -> Option<Vec<u8>> {
    const SHORT: u16 = 3;
    let is_little_endian = bytes.starts_with(b"II");
    let short =
        |number: u16| if is_little_endian { number.to_le_bytes() } else { number.to_be_bytes() };
    let long =
        |number: u32| if is_little_endian { number.to_le_bytes() } else { number.to_be_bytes() };
    let field = |kind: PhotometricInterpretation| {
        let tag = Tag::PhotometricInterpretation.to_u16();
        [&short(tag)[..], &short(SHORT), &long(1), &short(kind.to_u16())].concat()
    };
    let directory =
        usize::try_from(Decoder::new(Cursor::new(bytes)).ok()?.ifd_pointer()?.0).ok()?;
    let old = field(PhotometricInterpretation::RGBPalette);
    let new = field(PhotometricInterpretation::BlackIsZero);
    let start = directory + bytes.get(directory..)?.windows(old.len()).position(|at| at == old)?;
    let mut copy = bytes.to_vec();
    copy[start..][..new.len()].copy_from_slice(&new);
    Some(copy)
}
