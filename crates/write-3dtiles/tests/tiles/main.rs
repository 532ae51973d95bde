//! What the 3D Tiles sink does without PROJ. The tiles are tested in `cityconv-convert`.

use std::fs;
use std::path::Path;

use cityconv_driver::{ErrorKind, Sink};
use cityconv_model::Hint;
use cityconv_testing::gml::{RECTANGLE, building, model, model_in, surface};
use cityconv_testing::{try_write, write};
use cityconv_write_3dtiles::{TilesOptions, TilesSink};
use serde_json::{Value, json};

const NAME: &str = "tileset.json";

#[test]
fn a_model_without_geometry_is_a_tileset_without_content() {
    let written = write::<TilesSink>(&TilesOptions::default(), NAME, &model(&building("b", "")));
    let tileset: Value = serde_json::from_slice(&written.bytes(NAME)).unwrap();
    assert_eq!(written.names(), [NAME]);
    assert_eq!(tileset["asset"]["version"], "1.1");
    assert_eq!(
        tileset["root"],
        json!({"boundingVolume": {"sphere": [0, 0, 0, 0]}, "geometricError": 0, "refine": "REPLACE"})
    );
}

#[test]
fn the_viewer_loads_the_tileset_beside_it() {
    let options = TilesOptions { viewer: true, ..TilesOptions::default() };
    let written = write::<TilesSink>(&options, NAME, &model(""));
    assert!(written.text("index.html").contains("viewer.js"));
    assert!(written.text("viewer.js").contains(NAME));
}

#[test]
fn geometry_without_a_crs_fails_with_its_place() {
    let gml = model(&building("b", &surface("p", RECTANGLE)));
    let error = try_write::<TilesSink>(&TilesOptions::default(), NAME, &gml).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Crs);
    assert_eq!(error.hint(), Some(Hint::StateSourceCrs));
    assert_eq!(error.line, Some(2));
    assert_eq!(error.object.as_deref(), Some("b"));
}

#[test]
fn an_unknown_crs_is_named() {
    let gml = model_in("site grid", &building("b", &surface("p", RECTANGLE)));
    let error = try_write::<TilesSink>(&TilesOptions::default(), NAME, &gml).unwrap_err();
    assert_eq!(error.cause, "the CRS site grid is unknown");
    assert_eq!(error.hint(), Some(Hint::CorrectSourceCrs));
}

#[test]
fn only_numbered_tiles_belong_to_an_earlier_output() {
    let written = write::<TilesSink>(&TilesOptions::default(), NAME, &model(""));
    let folder = written.folder.path();
    fs::create_dir_all(folder.join("tiles/0")).unwrap();
    for name in ["tiles/0/7.glb", "tiles/0/church.glb", "tiles/8.glb"] {
        fs::write(folder.join(name), "").unwrap();
    }
    assert_eq!(TilesSink::files_of_earlier_output(folder, "tileset"), [Path::new("tiles/0/7.glb")]);
}
