//! What the inputs of a merge say about each other.

use std::fs;

use cityconv_convert::model::Version::V2;
use cityconv_convert::model::{Code, Severity};
use cityconv_convert::{Format, Options, Outcome, convert_all};

use crate::support::{document, polygon, surfaces};

fn building(id: &str, geometry: &str) -> String {
    format!(
        r#"<bldg:Building gml:id="{id}">{}</bldg:Building>"#,
        surfaces("bldg:lod2MultiSurface", geometry)
    )
}

/// Each document stands in a folder of its own.
fn merged(documents: &[String], to: Format, mut options: Options) -> (String, Vec<Outcome>) {
    let folder = tempfile::tempdir().unwrap();
    let mut inputs = Vec::new();
    for (number, text) in documents.iter().enumerate() {
        fs::create_dir(folder.path().join(number.to_string())).unwrap();
        inputs.push(folder.path().join(format!("{number}/tile.gml")));
        fs::write(&inputs[number], text).unwrap();
    }
    options.to = Some(to);
    options.merge = true;
    let output = folder.path().join("all.shp");
    let mut outcomes = Vec::new();
    convert_all(&inputs, &output, &options, |outcome| outcomes.push(outcome));
    (String::from_utf8_lossy(&fs::read(output).unwrap()).into(), outcomes)
}

fn is_clean(outcome: &Outcome) -> bool {
    outcome.findings.total(Severity::Lost) + outcome.findings.total(Severity::Repaired) == 0
}

#[test]
fn a_link_into_a_later_input_finds_its_geometry_and_its_colour() {
    let red = "<app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:diffuseColor>1 0 0</app:diffuseColor>\
        <app:target>#wall</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance>";
    let tiles = [
        document(V2, &[&building("a", "#wall")]),
        document(V2, &[&building("b", &polygon("wall", 7)), red]),
    ];

    let (text, outcomes) = merged(&tiles, Format::CityJson, Options::default());
    assert!(outcomes.iter().all(is_clean), "{outcomes:#?}");
    let json: serde_json::Value = serde_json::from_str(&text).unwrap();
    let geometry = &json["CityObjects"]["a"]["geometry"][0];
    assert_eq!(geometry["boundaries"][0][0].as_array().unwrap().len(), 3);
    assert!(geometry["material"].is_object(), "{geometry}");

    let (text, outcomes) = merged(&tiles, Format::CityGml2, Options::default());
    assert!(outcomes.iter().all(is_clean) && text.contains(r##"xlink:href="#wall""##), "{text}");

    // Each of the two names the other.
    let (text, _) = merged(&tiles, Format::CityGml3, Options::default());
    assert!(
        text.contains(r##"xlink:href="#a""##) && text.contains(r##"xlink:href="#b""##),
        "{text}"
    );
}

#[test]
fn a_link_prefers_its_own_input() {
    let first = document(V2, &[&building("a", &polygon("wall", 1))]);
    let second = document(V2, &[&building("b", &polygon("wall", 2)), &building("c", "#wall")]);
    let mut options = Options::default();
    options.filter.ids = ["c".into()].into();
    let (text, _) = merged(&[first, second], Format::CityGml2, options);
    assert!(text.contains("2 4 0") && !text.contains("1 4 0"), "{text}");
}

#[test]
fn geometry_lives_on_where_a_filter_removes_its_input() {
    let tiles = [
        document(V2, &[&building("a", &polygon("wall", 7))]),
        document(V2, &[&building("b", "#wall")]),
    ];
    let mut options = Options::default();
    options.filter.ids = ["b".into()].into();
    let (text, _) = merged(&tiles, Format::CityGml2, options);
    assert!(text.contains("7 4 0") && !text.contains("xlink:href"), "{text}");
}

#[test]
fn what_a_sink_finds_late_belongs_to_the_input_that_caused_it() {
    let value =
        |n| format!(r#"<gen:intAttribute name="v{n}"><gen:value>1</gen:value></gen:intAttribute>"#);
    let wide = building("b", &polygon("q", 2)).replacen(
        '>',
        &format!(">{}", String::from_iter((0..260).map(value))),
        1,
    );
    let tiles = [document(V2, &[&building("a", &polygon("p", 1))]), document(V2, &[&wide])];
    let (_, outcomes) = merged(&tiles, Format::Shapefile, Options::default());
    // Five of the 255 fields identify the row.
    assert_eq!(
        Vec::from_iter(outcomes.iter().map(|outcome| outcome.findings.count(Code::ColumnLost))),
        [0, 10]
    );
}

#[test]
fn the_schema_of_a_later_inputs_extension_is_named_from_the_output() {
    let with_schema = |id: &str, location: &str| {
        let root = format!(
            r#"<core:CityModel xmlns:{id}="urn:x:{id}" xsi:schemaLocation="urn:x:{id} {location}""#
        );
        document(V2, &[&building(id, &polygon(&format!("{id}-p"), 1))]).replacen(
            "<core:CityModel",
            &root,
            1,
        )
    };
    let tiles = [
        document(V2, &[]),
        with_schema("b", "https://example.org/b.xsd"),
        with_schema("c", "c.xsd"),
    ];
    let (text, _) = merged(&tiles, Format::CityGml2, Options::default());
    assert!(text.contains("urn:x:b https://example.org/b.xsd urn:x:c ../2/c.xsd"), "{text}");
}
