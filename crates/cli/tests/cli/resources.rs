//! Textures and code lists still resolve from the output.

use crate::support::*;

/// A sandbox with `data/in.gml`, whose building has this content.
fn dataset(content: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("data/in.gml", V2.model(&[&building("b", content)]));
    sandbox
}

fn textured(image: &str) -> Sandbox {
    dataset(&format!(
        "<app:appearance><app:Appearance><app:surfaceDataMember><app:GeoreferencedTexture>\
         <app:imageURI>{image}</app:imageURI>\
         </app:GeoreferencedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"
    ))
}

#[track_caller]
fn convert_elsewhere(sandbox: &Sandbox, flags: &str) -> Element {
    let command = format!("convert data/in.gml -o out/out.gml --report report.json {flags}");
    sandbox.run(&command).succeeds();
    sandbox.xml("out/out.gml")
}

fn written(sandbox: &Sandbox) -> Vec<String> {
    sandbox.files().iter().filter_map(|name| name.strip_prefix("out/")).map(Into::into).collect()
}

#[test]
fn a_texture_is_copied_with_its_world_file_and_nothing_else() {
    let sandbox = textured("maps/a.png");
    for name in ["a.png", "a.pgw", "unused.png"] {
        sandbox.write(&format!("data/maps/{name}"), name);
    }
    assert_eq!(convert_elsewhere(&sandbox, "").values("app:imageURI"), ["maps/a.png"]);
    assert_eq!(written(&sandbox), ["maps/a.pgw", "maps/a.png", "out.gml"]);
    assert_eq!(sandbox.read("out/maps/a.png"), "a.png");
    assert_eq!(sandbox.report().counts(), []);
}

#[test]
fn no_copy_points_to_the_texture_where_it_is() {
    let sandbox = textured("maps/a.png");
    sandbox.write("data/maps/a.png", "image");
    let model = convert_elsewhere(&sandbox, "--no-copy");
    assert_eq!(model.values("app:imageURI"), ["../data/maps/a.png"]);
    assert_eq!(written(&sandbox), ["out.gml"]);
}

#[test]
fn a_code_list_is_copied_or_pointed_to() {
    for (flags, reference, files) in [
        ("", "lists/roof.xml", &["lists/roof.xml", "out.gml"][..]),
        ("--no-copy", "../data/lists/roof.xml", &["out.gml"]),
    ] {
        let sandbox = dataset(r#"<bldg:roofType codeSpace="lists/roof.xml">1</bldg:roofType>"#);
        sandbox.write("data/lists/roof.xml", "<list/>");
        let model = convert_elsewhere(&sandbox, flags);
        assert_eq!(model.values("bldg:roofType/@codeSpace"), [reference]);
        assert_eq!(written(&sandbox), files);
    }
}

#[test]
fn backslashes_escapes_and_letter_case_are_forgiven() {
    let sandbox = textured(r"Maps\old%20wall.PNG");
    sandbox.write("data/maps/old wall.png", "image");
    let model = convert_elsewhere(&sandbox, "");
    assert_eq!(sandbox.read(&format!("out/{}", model.one("app:imageURI").text)), "image");
}

#[test]
fn a_missing_texture_is_reported_and_keeps_its_name() {
    let sandbox = textured("gone.png");
    assert_eq!(convert_elsewhere(&sandbox, "").values("app:imageURI"), ["gone.png"]);
    assert_eq!(sandbox.report().counts(), [("resource-missing", 1)]);
}

#[test]
fn a_uri_that_names_no_file_is_left_alone() {
    let sandbox = textured("urn:example:brick.png");
    assert_eq!(convert_elsewhere(&sandbox, "").values("app:imageURI"), ["urn:example:brick.png"]);
    assert_eq!(sandbox.report().counts(), []);
}

#[test]
fn another_file_of_the_same_name_is_not_replaced() {
    let sandbox = textured("a.png");
    sandbox.write("data/a.png", "new");
    sandbox.write("out/a.png", "old");
    let model = convert_elsewhere(&sandbox, "--force");
    assert_eq!(sandbox.read("out/a.png"), "old");
    assert_eq!(sandbox.read(&format!("out/{}", model.one("app:imageURI").text)), "new");
}

#[test]
fn a_file_outside_the_dataset_is_copied_only_from_the_resource_root() {
    let sandbox = textured("../a.png");
    sandbox.write("a.png", "image");
    assert_eq!(convert_elsewhere(&sandbox, "").values("app:imageURI"), ["../a.png"]);
    assert_eq!(written(&sandbox), ["out.gml"]);
    assert_eq!(sandbox.report().counts(), [("resource-outside", 1)]);

    let model = convert_elsewhere(&sandbox, "--force --resource-root .");
    assert_eq!(model.values("app:imageURI"), ["up1/a.png"]);
    assert_eq!(written(&sandbox), ["out.gml", "up1/a.png"]);
}
