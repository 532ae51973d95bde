//! Options and filters that have no effect are named.

use crate::batch::tile;
use crate::support::*;

/// The warnings of a run over the LoD1 buildings `a` and `b`, each in a tile of its own.
fn warnings(arguments: &str) -> Vec<String> {
    let sandbox = Sandbox::new();
    sandbox.write("in/a.gml", tile("a"));
    sandbox.write("in/b.gml", tile("b"));
    let printed = sandbox.run(&format!("convert in -o out {arguments}")).succeeds();
    let lines = printed.stderr.lines().filter_map(|line| line.strip_prefix("warning: "));
    lines.map(String::from).collect()
}

const NOTHING: &str = "the filters keep nothing";

#[test]
fn an_option_that_the_format_has_no_use_for_is_named_once() {
    for (format, option, value) in [
        ("glb", "--footprints", ""),
        ("glb", "--no-copy", ""),
        ("gltf", "--gzip", ""),
        ("cityjson", "--pretty", ""),
        ("citygml2", "--lod4", "drop"),
        ("citygml3", "--precision", "5"),
        ("shapefile", "--theme", "day"),
    ] {
        let expected = format!("{option}: the output format has no use for this option");
        assert_eq!(warnings(&format!("--to {format} {option} {value}")), [expected]);
    }
    assert_eq!(warnings("--to shapefile --footprints --rows surface"), [""; 0]);
    assert_eq!(warnings("--to glb --footprints -q"), [""; 0]);
}

#[test]
fn a_misspelt_class_is_named_with_the_nearest() {
    let expected = r#"--type: there is no class "bldg:raod"; did you mean Road?"#;
    assert_eq!(warnings("--type building,bldg:raod"), [expected]);
    assert_eq!(warnings("--type bldg:raod --shard 1/2"), [expected]);
    assert_eq!(warnings("--type Road"), [r#"--type: no object has the class "Road""#, NOTHING]);
}

#[test]
fn what_no_tile_has_is_named_once() {
    assert_eq!(warnings("--id a,b,z,y"), [r#"--id: no object has the id "y" or "z""#]);
    assert_eq!(warnings("--theme day"), [r#"--theme: no appearance has the theme "day""#]);
    assert_eq!(warnings("--bbox 10,10,20,20"), [NOTHING]);
    for format in ["citygml2", "shapefile"] {
        let said = warnings(&format!("--to {format} --lod 2"));
        assert_eq!(said, ["--lod: no geometry has LoD2", NOTHING]);
    }
}

#[test]
fn what_one_tile_has_or_another_shard_may_have_is_no_mistake() {
    assert_eq!(warnings("--id a --lod 1 --type Building --bbox 0,0,1,1"), [""; 0]);
    assert_eq!(warnings("--id a,b --shard 1/2"), [""; 0]);
}
