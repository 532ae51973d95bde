//! Which GIS files a batch takes.

use std::fs;
use std::path::Path;

use cityconv_convert::{Options, convert_all};

const POINT: &str = r#"{"type":"Point","coordinates":[9,50]}"#;
const MODEL: &str = r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0"/>"#;

/// The outputs that an argument gives, in a folder with one model and two GeoJSON files.
fn outputs(argument: &str, change: fn(&mut Options)) -> Vec<String> {
    let input = tempfile::tempdir().unwrap();
    let output = tempfile::tempdir().unwrap();
    for (name, text) in [("a.gml", MODEL), ("b.GEOJSON", POINT), ("c.json", POINT)] {
        fs::write(input.path().join(name), text).unwrap();
    }
    let mut options = Options::default();
    change(&mut options);
    convert_all(&[input.path().join(argument)], output.path(), &options, |outcome| {
        assert!(outcome.error().is_none(), "{:?}", outcome.error());
    });
    names(output.path())
}

fn names(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap().flatten();
    let mut names = Vec::from_iter(entries.map(|entry| entry.file_name().into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn gis_files_beside_models_are_passed_over() {
    assert_eq!(outputs("", |_| {}), ["a.gml"]);
    assert_eq!(outputs("*", |_| {}), ["a.gml"]);
}

#[test]
fn gis_files_are_taken_when_asked_for() {
    let all = ["a.gml", "b.gml", "c.city.json"];
    assert_eq!(outputs("", |options| options.gis = true), all);
}

#[test]
fn an_option_for_reading_gis_files_asks_for_them() {
    let input = tempfile::tempdir().unwrap();
    let output = tempfile::tempdir().unwrap();
    fs::write(input.path().join("b.geojson"), POINT).unwrap();
    let mut options = Options::default();
    options.lift.class = Some("CityFurniture".into());
    convert_all(&[input.path()], output.path(), &options, |_| {});
    assert_eq!(names(output.path()), ["b.gml"]);
}

#[test]
fn gis_files_that_are_named_alone_become_citygml() {
    assert_eq!(outputs("b.*", |_| {}), ["b.gml"]);
    assert_eq!(outputs("b.GEOJSON", |_| {}), ["b.gml"]);
}
