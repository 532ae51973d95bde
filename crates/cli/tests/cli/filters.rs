//! Filters leave nothing dangling, and report nothing.

use crate::support::*;

fn filtered(version: Version, content: &str, flags: &str) -> (Element, Sandbox) {
    let sandbox = Sandbox::new();
    sandbox.write("in/in.gml", version.document(content));
    for name in ["a.png", "b.png"] {
        sandbox.write(&format!("in/{name}"), name);
    }
    sandbox.run(&format!("convert in/in.gml -o out/x.gml --report report.json {flags}")).succeeds();
    assert_eq!(sandbox.report().counts(), []);
    (sandbox.xml("out/x.gml"), sandbox)
}

fn members(features: &[&str]) -> String {
    features
        .iter()
        .map(|feature| format!("<core:cityObjectMember>{feature}</core:cityObjectMember>"))
        .collect()
}

fn shape(lod: u8, id: &str, x: u32) -> String {
    multi_surface(
        &format!("bldg:lod{lod}MultiSurface"),
        &[&polygon(id, &format!("{x} 0 1 {} 0 1 {x} 3 1 {x} 0 1", x + 4))],
    )
}

fn global(theme: &str, image: &str, surface: &str) -> String {
    texture(theme, image, surface).replace("app:appearance>", "app:appearanceMember>")
}

/// Two buildings with a global texture each, a tree, and a group of all.
fn street() -> String {
    let group = r##"<grp:CityObjectGroup gml:id="g"><grp:groupMember xlink:href="#a"/><grp:groupMember xlink:href="#b"/></grp:CityObjectGroup>"##;
    members(&[
        &building("a", &shape(1, "pa", 0)),
        &building("b", &shape(1, "pb", 100)),
        r#"<veg:SolitaryVegetationObject gml:id="t"/>"#,
        group,
    ]) + &global("day", "a.png", "pa")
        + &global("night", "b.png", "pb")
}

#[test]
fn types_are_named_in_any_case() {
    assert_eq!(
        filtered(V2, &street(), "--type building,SolitaryVegetationObject").0.member_ids(),
        ["a", "b", "t"]
    );
}

#[test]
fn what_goes_takes_its_group_link_and_its_texture_along() {
    for flags in ["--id b,g", "--bbox 104,3,200,200"] {
        let (model, sandbox) = filtered(V2, &street(), flags);
        assert_eq!(
            (model.member_ids(), model.values("grp:groupMember/@xlink:href")),
            (vec!["b", "g"], vec!["#b"])
        );
        assert_eq!(
            (model.values("app:theme"), sandbox.files_in("out")),
            (vec!["night"], vec!["b.png".into(), "x.gml".into()])
        );
    }
}

#[test]
fn json_gets_only_the_children_and_images_that_stay() {
    let (_, sandbox) = filtered(V2, &street(), "");
    sandbox.run("convert in/in.gml -o json/x.json --id b,g").succeeds();
    assert_eq!(
        sandbox.json("json/x.json")["CityObjects"]["g"]["children"],
        serde_json::json!(["b"])
    );
    assert_eq!(sandbox.files_in("json"), ["b.png", "x.json"]);
}

#[test]
fn a_theme_or_no_appearance_leaves_only_its_images() {
    assert_eq!(filtered(V2, &street(), "--theme day").1.files_in("out"), ["a.png", "x.gml"]);
    let local = members(&[&building("c", &(texture("day", "a.png", "pc") + &shape(1, "pc", 0)))]);
    let (model, sandbox) = filtered(V2, &(street() + &local), "--no-appearance");
    assert_eq!(
        (
            model.all("app:Appearance").len(),
            model.all("gml:Polygon").len(),
            sandbox.files_in("out").len()
        ),
        (0, 3, 1)
    );
}

#[test]
fn a_lod_keeps_linked_geometry_and_drops_emptied_objects() {
    let wall = format!(
        "<bldg:boundedBy><bldg:WallSurface>{}</bldg:WallSurface></bldg:boundedBy>",
        shape(2, "wall", 0)
    );
    let block = multi_surface("bldg:lod1MultiSurface", &[&surface_link("#wall")]);
    let both = building(
        "both",
        &[texture("day", "a.png", "fine"), block, shape(2, "fine", 9), wall].concat(),
    );
    let (model, sandbox) =
        filtered(V2, &members(&[&both, &building("only2", &shape(2, "p", 0))]), "--lod 1");
    assert_eq!(
        (model.member_ids(), model.one("bldg:Building").child_names()),
        (vec!["both"], vec!["bldg:lod1MultiSurface"])
    );
    assert_eq!(
        (model.values("gml:Polygon/@gml:id"), sandbox.files_in("out").len()),
        (vec!["wall"], 1)
    );
}

#[test]
fn what_is_linked_from_a_removed_feature_moves_in_with_its_look() {
    let address = r#"<bldg:address><core:Address gml:id="street"><gml:name>Main</gml:name><core:xalAddress><xal:AddressDetails/></core:xalAddress></core:Address></bldg:address>"#;
    let owner =
        building("owner", &[&texture("day", "a.png", "p"), &shape(1, "p", 0), address].concat());
    let user = building(
        "user",
        &(multi_surface("bldg:lod1MultiSurface", &[&surface_link("#p")])
            + r##"<bldg:address xlink:href="#street"/>"##),
    );
    let (model, _) = filtered(V2, &members(&[&owner, &user]), "--id user");
    assert_eq!(
        (model.values("core:Address/gml:name"), model.values("*/@xlink:href")),
        (vec!["Main"], vec![])
    );
    assert_eq!(
        model.values("app:target/@uri"),
        [format!("#{}", model.values("gml:Polygon/@gml:id")[0])]
    );
}

#[test]
fn a_group_keeps_the_inline_members_that_pass() {
    let inline = |id| format!("<grp:groupMember>{}</grp:groupMember>", building(id, ""));
    let group = format!(
        r#"<grp:CityObjectGroup gml:id="g">{}{}</grp:CityObjectGroup>"#,
        inline("a"),
        inline("b")
    );
    assert_eq!(
        filtered(V2, &members(&[&group]), "--id b").0.values("bldg:Building/@gml:id"),
        ["b"]
    );
    assert_eq!(
        filtered(V2, &members(&[&group]), "--id g").0.values("bldg:Building/@gml:id"),
        ["a", "b"]
    );
}

#[test]
fn a_role_goes_with_its_member_in_3_0() {
    let role = |id| {
        format!(
            r##"<grp:groupMember><grp:Role><grp:groupMember xlink:href="#{id}"/></grp:Role></grp:groupMember>"##
        )
    };
    let group = format!(
        r#"<grp:CityObjectGroup gml:id="g">{}{}</grp:CityObjectGroup>"#,
        role("a"),
        role("b")
    );
    let (model, _) =
        filtered(V3, &members(&[&building("a", ""), &building("b", ""), &group]), "--id g,a");
    assert_eq!((model.all("grp:Role").len(), model.values("*/@xlink:href")), (1, vec!["#a"]));
}
