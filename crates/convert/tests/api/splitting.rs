//! Several outputs in a folder.

use std::fs;
use std::path::PathBuf;

use cityconv_convert::model::{Code, Version};
use cityconv_convert::{
    Error, ErrorKind, Format, Options, Outcome, Split, Status, convert, convert_all,
};

use crate::support::{differences, document, polygon, surfaces};

struct Site(tempfile::TempDir);

impl Site {
    fn with(features: &[&str]) -> Self {
        let site = Self(tempfile::tempdir().unwrap());
        fs::write(site.path("in.gml"), document(Version::V2, features)).unwrap();
        site
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn split(&self, options: &Options) -> Result<Outcome, Error> {
        convert(self.path("in.gml"), self.path("out"), options)
    }

    fn names(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).into_iter().flatten();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.retain(|name| name != ".cityconv-parts");
        names.sort();
        names
    }

    fn differences_of_merged_parts(&self) -> Vec<String> {
        let merged = self.path("merged.gml");
        convert_all(&[self.path("out")], merged, &Options::default(), |outcome| {
            assert!(outcome.error().is_none(), "{outcome:?}");
        });
        differences(&self.text("in.gml"), &self.text("merged.gml"), 0.0)
    }
}

fn by(rule: &str) -> Options {
    let mut options = Options::default();
    options.split = Some(rule.parse().unwrap());
    options
}

