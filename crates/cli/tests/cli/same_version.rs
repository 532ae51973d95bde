//! A conversion to the input's own version keeps every element, attribute, text and coordinate.

use std::fs;

use crate::support::*;

/// The outline of a document, without what may be spelled differently: numbers, white space in
/// lists, where the dimension is stated, and attributes that say nothing new.
fn content(model: &Element) -> Vec<String> {
    let word = |word: &str| word.parse::<f64>().map_or(word.into(), |number| number.to_string());
    let line = |line: String| {
        let (path, value) = line.split_once(" = ").unwrap();
        let has_positions =
            ["gml:pos", "gml:posList", "Corner"].iter().any(|name| path.ends_with(name));
        if !has_positions {
            return line;
        }
        let words: Vec<_> =
            [path.into()].into_iter().chain(value.split_whitespace().map(word)).collect();
        words.join(" ")
    };
    let implied = ["/@srsDimension", "/@count", "/@orientation = +"];
    let is_content = |line: &String| !implied.iter().any(|attribute| line.contains(attribute));
    model.outline().into_iter().filter(is_content).map(line).collect()
}

#[track_caller]
fn assert_same(before: &Element, after: &Element, name: &str) {
    let before = content(before);
    let after = content(after);
    for (before, after) in before.iter().zip(&after) {
        assert_eq!(before, after, "in {name}");
    }
    assert_eq!(before.len(), after.len(), "in {name}");
}

#[track_caller]
fn assert_kept(name: &str, version: Version) {
    let sandbox = Sandbox::with_testdata(name);
    let (after, report) = sandbox.convert_to(version);
    let before = sandbox.xml("in.gml");
    assert_eq!(report.counts(), [], "in {name}");
    assert_eq!(after.namespace, before.namespace, "in {name}");
    assert_same(&before, &after, name);
}

fn module_files(folder: &str) -> Vec<String> {
    let entries = fs::read_dir(testdata(folder)).unwrap();
    let names = entries.map(|entry| format!("{folder}/{}", entry.unwrap().file_name().display()));
    let files: Vec<_> = names.filter(|name| name.ends_with(".gml")).collect();
    assert!(!files.is_empty());
    files
}

#[test]
fn every_module_of_2_0_is_kept() {
    for name in module_files("modules/v2") {
        if !name.ends_with("/geometry.gml") {
            assert_kept(&name, V2);
        }
    }
}

#[test]
fn every_module_of_3_0_is_kept() {
    for name in module_files("modules/v3") {
        assert_kept(&name, V3);
    }
}

#[test]
fn every_geometry_is_kept_in_its_usual_spelling() {
    let sandbox = Sandbox::with_testdata("modules/v2/geometry.gml");
    let (after, report) = sandbox.convert_to(V2);
    let before = sandbox.xml("in.gml");
    assert_eq!(report.counts(), []);
    assert_eq!(after.member_ids(), before.member_ids());
    for id in before.member_ids() {
        let lists: &[&str] = match id {
            "pos" => &["0 0 1 4 0 1 0 3 1 0 0 1"],
            "coordinates" => &["0 0 3 4 0 3 0 3 3 0 0 3"],
            "point-property" => &["0 0 4 4 0 4 0 3 4 0 0 4"],
            "multi-geometry" => &["0 0 7 4 0 7", "0 0 7 4 0 7 4 3 7 0 3 7 0 0 7"],
            _ => {
                assert_same(before.by_id(id), after.by_id(id), id);
                continue;
            }
        };
        assert_eq!(after.by_id(id).values("gml:posList"), lists);
    }
}

#[test]
fn the_town_is_kept() {
    assert_kept("town.gml", V1);
}

#[test]
fn converting_the_output_again_changes_no_byte() {
    for name in [module_files("modules/v2"), module_files("modules/v3")].concat() {
        let sandbox = Sandbox::with_testdata(&name);
        sandbox.run("convert in.gml -o once.gml").succeeds();
        sandbox.run("convert once.gml -o twice.gml").succeeds();
        assert_eq!(sandbox.read("once.gml"), sandbox.read("twice.gml"), "in {name}");
    }
}

#[test]
fn special_characters_survive_in_text_and_attributes() {
    let name = r#"<gml:name codeSpace="a&quot;&lt;&amp;&#9;&#10;b">R&amp;D &lt;1&gt; ]]&gt; &#13;東京 &#x1F3E0;</gml:name>"#;
    let (model, _) = convert(V2, V2, &[&building("b", name)]);
    assert_eq!(model.values("gml:name"), ["R&D <1> ]]> \r東京 🏠"]);
    assert_eq!(model.values("gml:name/@codeSpace"), ["a\"<&\t\nb"]);
}

#[test]
fn a_model_without_members_converts() {
    for version in Version::ALL {
        let (model, report) = convert(version, version, &[]);
        assert_eq!((model.name.as_str(), model.children.len()), ("core:CityModel", 0));
        assert_eq!(report.0["members"], 0);
    }
}
