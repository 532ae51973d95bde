//! Decodes images, frames them, and encodes them as PNG.

use std::io::Cursor;

use image::imageops::FilterType;
use image::{DynamicImage, RgbaImage};

use crate::tiffs;

/// How many times wider an image is than its frame. A thinner one would blur from afar.
const FRAME_PARTS: u32 = 32;
/// Resizing takes 16 bytes a pixel.
const MAX_FRAMED_PIXELS: usize = 32 << 20;
/// The width of a frame, as a share of the image.
pub(crate) const FRAME: f64 = 1.0 / FRAME_PARTS as f64;

/// Each decoder has a limit that keeps a small file from unpacking to more than 512 MiB.
pub(crate) fn as_png(bytes: &[u8]) -> Option<Vec<u8>> {
    let image = if tiffs::has_tiled_planes(bytes) {
        tiffs::tiled_planes(bytes)?
    } else {
        image::load_from_memory(bytes).ok().or_else(|| tiffs::decode(bytes))?
    };
    let has_alpha = image.color().has_alpha();
    encode(image, has_alpha)
}

/// A PNG of the image with a frame around it; `None` if it is too large, or no image.
pub(crate) fn in_frame(bytes: &[u8], colour: [u8; 4]) -> Option<Vec<u8>> {
    let size = imagesize::blob_size(bytes).ok()?;
    let [width, height] = [size.width, size.height].map(|pixels| pixels.max(FRAME_PARTS as usize));
    if width.checked_mul(height)? > MAX_FRAMED_PIXELS {
        return None;
    }
    let image = image::load_from_memory(bytes).ok()?;
    // The image is stretched a little, so that the frame is a whole number of pixels wide.
    let [across, down] = [image.width(), image.height()].map(|pixels| pixels.div_ceil(FRAME_PARTS));
    let inner = image
        .resize_exact(across * FRAME_PARTS, down * FRAME_PARTS, FilterType::Triangle)
        .into_rgba8();
    let mut whole =
        RgbaImage::from_pixel(inner.width() + 2 * across, inner.height() + 2 * down, colour.into());
    image::imageops::replace(&mut whole, &inner, across.into(), down.into());
    let has_alpha = image.color().has_alpha() || colour[3] < u8::MAX;
    encode(whole.into(), has_alpha)
}

fn encode(image: DynamicImage, has_alpha: bool) -> Option<Vec<u8>> {
    let image: DynamicImage =
        if has_alpha { image.into_rgba8().into() } else { image.into_rgb8().into() };
    let mut png = Vec::new();
    image.write_to(Cursor::new(&mut png), image::ImageFormat::Png).ok()?;
    Some(png)
}
