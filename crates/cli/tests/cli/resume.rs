//! A resumed run ends with what one uninterrupted run would have.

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
