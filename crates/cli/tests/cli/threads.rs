//! The number of threads changes nothing but the time.

use crate::support::*;

const BUILDINGS: usize = 3000;

/// About 4 MB, in which each building has this extra content.
fn large_input(extra: impl Fn(usize) -> String) -> Sandbox {
    let house = |n| {
        let surface = polygon(&format!("p{n}"), &format!("{n} 0 1 4 0 1 0 3 1"));
        let surfaces = multi_surface("bldg:lod2MultiSurface", &[&surface]);
        let padding = "x".repeat(1000);
        let content = format!("<gml:description>{padding}</gml:description>{surfaces}{}", extra(n));
        building(&format!("b{n}"), &content)
    };
    let houses: Vec<_> = (0..BUILDINGS).map(house).collect();
    Sandbox::with_input(V2.model(&houses.iter().map(String::as_str).collect::<Vec<_>>()))
}

#[track_caller]
fn assert_same_for_any_threads(sandbox: &Sandbox) {
    let run = |threads| {
        let command = "convert in.gml -o out.gml --to citygml3 --force --report report.json";
        sandbox.run(&format!("{command} -j {threads}")).succeeds();
        (sandbox.read("out.gml"), sandbox.read("report.json"))
    };
    let single = run(1);
    for threads in [2, 7] {
        assert!(run(threads) == single, "-j {threads} differs from -j 1");
    }
}

#[test]
fn members_and_findings_keep_their_order() {
    let sandbox = large_input(|_| String::new());
    assert_same_for_any_threads(&sandbox);
    let ids: Vec<_> = (0..BUILDINGS).map(|n| format!("b{n}")).collect();
    assert!(sandbox.xml("out.gml").member_ids() == ids);
    assert_eq!(sandbox.report().counts(), [("ring-not-closed", 3000)]);
    assert_eq!(sandbox.report().listed("ring-not-closed", "line"), Vec::from_iter(2..102));
}

#[test]
fn copied_geometry_and_repaired_ids_are_the_same() {
    let sandbox = large_input(|n| match n % 200 {
        0 => {
            let far = surface_link(&format!("#p{}", BUILDINGS - 1 - n));
            multi_surface("bldg:lod3MultiSurface", &[&far, &polygon("twin", TRIANGLE)])
        }
        _ => String::new(),
    });
    assert_same_for_any_threads(&sandbox);
    let report = sandbox.report();
    assert_eq!(report.0["counts"]["geometry-copied"], 15);
    // Fourteen polygons and their rings.
    assert_eq!(report.0["counts"]["id-repeated"], 28);
}

#[test]
fn the_first_fault_in_the_file_is_the_one_reported() {
    let sandbox = large_input(|n| if n >= 1500 { "<a></b>".into() } else { String::new() });
    for threads in [1, 7] {
        let run = sandbox.run(&format!("convert in.gml -o out.gml -j {threads}"));
        run.fails().saying("in.gml, line 1502");
    }
}
