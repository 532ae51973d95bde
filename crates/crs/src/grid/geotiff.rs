//! Reads the rasters of a Geodetic TIFF Grid.
//!
//! Each image is one raster. GeoTIFF's tags place it, and GDAL's metadata says what each band
//! holds. A later image may leave that out, and then has the metadata of the first.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use tiff::decoder::{Decoder, DecodingResult, Limits};
use tiff::tags::Tag;

use super::raster::{Band, Raster};

type Tiff = Decoder<BufReader<File>>;

const GDAL_METADATA: Tag = Tag::Unknown(42112);
/// The entry among the keys which says that positions name the middle of a pixel.
const PIXEL_IS_POINT: [u16; 4] = [1025, 0, 1, 2];
/// The entry which says that positions are on a map.
const IS_PROJECTED: [u16; 4] = [1024, 0, 1, 1];
/// The global EGM2008 at its finest has a seventh of this.
const MAX_VALUES: usize = 256 << 20;

/// `None` if the file is damaged, too large, or no grid of longitude and latitude.
pub(super) fn read(path: &Path) -> Option<Vec<Raster>> {
    let mut limits = Limits::default();
    limits.decoding_buffer_size = 4 * MAX_VALUES;
    let mut tiff = Decoder::new(BufReader::new(File::open(path).ok()?)).ok()?.with_limits(limits);
    let mut metadata = Metadata::default();
    let mut rasters = Vec::new();
    let mut room = MAX_VALUES;
    loop {
        let is_overview = tiff.get_tag_u32(Tag::NewSubfileType).is_ok_and(|kind| kind != 0);
        if !is_overview {
            metadata.update(&tiff.get_tag_ascii_string(GDAL_METADATA).unwrap_or_default());
            rasters.push(read_raster(&mut tiff, &metadata, &mut room)?);
        }
        if !tiff.more_images() {
            return Some(rasters);
        }
        tiff.next_image().ok()?;
    }
}

fn read_raster(tiff: &mut Tiff, metadata: &Metadata, room: &mut usize) -> Option<Raster> {
    let (columns, rows) = tiff.dimensions().ok()?;
    let [columns, rows] = [columns, rows].map(|count| count as usize);
    let band_count = tiff.get_tag_u32(Tag::SamplesPerPixel).unwrap_or(1) as usize;
    *room = room.checked_sub(columns.checked_mul(rows)?.checked_mul(band_count)?)?;

    let &[across, down, ..] = &tiff.get_tag_f64_vec(Tag::ModelPixelScaleTag).ok()?[..] else {
        return None;
    };
    let &[column, row, _, x, y, ..] = &tiff.get_tag_f64_vec(Tag::ModelTiepointTag).ok()?[..] else {
        return None;
    };
    let keys = tiff.get_tag_u16_vec(Tag::GeoKeyDirectoryTag).unwrap_or_default();
    let (keys, _) = keys.as_chunks();
    if keys.contains(&IS_PROJECTED) || columns == 0 || rows == 0 || across <= 0.0 || down <= 0.0 {
        return None;
    }
    let half = if keys.contains(&PIXEL_IS_POINT) { 0.0 } else { 0.5 };
    let north_west = [x + (half - column) * across, y - (half - row) * down];

    let is_planar = tiff.get_tag_u32(Tag::PlanarConfiguration).is_ok_and(|kind| kind == 2);
    let samples =
        if is_planar { read_planes(tiff, columns, rows, band_count)? } else { read_pixels(tiff)? };
    let no_data = tiff
        .get_tag_ascii_string(Tag::GdalNodata)
        .ok()
        .and_then(|text| text.trim().parse::<f32>().ok());
    let band = |index: usize, factor: f64| {
        let (start, stride) =
            if is_planar { (index * columns * rows, 1) } else { (index, band_count) };
        let scale = metadata.number("SCALE", index).unwrap_or(1.0);
        let offset = metadata.number("OFFSET", index).unwrap_or(0.0);
        let raw = samples.get(start..)?.iter().step_by(stride).take(columns * rows);
        let values = raw.map(|&raw| {
            if Some(raw) == no_data { f32::NAN } else { (f64::from(raw) * scale + offset) as f32 }
        });
        Some(Band { values: values.collect(), factor })
    };
    let bands = if metadata.has_offsets(band_count) {
        let east = metadata.band_named("longitude_offset").unwrap_or(1);
        let north = metadata.band_named("latitude_offset").unwrap_or(0);
        let sign = if metadata.get("positive_value", east) == Some("west") { -1.0 } else { 1.0 };
        vec![
            band(east, sign * metadata.degrees_per_unit(east))?,
            band(north, metadata.degrees_per_unit(north))?,
        ]
    } else {
        vec![band(0, 1.0)?]
    };
    Some(Raster { north_west, step: [across, down], columns, rows, bands })
}

