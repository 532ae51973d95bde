//! One result from the reports or the tilesets of shards.

use serde_json::{Value, json};

use crate::batch::tile;
use crate::support::*;

/// Twelve tiles in a row from west to east, with a triangle each.
fn row_of_tiles() -> Sandbox {
    let sandbox = Sandbox::new();
    for number in 10..22 {
        let (x, east) = (500_000 + number * 100, 500_009 + number * 100);
        let ring = format!("{x} 5500000 1 {east} 5500000 1 {x} 5500009 1 {x} 5500000 1");
        let shape = multi_surface("bldg:lod1MultiSurface", &[&polygon("p", &ring)]);
        let model = V2.model(&[&building(&format!("b{number}"), &shape)]);
        sandbox.write(&format!("in/{number}.gml"), model);
    }
    sandbox
}

/// Writes a tileset between two longitudes, in degrees.
fn write_tileset(sandbox: &Sandbox, folder: &str, west: f64, east: f64) {
    let region = [west.to_radians(), 0.0, east.to_radians(), 0.01, 0.0, 10.0];
    let root = json!({
        "boundingVolume": {"region": region},
        "geometricError": 0,
        "refine": "REPLACE",
        "content": {"uri": "a.glb"},
    });
    let tileset = json!({"asset": {"version": "1.1"}, "geometricError": 100, "root": root});
    sandbox.write(&format!("{folder}/tileset.json"), tileset.to_string());
    sandbox.write(&format!("{folder}/a.glb"), folder);
}

fn uris(tileset: &Value) -> Vec<&str> {
    let links = tileset["root"]["children"].as_array().unwrap();
    links.iter().map(|link| link["content"]["uri"].as_str().unwrap()).collect()
}

#[test]
fn the_reports_of_shards_give_that_of_one_run() {
    let sandbox = row_of_tiles();
    sandbox.write("in/15/deeper.gml", tile("deeper"));
    sandbox.write("in/17-broken.gml", &tile("broken")[..tile("broken").len() - 30]);
    sandbox.write("in/codes.xml", "<Dictionary/>");
    sandbox.run("convert in --to cityjson -o out --report whole.json").fails();
    for shard in 1..=3 {
        let flags = format!("--force --shard {shard}/3 --report part{shard}.json");
        let _ = sandbox.run(&format!("convert in --to cityjson -o out {flags}"));
    }
    sandbox.write("copy.json", format!("{:#}", sandbox.json("part2.json")));
    sandbox.run("combine part3.json part*.json copy.json -o report.json").succeeds();
    assert_eq!(sandbox.read("report.json"), sandbox.read("whole.json"));

    sandbox.write("copy.json", sandbox.read("part2.json").replace("\"ok\"", "\"skipped\""));
    sandbox.run("combine part2.json copy.json -o other.json").fails().saying("another result");
}

#[test]
fn merged_shards_have_neighbours_and_give_one_tileset_with_one_page() {
    let sandbox = row_of_tiles();
    for (shard, folder) in [(1, "site/a#ü"), (2, "site/parts/1"), (3, "elsewhere")] {
        let flags = "--to 3dtiles --merge --viewer --source-crs EPSG:25832";
        sandbox.run(&format!("convert in {flags} --shard {shard}/3 -o {folder}")).succeeds();
    }
    sandbox.run("combine site/a* site/parts/1 elsewhere/tileset.json -o site").succeeds();

    let whole = sandbox.json("site/tileset.json");
    let links = ["a%23%C3%BC/tileset.json", "parts/1/tileset.json", "parts/2/tileset.json"];
    assert_eq!(uris(&whole), links);
    assert_eq!(sandbox.files_in("site/parts/2"), ["tiles/0/0.glb", "tileset.json"]);
    assert_eq!(sandbox.read("site/index.html"), sandbox.read("elsewhere/index.html"));
    let ids = sandbox.read("site/ids.tsv");
    let ids: Vec<_> = ids.lines().map(|line| &line[..3]).collect();
    assert_eq!(ids, Vec::from_iter((10..22).map(|number| format!("b{number}"))));
    // The row is 1,109 metres long.
    assert!((1100.0..1120.0).contains(&whole["geometricError"].as_f64().unwrap()));
}

