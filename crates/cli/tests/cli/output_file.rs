//! The output appears whole or not at all, and replaces nothing unasked.

use crate::support::*;

fn one_building() -> Sandbox {
    Sandbox::with_input(V2.model(&[&building("b", "")]))
}

#[test]
fn missing_folders_are_created_and_nothing_temporary_is_left() {
    let sandbox = one_building();
    sandbox.run("convert in.gml -o a/b/out.gml").succeeds();
    assert_eq!(sandbox.files(), ["a/b/out.gml", "in.gml"]);
}

#[test]
fn an_existing_file_is_replaced_only_by_force() {
    let sandbox = one_building();
    sandbox.write("out.gml", "precious");
    sandbox.run("convert in.gml -o out.gml").fails().saying("out.gml").saying("--force");
    assert_eq!(sandbox.read("out.gml"), "precious");
    sandbox.run("convert in.gml -o out.gml --force").succeeds();
    assert_eq!(sandbox.xml("out.gml").member_ids(), ["b"]);
}

#[test]
fn the_input_is_not_replaced_even_by_force() {
    let sandbox = one_building();
    let before = sandbox.read("in.gml");
    sandbox.run("convert in.gml -o ./in.gml --force").fails().saying("overwrite an input");
    assert_eq!(sandbox.read("in.gml"), before);
}

#[test]
fn a_late_fault_leaves_neither_output_nor_copies() {
    let first = building("a", r#"<bldg:roofType codeSpace="roof.xml">1</bldg:roofType>"#);
    let sandbox = Sandbox::new();
    sandbox.write("data/in.gml", V2.model(&[&first, &filler(), &building("z", "<a></b>")]));
    sandbox.write("data/roof.xml", "<list/>");
    sandbox.run("convert data/in.gml -o out.gml -j 1").fails();
    assert_eq!(sandbox.files(), ["data/in.gml", "data/roof.xml"]);
}

#[test]
fn a_gml_extension_keeps_the_version_of_the_input() {
    for version in Version::ALL {
        let sandbox = Sandbox::with_input(version.model(&[]));
        sandbox.run("convert in.gml -o out.GML").succeeds();
        assert_eq!(sandbox.xml("out.GML").namespace, sandbox.xml("in.gml").namespace);
    }
}

#[test]
fn an_unknown_extension_needs_a_format() {
    let sandbox = one_building();
    sandbox.run("convert in.gml -o out.dat").rejects_usage().saying("--to");
    sandbox.run("convert in.gml -o out.dat --to citygml2").succeeds();
}

#[test]
fn a_report_never_replaces_a_model() {
    let sandbox = Sandbox::with_input(V2.model(&[]));
    sandbox.write("other.gml", V1.model(&[]));
    sandbox.run("validate --report other.gml in.gml").fails().saying("would overwrite a model");
    assert_eq!(sandbox.read("other.gml"), V1.model(&[]));
}

#[test]
fn a_report_replaces_another_file_only_by_force_and_never_a_side_file_of_the_output() {
    let sandbox = Sandbox::with_input(V2.model(&[]));
    sandbox.write("notes.txt", "mine");
    sandbox.run("convert in.gml -o a.gml --report notes.txt").fails().saying("--force");
    sandbox.run("convert in.gml -o a.gml --report notes.txt --force").succeeds();
    sandbox.run("convert in.gml -o s.shp --report s.dbf").fails().saying("an output");
}

#[test]
fn options_that_would_fail_every_input_are_wrong_usage() {
    let sandbox = Sandbox::with_input(V2.model(&[]));
    for flags in ["--crs EPSG:99999", "--resource-root nowhere", "--gzip"] {
        sandbox.run(&format!("convert in.gml -o out.gml {flags}")).rejects_usage();
    }
    assert_eq!(sandbox.files(), ["in.gml"]);
}

#[test]
#[cfg(unix)]
fn a_device_is_written_to_like_standard_output() {
    let sandbox = Sandbox::with_input(V2.model(&[&building("b", "")]));
    let printed = sandbox.run("convert in.gml --to cityjson -o /dev/stdout").succeeds();
    assert!(printed.stdout.contains(r#""b":{"type":"Building""#), "{}", printed.stdout);
}
