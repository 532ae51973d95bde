//! Footprints from a GIS become city models.

use crate::support::*;

/// A block with a courtyard, clockwise and with a repeated point, and a house in two pieces.
#[cfg(unix)]
const FOOTPRINTS: &str = r#"WKT,name,HEIGHT,floors
"POLYGON ((500000 5400000,500000 5400010,500000 5400010,500010 5400010,500010 5400000,500000 5400000),(500004 5400004,500006 5400004,500006 5400006,500004 5400006,500004 5400004))",Höfle,9.5,3
"MULTIPOLYGON (((500020 5400000,500024 5400000,500024 5400004,500020 5400000)),((500030 5400000,500034 5400000,500034 5400004,500030 5400000)))",Sheds,3,1
"#;

#[cfg(unix)]
#[test]
fn footprints_that_gdal_wrote_become_valid_solids() {
    if !is_installed("ogr2ogr") {
        return;
    }
    let sandbox = Sandbox::new();
    sandbox.write("in.csv", FOOTPRINTS);
    for input in ["in.shp", "in.gpkg", "in.geojson"] {
        let typed = "-oo AUTODETECT_TYPE=YES -oo KEEP_GEOM_COLUMNS=NO -nlt MULTIPOLYGON";
        sandbox.shell(&format!("ogr2ogr {input} in.csv -a_srs EPSG:25832 {typed}")).succeeds();
        for version in [V3, V2] {
            let to = version.format();
            let lift = "--extrude height --base 200 --map floors=storeysAboveGround";
            sandbox.run(&format!("convert {input} {lift} --to {to} -o out.gml --force")).succeeds();
            sandbox.run("validate out.gml").succeeds();
            let model = sandbox.xml("out.gml");
            assert_eq!(model.all("gml:Solid").len(), 3, "{input} to {to}");
            assert_eq!(model.all("gml:Polygon").len(), 10 + 5 + 5);
            assert_eq!(model.values("gml:name"), ["Höfle", "Sheds"]);
            assert_eq!(model.values("bldg:storeysAboveGround"), ["3", "1"]);
            assert_eq!(model.values("gml:upperCorner"), ["500034 5400010 209.5"]);
        }
    }
}

#[test]
fn the_options_for_gis_files_are_refused_for_a_city_model() {
    let sandbox = Sandbox::with_input(V2.model(&[&building("b", "")]));
    let run = sandbox.run("convert in.gml --extrude 3 -o out.city.json");
    run.rejects_usage().saying("--extrude, --base and --map are only for GIS files");
    assert_eq!(sandbox.files(), ["in.gml"]);
}

#[test]
fn a_model_from_a_gis_file_in_degrees_has_the_latitude_first() {
    let sandbox = Sandbox::new();
    let ring = "[[9,48],[9.001,48],[9.001,48.002],[9,48]]";
    let crs = r#"{"type":"name","properties":{"name":"EPSG:4258"}}"#;
    let feature =
        format!(r#"{{"type":"Feature","geometry":{{"type":"Polygon","coordinates":[{ring}]}}}}"#);
    let collection =
        format!(r#"{{"type":"FeatureCollection","crs":{crs},"features":[{feature}]}}"#);
    sandbox.write("in.geojson", collection);
    sandbox.run("convert in.geojson --extrude 3 --to citygml2 -o out.gml").succeeds();
    sandbox.run("validate out.gml").succeeds();
    assert_eq!(sandbox.xml("out.gml").values("gml:upperCorner"), ["48.002 9.001 3"]);
}
