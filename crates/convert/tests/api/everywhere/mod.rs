//! One house and its instanced trees are the same in every CRS and every format.
//!
//! The numbers of `towns.txt` turn the scene's metres into coordinates, and an output's coordinates
//! back into metres. Each face that is read must then lie on a face of the scene and look the same way,
//! and together they must cover it. So size, place, uprightness and outside are checked at once.

mod meshes;
mod models;
mod scene;
mod towns;
mod vector;

use cityconv_convert::{Format, Options, convert};

use towns::{Kind, System, Town, towns};
use vector::{Point, Ring, cross, distance, minus, moved, plus};

/// National grids keep their own metres, which are this true.
const SCALE_ERROR: f64 = 0.005;
/// Metres: a few steps of CityJSON's coordinates.
const ROUNDING: f64 = 0.005;
/// Metres by which the scene may be off where no datum shift is involved.
const PLACE_ERROR: f64 = 0.05;

#[test]
fn a_house_and_its_trees_are_the_same_in_every_crs_and_format() {
    assert_everywhere(|_, _| None);
}

/// Each CRS is once the source and once the target. Both have one datum, so PROJ has no shift to choose.
#[test]
fn a_house_and_its_trees_stay_the_same_on_the_way_to_another_crs() {
    assert_everywhere(|town, index| Some(&town.systems[(index + 1) % town.systems.len()]));
}

fn assert_everywhere(target_of: fn(&Town, usize) -> Option<&System>) {
    let mut names = std::collections::BTreeSet::new();
    let mut faults = Vec::new();
    for town in towns() {
        for (index, source) in town.systems.iter().enumerate() {
            let target = target_of(&town, index);
            for format in Format::all() {
                // GeoJSON turns faces upwards, and CSV has none.
                if matches!(format, Format::GeoJson | Format::GeoJsonSeq | Format::Csv) {
                    continue;
                }
                if let Err(fault) = check(&town, source, target, format) {
                    let order = if source.is_north_first { "north" } else { "east" };
                    let to = target.map_or("itself", |target| &target.name);
                    faults.push(format!(
                        "{}, {} {order} first, to {to} as {format:?}: {fault}",
                        town.name, source.name
                    ));
                }
            }
            names.insert(source.name.clone());
        }
    }
    assert!(names.len() >= 40, "{names:?}");
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

fn check(
    town: &Town,
    source: &System,
    target: Option<&System>,
    format: Format,
) -> Result<(), String> {
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path().join("in.gml");
    let output = folder.path().join(if format == Format::Shapefile { "out.shp" } else { "out" });
    std::fs::write(&input, scene::citygml(source)).unwrap();
    let mut options = Options::default();
    options.to = Some(format);
    options.crs = target.map(|target| target.name.clone());
    options.threads = 1;
    convert(&input, &output, &options).map_err(|error| error.to_string())?;

    let system = match target {
        Some(target) => target.with_north_first(target.kind == Kind::Angles),
        None => source.clone(),
    };
    let faces = match format {
        Format::CityGml1 | Format::CityGml2 | Format::CityGml3 => models::citygml(&output, &system),
        Format::CityJson | Format::CityJsonSeq => models::cityjson(&output, &system),
        Format::Glb | Format::Gltf => meshes::gltf(&output, &system),
        Format::Obj => meshes::obj(&output, &system),
        Format::Stl => meshes::stl(&output, &system),
        Format::Tiles => meshes::tileset(&output, &town.globe),
        Format::Shapefile => models::shapefile(&output, &system),
        Format::GeoPackage => models::geopackage(&output, &system),
        _ => panic!("nothing reads {format:?}"),
    };
    let slack = if format == Format::Tiles { town.datum_slack } else { PLACE_ERROR };
    compare(&faces, &scene::faces(source), slack)
}

/// The whole may be off by `slack` metres, but must not be deformed.
fn compare(found: &[Ring], expected: &[Ring], slack: f64) -> Result<(), String> {
    let base = lowest(expected);
    let shift = minus(lowest(found), base);
    let found = moved(found, |corner| minus(corner, shift));
    let is_in_place = distance(shift, [0.0; 3]) <= slack && shift[2].abs() <= slack.min(0.5);
    if !is_in_place {
        return Err(format!("it is off by {shift:.3?}"));
    }
    let is_near = |a: Point, b: Point| distance(a, b) <= ROUNDING + SCALE_ERROR * distance(b, base);
    let mut areas = vec![[0.0; 3]; expected.len()];
    for ring in &found {
        let holds_ring =
            |face: &Ring| ring.iter().all(|&corner| face.iter().any(|&own| is_near(corner, own)));
        let Some(index) = expected.iter().position(holds_ring) else {
            return Err(format!("{ring:.3?} is on no face"));
        };
        areas[index] = plus(areas[index], area_vector(ring));
    }
    for (face, area) in expected.iter().zip(areas) {
        let wanted = area_vector(face);
        if distance(area, wanted) > 2.0 * SCALE_ERROR * distance(wanted, [0.0; 3]) {
            return Err(format!("{face:?} has the area {area:.3?}, not {wanted:?}"));
        }
    }
    Ok(())
}

fn lowest(faces: &[Ring]) -> Point {
    [0, 1, 2].map(|axis| faces.iter().flatten().map(|at| at[axis]).fold(f64::INFINITY, f64::min))
}

/// The normal, as long as the area.
fn area_vector(ring: &[Point]) -> Point {
    let triangle = |&[b, c]: &[Point; 2]| cross(minus(b, ring[0]), minus(c, ring[0]));
    ring.array_windows().map(triangle).fold([0.0; 3], plus).map(|twice| twice / 2.0)
}
