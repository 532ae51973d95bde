//! Names of reference systems, and the files that hold them.

use cityconv_convert::Format::*;
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;

use super::inputs::*;
use super::outputs::*;
use crate::support::{document, surfaces};

fn house() -> String {
    document(V2, &[&object("a", &roof("p", [500_000, 5_500_000, 10]))])
}

#[test]
fn a_prj_file_names_the_source_or_the_target() {
    let prj = Output::of(&house(), Shapefile, &options(Some("EPSG:25832"), None));
    let prj = prj.path.with_extension("prj");
    let output = Output::of(&house(), CityGml2, &options(prj.to_str(), Some("EPSG:4258")));
    assert_near(&output.extent()[1..2], &[9], 1e-8);
    let back = Output::of(&output.text(), CityJson, &options(None, prj.to_str()));
    assert_near(&back.extent()[..3], &[500_000, 5_500_000, 10], 1e-3);
    assert_eq!(
        back.json()["metadata"]["referenceSystem"],
        "https://www.opengis.net/def/crs/EPSG/0/25832"
    );
}

#[test]
fn a_written_prj_has_the_vertical_crs() {
    let output = Output::of(&house(), Shapefile, &options(Some("EPSG:25832+7837"), None));
    let prj = std::fs::read_to_string(output.path.with_extension("prj")).unwrap();
    assert!(prj.contains("UTM_Zone_32N") && prj.contains("VERTCS[\"DHHN2016"), "{prj}");
}

#[test]
fn a_second_code_that_is_not_vertical_is_reported_and_ignored() {
    let options = options(Some("urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::4258"), None);
    let output = Output::of(&house(), Tiles, &options).reports(Code::CrsPartUnknown, 1);
    assert_near(&output.region()[..1], &[9], 1e-6);
    // The geoid is about 48 m above the ellipsoid there.
    assert_near(&output.region()[4..5], &[58], 1.5);
}

#[test]
fn a_world_file_is_reprojected_beside_the_output() {
    let content = aerial_image("") + &surfaces("frn:lod2Geometry", &roof("p", [500_000, 1000, 10]));
    let folder = folder_with(&document(V2, &[&furniture("a", &content)]));
    std::fs::write(folder.path().join("map.pgw"), "1\n0\n0\n-1\n500000.5\n1003.5\n").unwrap();
    let output =
        Output::of_folder(folder, CityGml2, &options(Some("EPSG:32632"), Some("EPSG:32732")));
    let text = output.text();
    let image = text.split("imageURI>").nth(1).unwrap().split('<').next().unwrap();
    let world_file =
        std::fs::read_to_string(output.path.with_file_name(image).with_extension("pgw")).unwrap();
    let numbers: Vec<f64> = world_file.lines().map(|line| line.parse().unwrap()).collect();
    assert_near(&numbers, &[1.0, 0.0, 0.0, -1.0, 500_000.5, 10_001_003.5], 1e-4);
}

#[test]
fn a_change_of_the_height_datum_is_reported_once() {
    let objects =
        ["a", "b", "c"].map(|id| object(id, &roof(&format!("{id}-p"), [500_000, 5_500_000, 10])));
    let text = document(V2, &objects.each_ref().map(String::as_str));
    for (to, target, count) in [
        (Tiles, None, 1),
        (CityJson, Some("EPSG:4979"), 1),
        (Tiles, Some("EPSG:4979"), 1),
        (CityJson, Some("EPSG:25833"), 0),
    ] {
        Output::of(&text, to, &options(Some("EPSG:25832+7837"), target))
            .reports(Code::HeightsConverted, count);
    }
}
