//! Many inputs, packed inputs and packed outputs.

use crate::support::*;

pub(crate) fn tile(id: &str) -> String {
    V2.model(&[&building(
        id,
        &multi_surface("bldg:lod1MultiSurface", &[&polygon(&format!("{id}-p"), TRIANGLE)]),
    )])
}

fn textured(image: &str) -> String {
    V2.model(&[&building(
        "b",
        &format!(
            "{}{}",
            texture("day", image, "p"),
            multi_surface("bldg:lod1MultiSurface", &[&polygon("p", TRIANGLE)])
        ),
    )])
}

fn archive() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("in/a.gml", tile("a"));
    sandbox.write("in/deep/b.XML", tile("b"));
    sandbox.write("in/deep/c.citygml.gz", gzip(tile("c").as_bytes()));
    sandbox.write(
        "in/lists/roof.xml",
        r#"<!-- CityGML --><Dictionary xmlns="http://www.opengis.net/gml"/>"#,
    );
    sandbox.write("in/notes.json", r#"{"type": "FeatureCollection"}"#);
    sandbox.write("in/photo.png", "image");
    sandbox
}

#[test]
fn a_folder_is_mirrored_and_what_is_no_model_is_passed_over() {
    let sandbox = archive();
    sandbox
        .run("convert in --to citygml3 -o out --report report.json")
        .succeeds()
        .saying("3 files  3 objects")
        .saying("skipped     2  not a city model");
    assert_eq!(sandbox.files_in("out"), ["a.gml", "deep/b.gml", "deep/c.gml"]);
    assert_eq!(sandbox.xml("out/deep/c.gml").member_ids(), ["c"]);
    assert_eq!(
        sandbox.statuses(),
        [
            "in/lists/roof.xml skipped",
            "in/notes.json skipped",
            "in/a.gml ok",
            "in/deep/b.XML ok",
            "in/deep/c.citygml.gz ok"
        ]
    );
}

#[test]
fn a_failed_file_does_not_stop_the_others() {
    let sandbox = archive();
    sandbox.write("in/broken.gml", &tile("x")[..tile("x").len() - 60]);
    sandbox.write("in/empty.gml", "");
    sandbox.write("in/half.json", r#"{"type":"CityJ"#);
    sandbox
        .run("convert in gone.gml --to cityjson -o out")
        .fails()
        .saying("error: in/broken.gml, line 2")
        .saying("error: gone.gml")
        .saying("failed      4");
    assert_eq!(sandbox.files_in("out"), ["a.city.json", "deep/b.city.json", "deep/c.city.json"]);
}

#[test]
fn an_output_is_the_same_alone_and_in_a_batch() {
    let sandbox = archive();
    sandbox.write("in/town.gml", std::fs::read(testdata("town.gml")).unwrap());
    for (format, name) in [("citygml3", "town.gml"), ("glb", "town.glb")] {
        sandbox.run(&format!("convert in --to {format} -o all")).succeeds();
        sandbox.run(&format!("convert in/town.gml --to {format} -o one/")).succeeds();
        assert!(
            sandbox.bytes(&format!("all/{name}")) == sandbox.bytes(&format!("one/{name}")),
            "{format}"
        );
    }
}

#[test]
fn a_pattern_works_without_a_shell_and_a_file_counts_once() {
    let sandbox = archive();
    sandbox.run("convert in/**/[ab].* in/a.gml in/photo.png -o out --gzip").succeeds();
    assert_eq!(sandbox.files_in("out"), ["a.gml.gz", "deep/b.gml.gz"]);
    sandbox.run("convert in/*.none -o out").fails().saying("matches");
    sandbox.run("convert in/lists -o out").fails().saying("no city model");
}

#[test]
fn two_inputs_never_write_one_output() {
    let sandbox = Sandbox::new();
    for name in ["a.gml", "a.xml", "a_xml.gml", "a_lines.gml"] {
        sandbox.write(&format!("in/{name}"), tile(name));
    }
    sandbox.run("convert in --to citygml2 -o out").succeeds();
    assert_eq!(sandbox.files_in("out"), ["a.gml", "a_lines.gml", "a_xml.gml", "a_xml2.gml"]);
    assert_eq!(sandbox.xml("out/a_xml2.gml").member_ids(), ["a.xml"]);
    sandbox.run("convert in --to shapefile -o shp").succeeds();
    assert!(sandbox.files_in("shp").contains(&"a_lines_gml.shp".into()));
}

#[test]
fn no_input_of_a_batch_is_overwritten() {
    let sandbox = archive();
    sandbox
        .run("convert in --to citygml3 -o in --force")
        .fails()
        .saying("in/a.gml: the output would overwrite an input");
    assert_eq!(sandbox.read("in/a.gml"), tile("a"));
}

#[test]
fn an_output_folder_inside_the_input_is_not_searched() {
    let sandbox = archive();
    for _ in 0..2 {
        sandbox.run("convert in -o in/out --force").succeeds();
    }
    assert_eq!(sandbox.files_in("in/out").len(), 3);
}

#[test]
fn resume_does_only_what_is_missing() {
    let sandbox = archive();
    sandbox.write("out/a.gml", "done before");
    sandbox.run("convert in -o out --resume").succeeds().saying("skipped     1  the output exists");
    assert_eq!(
        (sandbox.read("out/a.gml"), sandbox.files_in("out").len()),
        ("done before".into(), 3)
    );
}

#[test]
fn an_archive_with_the_name_of_a_model_is_searched_like_any_other() {
    let sandbox = Sandbox::new();
    sandbox.write("in/a.gml", tile("a"));
    sandbox.write("in/b.gml", zip(&[("c.gml", &tile("c")), ("d.gml", &tile("d"))]));
    sandbox.run("convert in --to cityjson -o out/").succeeds();
    assert_eq!(sandbox.files_in("out"), ["a.city.json", "b/c.city.json", "b/d.city.json"]);
}

#[test]
fn textures_come_out_of_a_zip() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "in.zip",
        zip(&[
            ("set/m/in.gml", &textured(r"..\Maps\a.png")),
            ("set/maps/a.png", "image"),
            ("__MACOSX/._in.gml", "junk"),
        ]),
    );
    sandbox.run("convert in.zip -o out/x.gml").succeeds();
    assert_eq!(
        (sandbox.files_in("out"), sandbox.read("out/up1/maps/a.png")),
        (vec!["up1/maps/a.png".into(), "x.gml".into()], "image".into())
    );
}

