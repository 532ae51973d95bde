//! A resumed run ends with what one uninterrupted run would have.

use crate::batch::tile;
use crate::support::*;

fn with_tiles() -> Sandbox {
    let sandbox = Sandbox::new();
    for name in ["a", "b"] {
        sandbox.write(
            &format!("in/{name}.gml"),
            V2.model(&[&generic_object(name, &polygon("p", OPEN_TRIANGLE))]),
        );
    }
    sandbox
}

#[test]
fn a_skipped_input_keeps_its_findings_in_the_report() {
    let sandbox = with_tiles();
    for _ in 0..3 {
        sandbox.run("convert in -o out --resume --report report.json").succeeds();
        assert_eq!(sandbox.json("report.json")["inputs"][1]["counts"]["ring-not-closed"], 1);
    }
    assert_eq!(sandbox.statuses().len(), 2);
    assert_eq!(sandbox.json("report.json")["inputs"][1]["status"], "skipped");
}

#[test]
fn outputs_beside_their_inputs_are_not_taken_for_inputs() {
    let sandbox = with_tiles();
    sandbox.write("in/a.xml", V2.model(&[]));
    sandbox.run("convert in -o in --to cityjson").succeeds();
    sandbox.run("convert in -o in --to cityjson --resume").succeeds();
    assert_eq!(
        sandbox.files_in("in"),
        ["a.city.json", "a.gml", "a.xml", "a_xml.city.json", "b.city.json", "b.gml"]
    );
}

/// Resumes a conversion, and returns the status of each input.
fn resume(sandbox: &Sandbox, arguments: &str) -> String {
    sandbox.run(&format!("convert {arguments} --resume --report report.json")).succeeds();
    let statuses = sandbox.statuses();
    Vec::from_iter(statuses.iter().filter_map(|line| line.rsplit(' ').next())).join(" ")
}

#[cfg(unix)]
#[test]
fn a_changed_input_is_converted_again_in_any_layout() {
    for (arguments, statuses) in [
        ("in -o out", "skipped ok"),
        ("in -o out --gzip", "skipped ok"),
        ("in -o out --to shapefile", "skipped ok"),
        ("in -o all.gml", "ok ok"),
        ("in -o all.gml.zip", "ok ok"),
    ] {
        let sandbox = with_tiles();
        sandbox.run(&format!("convert {arguments}")).succeeds();
        assert_eq!(resume(&sandbox, arguments), "skipped skipped");
        sandbox.write("in/b.gml", tile("corrected"));
        assert_eq!(resume(&sandbox, arguments), statuses, "{arguments}");
        assert_eq!(resume(&sandbox, arguments), "skipped skipped");
    }
}

#[cfg(unix)]
#[test]
fn only_the_changed_entry_of_an_archive_is_converted_again() {
    let sandbox = Sandbox::new();
    sandbox.write("in.zip", zip(&[("a.gml", &tile("a")), ("b.gml", &tile("b"))]));
    resume(&sandbox, "in.zip -o out");
    sandbox.write("in.zip", zip(&[("a.gml", &tile("a")), ("b.gml", &tile("c"))]));
    assert_eq!(resume(&sandbox, "in.zip -o out"), "skipped ok");
    assert_eq!(sandbox.xml("out/b.gml").member_ids(), ["c"]);
    assert_eq!(sandbox.files_in("out"), ["a.gml", "b.gml"]);
}

#[cfg(unix)]
#[test]
fn only_an_option_that_shapes_the_output_makes_it_stale() {
    let sandbox = with_tiles();
    resume(&sandbox, "in -o out --to citygml2 --id a,b");
    assert_eq!(
        resume(&sandbox, "in -o out --to citygml2 --id b,a -j 1 --viewer"),
        "skipped skipped"
    );
    assert_eq!(resume(&sandbox, "in -o out --to citygml2 --id a,b --pretty"), "ok ok");
    assert_eq!(resume(&sandbox, "in -o out --to citygml1 --id a,b --pretty"), "ok ok");
}
