//! Geoid and datum grids in GeoTIFF.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use cityconv_crs::{Caveat, Geoid};
use tiff::encoder::TiffEncoder;
use tiff::tags::Tag;

use crate::*;

const DATUM_GRID: &str = "de_adv_BETA2007.tif";

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// Four nodes, from 50° north and 10° east to 48° and 12°, with a padded tile for each band.
fn write_grid(path: &Path, bands: &[[f32; 4]], items: &str) {
    let mut tiff = TiffEncoder::new(File::create(path).unwrap()).unwrap();
    let mut image = tiff.image_directory().unwrap();
    let mut offsets = Vec::new();
    for band in bands {
        let mut tile = [0f32; 16 * 16];
        tile[..2].copy_from_slice(&band[..2]);
        tile[16..18].copy_from_slice(&band[2..]);
        offsets.push(image.write_data(&tile[..]).unwrap() as u32);
    }
    let count = bands.len();
    for (tag, values) in [
        (Tag::ImageWidth, vec![2u16]),
        (Tag::ImageLength, vec![2]),
        (Tag::TileWidth, vec![16]),
        (Tag::TileLength, vec![16]),
        (Tag::TileByteCounts, vec![1024; count]),
        (Tag::SamplesPerPixel, vec![count as u16]),
        (Tag::BitsPerSample, vec![32; count]),
        (Tag::SampleFormat, vec![3; count]),
        (Tag::PhotometricInterpretation, vec![1]),
        (Tag::PlanarConfiguration, vec![count as u16]),
        (Tag::GeoKeyDirectoryTag, vec![1, 1, 1, 1, 1025, 0, 1, 2]),
    ] {
        image.write_tag(tag, &values[..]).unwrap();
    }
    image.write_tag(Tag::TileOffsets, &offsets[..]).unwrap();
    image.write_tag(Tag::ModelPixelScaleTag, &[2f64, 2., 0.][..]).unwrap();
    image.write_tag(Tag::ModelTiepointTag, &[0f64, 0., 0., 10., 50., 0.][..]).unwrap();
    image.write_tag(Tag::GdalNodata, "-32768").unwrap();
    let metadata = format!("<GDALMetadata>{items}</GDALMetadata>");
    image.write_tag(Tag::Unknown(42112), &*metadata).unwrap();
    image.finish().unwrap();
}

fn geoid(name: &str, values: [f32; 4]) -> PathBuf {
    let path = scratch(name);
    write_grid(&path, &[values], "");
    path
}

fn undulation(path: &Path, latitude: f64, longitude: f64) -> Result<f64, Error> {
    let heights = Heights { geoid: Some(Geoid::File(path.into())), ..Heights::default() };
    let [.., height] = moved_with("EPSG:4326", "EPSG:4979", [latitude, longitude, 0.0], &heights)?;
    Ok((height * 1e6).round() / 1e6)
}

#[test]
fn a_geoid_is_interpolated_between_its_nodes() {
    let path = geoid("sloping.tif", [40., 44., 48., 52.]);
    assert_eq!(undulation(&path, 50.0, 10.0), Ok(40.0));
    assert_eq!(undulation(&path, 48.0, 12.0), Ok(52.0));
    assert_eq!(undulation(&path, 49.5, 11.0), Ok(44.0));
    assert_eq!(undulation(&path, 49.0, 12.1), Err(Error::OutsideGeoid(path)));
}

#[test]
fn a_node_without_data_is_left_out() {
    let path = geoid("coast.tif", [40., 44., 48., -32768.]);
    assert_eq!(undulation(&path, 49.0, 11.0), Ok(44.0));
    let path = geoid("sea.tif", [-32768.; 4]);
    assert_eq!(undulation(&path, 49.0, 11.0), Err(Error::OutsideGeoid(path)));
}

#[test]
fn a_file_that_is_cut_short_is_unreadable() {
    let bytes = fs::read(geoid("whole.tif", [40.; 4])).unwrap();
    for length in [0, 7, 20, bytes.len() / 2] {
        let path = scratch(&format!("cut-{length}.tif"));
        fs::write(&path, &bytes[..length]).unwrap();
        assert_eq!(undulation(&path, 49.0, 11.0), Err(Error::GeoidUnreadable(path)));
    }
}

/// Runs an ignored test in a process of its own, because the environment names the folders.
fn run_with_grids(test: &str, prepare: impl FnOnce(&Path)) {
    let folder = scratch(test);
    fs::create_dir_all(&folder).unwrap();
    prepare(&folder);
    let output = Command::new(std::env::current_exe().unwrap())
        .args(["--ignored", test])
        .env("PROJ_DATA", &folder)
        .env("PROJ_USER_WRITABLE_DIRECTORY", folder.join("home"))
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("ok. 1 passed"), "{report}");
}

#[test]
fn a_datum_grid_is_found_and_shifts_both_ways() {
    run_with_grids("with_a_datum_grid", |folder| {
        // Seconds north and seconds west.
        let bands = [[3.6; 4], [0., 36., 0., 36.]];
        let items = r#"<Item name="positive_value" sample="1">west</Item>"#;
        write_grid(&folder.join(DATUM_GRID), &bands, items);
    });
}

#[test]
#[ignore = "needs the environment of run_with_grids"]
fn with_a_datum_grid() {
    let forward = moved("EPSG:4314", "EPSG:4258", [49.0, 11.0, 5.0]);
    assert_near(forward, [10.995, 49.001, 5.0], MILLIMETRE_IN_DEGREES);
    let back = moved("EPSG:4258", "EPSG:4314", [49.001, 10.995, 5.0]);
    assert_near(back, [11.0, 49.0, 5.0], MILLIMETRE_IN_DEGREES);
    assert_eq!(transform("EPSG:4314", "EPSG:4258", [49.0, 11.0, 5.0]).caveats(), []);
}

fn shortcoming() -> String {
    match transform("EPSG:4314", "EPSG:4258", [49.0, 11.0, 5.0]).caveats() {
        [Caveat::Approximate(why)] => why.clone(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_missing_grid_is_named_with_its_folder() {
    run_with_grids("with_no_grid", |_| {});
}

#[test]
#[ignore = "needs the environment of run_with_grids"]
fn with_no_grid() {
    let home = scratch("with_no_grid").join("home").display().to_string();
    let why = shortcoming();
    assert!(why.ends_with(&format!("the grid {DATUM_GRID}, which belongs in {home}")), "{why}");
    assert_eq!(
        Geoid::File("own.tif".into()).located().unwrap_err().to_string(),
        format!("the geoid grid own.tif is missing; give its path, or put it into {home}")
    );
}

#[test]
fn a_damaged_datum_grid_is_named_as_that() {
    run_with_grids("with_a_damaged_grid", |folder| {
        fs::write(folder.join(DATUM_GRID), "no TIFF").unwrap();
    });
}

#[test]
#[ignore = "needs the environment of run_with_grids"]
fn with_a_damaged_grid() {
    let why = shortcoming();
    assert!(why.contains(&format!("{DATUM_GRID}, which is damaged")), "{why}");
}
