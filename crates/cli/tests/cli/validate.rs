//! What `cityconv validate` prints and reports.

use serde_json::json;

use crate::support::*;

fn with_ring(positions: &str) -> String {
    let shape = multi_surface("bldg:lod1MultiSurface", &[&polygon("p", positions)]);
    V2.model(&[&building(
        "b",
        &shape.replace("<gml:MultiSurface>", r#"<gml:MultiSurface srsName="EPSG:5555">"#),
    )])
}

#[test]
fn the_input_is_judged_before_any_repair() {
    let sandbox = Sandbox::with_input(with_ring(OPEN_TRIANGLE));
    let printed =
        sandbox.run("validate in.gml --report report.json").fails().saying("in.gml  invalid");
    printed
        .saying("error       1  a ring is not closed  (ring-open, val3dity 103)")
        .saying("in.gml:2: error ring-open: p at 0 0 1: a ring is not closed");
    let finding = json!({"code": "ring-open", "severity": "error", "member": "b", "object": "p", "line": 2, "message": "a ring is not closed", "position": [0.0, 0.0, 1.0], "val3dity": 103});
    let Report(report) = sandbox.report();
    assert_eq!(
        (&report["status"], &report["valid"], &report["findings"]),
        (&json!("ok"), &json!(false), &json!([finding]))
    );
}

#[test]
fn a_warning_does_not_fail() {
    let flat = with_ring("0 0 4 0 0 3 0 0").replace(r#"srsDimension="3""#, r#"srsDimension="2""#);
    Sandbox::with_input(flat)
        .run("validate in.gml")
        .succeeds()
        .saying("in.gml  valid")
        .saying("warning     1");
}

#[test]
fn a_batch_goes_on_past_invalid_and_unreadable_files() {
    let sandbox = Sandbox::new();
    for (name, text) in
        [("a", with_ring(OPEN_TRIANGLE)), ("b", "<".into()), ("c", with_ring(TRIANGLE))]
    {
        sandbox.write(&format!("in/{name}.gml"), text);
    }
    sandbox
        .run("validate in --report report.json")
        .fails()
        .saying("2 files")
        .saying("invalid     1")
        .saying("failed      1");
    assert_eq!(sandbox.statuses(), ["in/a.gml ok", "in/b.gml failed", "in/c.gml ok"]);
    assert_eq!(
        sandbox.run("validate in/a.gml in/c.gml -q").fails().stderr,
        "error: in/a.gml: invalid\n"
    );
}

#[test]
fn the_profile_and_the_tolerances_are_options() {
    let sandbox = Sandbox::with_input(with_ring("0 0 0 4 0 0 4 4 0.1 0 4 0 0 0 0"));
    sandbox.run("validate in.gml").fails().saying("0.0250 m off its plane");
    sandbox.run("validate in.gml --planarity 0.03").succeeds();
    sandbox
        .run("validate in.gml --planarity 0.03 --planarity-angle 0.5")
        .fails()
        .saying("polygon-folded");
    sandbox.run("validate in.gml --snap 5").fails().saying("ring-repeated-point");
    sandbox.run("validate in.gml --profile adv-lod1").fails().saying("[AdV profile, 2.6]");
}
