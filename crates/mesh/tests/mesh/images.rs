//! What the store makes of image files.

use std::io::Cursor;

use cityconv_mesh::{Alpha, Store};
use image::{DynamicImage, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage};
use tiff::encoder::TiffEncoder;
use tiff::tags::Tag;

fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Vec::new();
    image.into().write_to(&mut Cursor::new(&mut bytes), format).unwrap();
    bytes
}

fn pattern(format: ImageFormat) -> Vec<u8> {
    encoded(RgbImage::from_fn(9, 9, |x, y| Rgb([(x * y) as u8, 20 * x as u8, 7])), format)
}

fn stored(bytes: &[u8]) -> Option<Vec<u8>> {
    let store = Store::default();
    let key = store.add_image(bytes.into()).unwrap()?;
    Some(store.bytes(key).unwrap())
}

fn pixels(bytes: &[u8]) -> RgbaImage {
    image::load_from_memory_with_format(&stored(bytes).unwrap(), ImageFormat::Png).unwrap().into()
}

fn alpha(bytes: Vec<u8>) -> Alpha {
    let store = Store::default();
    store.image(store.add_image(bytes).unwrap().unwrap()).unwrap().alpha
}

fn with_alpha(size: u32, alpha: impl Fn(u32, u32) -> u8) -> RgbaImage {
    RgbaImage::from_fn(size, size, |x, y| Rgba([1, 2, 3, alpha(x, y)]))
}

#[test]
fn a_cut_or_changed_png_is_refused_unless_all_its_pixels_are_there() {
    let whole = pattern(ImageFormat::Png);
    let expected = pixels(&whole);
    assert_eq!(stored(&whole).unwrap(), whole);
    assert_eq!(stored(&whole[..whole.len() / 2]), None);
    for position in 0..whole.len() {
        let mut changed = whole.clone();
        changed[position] ^= 0x10;
        for damaged in [&whole[..position], &changed] {
            if let Some(kept) = stored(damaged) {
                assert!(kept.ends_with(b"IEND\xae\x42\x60\x82"), "{position}");
                assert_eq!(pixels(&kept), expected, "{position}");
            }
        }
    }
}

#[test]
fn a_cut_jpeg_is_refused_even_with_a_whole_thumbnail() {
    let plain = pattern(ImageFormat::Jpeg);
    let whole = [&plain[..2], b"\xff\xe2\x00\x06\xff\xd8\xff\xd9", &plain[2..]].concat();
    for length in 0..whole.len() {
        assert_eq!(stored(&whole[..length]), None, "{length}");
    }
    let with_trailer = [&whole, &b"trailer"[..]].concat();
    assert_eq!(stored(&with_trailer).unwrap(), with_trailer);
}

#[test]
fn a_jpeg_with_arithmetic_codes_is_refused() {
    let mut jpeg = pattern(ImageFormat::Jpeg);
    let frame = jpeg.windows(2).position(|pair| pair == b"\xff\xc0").unwrap();
    jpeg[frame + 1] = 0xc9;
    assert_eq!(stored(&jpeg), None);
}

#[test]
fn a_jpeg_in_cmyk_becomes_a_png() {
    let segment = |kind: u8, data: &[u8]| [&[0xff, kind, 0, data.len() as u8 + 2], data].concat();
    // One code of one bit, which stands for zero. So each of the four samples is 128.
    let huffman = |class: u8| segment(0xc4, &[&[class, 1][..], &[0; 16]].concat());
    let jpeg = [
        vec![0xff, 0xd8],
        segment(0xee, b"Adobe\0\x64\0\0\0\0\0"),
        segment(0xdb, &[&[0][..], &[1; 64]].concat()),
        segment(0xc0, &[8, 0, 8, 0, 8, 4, 1, 0x11, 0, 2, 0x11, 0, 3, 0x11, 0, 4, 0x11, 0]),
        huffman(0),
        huffman(0x10),
        segment(0xda, &[4, 1, 0, 2, 0, 3, 0, 4, 0, 0, 63, 0]),
        vec![0, 0xff, 0xd9],
    ];
    // Half the ink on half the black leaves a quarter of the light.
    assert_eq!(pixels(&jpeg.concat())[(0, 0)].0, [64, 64, 64, 255]);
}

#[test]
fn an_exif_orientation_is_reset() {
    let plain = pattern(ImageFormat::Jpeg);
    let oriented = |orientation: u8| {
        let start = b"\xff\xe1\x00\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        [&plain[..2], start, &[orientation], &[0; 6], &plain[2..]].concat()
    };
    assert_eq!(stored(&oriented(6)).unwrap(), oriented(1));
}

