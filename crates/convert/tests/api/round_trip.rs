//! Made-up members of every class go to each other version and back.

use std::ops::ControlFlow;
use std::path::Path;

use cityconv_convert::model::{Code, Findings, Version};
use cityconv_convert::{Change, Difference, Format, Options, Subject, convert, diff};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestRng};

use crate::generator;
use crate::support::{converted, document};

/// How many members of each class are tried.
const CASES: u8 = 4;

fn format(version: Version) -> Format {
    [Format::CityGml1, Format::CityGml2, Format::CityGml3][version as usize - 1]
}

fn step(from: &Path, to: &Path, format: Format) -> Findings {
    let mut options = Options::default();
    options.to = Some(format);
    options.force = true;
    convert(from, to, &options).unwrap().findings
}

/// Asserts that each difference after the round trip is one that `is_excused` accepts, given what
/// the first conversion reported.
fn round_trip(home: Version, away: Format, is_excused: fn(&Difference, &Findings) -> bool) {
    let folder = tempfile::tempdir().unwrap();
    let [source, there, back] =
        ["source.gml", "there", "back.gml"].map(|name| folder.path().join(name));
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[home as u8; 32]);
    let mut faults = Vec::new();
    for class in generator::city_objects(home).flat_map(|class| (0..CASES).map(move |_| class)) {
        std::fs::write(&source, generator::document(home, class, &mut random)).unwrap();
        let findings = step(&source, &there, away);
        step(&there, &back, format(home));
        let report = |difference: Difference| {
            if !is_excused(&difference, &findings) {
                faults.push(format!(
                    "{}, in {} {:?}: {difference}",
                    class.name(),
                    difference.class,
                    difference.object
                ));
            }
            ControlFlow::Continue(())
        };
        diff(&source, &back, 0.0005, &Options::default(), report).unwrap();
    }
    assert!(
        faults.is_empty(),
        "{} differences:\n{}",
        faults.len(),
        faults[..faults.len().min(12)].join("\n")
    );
}

fn nothing(_: &Difference, _: &Findings) -> bool {
    false
}

/// An older version lacks some places for geometry. Values and objects must all come back.
fn reported_geometry(difference: &Difference, findings: &Findings) -> bool {
    let codes =
        [Code::SurfaceTypeLost, Code::GeometryMoved, Code::ObjectDissolved, Code::ImplicitExpanded];
    let is_geometry = matches!(difference.subject, Subject::Geometry | Subject::SurfaceType);
    let is_carrier = difference.change == Change::Added
        && difference.subject == Subject::Object
        && difference.object.is_none();
    (is_geometry || is_carrier) && codes.iter().any(|&code| findings.count(code) > 0)
}

#[test]
fn version_1_comes_back_from_2_unchanged() {
    round_trip(Version::V1, Format::CityGml2, nothing);
}

#[test]
fn version_1_comes_back_from_3_unchanged() {
    round_trip(Version::V1, Format::CityGml3, nothing);
}

#[test]
fn version_2_comes_back_from_3_unchanged() {
    round_trip(Version::V2, Format::CityGml3, nothing);
}

#[test]
fn version_2_comes_back_from_1_but_for_reported_geometry() {
    round_trip(Version::V2, Format::CityGml1, reported_geometry);
}

#[test]
fn version_3_comes_back_from_2_unchanged() {
    round_trip(Version::V3, Format::CityGml2, nothing);
}

#[test]
fn version_3_comes_back_from_1_but_for_reported_geometry() {
    round_trip(Version::V3, Format::CityGml1, reported_geometry);
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    /// The standard library is the reference for both reading and printing.
    #[test]
    fn decimals_of_any_length_are_read_and_written_exactly(numbers in prop::collection::vec((any::<bool>(), any::<(u32, u32)>(), 0..10u32, 1..10usize), 300)) {
        let texts: Vec<String> = numbers.iter().map(|&(is_negative, (whole, fraction), cut, places)| format!("{}{}.{:0places$}", if is_negative { "-" } else { "" }, whole / 10u32.pow(cut), fraction % 10u32.pow(places as u32))).collect();
        let line = format!(r#"<gml:LineString><gml:posList srsDimension="3">{}</gml:posList></gml:LineString>"#, texts.join(" "));
        let source = document(Version::V2, &[&format!("<gen:GenericCityObject><gen:lod1Geometry>{line}</gen:lod1Geometry></gen:GenericCityObject>")]);
        let written = converted(&source, Format::CityGml2).text;
        let list = written.split(r#"srsDimension="3">"#).nth(1).unwrap().split('<').next().unwrap();
        let values = |texts: Vec<&str>| texts.into_iter().map(|text| text.parse().unwrap()).collect::<Vec<f64>>();
        prop_assert_eq!(values(list.split(' ').collect()), values(texts.iter().map(String::as_str).collect()));
    }
}
