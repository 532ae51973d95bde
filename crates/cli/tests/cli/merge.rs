//! One output from many inputs.

use crate::batch::tile;
use crate::support::*;

/// A tile with a name and an envelope, whose building starts at this easting.
fn placed(id: &str, crs: &str, x: u32) -> String {
    let east = x + 4;
    let corners = format!(
        "<gml:lowerCorner>{x} 5500000 1</gml:lowerCorner><gml:upperCorner>{east} 5500003 1</gml:upperCorner>"
    );
    let shape =
        polygon("p", &format!("{x} 5500000 1 {east} 5500000 1 {x} 5500003 1 {x} 5500000 1"));
    let content =
        texture("day", "wall.png", "p") + &multi_surface("bldg:lod1MultiSurface", &[&shape]);
    V2.document(&format!(
        r#"<gml:name>tile {x}</gml:name><gml:boundedBy><gml:Envelope srsName="{crs}">{corners}</gml:Envelope></gml:boundedBy><core:cityObjectMember>{}</core:cityObjectMember>"#,
        building(id, &content)
    ))
}

fn two_tiles(second_crs: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    for (folder, crs, x) in [("a", "EPSG:25832", 500_000), ("b", second_crs, 500_100)] {
        sandbox.write(&format!("in/{folder}/tile.gml"), placed("same", crs, x));
        sandbox.write(&format!("in/{folder}/wall.png"), folder);
    }
    sandbox
}

#[test]
fn clashing_ids_and_images_are_kept_apart_under_one_envelope() {
    let sandbox = two_tiles("urn:ogc:def:crs:EPSG::25832");
    sandbox.run("convert in -o out/all.gml").succeeds().saying("a repeated id was replaced");
    let model = sandbox.xml("out/all.gml");
    let [first, second] = model.member_ids()[..] else { panic!("{:?}", model.member_ids()) };
    assert!(first == "same" && second.starts_with("same--2-"), "{second}");
    assert_eq!(
        [model.values("gml:lowerCorner"), model.values("gml:upperCorner")],
        [["500000 5500000 1"], ["500104 5500003 1"]]
    );
    assert_eq!(model.values("gml:name")[..2], ["tile 500000", "tile 500100"]);
    let images: Vec<_> = model
        .values("app:imageURI")
        .iter()
        .map(|name| sandbox.read(&format!("out/{name}")))
        .collect();
    assert_eq!(images, ["a", "b"]);
    let targets: Vec<_> =
        model.values("gml:Polygon/@gml:id").iter().map(|id| format!("#{id}")).collect();
    assert_eq!(model.values("app:target/@uri"), targets);
}

#[test]
fn mixed_systems_are_refused_unless_one_is_chosen() {
    let sandbox = two_tiles("EPSG:25833");
    sandbox
        .run("convert in -o all.city.json")
        .fails()
        .saying("in/b/tile.gml is in EPSG:25833")
        .saying("--crs");
    assert!(sandbox.files().iter().all(|name| name.starts_with("in/")));
    sandbox.run("convert in -o all.city.json --crs EPSG:25832").succeeds();
    // The middle of zone 33 lies about 433 km east of that of zone 32 here.
    let extent = sandbox.json("all.city.json")["metadata"]["geographicalExtent"].take();
    assert!((930_000.0..936_000.0).contains(&extent[3].as_f64().unwrap()), "{extent}");
}

#[test]
fn every_format_can_be_merged_into() {
    let sandbox = two_tiles("EPSG:25832");
    for (format, output, main) in [
        ("cityjsonseq", "x", "x"),
        ("glb", "y", "y"),
        ("3dtiles", "site", "site/tiles/0/0.glb"),
        ("shapefile", "z", "z.dbf"),
    ] {
        sandbox
            .run(&format!("convert in --merge --to {format} -o {output}"))
            .succeeds()
            .saying("2 files  2 objects");
        assert!(
            String::from_utf8_lossy(&sandbox.bytes(main)).matches("same").count() >= 2,
            "{format}"
        );
    }
}

#[test]
fn inputs_that_fail_are_left_out() {
    let sandbox = Sandbox::new();
    let open_ring = tile("d").replace(TRIANGLE, OPEN_TRIANGLE);
    for (name, text) in [
        ("a", tile("a").replace("</gml:Polygon>", "")),
        ("b", tile("b")),
        ("c", "<core:CityModel".into()),
        ("d", open_ring),
        ("e", tile("e")),
    ] {
        sandbox.write(&format!("in/{name}.gml"), text);
    }
    sandbox.run("convert in -o all.gml --strict --report report.json").fails();
    assert_eq!(sandbox.xml("all.gml").member_ids(), ["b", "e"]);
    assert_eq!(
        sandbox.statuses(),
        ["in/a.gml failed", "in/b.gml ok", "in/c.gml failed", "in/d.gml failed", "in/e.gml ok"]
    );
}

#[test]
fn the_newest_version_is_written_and_an_empty_tile_is_no_obstacle() {
    let sandbox = two_tiles("EPSG:25832");
    sandbox.write("in/0.gml", V1.model(&[]));
    sandbox.run("convert in -o all.gml").succeeds();
    let model = sandbox.xml("all.gml");
    assert_eq!(
        (&*model.namespace, model.values("gml:Envelope/@srsName")),
        ("http://www.opengis.net/citygml/2.0", vec!["EPSG:25832"])
    );
}

#[test]
fn inputs_with_different_axis_orders_are_refused() {
    let sandbox = Sandbox::new();
    for (name, position) in [("a.gml", "35.6 139.7 1"), ("b.gml", "139.8 35.7 1")] {
        let point =
            format!(r#"<gml:Point srsName="EPSG:4326"><gml:pos>{position}</gml:pos></gml:Point>"#);
        sandbox.write(name, V2.model(&[&generic_object("g", &point)]));
    }
    sandbox.run("convert a.gml b.gml -o all.gml").fails().saying("differ in axis order; --crs");
    sandbox.run("convert a.gml b.gml -o all.gml --crs EPSG:4326").succeeds();
}

#[test]
fn a_merge_into_a_folder_gets_a_name_there() {
    let sandbox = two_tiles("EPSG:25832");
    sandbox.run("convert in --merge --to cityjson --no-appearance -o out/").succeeds();
    assert_eq!(sandbox.files_in("out"), ["merged.city.json"]);
}

#[test]
fn resuming_a_merge_does_not_pass_off_a_broken_input_as_done() {
    let sandbox = two_tiles("EPSG:25832");
    sandbox.write("in/cut.gml", placed("c", "EPSG:25832", 1).replace("</core:CityModel>", ""));
    sandbox.run("convert in -o all.gml").fails();
    sandbox.run("convert in -o all.gml --resume").fails().saying("cut.gml");
}
