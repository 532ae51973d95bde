//! GeoPackages, as GDAL sees them.

use crate::support::*;

const UTM: &str =
    "500000 5500000 9 500004 5500000 9 500004 5500003 9 500000 5500003 9 500000 5500000 9";
const DEGREES: &str = "50 9 9 50 9.001 9 50.001 9 9 50 9 9";

fn house(id: &str, srs_name: &str, positions: &str) -> String {
    let shape = multi_surface("bldg:lod2MultiSurface", &[&polygon(&format!("{id}-p"), positions)])
        .replace("<gml:MultiSurface>", &format!("<gml:MultiSurface srsName='{srs_name}'>"));
    V2.model(&[&building(id, &shape)])
}

/// What `ogrinfo` prints about `x.gpkg` has these texts, and no warning.
#[track_caller]
fn assert_gdal_reads(sandbox: &Sandbox, arguments: &[&str], texts: &[&str]) {
    if !is_installed("ogrinfo") {
        return;
    }
    let mut command = std::process::Command::new("ogrinfo");
    command.args(["-ro", "x.gpkg"]).args(arguments).current_dir(sandbox.path());
    let output = command.output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    let printed = String::from_utf8(output.stdout).unwrap();
    for text in texts {
        assert!(printed.contains(text), "no {text} in\n{printed}");
    }
}

#[test]
fn gdal_reads_the_crs_with_its_heights() {
    let cases = [
        ("urn:adv:crs:ETRS89_UTM32*DE_DHHN92_NH", UTM, "ID[\"EPSG\",5555]"),
        ("urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH", UTM, "VERTCRS[\"DHHN2016 height\""),
        ("EPSG:4979", DEGREES, "ID[\"EPSG\",4979]"),
    ];
    for (srs_name, positions, text) in cases {
        let sandbox = Sandbox::with_input(house("a", srs_name, positions));
        sandbox.run("convert in.gml -o x.gpkg").succeeds();
        assert_gdal_reads(&sandbox, &["-al"], &[text, "3D Multi Polygon"]);
    }
}

#[test]
fn merged_inputs_share_a_layer_and_its_index() {
    let sandbox = Sandbox::with_input(house("a", "EPSG:25832", UTM));
    sandbox.write("more.gml", house("b", "EPSG:25832", &UTM.replace("55000", "55001")));
    sandbox.run("convert in.gml more.gml --merge --footprints -o x.gpkg").succeeds();
    assert_gdal_reads(&sandbox, &["-al"], &["Feature Count: 2"]);
    let north = ["-al", "-spat", "500001", "5500101", "500002", "5500102"];
    assert_gdal_reads(&sandbox, &north, &["Feature Count: 1", "id (String) = b"]);
}
