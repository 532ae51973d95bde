//! Archives inside archives.

use crate::batch::tile;
use crate::support::*;

#[test]
fn a_nested_archive_is_a_folder_and_a_broken_one_fails_alone() {
    let surface = multi_surface("bldg:lod1MultiSurface", &[&polygon("p", TRIANGLE)]);
    let model = V2.model(&[&building("a", &(texture("day", "a.png", "p") + &surface))]);
    let first = zip(&[("a.gml", &model), ("a.png", "image")]);
    let second = zip_of_bytes(&[("b.gml.gz", &gzip(tile("b").as_bytes()))]);
    let sandbox = Sandbox::new();
    let files: [(&str, &[u8]); 3] = [("1.zip", &first), ("cut.zip", b"PK"), ("x/2.ZIP", &second)];
    sandbox.write("in.zip", zip_of_bytes(&files));
    sandbox.run("convert in.zip -o out/").fails().saying("in.zip/cut.zip");
    assert_eq!(sandbox.files_in("out"), ["1/a.gml", "1/a.png", "x/2/b.gml"]);
}

#[test]
fn four_levels_of_archives_are_read_and_five_are_not() {
    let mut archive = tile("a").into_bytes();
    for name in ["a.gml", "4.zip", "3.zip", "2.zip"] {
        archive = zip_of_bytes(&[(name, &archive)]);
    }
    let sandbox = Sandbox::new();
    sandbox.write("four.zip", &archive);
    sandbox.write("five.zip", zip_of_bytes(&[("1.zip", &archive)]));
    sandbox.run("convert four.zip -o four.gml").succeeds();
    sandbox.run("convert five.zip -o five.gml").fails().saying("limit of 4 levels");
    sandbox.run("convert four.zip -o four.zip --to citygml2 --force").fails().saying("an input");
}

#[test]
fn nested_archives_share_one_limit_on_their_unpacked_size() {
    // Each is far below the 32 MiB that always pass, and together they have 40.
    let inner = zip(&[("a.gml", &(tile("a") + &" ".repeat(4 << 20)))]);
    let names: Vec<String> = (0..10).map(|number| format!("{number}.zip")).collect();
    let files: Vec<(&str, &[u8])> = names.iter().map(|name| (&**name, &*inner)).collect();
    let sandbox = Sandbox::new();
    sandbox.write("in.zip", zip_of_bytes(&files));
    sandbox.run("convert in.zip -o out/").fails().saying("limit of 200 times");
    assert_eq!(sandbox.files(), ["in.zip"]);
}
