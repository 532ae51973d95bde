//! Selecting with `--where`.
#![cfg(unix)]

use std::collections::BTreeSet;

use crate::support::*;

const SMALL: &str = "0 0 0 4 0 0 4 3 0 0 3 0 0 0 0";
const LARGE: &str = "0 0 0 40 0 0 40 3 0 0 3 0 0 0 0";

fn select(sandbox: &Sandbox, condition: &str, more: &str) -> Run {
    sandbox.write("condition", condition);
    sandbox.shell(&format!(r#"cityconv convert in.gml --force --where "$(< condition)" {more}"#))
}

/// The ids of the top-level features that pass.
#[track_caller]
fn kept(sandbox: &Sandbox, condition: &str, more: &str) -> Vec<String> {
    select(sandbox, condition, &format!("-o out.csv {more}")).succeeds();
    let table = sandbox.read("out.csv");
    let tops = table.lines().skip(1).filter_map(|line| line.split(',').nth(2));
    Vec::from_iter(tops.map(String::from).collect::<BTreeSet<_>>())
}

fn slab(id: &str, positions: &str) -> String {
    building(
        id,
        &multi_surface("bldg:lod2MultiSurface", &[&polygon(&format!("{id}-p"), positions)]),
    )
}

#[test]
fn a_condition_selects_what_gdal_selects_from_the_geopackage() {
    if !is_installed("ogrinfo") {
        return;
    }
    let sandbox = Sandbox::with_testdata("town.gml");
    sandbox.run("convert in.gml -o all.gpkg --measures").succeeds();
    let conditions = [
        "measuredHeight > 12",
        "NOT (measuredHeight BETWEEN 8 AND 12 OR roofType = '1000')",
        "parent IS NOT NULL AND name = 'Stadtkirche'",
        r#"class IN ('Building', 'BuildingPart') AND "measure.footprintArea" < 100"#,
    ];
    for condition in conditions {
        let mut command = std::process::Command::new("ogrinfo");
        command.args(["-ro", "-al", "-geom=NO", "all.gpkg", "-where", condition]);
        let output = command.current_dir(sandbox.path()).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        let tops = printed.lines().filter_map(|line| line.strip_prefix("  top (String) = "));
        let expected = Vec::from_iter(tops.collect::<BTreeSet<_>>());
        assert!(!expected.is_empty(), "{condition}");
        assert_eq!(kept(&sandbox, condition, ""), expected, "{condition}");
    }
}

#[test]
fn a_measure_follows_links_and_is_not_written() {
    let linking =
        |id, href| building(id, &multi_surface("bldg:lod2MultiSurface", &[&surface_link(href)]));
    let features = [slab("a", SMALL), slab("b", LARGE), linking("c", "#a-p"), linking("d", "#b-p")];
    let sandbox = Sandbox::with_input(V2.model(&features.each_ref().map(String::as_str)));
    assert_eq!(kept(&sandbox, "measure.footprintArea = 120 AND lod = 2", ""), ["b", "d"]);
    assert!(!sandbox.read("out.csv").contains("measure"));
    assert_eq!(kept(&sandbox, "measure.footprintArea = 12", "--id c,d"), ["c"]);
}

#[test]
fn an_address_counts_where_it_is_linked() {
    let address = "<bldg:address><core:Address gml:id='home'><core:xalAddress>\
        <xAL:AddressDetails xmlns:xAL='urn:oasis:names:tc:ciq:xsdschema:xAL:2.0'>\
        <xAL:Locality><xAL:LocalityName>Bonn</xAL:LocalityName></xAL:Locality>\
        </xAL:AddressDetails></core:xalAddress></core:Address></bldg:address>";
    let link = "<bldg:address xlink:href='#home'/>";
    let features = [building("a", address), building("b", link), building("c", "")];
    let sandbox = Sandbox::with_input(V2.model(&features.each_ref().map(String::as_str)));
    assert_eq!(kept(&sandbox, "address.locality = 'Bonn'", ""), ["a", "b"]);
    assert_eq!(kept(&sandbox, "address.locality = 'Bonn' AND id = 'b'", ""), ["b"]);
    assert_eq!(kept(&sandbox, "address.locality IS NULL", ""), ["c"]);
    select(&sandbox, "address.locality = 'Bonn' AND id = 'b'", "-o out.gml").succeeds();
    assert_eq!(sandbox.read("out.gml").matches("Bonn").count(), 1);
}

#[test]
fn a_syntax_error_is_a_usage_error_with_a_caret() {
    let sandbox = Sandbox::with_input(V2.model(&[]));
    select(&sandbox, "a > AND b", "-o out.gml").rejects_usage().saying("\n  a > AND b\n      ^\n");
}

#[test]
fn a_misspelt_name_gets_one_warning_for_a_batch() {
    let model = V2.model(&[&building("a", "<bldg:roofType>1000</bldg:roofType>")]);
    let sandbox = Sandbox::with_input(&model);
    sandbox.write("more.gml", &model);
    let printed = select(&sandbox, "rooftyp = 1000", "more.gml -o out --to csv").succeeds();
    let warning = r#"--where: no object has a value named "rooftyp"; did you mean "roofType"?"#;
    assert_eq!(printed.stderr.matches(warning).count(), 1, "{}", printed.stderr);
}

#[test]
fn resuming_with_another_condition_converts_again() {
    let sandbox = Sandbox::with_input(V2.model(&[&slab("a", SMALL), &slab("b", LARGE)]));
    for id in ["a", "b"] {
        sandbox.run(&format!("convert in.gml -o out.csv --resume --where id='{id}'")).succeeds();
        assert!(sandbox.read("out.csv").contains(&format!("\n{id},")));
    }
}
