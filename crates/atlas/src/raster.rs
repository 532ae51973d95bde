//! Decodes, cuts, shrinks and encodes pixels.
//!
//! A pixel of a shrunk image is the mean of the area that it covers. Rows are summed first and
//! columns second, so shrinking needs memory for one row only.

use std::io::{self, Cursor};
use std::sync::{Mutex, MutexGuard};

use cityconv_io::parallel::lock;
use cityconv_mesh::{Alpha, Store};
use glam::{IVec2, UVec2, Vec4};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder, ImageReader, Limits};
use jpeg_encoder::{ColorType, Encoder, SamplingFactor};

/// No larger image is decoded. An opaque one of 8,192 × 8,192 pixels fits.
const MAX_DECODED_BYTES: u64 = 256 << 20;
/// Of images larger than this, the process has one in memory at a time.
const LARGE_BYTES: u64 = 48 << 20;
static LARGE_IMAGE: Mutex<()> = Mutex::new(());

const JPEG_QUALITY: u8 = 85;

/// Pixels from `min` up to, but without, `max`. They may lie outside the image.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Rect {
    pub(crate) min: IVec2,
    pub(crate) max: IVec2,
}

impl Rect {
    pub(crate) fn size(self) -> UVec2 {
        (self.max - self.min).as_uvec2()
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.min.cmplt(other.max).all() && other.min.cmplt(self.max).all()
    }
}

pub(crate) fn area(size: UVec2) -> u64 {
    size.as_u64vec2().element_product()
}

/// Whether an image of this size is worth trying to decode.
pub(crate) fn is_decodable(size: UVec2) -> bool {
    (1..=MAX_DECODED_BYTES / 3).contains(&area(size)) && size.max_element() <= u16::MAX.into()
}

/// How many bytes a pixel has.
pub(crate) fn channels(alpha: Alpha) -> usize {
    if alpha == Alpha::Opaque { 3 } else { 4 }
}

/// How much of its colour a JPEG keeps.
#[derive(Clone, Copy)]
pub(crate) enum Chroma {
    /// That of each pixel, as patches of a few pixels need.
    Full,
    /// One for four pixels, as in most photographs.
    Halved,
}

/// Rows of RGB pixels if it is opaque, and of RGBA otherwise.
pub(crate) struct Raster {
    pub(crate) size: UVec2,
    pub(crate) alpha: Alpha,
    pub(crate) bytes: Vec<u8>,
}

/// An image of the store in memory.
pub(crate) struct Decoded {
    pub(crate) raster: Raster,
    _turn: Option<MutexGuard<'static, ()>>,
}

/// `None` if the image is damaged or too large.
pub(crate) fn decode(store: &Store, key: u64) -> io::Result<Option<Decoded>> {
    let Some(image) = store.image(key) else { return Ok(None) };
    let size = UVec2::from(image.size);
    if !is_decodable(size) {
        return Ok(None);
    }
    let length = area(size) * channels(image.alpha) as u64;
    if length > MAX_DECODED_BYTES {
        return Ok(None);
    }
    let turn = (length > LARGE_BYTES).then(|| lock(&LARGE_IMAGE));
    let mut reader = ImageReader::new(Cursor::new(store.bytes(key)?)).with_guessed_format()?;
    let mut limits = Limits::default();
    limits.max_alloc = Some(MAX_DECODED_BYTES);
    reader.limits(limits);
    let Ok(pixels) = reader.decode() else { return Ok(None) };
    if [pixels.width(), pixels.height()] != image.size {
        return Ok(None);
    }
    let bytes = match image.alpha {
        Alpha::Opaque => pixels.into_rgb8().into_raw(),
        _ => pixels.into_rgba8().into_raw(),
    };
    Ok(Some(Decoded { raster: Raster { size, alpha: image.alpha, bytes }, _turn: turn }))
}

impl Raster {
    /// Red, green, blue and alpha of a pixel within the image.
    pub(crate) fn pixel(&self, position: UVec2) -> [u8; 4] {
        let channels = channels(self.alpha);
        let start = position.x as usize * channels;
        let mut pixel = [u8::MAX; 4];
        pixel[..channels].copy_from_slice(&self.row(position.y)[start..start + channels]);
        pixel
    }

    fn row(&self, y: u32) -> &[u8] {
        let length = self.size.x as usize * channels(self.alpha);
        &self.bytes[y as usize * length..][..length]
    }

