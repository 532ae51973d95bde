//! Shapefiles go in, and members come out.

use cityconv_driver::{ErrorKind, Fault, Origin, Source, SourceFormat};
use cityconv_model::{Code, Findings, Member};
use cityconv_read_shapefile::ShapefileFormat;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

const POLYGON: u32 = 5;
const MULTIPATCH: u32 = 31;

/// The content of a record. Each part has its type of patch. All heights are 0.
fn record(shape_type: u32, parts: &[(u32, Vec<[f64; 2]>)]) -> Vec<u8> {
    let points = Vec::from_iter(parts.iter().flat_map(|(_, points)| points));
    let mut words =
        vec![shape_type, 0, 0, 0, 0, 0, 0, 0, 0, parts.len() as u32, points.len() as u32];
    let mut start = 0;
    for (_, points) in parts {
        words.push(start);
        start += points.len() as u32;
    }
    let mut numbers = Vec::from_iter(points.iter().copied().flatten().copied());
    if shape_type == MULTIPATCH {
        words.extend(parts.iter().map(|(patch_type, _)| patch_type));
        numbers.resize(3 * points.len() + 2, 0.0);
    }
    let words = words.into_iter().flat_map(u32::to_le_bytes);
    words.chain(numbers.into_iter().flat_map(f64::to_le_bytes)).collect()
}

fn shp(records: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = 9994u32.to_be_bytes().to_vec();
    bytes.resize(100, 0);
    for (number, record) in (1u32..).zip(records) {
        bytes.extend([number, record.len() as u32 / 2].map(u32::to_be_bytes).as_flattened());
        bytes.extend(record);
    }
    let words = bytes.len() as u32 / 2;
    bytes[24..28].copy_from_slice(&words.to_be_bytes());
    bytes
}

/// A table with the field `NOTE` and one row.
fn dbf(driver: u8, cell: &[u8]) -> Vec<u8> {
    let mut bytes = vec![3, 0, 0, 0, 1, 0, 0, 0, 65, 0, 1 + cell.len() as u8];
    bytes.resize(32, 0);
    bytes[29] = driver;
    bytes.extend(b"NOTE\0\0\0\0\0\0\0C\0\0\0\0");
    bytes.push(cell.len() as u8);
    bytes.resize(64, 0);
    [&bytes[..], b"\r ", cell].concat()
}

fn square(low: f64, high: f64) -> Vec<[f64; 2]> {
    vec![[low, low], [low, high], [high, high], [high, low], [low, low]]
}

fn court() -> Vec<u8> {
    record(POLYGON, &[(0, square(2.0, 8.0)), (0, square(0.0, 10.0)), (0, square(4.0, 6.0))])
}

fn open(shp: Vec<u8>, side_files: &[(&str, &[u8])]) -> Result<Box<dyn Source>, Fault> {
    let folder = tempfile::tempdir().unwrap();
    for (extension, bytes) in side_files {
        std::fs::write(folder.path().join(format!("A.{extension}")), bytes).unwrap();
    }
    let format = ShapefileFormat { lift: Default::default(), srs_name: str::to_owned };
    format.open_at(shp.into(), &Origin::new(&folder.path().join("A.SHP"), None, None), 1)
}

fn described(side_files: &[(&str, &[u8])]) -> String {
    let (members, _) = members(&*open(shp(&[court()]), side_files).unwrap());
    format!("{:?}", members[0].features().next().unwrap())
}

#[test]
fn holes_and_islands_are_found_whatever_their_order_and_direction() {
    let (members, findings) = members(&*open(shp(&[court(), vec![0; 4]]), &[]).unwrap());
    assert_eq!(Vec::from_iter(members.iter().map(ring_counts)), [vec![2, 1], vec![]]);
    assert_eq!(findings.count(Code::ResourceMissing), 1);
}

