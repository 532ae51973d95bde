//! The command line itself.

use crate::support::*;

#[test]
fn wrong_usage_exits_with_2_and_names_the_mistake() {
    let sandbox = Sandbox::with_input(V2.model(&[]));
    for (arguments, hint) in [
        ("", "Usage"),
        ("transmogrify", "transmogrify"),
        ("convert -o out.gml", "INPUT"),
        ("convert in.gml", "--output"),
        ("convert in.gml -o out.gml --to citygml4", "citygml3"),
        ("convert in.gml -o out.gml --sideways", "--sideways"),
        ("convert in.gml -o out.gml -j 0", "--jobs"),
        ("convert in.gml -o out.gml --max-findings many", "--max-findings"),
        ("convert in.gml -o out.gml -q -v", "--quiet"),
    ] {
        sandbox.run(arguments).rejects_usage().saying(hint);
    }
    assert_eq!(sandbox.files(), ["in.gml"]);
}

#[test]
fn help_and_version_go_to_standard_output() {
    let sandbox = Sandbox::new();
    assert!(sandbox.run("convert --help").succeeds().stdout.contains("--strict"));
    let version = sandbox.run("--version").succeeds().stdout;
    assert_eq!(version.trim(), concat!("cityconv ", env!("CARGO_PKG_VERSION")));
}

#[test]
fn help_has_an_example_for_each_use() {
    let help = Sandbox::new().run("--help").succeeds().stdout;
    for example in ["--resume", "--to citygml3", "--to 3dtiles"] {
        assert!(help.contains(example), "{help}");
    }
}

#[test]
fn completions_and_manual_pages_know_the_options() {
    let sandbox = Sandbox::new();
    assert!(sandbox.run("completions bash").succeeds().stdout.contains("--planarity-angle"));
    sandbox.run("manual man").succeeds();
    assert!(sandbox.read("man/cityconv-convert.1").contains("footprints"));
}

#[test]
fn short_help_fits_a_screen_and_long_help_has_the_rest() {
    let sandbox = Sandbox::new();
    for command in ["convert", "view"] {
        let short = sandbox.run(&format!("{command} -h")).succeeds().stdout;
        assert!(short.lines().count() <= 45, "{short}");
        assert!(short.contains("--source-crs") && !short.contains("--geoid"), "{short}");
        let long = sandbox.run(&format!("{command} --help")).succeeds().stdout;
        assert!(long.contains("--geoid") && long.contains("Examples:"), "{long}");
    }
}
