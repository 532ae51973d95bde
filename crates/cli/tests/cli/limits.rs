//! Past a limit, the refusal is clear and needs little memory.
#![cfg(unix)]

use crate::support::*;

#[track_caller]
fn assert_refused(sandbox: &Sandbox, cause: &str) {
    sandbox
        .shell("ulimit -v 700000; cityconv convert in.gml -o out.glb -j 2")
        .fails()
        .saying("error: in.gml")
        .saying(cause);
    assert_eq!(sandbox.files(), ["in.gml"]);
}

/// Surfaces of which each links the next this many times.
fn chain(length: usize, links: usize) -> Sandbox {
    let step = |number: usize| {
        format!(
            r#"<gml:CompositeSurface gml:id="s{number}">{}</gml:CompositeSurface>"#,
            surface_link(&format!("#s{}", number + 1)).repeat(links)
        )
    };
    let surfaces: Vec<String> =
        (0..length).map(step).chain([polygon(&format!("s{length}"), TRIANGLE)]).collect();
    Sandbox::with_input(V2.model(&[&building(
        "b",
        &multi_surface(
            "bldg:lod2MultiSurface",
            &surfaces.iter().map(String::as_str).collect::<Vec<_>>(),
        ),
    )]))
}

#[test]
fn nesting() {
    let nested = "<ade:a>".repeat(100_000) + &"</ade:a>".repeat(100_000);
    assert_refused(&Sandbox::with_input(V2.model(&[&building("b", &nested)])), "limit of 100");
    let nested = "[".repeat(100_000) + &"]".repeat(100_000);
    let json = format!(
        r#"{{"type":"CityJSON","vertices":[],"CityObjects":{{"b":{{"type":"Building","attributes":{{"a":{nested}}}}}}}}}"#
    );
    assert_refused(&Sandbox::with_input(json), "limit");
}

#[test]
fn link_depth() {
    assert_refused(&chain(10_000, 1), "limit of 128 levels");
}

#[test]
fn link_expansion() {
    assert_refused(&chain(30, 10), "links expand the geometry beyond the limit");
}

#[test]
fn the_size_of_a_member() {
    let starts = [
        V2.model(&[&building("b", "CUT")]).split("CUT").next().unwrap().into(),
        String::from(r#"{"CityObjects":{"b":{"attributes":{"a":""#),
    ];
    for start in starts {
        let sandbox = Sandbox::with_input(start);
        // The rest is a hole in the file, which takes no room on disk.
        std::fs::File::options()
            .write(true)
            .open(sandbox.path().join("in.gml"))
            .unwrap()
            .set_len(1100 << 20)
            .unwrap();
        assert_refused(&sandbox, "larger than the limit of 1024 MiB");
    }
}

#[test]
fn decompression() {
    let bomb = gzip(&[b' '; 1 << 20]).repeat(100);
    assert_refused(&Sandbox::with_input(bomb), "limit of 200 times its size");
    assert_refused(
        &Sandbox::with_input(zip(&[("a.gml", &" ".repeat(33 << 20))])),
        "limit of 200 times its size",
    );
}

#[test]
fn tags_attributes_and_namespaces() {
    let with = |attributes: String| {
        Sandbox::with_input(V2.model(&[&building("b", &format!("<ade:a {attributes}/>"))]))
    };
    assert_refused(
        &with((0..1001).map(|number| format!(r#" a{number}="""#)).collect()),
        "more than 1000",
    );
    assert_refused(
        &with((0..1001).map(|number| format!(r#" xmlns:a{number}="urn:{number}""#)).collect()),
        "limit of 1000 namespaces",
    );
    assert_refused(
        &Sandbox::with_input(format!(r#"<CityModel a="{}"/>"#, "x".repeat(1 << 20))),
        "longer than 1 MiB",
    );
}

#[test]
fn no_entity_is_read_or_expanded() {
    for entity in [r#"SYSTEM "in.gml""#, r#""text""#] {
        let input = format!(
            "<!DOCTYPE CityModel [<!ENTITY e {entity}>]>{}",
            V2.model(&[&building("b", "<gml:name>&e;</gml:name>")])
        );
        assert_refused(&Sandbox::with_input(input), "no other is read");
    }
}

#[test]
fn a_link_or_an_absolute_path_copies_nothing_from_outside() {
    let sandbox = Sandbox::new();
    sandbox.write("secret.png", "secret");
    let absolute = sandbox.path().join("secret.png");
    sandbox.write(
        "data/in.gml",
        V2.model(&[&building(
            "b",
            &(texture("a", "link.png", "p") + &texture("b", absolute.to_str().unwrap(), "p")),
        )]),
    );
    std::os::unix::fs::symlink(absolute, sandbox.path().join("data/link.png")).unwrap();
    sandbox.run("convert data/in.gml -o out/x.gml").succeeds().saying("--resource-root");
    assert_eq!(sandbox.files_in("out"), ["x.gml"]);
}

#[test]
fn plateau_s_code_lists_are_part_of_the_dataset() {
    let sandbox = Sandbox::new();
    sandbox.write("city/codelists/roof.xml", "<list/>");
    sandbox.write(
        "city/udx/bldg/in.gml",
        V2.model(&[&building(
            "b",
            r#"<bldg:roofType codeSpace="../../codelists/roof.xml">1</bldg:roofType>"#,
        )]),
    );
    sandbox.run("convert city/udx/bldg/in.gml -o out/x.gml").succeeds();
    assert_eq!(sandbox.files_in("out"), ["up2/codelists/roof.xml", "x.gml"]);
}

#[test]
fn a_long_value_that_thousands_of_parts_inherit_is_refused() {
    let part = "<bldg:consistsOfBuildingPart><bldg:BuildingPart/></bldg:consistsOfBuildingPart>";
    let content =
        format!("<gml:description>{}</gml:description>{}", "x".repeat(1 << 20), part.repeat(1100));
    let sandbox = Sandbox::with_input(V2.model(&[&building("b", &content)]));
    sandbox.run("convert in.gml -o out.glb").fails().saying("the limit of 1 GiB");
    sandbox.run("convert in.gml -o out.json").succeeds();
}

#[test]
fn a_cityjson_object_with_millions_of_values_is_refused() {
    let objects = format!(
        r#"{{"b":{{"type":"Building","attributes":{{"a":[{}0]}}}}}}"#,
        "0,".repeat(5_000_000)
    );
    let sandbox = Sandbox::with_input(format!(
        r#"{{"type":"CityJSON","CityObjects":{objects},"vertices":[]}}"#
    ));
    sandbox.run("info in.gml").fails().saying("the limit of 5000000 values");
}

#[test]
fn two_thousand_parts_need_few_open_files() {
    let buildings: Vec<String> =
        (0..2000).map(|number| building(&format!("b{number}"), "")).collect();
    Sandbox::with_input(V2.model(&buildings.iter().map(String::as_str).collect::<Vec<_>>()))
        .shell(
            "ulimit -n 64; cityconv convert in.gml -o out --split count:1 -j 32 \
             && [ $(ls out | wc -l) -eq 2000 ] && grep -q b1999 out/part_002000.gml",
        )
        .succeeds();
}