#[test]
fn every_type_of_patch_is_read() {
    let strip = vec![[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]];
    let fan = vec![[2.0, 2.0], [2.0, 3.0], [3.0, 3.0], [3.0, 2.0]];
    let parts = [
        (0, strip),
        (1, fan),
        (2, square(10.0, 19.0)),
        (3, square(11.0, 12.0)),
        (4, square(20.0, 29.0)),
        (5, square(21.0, 22.0)),
        (5, square(30.0, 31.0)),
    ];
    let (members, _) = members(&*open(shp(&[record(MULTIPATCH, &parts)]), &[]).unwrap());
    assert_eq!(ring_counts(&members[0]), [1, 1, 1, 1, 2, 2, 1]);
}

#[test]
fn the_encoding_is_stated_or_guessed() {
    let cases: [(&[u8], u8, &[u8], &str); 7] = [
        (b"", 0, "Größe".as_bytes(), "Größe"),
        (b"", 0x57, b"Gr\xf6\xdfe", "Größe"),
        (b"", 0, b"Geb\xe4ude", "Gebäude"),
        (b"", 0x57, b"\x93\x8c\x8b\x9e", "東京"),
        (b"", 0x02, b"Gr\x94\xe1e", "Größe"),
        (b"CP932\r\n", 0x03, b"\xb1", "ｱ"),
        (b"88592", 0, b"\xa3\xf3d\xbc", "Łódź"),
    ];
    for (page, driver, cell, text) in cases {
        assert!(described(&[("CPG", page), ("DBF", &dbf(driver, cell))]).contains(text), "{text}");
    }
}

#[test]
fn a_legend_gives_the_full_names() {
    let legend = b"field,name\nNOTE,\"'=a long, long name\"\n";
    assert!(
        described(&[("dbf", &dbf(0, b"x")), ("fields.csv", legend)])
            .contains("\"=a long, long name\"")
    );
}

#[test]
fn a_count_that_lies_costs_its_shape() {
    let mut lying = court();
    lying[40..44].copy_from_slice(&i32::MAX.to_le_bytes());
    let (members, findings) = members(&*open(shp(&[lying, court()]), &[]).unwrap());
    assert_eq!((members.len(), findings.count(Code::CoordinatesUnreadable)), (2, 1));
}

#[test]
fn a_file_that_is_cut_between_records_is_refused() {
    let mut bytes = shp(&[court(), court()]);
    bytes.truncate(108 + court().len());
    assert_eq!(open(bytes, &[]).err().unwrap().cause, "the file ends before the end of record 2");
}

/// A table of 67 bytes, and then shapes.
fn both_files() -> Vec<u8> {
    [dbf(0, b"x"), shp(&[court(), record(MULTIPATCH, &[(1, square(0.0, 1.0))])])].concat()
}

/// Each member, and all findings.
fn members(source: &dyn Source) -> (Vec<Member>, Findings) {
    let mut findings = source.findings().clone();
    let mut members = Vec::new();
    for chunk in source.chunks() {
        let mut cursor = source.read(chunk.extent).unwrap();
        while let Some((member, _)) = cursor.next(&mut findings).unwrap() {
            members.push(member);
        }
    }
    (members, findings)
}

/// How many rings each polygon has.
fn ring_counts(member: &Member) -> Vec<usize> {
    let geometry = &member.geometry;
    let polygons = geometry.nodes().filter(|&node| geometry.shape(node).is_polygon());
    polygons.map(|node| geometry.children(node).len()).collect()
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_file_is_read_or_refused_as_input(changes in vec((any::<Index>(), any::<u8>()), 1..6), end: Option<Index>) {
        let mut bytes = both_files();
        for (place, byte) in changes {
            *place.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(end.map_or(bytes.len(), |end| end.index(bytes.len())));
        let (table, shapes) = bytes.split_at(bytes.len().min(67));
        match open(shapes.into(), &[("dbf", table)]) {
            Ok(source) => prop_assert!(members(&*source).0.len() < 100),
            Err(fault) => prop_assert!(matches!(fault.kind, ErrorKind::Input | ErrorKind::Limit), "{fault}"),
        }
    }
}