fn building(id: &str, x: u32) -> String {
    let geometry = surfaces("bldg:lod2MultiSurface", &polygon(&format!("{id}-wall"), x));
    format!(r#"<bldg:Building gml:id="{id}">{geometry}</bldg:Building>"#)
}

fn tree(id: &str, x: u32, prototype: &str) -> String {
    format!(
        r#"<veg:SolitaryVegetationObject gml:id="{id}"><veg:lod2ImplicitRepresentation><core:ImplicitGeometry>
        <core:transformationMatrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</core:transformationMatrix>{prototype}
        <core:referencePoint><gml:Point><gml:pos>{x} 0 0</gml:pos></gml:Point></core:referencePoint>
        </core:ImplicitGeometry></veg:lod2ImplicitRepresentation></veg:SolitaryVegetationObject>"#
    )
}

const GROUP: &str = r##"<grp:CityObjectGroup gml:id="g"><grp:groupMember xlink:href="#a"/><grp:groupMember xlink:href="#b"/></grp:CityObjectGroup>"##;

#[test]
fn a_cell_has_the_objects_whose_centre_is_in_it_and_their_envelope() {
    let site = Site::with(&[&building("a", 99), &building("b", 100), &building("c", 7), GROUP]);
    let outcome = site.split(&by("grid:100")).unwrap();
    assert_eq!(site.names("out"), ["cell_0_0.gml", "cell_100_0.gml", "no_position.gml"]);
    assert_eq!((outcome.members, outcome.parts.len()), (4, 3));
    assert_eq!(outcome.findings.counts().count(), 0);
    let first = site.text("out/cell_0_0.gml");
    assert!(first.contains("lowerCorner>7 0 0<") && first.contains("upperCorner>99 4 3<"));
    assert_eq!(site.differences_of_merged_parts(), [""; 0]);
}

#[test]
fn a_thousand_metres_are_nine_thousandths_of_a_degree() {
    let site = Site::with(&[&building("a", 10)]);
    let mut options = by("grid:1000");
    options.source_crs = Some("urn:ogc:def:crs:OGC:1.3:CRS84".into());
    site.split(&options).unwrap();
    assert_eq!(site.names("out"), ["cell_9.999_1.998.gml"]);
}

#[test]
fn a_part_gets_what_paints_it_of_a_global_appearance() {
    let material = |colour: &str, targets: &str| {
        format!(
            "<app:surfaceDataMember><app:X3DMaterial><app:diffuseColor>{colour}</app:diffuseColor>{targets}</app:X3DMaterial></app:surfaceDataMember>"
        )
    };
    let appearance = format!(
        r##"<app:Appearance><app:theme>t</app:theme>{}<app:surfaceDataMember><app:ParameterizedTexture>
        <app:imageURI>b.png</app:imageURI><app:target uri="#b-wall"><app:TexCoordList>
        <app:textureCoordinates ring="#b-wall-ring">0 0 1 0 0 1 0 0</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember></app:Appearance>"##,
        material("1 0 0", "<app:target>#a-wall</app:target><app:target>#b-wall</app:target>")
    );
    let site = Site::with(&[&appearance, &building("a", 0), &building("b", 1)]);
    fs::write(site.path("b.png"), "image").unwrap();
    site.split(&by("count:1")).unwrap();
    assert_eq!(site.names("out"), ["b.png", "part_000001.gml", "part_000002.gml"]);
    let first = site.text("out/part_000001.gml");
    assert!(first.contains("#a-wall") && !first.contains("b-wall") && !first.contains("b.png"));
    assert_eq!(site.differences_of_merged_parts(), [""; 0]);
}

#[test]
fn a_part_gets_one_copy_of_a_prototype_in_another() {
    let own = format!("<core:relativeGMLGeometry>{}</core:relativeGMLGeometry>", polygon("p", 0));
    let link = r##"<core:relativeGMLGeometry xlink:href="#p"/>"##;
    let site = Site::with(&[&tree("a", 1, &own), &tree("b", 11, link), &tree("c", 12, link)]);
    let outcome = site.split(&by("grid:10")).unwrap();
    assert_eq!(outcome.findings.counts().count(), 0);
    let second = site.text("out/cell_10_0.gml");
    assert_eq!(second.matches("<gml:Polygon").count(), 1);
    assert!(!second.contains("\"#p\""));
    assert_eq!(site.differences_of_merged_parts(), [""; 0]);
}

#[test]
fn classes_whose_names_differ_in_case_get_distinct_files() {
    let shed = |class: &str| format!(r#"<x:{class} xmlns:x="urn:x"/>"#);
    let site = Site::with(&[&shed("Shed"), &shed("SHED"), &building("a", 0), &shed("Shed")]);
    site.split(&by("type")).unwrap();
    assert_eq!(site.names("out"), ["type_Building.gml", "type_SHED.2.gml", "type_Shed.gml"]);
}

#[test]
fn two_parts_do_not_invent_the_same_id() {
    let site = Site::with(&["<bldg:Building/>", "<bldg:Building/>"]);
    let mut options = by("count:1");
    options.to = Some(Format::CityJson);
    let ids = |part: &PathBuf| {
        let model: serde_json::Value = serde_json::from_slice(&fs::read(part).unwrap()).unwrap();
        model["CityObjects"].as_object().unwrap().keys().cloned().collect::<Vec<_>>()
    };
    let parts = site.split(&options).unwrap().parts;
    assert_ne!(ids(&parts[0]), ids(&parts[1]));
}

#[test]
fn every_format_can_be_split() {
    for format in Format::all() {
        let site = Site::with(&[&building("a", 0), &building("b", 1), &building("c", 2)]);
        let mut options = by("count:2");
        options.to = Some(format);
        options.source_crs = Some("EPSG:3857".into());
        let parts = site.split(&options).unwrap().parts;
        assert_eq!(parts.len(), 2, "{format:?}");
        assert!(parts.iter().all(|part| part.exists()), "{parts:?}");
    }
}

#[test]
fn a_set_is_replaced_only_by_force_and_then_whole() {
    let site = Site::with(&[&building("a", 0), &building("b", 1)]);
    let mut options = by("count:1");
    options.to = Some(Format::Obj);
    site.split(&options).unwrap();
    let mut options = by("type");
    assert_eq!(site.split(&options).unwrap_err().kind(), ErrorKind::Exists);
    options.force = true;
    site.split(&options).unwrap();
    assert_eq!(site.names("out"), ["type_Building.gml"]);
}

#[test]
fn a_file_in_the_way_of_one_part_leaves_no_part() {
    let site = Site::with(&[&building("a", 0), &building("b", 1)]);
    fs::create_dir(site.path("out")).unwrap();
    fs::write(site.path("out/part_000002.gml"), "mine").unwrap();
    assert_eq!(site.split(&by("count:1")).unwrap_err().kind(), ErrorKind::Exists);
    assert_eq!(site.names("out"), ["part_000002.gml"]);
    assert_eq!(site.text("out/part_000002.gml"), "mine");
}

#[test]
fn resuming_skips_a_set_unless_it_lacks_a_part() {
    let site = Site::with(&[&building("a", 0), &building("b", 1)]);
    let mut options = by("count:1");
    options.resume = true;
    site.split(&options).unwrap();
    assert!(matches!(site.split(&options).unwrap().status, Status::Skipped(_)));
    fs::remove_file(site.path("out/part_000002.gml")).unwrap();
    site.split(&options).unwrap();
    assert_eq!(site.names("out").len(), 2);
}

#[test]
fn a_link_that_leads_nowhere_is_reported_once_and_fails_a_strict_run() {
    let site = Site::with(&[&building("a", 0), GROUP]);
    let mut options = by("type");
    options.strict = true;
    assert!(site.split(&options).is_err());
    assert_eq!(site.names("out"), [""; 0]);
    assert_eq!(site.split(&by("type")).unwrap().findings.count(Code::ReferenceDangling), 1);
}

#[test]
fn a_batch_splits_each_input_unless_it_merges() {
    let site = Site::with(&[&building("a", 0)]);
    fs::write(site.path("b.gml"), document(Version::V2, &[&building("b", 1)])).unwrap();
    let inputs = [site.path("in.gml"), site.path("b.gml")];
    let mut options = by("grid:10");
    convert_all(&inputs, site.path("each"), &options, drop);
    assert_eq!(site.names("each"), ["b", "in"]);
    assert_eq!(site.names("each/b"), ["cell_0_0.gml"]);
    options.merge = true;
    convert_all(&inputs, site.path("all"), &options, drop);
    assert_eq!(site.text("all/cell_0_0.gml").matches("<bldg:Building").count(), 2);
}

#[test]
fn one_file_and_wrong_rules_are_refused() {
    let site = Site::with(&[&building("a", 0)]);
    for output in ["-".into(), site.path("x.gml"), site.path("x.zip")] {
        let error = convert(site.path("in.gml"), output, &by("type")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Usage);
    }
    for rule in ["grid:0", "grid:nan", "grid", "count:0", "count:1.5", "type:x"] {
        assert!(rule.parse::<Split>().is_err(), "{rule}");
    }
}
