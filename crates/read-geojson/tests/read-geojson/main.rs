//! GeoJSON goes in, and members come out.

use cityconv_driver::{ErrorKind, Fault, Probe, Source, SourceFormat};
use cityconv_model::{Code, Findings, Member};
use cityconv_read_geojson::GeoJsonFormat;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

const COURT: &str = r#"{"type":"Feature","id":"court","properties":{"note":"a \" ] NaN","area":NaN},
"geometry":{"type":"Polygon","coordinates":[[[0,0],[9,0],[9,9],[0,9],[0,0]],[[1,1],[1,2],[2,2],[1,1]]]}}"#;

fn open(bytes: impl Into<Vec<u8>>) -> Result<Box<dyn Source>, Fault> {
    GeoJsonFormat::default().open(bytes.into().into(), 1)
}

fn collection() -> String {
    let crs = r#"{"type":"name","properties":{"name":"EPSG:25832"}}"#;
    format!(r#"{{"features":[{COURT}],"crs":{crs},"type":"FeatureCollection"}}"#)
}

#[test]
fn the_crs_may_follow_the_features() {
    let source = open(collection()).unwrap();
    assert_eq!(source.header().srs_name.as_deref(), Some("EPSG:25832"));
    assert_eq!(ring_counts(&members(&*source).0[0]), [2]);
}

#[test]
fn a_sequence_is_in_crs84() {
    let source = open(format!("\u{feff}\x1e{COURT}\r\n\x1e{COURT}\r\n")).unwrap();
    assert!(source.header().srs_name.as_deref().unwrap().ends_with("CRS84"));
    assert_eq!(members(&*source).0.len(), 2);
}

#[test]
fn bad_coordinates_cost_only_their_geometry() {
    let source = open(COURT.replace("[9,9]", "[9]") + COURT).unwrap();
    let (members, findings) = members(&*source);
    assert_eq!(Vec::from_iter(members.iter().map(ring_counts)), [vec![], vec![2]]);
    assert_eq!(findings.count(Code::CoordinatesUnreadable), 1);
}

#[test]
fn coordinates_may_be_in_quotes() {
    let source = open(r#"{"type":"Point","coordinates":["9.5","50",3]}"#).unwrap();
    assert_eq!(members(&*source).0[0].geometry.all_points(), [[9.5, 50.0, 3.0]]);
}

#[test]
fn broken_json_is_refused_with_its_line() {
    let fault = open(format!("\n\n{}", collection().replace("[9,9]", "[9 9]"))).err().unwrap();
    assert_eq!(fault.line, 4);
    let deep = format!(r#"{{"geometry":{}{}}}"#, "[".repeat(100_000), "]".repeat(100_000));
    assert!(open(deep).err().unwrap().cause.contains("recursion limit"));
}

#[test]
fn only_the_outermost_members_tell_it_from_cityjson() {
    let recognises = |name: &str, text: &str| {
        let whole = || Ok(Vec::new().into());
        GeoJsonFormat::default().recognises(&Probe {
            path: name.as_ref(),
            head: text.as_bytes(),
            whole: &whole,
        })
    };
    assert!(recognises("a.json", r#"{"x":{"type":"CityJSON"},"features":[{"#));
    assert!(!recognises("a.geojson", r#"{"x":{"type":"Feature"},"type":"CityJSON"}"#));
    assert!(!recognises("a.json", r#"{"CityObjects":{"a":{"geometry":["#));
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
        let mut bytes = collection().into_bytes();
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