#[test]
fn glass_is_told_from_a_shape_with_a_soft_edge() {
    let of = |pixel: fn(u32, u32) -> u8| alpha(encoded(with_alpha(32, pixel), ImageFormat::Png));
    assert_eq!(of(|_, _| 255), Alpha::Opaque);
    assert_eq!(of(|x, _| [0, 80, 170, 255][x.saturating_sub(9).min(3) as usize]), Alpha::CutOut);
    assert_eq!(of(|x, y| if x > 23 && y > 23 { 100 } else { 255 }), Alpha::Translucent);
    assert_eq!(of(|x, _| if x % 2 == 0 { 60 } else { 90 }), Alpha::Translucent);
}

#[test]
fn transparency_is_seen_in_16_bits_in_a_tiff_and_in_a_palette() {
    let glass = DynamicImage::from(with_alpha(2, |_, _| 100));
    assert_eq!(alpha(encoded(glass.to_rgba16(), ImageFormat::Png)), Alpha::Translucent);
    assert_eq!(alpha(encoded(glass, ImageFormat::Tiff)), Alpha::Translucent);
    for (entry, expected) in [(0, Alpha::CutOut), (100, Alpha::Translucent), (255, Alpha::Opaque)] {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, 3, 1);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(vec![9; 6]);
        encoder.set_trns(vec![entry]);
        encoder.write_header().unwrap().write_image_data(&[0, 0, 1]).unwrap();
        assert_eq!(alpha(bytes), expected);
    }
}

#[test]
fn only_the_start_of_a_large_image_is_looked_at() {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, 1024, 1025);
    encoder.set_color(png::ColorType::GrayscaleAlpha);
    encoder.set_compression(png::Compression::Fastest);
    encoder.write_header().unwrap().write_image_data(&vec![255; 2 * 1024 * 1025]).unwrap();
    assert_eq!(alpha(bytes), Alpha::Unknown);
}

/// A TIFF with these tags, whose chunks have their offsets and lengths in the tags `places`.
fn tiff(tags: &[(Tag, u16)], places: [Tag; 2], chunks: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = TiffEncoder::new(Cursor::new(&mut bytes)).unwrap();
    let mut image = encoder.image_directory().unwrap();
    let offsets: Vec<_> =
        chunks.iter().map(|chunk| image.write_data(&chunk[..]).unwrap() as u32).collect();
    let lengths: Vec<_> = chunks.iter().map(|chunk| chunk.len() as u32).collect();
    image.write_tag(places[0], &offsets[..]).unwrap();
    image.write_tag(places[1], &lengths[..]).unwrap();
    for &(tag, value) in tags {
        image.write_tag(tag, value).unwrap();
    }
    image.finish().unwrap();
    bytes
}

#[test]
fn a_tiff_may_have_padded_tiles_for_each_band() {
    let tags = [
        (Tag::ImageWidth, 20),
        (Tag::ImageLength, 18),
        (Tag::BitsPerSample, 8),
        (Tag::SamplesPerPixel, 3),
        (Tag::PhotometricInterpretation, 2),
        (Tag::PlanarConfiguration, 2),
        (Tag::TileWidth, 16),
        (Tag::TileLength, 16),
    ];
    // Each band has four tiles, and each sample is the number of its tile plus ten for each row.
    let tiles: Vec<Vec<u8>> =
        (0..12).map(|tile| (0..=255).map(|index| tile + index / 16 * 10).collect()).collect();
    let image = pixels(&tiff(&tags, [Tag::TileOffsets, Tag::TileByteCounts], &tiles));
    assert_eq!(
        [(0, 0), (19, 2), (0, 16), (19, 17)].map(|place| image[place].0),
        [[0, 4, 8, 255], [21, 25, 29, 255], [2, 6, 10, 255], [13, 17, 21, 255]]
    );
}

#[test]
fn a_grey_tiff_keeps_its_alpha() {
    let tags = [
        (Tag::ImageWidth, 1),
        (Tag::ImageLength, 1),
        (Tag::BitsPerSample, 8),
        (Tag::SamplesPerPixel, 2),
        (Tag::PhotometricInterpretation, 1),
        (Tag::ExtraSamples, 2),
    ];
    let image = pixels(&tiff(&tags, [Tag::StripOffsets, Tag::StripByteCounts], &[vec![50, 100]]));
    assert_eq!(image[(0, 0)].0, [50, 50, 50, 100]);
}
