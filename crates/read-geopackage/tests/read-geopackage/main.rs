//! GeoPackages go in, and members come out.

use std::sync::LazyLock;

use cityconv_driver::{ErrorKind, Fault, Source, SourceFormat};
use cityconv_model::{Code, Findings, Member};
use cityconv_read_geopackage::GeoPackageFormat;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

const SCHEMA: &str = "PRAGMA page_size = 512; PRAGMA synchronous = OFF;
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 25832, ''), (8, 'EPSG', 4326, '');
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    INSERT INTO gpkg_geometry_columns VALUES ('a\"b', 'geom', 7);
    CREATE TABLE \"a\"\"b\" (fid INTEGER PRIMARY KEY, geom, note);";

static PLAIN: LazyLock<Vec<u8>> = LazyLock::new(|| package(""));

/// A package with one big-endian triangle, after these statements.
fn package(more: &str) -> Vec<u8> {
    let mut cell = b"GP\0\0\0\0\0\x07\0".to_vec();
    cell.extend([3, 1, 4].map(u32::to_be_bytes).as_flattened());
    cell.extend([0.0, 0.0, 4.0, 0.0, 0.0, 3.0, 0.0, 0.0].map(f64::to_be_bytes).as_flattened());
    let file = tempfile::NamedTempFile::new().unwrap();
    let connection = rusqlite::Connection::open(file.path()).unwrap();
    connection.execute_batch(SCHEMA).unwrap();
    connection.execute(r#"INSERT INTO "a""b" VALUES (1, ?, 'Größe')"#, [cell]).unwrap();
    connection.execute_batch(more).unwrap();
    std::fs::read(file.path()).unwrap()
}

fn open(bytes: Vec<u8>) -> Result<Box<dyn Source>, Fault> {
    GeoPackageFormat { lift: Default::default(), srs_name: str::to_owned }.open(bytes.into(), 1)
}

#[test]
fn every_layer_is_read() {
    let second = r#"CREATE TABLE c AS SELECT geom FROM "a""b"; INSERT INTO gpkg_geometry_columns VALUES ('C', 'GEOM', 7)"#;
    let source = open(package(second)).unwrap();
    let (members, _) = members(&*source);
    assert_eq!(source.header().srs_name.as_deref(), Some("EPSG:25832"));
    assert_eq!(Vec::from_iter(members.iter().map(ring_counts)), [[1], [1]]);
    assert!(members[0].geometry.all_points().contains(&[0.0, 3.0, 0.0]));
    assert!(format!("{:?}", members[0].features().next()).contains("Größe"));
}

#[test]
fn views_and_computed_columns_are_not_run() {
    let endless = r#"CREATE VIEW v AS WITH RECURSIVE r(geom) AS (SELECT 1 UNION ALL SELECT 1 FROM r) SELECT * FROM r;
        INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 7);
        ALTER TABLE "a""b" ADD computed AS (note || '!')"#;
    let (members, findings) = members(&*open(package(endless)).unwrap());
    assert_eq!((members.len(), findings.count(Code::ContentUnreadable)), (1, 1));
    assert!(!format!("{:?}", members[0].features().next()).contains("computed"));
}

#[test]
fn a_layer_in_another_crs_is_reported() {
    let other = r#"CREATE TABLE c AS SELECT geom FROM "a""b"; INSERT INTO gpkg_geometry_columns VALUES ('c', 'geom', 8)"#;
    let (members, findings) = members(&*open(package(other)).unwrap());
    assert_eq!((members.len(), findings.count(Code::ContentUnreadable)), (1, 1));
}

#[test]
fn a_count_that_lies_costs_its_shape() {
    let lying =
        r#"INSERT INTO "a""b" VALUES (2, x'47500000000000070103000000ffffffffffffffff', 1)"#;
    let (members, findings) = members(&*open(package(lying)).unwrap());
    assert_eq!((members.len(), findings.count(Code::CoordinatesUnreadable)), (2, 1));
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
        let mut bytes = PLAIN.clone();
        for (place, byte) in changes {
            *place.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(end.map_or(bytes.len(), |end| end.index(bytes.len())));
        match open(bytes) {
            Ok(source) => prop_assert!(members(&*source).0.len() < 100),
            Err(fault) => prop_assert!(matches!(fault.kind, ErrorKind::Input | ErrorKind::Limit), "{fault}"),
        }
    }
}
