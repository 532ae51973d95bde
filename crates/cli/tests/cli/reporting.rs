//! The summary, the report and `--strict`.

use serde_json::json;

use crate::support::*;

const HEIGHT: &str = r#"<bldg:measuredHeight uom="m">9</bldg:measuredHeight>"#;

/// Buildings `b1`, `b2`, … from line 2 on, each with an open ring `p1-ring`, `p2-ring`, …
fn open_rings(count: usize) -> Sandbox {
    let house = |n| {
        let surface = polygon(&format!("p{n}"), OPEN_TRIANGLE);
        let surfaces = multi_surface("bldg:lod2MultiSurface", &[&surface]);
        building(&format!("b{n}"), &surfaces)
    };
    let houses: Vec<_> = (1..=count).map(house).collect();
    Sandbox::with_input(V1.model(&houses.iter().map(String::as_str).collect::<Vec<_>>()))
}

#[test]
fn the_summary_names_files_versions_and_each_kind_of_finding() {
    let surface = multi_surface("bldg:lod2MultiSurface", &[&polygon("p", OPEN_TRIANGLE)]);
    let houses = [building("a", HEIGHT), building("b", &format!("{HEIGHT}{surface}"))];
    let sandbox = Sandbox::with_input(V1.model(&[&houses[0], &houses[1]]));
    let printed = sandbox.run("convert in.gml -o out.gml --to citygml3").succeeds();
    let lines: Vec<_> = printed.stderr.lines().collect();
    let (headline, _seconds) = lines[0].rsplit_once(" in ").unwrap();
    assert_eq!(headline, "in.gml → out.gml  CityGML 1.0 → 3.0  2 objects, 0.0 MB");
    let expected = [
        "  repaired    1  ring was not closed  (p-ring, line 3)",
        "  changed     2  measuredHeight became a height with assumed references  (first: a, line 2)",
    ];
    assert_eq!(lines[1..], expected);
    assert_eq!(printed.stdout, "");
}

#[test]
fn quiet_prints_only_errors() {
    let sandbox = open_rings(1);
    assert_eq!(sandbox.run("convert in.gml -o out.gml -q").succeeds().stderr, "");
    sandbox.run("convert in.gml -o out.gml -q").fails().saying("error: out.gml");
}

#[test]
fn verbose_prints_every_finding() {
    let printed = open_rings(101).run("convert in.gml -o out.gml -v").succeeds();
    printed.saying("p1-ring, line 2\n").saying("p101-ring, line 102\n");
}

#[test]
fn the_report_has_the_documented_layout() {
    let sandbox = open_rings(1);
    sandbox.run("convert in.gml -o out.gml --report report.json").succeeds();
    let expected = json!({"version": 1, "inputs": [{
        "path": "in.gml", "output": "out.gml", "status": "ok", "error": null, "members": 1,
        "counts": {"ring-not-closed": 1},
        "findings": [{
            "code": "ring-not-closed", "severity": "repaired", "member": "b1", "object": "p1-ring",
            "line": 2, "message": "ring was not closed",
        }],
    }]});
    assert_eq!(sandbox.json("report.json"), expected);
}

#[test]
fn the_report_can_go_to_standard_output() {
    let printed = open_rings(2).run("convert in.gml -o out.gml --report -").succeeds();
    let report: serde_json::Value = serde_json::from_str(&printed.stdout).unwrap();
    assert_eq!(report["inputs"][0]["members"], 2);
}

#[test]
fn a_failed_input_is_in_the_report_with_its_error() {
    let sandbox = Sandbox::with_input("<html/>");
    let printed = sandbox.run("convert in.gml -o out.gml --report report.json").fails();
    let Report(entry) = sandbox.report();
    assert_eq!(entry["status"], "failed");
    assert_eq!(printed.stderr, format!("error: {}\n", entry["error"].as_str().unwrap()));
}

#[test]
fn the_report_never_replaces_the_input() {
    let sandbox = open_rings(1);
    let before = sandbox.read("in.gml");
    sandbox.run("convert in.gml -o out.gml --report in.gml").fails().saying("overwrite");
    assert_eq!(sandbox.read("in.gml"), before);
}

#[test]
fn max_findings_limits_the_list_but_not_the_count() {
    let sandbox = open_rings(101);
    for (flags, listed) in [("", 100), ("--max-findings 2", 2), ("--max-findings 0", 101)] {
        let command = format!("convert in.gml -o out.gml --force --report report.json {flags}");
        sandbox.run(&command).succeeds();
        let report = sandbox.report();
        assert_eq!(report.listed("ring-not-closed", "line"), Vec::from_iter(2..2 + listed));
        assert_eq!(report.counts(), [("ring-not-closed", 101)]);
    }
}

#[test]
fn strict_fails_a_repaired_input_and_writes_nothing() {
    let sandbox = open_rings(1);
    let printed = sandbox.run("convert in.gml -o out.gml --strict").fails();
    printed.saying("in.gml, line 2, in b1: ring was not closed").saying("--strict");
    assert_eq!(sandbox.files(), ["in.gml"]);
}

#[test]
fn strict_fails_an_input_that_loses_something() {
    let sandbox = Sandbox::with_input(V2.model(&[&generic_object("g", &polygon("p", "0 0 0"))]));
    sandbox.run("convert in.gml -o out.gml --strict").fails().saying("too few points");
}

#[test]
fn strict_accepts_mere_changes() {
    let sandbox = Sandbox::with_input(V2.model(&[&building("b", HEIGHT)]));
    sandbox.run("convert in.gml -o out.gml --to citygml3 --strict").succeeds().saying("changed");
}

#[test]
fn the_report_replaces_no_model_whatever_that_looks_like() {
    let late = format!(r#"{{"version":1,"inputs":["{}"],"CityObjects":{{}}}}"#, "x".repeat(5000));
    let indented = " ".repeat(5000) + "<CityModel/>";
    let sandbox = open_rings(1);
    for model in [r#"{"type":"CityJSON","inputs":[]}"#, &late, &indented, "glTF", r#"{"asset":{}}"#]
    {
        sandbox.write("kept", model);
        sandbox.run("convert in.gml -o out.gml --force --report kept").fails().saying("a model");
        assert_eq!(sandbox.read("kept"), model);
    }
}

#[test]
fn only_a_report_is_replaced_without_force() {
    let sandbox = open_rings(1);
    sandbox.write("report.json", r#"{"inputs":["a.gml"],"name":"my settings"}"#);
    sandbox.run("convert in.gml -o out.gml --report report.json").fails().saying("is no report");
    sandbox.write("report.json", "{\n  \"inputs\": [],\n  \"version\": 1\n}");
    sandbox.run("convert in.gml -o out.gml --report report.json").succeeds();
}

#[test]
fn a_side_file_never_replaces_an_input() {
    let sandbox = Sandbox::new();
    let model = V2.model(&[&generic_object("g", &polygon("p", TRIANGLE))]);
    sandbox.write("a.dbf", &model);
    sandbox.run("convert a.dbf -o a.shp --force").fails().saying("overwrite an input");
    assert_eq!(sandbox.read("a.dbf"), model);
}