#[test]
fn merged_shards_share_the_large_inputs_even_if_those_are_neighbours() {
    let sandbox = row_of_tiles();
    for name in ["in/10.gml", "in/11.gml"] {
        sandbox.write(name, sandbox.read(name) + &" ".repeat(100_000));
    }
    for (shard, large) in [(1, "in/10.gml ok"), (2, "in/11.gml ok")] {
        let flags = "--to 3dtiles --merge --source-crs EPSG:25832 --report report.json";
        sandbox.run(&format!("convert in {flags} --shard {shard}/2 -o site/{shard}")).succeeds();
        assert_eq!((sandbox.statuses().len(), sandbox.statuses()[0].as_str()), (6, large));
    }
}

#[test]
fn the_root_is_the_narrowest_region_around_the_parts() {
    let cases: [(&[[f64; 2]], [f64; 2]); 5] = [
        (&[[10.0, 30.0], [12.0, 14.0], [-5.0, 0.0]], [-5.0, 30.0]),
        (&[[-179.0, -178.0], [177.0, 178.0]], [177.0, -178.0]),
        (&[[179.0, -170.0], [-175.0, -174.0], [170.0, 171.0]], [170.0, -170.0]),
        (&[[179.0, -179.0]], [179.0, -179.0]),
        (&[[-10.0, 170.0], [160.0, 0.0]], [-180.0, 180.0]),
    ];
    for (parts, expected) in cases {
        let sandbox = Sandbox::new();
        for (number, &[west, east]) in parts.iter().enumerate() {
            write_tileset(&sandbox, &format!("part{number}"), west, east);
        }
        sandbox.run("combine part* -o site").succeeds();
        let region = &sandbox.json("site/tileset.json")["root"]["boundingVolume"]["region"];
        assert_eq!(
            [&region[0], &region[2]],
            expected.map(f64::to_radians).map(Value::from).each_ref()
        );
    }
}

#[test]
fn empty_parts_are_left_out() {
    let sandbox = Sandbox::with_input(V2.model(&[]));
    sandbox.run("convert in.gml --to 3dtiles --source-crs EPSG:25832 -o empty").succeeds();
    write_tileset(&sandbox, "full", 1.0, 2.0);
    sandbox.run("combine empty full -o site").succeeds();
    assert_eq!(uris(&sandbox.json("site/tileset.json")), ["parts/1/tileset.json"]);
    sandbox.run("combine empty -o nothing").succeeds();
    assert_eq!(sandbox.read("nothing/tileset.json"), sandbox.read("empty/tileset.json"));
}

#[test]
fn mistakes_are_refused_and_harm_no_file() {
    let sandbox = Sandbox::with_input(tile("a"));
    sandbox.run("convert in.gml -o out.city.json --report report.json").succeeds();
    sandbox.write("new.json", r#"{"version":2,"inputs":[]}"#);
    write_tileset(&sandbox, "a", 1.0, 2.0);
    write_tileset(&sandbox, "b", 3.0, 4.0);
    let contents = || Vec::from_iter(sandbox.files().iter().map(|name| sandbox.bytes(name)));
    let before = contents();
    for (arguments, message) in [
        ("in.gml -o x", "neither a report nor a tileset"),
        ("out.city.json -o x", "neither a report nor a tileset"),
        ("new.json -o x", "not of version 1"),
        ("none* -o x", "no file has this name"),
        ("a -o b", "--force replaces it"),
        ("a b -o b --force", "would overwrite a part"),
        ("report.json -o new.json", "--force replaces it"),
        ("report.json -o in.gml --force", "would overwrite a model"),
    ] {
        sandbox.run(&format!("combine {arguments}")).fails().saying(message);
    }
    sandbox.run("combine a report.json -o x").rejects_usage().saying("with each other");
    sandbox.run("combine a -o x.zip").rejects_usage().saying("name a folder");
    sandbox.run("combine a -o a/all").rejects_usage().saying("folder of a part");
    assert_eq!(contents(), before);

    sandbox.run("combine a -o b --force").succeeds();
    assert_eq!(sandbox.read("b/parts/1/a.glb"), "a");
}