    /// Appends the pixels of a row from `left` up to `right`. Beyond the image, its edge goes on.
    pub(crate) fn append_row(&self, y: i32, left: i32, right: i32, out: &mut Vec<u8>) {
        let channels = channels(self.alpha);
        let [width, height] = self.size.as_ivec2().to_array();
        let row = self.row(y.clamp(0, height - 1) as u32);
        for _ in left..right.min(0) {
            out.extend_from_slice(&row[..channels]);
        }
        let [start, end] = [left, right].map(|x| x.clamp(0, width) as usize * channels);
        out.extend_from_slice(&row[start..end]);
        for _ in left.max(width)..right {
            out.extend_from_slice(&row[row.len() - channels..]);
        }
    }

    /// The rectangle as an image of this size, which is no larger.
    pub(crate) fn cut(&self, rect: Rect, size: UVec2) -> Self {
        let mut bytes = Vec::with_capacity(area(size) as usize * channels(self.alpha));
        if size == rect.size() {
            for y in rect.min.y..rect.max.y {
                self.append_row(y, rect.min.x, rect.max.x, &mut bytes);
            }
        } else {
            self.shrink(rect, size, &mut bytes);
        }
        Self { size, alpha: self.alpha, bytes }
    }

    fn shrink(&self, rect: Rect, size: UVec2, out: &mut Vec<u8>) {
        let channels = channels(self.alpha);
        let from = rect.size();
        let mut row = Vec::new();
        // One more, so that the last RGB pixel can be read as four numbers too.
        let mut sums = vec![0.0; from.x as usize * channels + 1];
        for y in 0..size.y {
            sums.fill(0.0);
            for (source_y, weight) in covered(y, size.y, from.y) {
                row.clear();
                self.append_row(rect.min.y + source_y as i32, rect.min.x, rect.max.x, &mut row);
                add_row(&mut sums, &row, weight, self.alpha);
            }
            for x in 0..size.x {
                let mut mean = Vec4::ZERO;
                for (source_x, weight) in covered(x, size.x, from.x) {
                    mean += Vec4::from_slice(&sums[source_x as usize * channels..]) * weight;
                }
                if self.alpha != Alpha::Opaque {
                    mean = (mean.truncate() / (mean.w + CLEAR_WEIGHT)).extend(mean.w);
                }
                out.extend_from_slice(&(mean + 0.5).to_array().map(|sum| sum as u8)[..channels]);
            }
        }
    }

    /// Adds it to the store, as a JPEG if it is opaque and as a PNG otherwise.
    pub(crate) fn store(&self, store: &Store, chroma: Chroma) -> io::Result<u64> {
        let [width, height] = self.size.to_array();
        let mut file = Vec::new();
        if self.alpha == Alpha::Opaque {
            let mut encoder = Encoder::new(&mut file, JPEG_QUALITY);
            encoder.set_sampling_factor(match chroma {
                Chroma::Full => SamplingFactor::F_1_1,
                Chroma::Halved => SamplingFactor::F_2_2,
            });
            encoder
                .encode(&self.bytes, width as u16, height as u16, ColorType::Rgb)
                .map_err(io::Error::other)?;
        } else {
            PngEncoder::new_with_quality(
                &mut file,
                CompressionType::Level(2),
                FilterType::Adaptive,
            )
            .write_image(&self.bytes, width, height, ExtendedColorType::Rgba8)
            .map_err(io::Error::other)?;
        }
        store.add_encoded(&file, self.alpha)
    }
}

/// A colour counts as much as its alpha plus this, so that a clear area keeps its own.
const CLEAR_WEIGHT: f32 = 0.01;

fn add_row(sums: &mut [f32], row: &[u8], weight: f32, alpha: Alpha) {
    if alpha == Alpha::Opaque {
        for (sum, &byte) in sums.iter_mut().zip(row) {
            *sum += f32::from(byte) * weight;
        }
        return;
    }
    for (sum, pixel) in sums.as_chunks_mut::<4>().0.iter_mut().zip(row.as_chunks::<4>().0) {
        let pixel = Vec4::from(pixel.map(f32::from));
        let weighted = (pixel.truncate() * (pixel.w + CLEAR_WEIGHT)).extend(pixel.w);
        *sum = (Vec4::from(*sum) + weighted * weight).into();
    }
}

/// The pixels among `from` that one of `count` pixels covers, each with its share of that one.
fn covered(index: u32, count: u32, from: u32) -> impl Iterator<Item = (u32, f32)> {
    let step = f64::from(from) / f64::from(count);
    let start = f64::from(index) * step;
    let end = start + step;
    (start as u32..from.min(end as u32 + 1)).map(move |source| {
        let length = end.min(f64::from(source + 1)) - start.max(f64::from(source));
        (source, (length / step) as f32)
    })
}