fn read_pixels(tiff: &mut Tiff) -> Option<Vec<f32>> {
    let mut result = DecodingResult::F32(Vec::new());
    tiff.read_image_to_buffer(&mut result).ok()?;
    to_floats(result)
}

/// One band after the other. Asked for them all at once, `tiff` panics at the padding below the
/// last tiles of the second band.
fn read_planes(tiff: &mut Tiff, columns: usize, rows: usize, count: usize) -> Option<Vec<f32>> {
    let (width, height) = tiff.chunk_dimensions();
    let [width, height] = [width, height].map(|length| length.max(1) as usize);
    let mut samples = vec![0.0; columns * rows * count];
    let mut indices = 0..chunk_count(tiff)?;
    for plane in samples.chunks_mut(columns * rows) {
        for strip in plane.chunks_mut(columns.checked_mul(height)?) {
            for left in (0..columns).step_by(width) {
                let chunk = to_floats(tiff.read_chunk(indices.next()?).ok()?)?;
                let width = width.min(columns - left);
                for (row, values) in strip.chunks_mut(columns).zip(chunk.chunks_exact(width)) {
                    row[left..left + width].copy_from_slice(values);
                }
            }
        }
    }
    Some(samples)
}

fn chunk_count(tiff: &mut Tiff) -> Option<u32> {
    let offsets = tiff.get_tag_u64_vec(Tag::TileOffsets);
    offsets.or_else(|_| tiff.get_tag_u64_vec(Tag::StripOffsets)).ok()?.len().try_into().ok()
}

fn to_floats(result: DecodingResult) -> Option<Vec<f32>> {
    Some(match result {
        DecodingResult::F32(samples) => samples,
        DecodingResult::F64(samples) => samples.into_iter().map(|sample| sample as f32).collect(),
        DecodingResult::I16(samples) => samples.into_iter().map(f32::from).collect(),
        DecodingResult::U16(samples) => samples.into_iter().map(f32::from).collect(),
        DecodingResult::I32(samples) => samples.into_iter().map(|sample| sample as f32).collect(),
        DecodingResult::U32(samples) => samples.into_iter().map(|sample| sample as f32).collect(),
        _ => return None,
    })
}

/// The items of GDAL's metadata, each with its name and its band.
#[derive(Default)]
struct Metadata(Vec<(String, Option<usize>, String)>);

impl Metadata {
    fn update(&mut self, xml: &str) {
        // Real metadata has a few dozen elements, and the parser calls itself for each level.
        let is_small = xml.matches('<').count() < 500;
        let Some(Ok(document)) = is_small.then(|| roxmltree::Document::parse(xml)) else { return };
        for item in document.root_element().children() {
            let Some(name) = item.attribute("name") else { continue };
            let band = item.attribute("sample").and_then(|number| number.parse().ok());
            self.0.retain(|(known, known_band, _)| known != name || *known_band != band);
            self.0.push((name.into(), band, item.text().unwrap_or_default().trim().into()));
        }
    }

    fn get(&self, wanted: &str, band: usize) -> Option<&str> {
        let (.., value) = self
            .0
            .iter()
            .find(|(name, own, _)| name == wanted && own.is_none_or(|own| own == band))?;
        Some(value)
    }

    fn number(&self, name: &str, band: usize) -> Option<f64> {
        self.get(name, band)?.parse().ok()
    }

    fn band_named(&self, wanted: &str) -> Option<usize> {
        self.0.iter().find(|(name, _, value)| name == "DESCRIPTION" && value == wanted)?.1
    }

    fn has_offsets(&self, band_count: usize) -> bool {
        band_count > 1 && !self.get("TYPE", 0).is_some_and(|kind| kind.starts_with("VERTICAL"))
    }

    fn degrees_per_unit(&self, band: usize) -> f64 {
        match self.get("UNITTYPE", band) {
            Some("degree") => 1.0,
            Some("radian") => 1f64.to_degrees(),
            _ => 1.0 / 3600.0,
        }
    }
}
