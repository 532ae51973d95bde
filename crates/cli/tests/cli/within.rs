//! Selecting by an area, and the envelope of a selection.

use serde_json::{Value, json};

use crate::support::*;

/// A building whose only polygon has these corners, at height 1.
fn house(id: &str, corners: &[[f64; 2]]) -> String {
    let ring = corners.iter().chain(&corners[..1]).map(|[x, y]| format!("{x} {y} 1"));
    let face = polygon(&format!("p{id}"), &Vec::from_iter(ring).join(" "));
    building(id, &multi_surface("bldg:lod2MultiSurface", &[&face]))
}

fn square(x: f64, y: f64, size: f64) -> [[f64; 2]; 4] {
    [[x, y], [x + size, y], [x + size, y + size], [x, y + size]]
}

/// Its envelope is far from all features.
fn town(crs: &str, features: &[String]) -> Sandbox {
    let name = if crs.is_empty() { String::new() } else { format!(r#" srsName="{crs}""#) };
    let mut content = format!(
        r#"<gml:boundedBy><gml:Envelope{name} srsDimension="3"><gml:lowerCorner>-9 -9 0</gml:lowerCorner><gml:upperCorner>-8 -8 0</gml:upperCorner></gml:Envelope></gml:boundedBy>"#
    );
    for feature in features {
        content += &format!("<core:cityObjectMember>{feature}</core:cityObjectMember>");
    }
    let sandbox = Sandbox::new();
    sandbox.write("in.gml", V2.document(&content));
    sandbox
}

fn area(crs: &str, rings: &[&[[f64; 2]]]) -> String {
    let rings: Vec<Vec<_>> =
        rings.iter().map(|ring| ring.iter().chain(&ring[..1]).collect()).collect();
    let geometry = json!({"type": "Polygon", "coordinates": rings});
    json!({
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": crs}},
        "features": [{"type": "Feature", "properties": {}, "geometry": geometry}],
    })
    .to_string()
}

fn kept(sandbox: &Sandbox, flags: &str) -> String {
    sandbox.run(&format!("convert in.gml -o out.gml --force {flags}")).succeeds();
    sandbox.xml("out.gml").member_ids().join(" ")
}

/// In UTM zone 32, where 9° east is 500 000 and 50° north is 5 538 630.70.
fn at(x: f64, y: f64, size: f64) -> [[f64; 2]; 4] {
    square(500_000.0 + x, 5_538_630.0 + y, size)
}

/// The district is a square of 100 m with a hole of 40 m.
fn district() -> Sandbox {
    let hook = [[-10., -10.], [50., -10.], [50., -5.], [-5., -5.], [-5., 50.], [-10., 50.]];
    let features = [
        house("inside", &at(5., 5., 4.)),
        house("in_hole", &at(45., 45., 4.)),
        house("across", &at(98., 5., 4.)),
        house("touching", &at(100., 100., 4.)),
        house("apart", &at(100.5, 50., 4.)),
        house("around", &at(-50., -50., 200.)),
        house("hook", &hook.map(|[x, y]| at(x, y, 0.)[0])),
    ];
    let sandbox = town("EPSG:25832", &features);
    sandbox.write("area.geojson", area("EPSG:25832", &[&at(0., 0., 100.), &at(30., 30., 40.)]));
    sandbox
}

const IN_DISTRICT: &str = "inside across touching around";

#[test]
fn geometry_must_intersect_the_area_and_holes_count() {
    assert_eq!(kept(&district(), "--within area.geojson"), IN_DISTRICT);
}

#[test]
fn the_area_may_be_a_shapefile_or_a_geopackage() {
    let sandbox = district();
    for name in ["area.shp", "area.gpkg"] {
        sandbox.run(&format!("convert area.geojson -o {name} --footprints")).succeeds();
        assert_eq!(kept(&sandbox, &format!("--within {name}")), IN_DISTRICT);
    }
}

#[cfg(unix)]
#[test]
fn gdal_selects_the_same_from_our_geopackage() {
    if !is_installed("ogr2ogr") {
        return;
    }
    let sandbox = district();
    sandbox.run("convert in.gml -o all.gpkg --footprints").succeeds();
    sandbox
        .shell("ogr2ogr -f GeoJSON -nlt GEOMETRY -clipsrc area.geojson gdal.json all.gpkg")
        .succeeds();
    let selected = sandbox.json("gdal.json");
    let features = selected["features"].as_array().unwrap();
    let ids: Vec<_> =
        features.iter().map(|feature| feature["properties"]["id"].as_str().unwrap()).collect();
    // Clipping leaves no polygon of what only touches.
    let without_touching = |ids: String| ids.replace(" touching", "");
    assert_eq!(
        without_touching(ids.join(" ")),
        without_touching(kept(&sandbox, "--within area.geojson"))
    );
}

#[test]
fn a_box_in_degrees_follows_its_parallel() {
    // The chord from 8° to 10° east passes 479 m north of the parallel.
    let sandbox =
        town("EPSG:25832", &[house("north", &at(0., 0.8, 4.)), house("south", &at(0., -3.4, 4.))]);
    assert_eq!(kept(&sandbox, "--bbox 8,50,10,51 --bbox-crs EPSG:4326"), "north");
    assert_eq!(kept(&sandbox, "--bbox -180,-90,180,50 --bbox-crs EPSG:4326"), "south");
    assert_eq!(kept(&sandbox, "--bbox -2e7,-2e7,2e7,2e7 --bbox-crs EPSG:3857"), "north south");
    assert_eq!(kept(&sandbox, "--bbox 100,0,110,10 --bbox-crs EPSG:4326"), "");
}

#[test]
fn a_model_may_have_the_northing_first() {
    let swapped = |id, x| house(id, &at(x, 10., 4.).map(|[x, y]| [y, x]));
    let sandbox = town("EPSG:25832", &[swapped("west", -10.), swapped("east", 10.)]);
    assert_eq!(kept(&sandbox, "--bbox 9,50,10,51 --bbox-crs EPSG:4326"), "east");
}

#[test]
fn an_area_may_cross_the_180th_meridian() {
    let features = [
        house("west", &square(-17., 179.9, 0.001)),
        house("east", &square(-17., -179.9, 0.001)),
        house("on", &[[-17., 179.999], [-17., -179.999], [-16.999, -179.999]]),
        house("far", &square(-17., 170., 0.001)),
    ];
    let sandbox = town("EPSG:4326", &features);
    assert_eq!(kept(&sandbox, "--bbox 179,-18,-179,-16 --bbox-crs EPSG:4326"), "west east on");
    assert_eq!(kept(&sandbox, "--bbox 169,-18,171,-16 --bbox-crs EPSG:4326"), "far");
    assert_eq!(
        kept(&sandbox, "--bbox 700000,8000000,900000,8200000 --bbox-crs EPSG:32760"),
        "west east on"
    );
}

#[test]
fn linked_geometry_is_judged_by_where_it_lies() {
    let linking =
        |id, href| building(id, &multi_surface("bldg:lod2MultiSurface", &[&surface_link(href)]));
    let features = [
        linking("c", "#pa"),
        linking("d", "#pb"),
        house("a", &at(10., 10., 4.)),
        house("b", &at(-10., 10., 4.)),
    ];
    assert_eq!(
        kept(&town("EPSG:25832", &features), "--bbox 9,50,10,51 --bbox-crs EPSG:4326"),
        "c a"
    );
}

#[test]
fn an_input_without_a_crs_needs_one_stated() {
    let sandbox = town("", &[house("a", &at(10., 10., 4.))]);
    let flags = "--bbox 9,50,10,51 --bbox-crs EPSG:4326";
    sandbox.run(&format!("convert in.gml -o out.gml {flags}")).fails().saying("--source-crs");
    assert_eq!(kept(&sandbox, &format!("{flags} --source-crs EPSG:25832")), "a");
}

#[test]
fn a_wrong_area_is_refused() {
    let sandbox = district();
    sandbox.write("point.geojson", r#"{"type":"Point","coordinates":[9,50]}"#);
    for (flags, message) in [
        ("--bbox-crs EPSG:4326", "--bbox"),
        ("--bbox 0,0,1,1 --bbox-crs EPSG:1", "--bbox-crs EPSG:1 is unknown"),
        ("--bbox 0,0,1,100 --bbox-crs EPSG:4326", "west, south, east and north"),
        ("--within point.geojson", "no polygon"),
        ("--within in.gml", "must be GeoJSON"),
    ] {
        sandbox.run(&format!("convert in.gml -o out.gml {flags}")).rejects_usage().saying(message);
    }
}

#[test]
fn the_area_is_never_overwritten() {
    let run = district().run("convert in.gml -o area.geojson --within area.geojson --force");
    run.fails().saying("would overwrite an input");
}

#[test]
fn a_resumed_run_sees_that_the_area_has_changed() {
    let sandbox = district();
    let command = "convert in.gml -o out.gml --within area.geojson --resume";
    sandbox.run(command).succeeds();
    sandbox.write("area.geojson", area("EPSG:25832", &[&at(46., 46., 1.)]));
    sandbox.run(command).succeeds();
    assert_eq!(sandbox.xml("out.gml").member_ids(), ["in_hole", "around"]);
}

#[test]
fn the_envelope_is_that_of_what_was_kept() {
    let sandbox = town(
        "",
        &[
            house("a", &square(1., 2., 4.)),
            house("b", &square(10., 20., 4.)),
            house("c", &square(90., 90., 4.)),
        ],
    );
    kept(&sandbox, "--id a,b");
    let model = sandbox.xml("out.gml");
    assert_eq!(model.values("gml:lowerCorner"), ["1 2 1"]);
    assert_eq!(model.values("gml:upperCorner"), ["14 24 1"]);

    sandbox.run("convert in.gml -o out.jsonl --id a,b").succeeds();
    let text = sandbox.read("out.jsonl");
    let lines: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let extent = lines[0]["metadata"]["geographicalExtent"].as_array().unwrap();
    assert_eq!(Vec::from_iter(extent.iter().filter_map(Value::as_f64)), [1., 2., 1., 14., 24., 1.]);
    assert_eq!(lines.len(), 3);

    kept(&sandbox, "--id none");
    assert!(sandbox.xml("out.gml").all("gml:Envelope").is_empty());
}