#[test]
fn a_zip_leads_neither_reading_nor_writing_outside() {
    let sandbox = Sandbox::new();
    sandbox.write("secret.png", "secret");
    sandbox.write(
        "in.zip",
        zip(&[
            ("../../up.gml", &textured("../secret.png")),
            ("/root.gml", &textured("secret.png")),
        ]),
    );
    sandbox.run("convert in.zip -o deep/out").succeeds().saying("was not found");
    assert_eq!(sandbox.files(), ["deep/out/root.gml", "deep/out/up.gml", "in.zip", "secret.png"]);
}

#[test]
fn packed_outputs_read_back() {
    let sandbox = Sandbox::new();
    sandbox.write("in/in.gml", V2.model(&[&filler(), &filler().replace("filler", "second")]));
    sandbox.run("convert in/in.gml -o x.gml.gz").succeeds();
    sandbox.run("convert x.gml.gz -o x.city.json.zip").succeeds();
    assert!(sandbox.bytes("x.gml.gz").len() < 20_000);
    sandbox.run("diff in/in.gml x.city.json.zip").succeeds();
    sandbox.run("convert in/in.gml -o x.shp.gz").rejects_usage().saying("several files");
}

#[cfg(unix)]
#[test]
fn standard_streams_make_a_pipe() {
    let sandbox = archive();
    let printed = sandbox.shell("cityconv convert - --to cityjsonseq -o - < in/deep/c.citygml.gz | cityconv convert - --to citygml2 -o -").succeeds();
    assert_eq!(Element::parse(&printed.stdout).member_ids(), ["c"]);
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let sandbox = Sandbox::with_input(V2.model(&[&filler()]));
    let printed =
        sandbox.shell("set -o pipefail; cityconv convert in.gml -o - | head -c 5").succeeds();
    assert_eq!((&*printed.stdout, &*printed.stderr), ("<?xml", ""));
}

fn ten_tiles() -> Sandbox {
    let sandbox = Sandbox::new();
    for number in 0..10 {
        sandbox.write(&format!("in/{number}.gml"), tile(&"b".repeat(1 + number)));
    }
    sandbox
}

#[test]
fn shards_are_even_and_do_not_overlap() {
    let sandbox = ten_tiles();
    let shards = [1, 2, 3].map(|number| {
        sandbox.run(&format!("convert in -o out{number} --shard {number}/3")).succeeds();
        sandbox.files_in(&format!("out{number}")).join(" ").replace(".gml", "")
    });
    assert_eq!(shards, ["3 4 9", "2 5 8", "0 1 6 7"]);
    sandbox.run("convert in -o out --shard 0/3").rejects_usage();
}

#[cfg(unix)]
#[test]
fn gnu_parallel_runs_the_shards() {
    if !is_installed("parallel") {
        return;
    }
    let sandbox = ten_tiles();
    sandbox.shell("PARALLEL_HOME=$PWD parallel -j4 cityconv convert in --to cityjson -o out --resume --shard {}/4 --report report{}.json ::: 1 2 3 4").succeeds();
    let done = (1..=4).flat_map(|number| {
        sandbox.json(&format!("report{number}.json"))["inputs"].as_array().unwrap().clone()
    });
    assert_eq!(
        (sandbox.files_in("out").len(), done.filter(|input| input["status"] == "ok").count()),
        (10, 10)
    );
}

#[test]
fn an_error_page_under_the_name_of_a_tile_fails_and_unusual_models_are_converted() {
    let sandbox = Sandbox::new();
    sandbox.write("in/page.gml", "<html><body>404</body></html>");
    let late = format!(
        r#"{{"metadata":{{"title":"{}"}},"type":"CityJSON","CityObjects":{{}},"vertices":[]}}"#,
        "x".repeat(20_000)
    );
    sandbox.write("in/late.json", late);
    let collection = V2
        .model(&[&building("b", "")])
        .replacen(
            "<core:CityModel",
            r#"<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs/2.0""#,
            1,
        )
        .replace("core:CityModel", "wfs:FeatureCollection")
        .replace("core:cityObjectMember", "wfs:member");
    sandbox.write("in/service.xml", collection);
    sandbox.run("convert in --to citygml2 -o out").fails().saying("page.gml, line 1");
    assert_eq!(sandbox.files_in("out"), ["late.gml", "service.gml"]);
    assert_eq!(sandbox.xml("out/service.gml").member_ids(), ["b"]);
}
