use cityconv_model::Code;

use crate::fixtures::{
    Settings, building, codes, details, nest, polygon, square, validate, validate_with,
};

fn group(id: &str, members: &[&str]) -> String {
    let link = |member| format!(r##"<grp:groupMember xlink:href="#{member}"/>"##);
    let links: String = members.iter().map(link).collect();
    format!(r#"<grp:CityObjectGroup gml:id="{id}">{links}</grp:CityObjectGroup>"#)
}

#[test]
fn a_repeated_id_is_reported_where_it_repeats() {
    let findings = validate(&[building("a", ""), building("b", ""), building("a", "")]);
    assert_eq!(codes(&findings), [Code::IdDuplicate]);
    assert_eq!(findings.listed()[0].line, 4);
}

#[test]
fn a_link_is_broken_only_if_no_member_has_its_target() {
    let findings = validate(&[group("g", &["later", "nowhere"]), building("later", "")]);
    assert_eq!(details(&findings, Code::LinkBroken), ["nowhere"]);
}

#[test]
fn a_link_to_the_wrong_class_is_found_within_and_across_members() {
    let content = r##"<bldg:lod1Solid xlink:href="#a"/>"##;
    let findings = validate(&[building("a", content), building("b", content)]);
    assert_eq!(details(&findings, Code::LinkWrongClass), ["a", "a"]);
}

#[test]
fn groups_may_share_a_group_but_not_form_a_cycle() {
    let shared = [group("a", &["b", "c"]), group("b", &["c"]), group("c", &[])];
    assert_eq!(codes(&validate(&shared)), []);
    let cycle = [group("a", &["b"]), group("b", &["c"]), group("c", &["a"])];
    assert_eq!(details(&validate(&cycle), Code::GroupCycle), ["a"]);
}

#[test]
fn the_first_violations_of_the_file_are_listed_and_all_are_counted() {
    let features = [group("g", &["a", "b", "c", "d", "e", "f"])];
    let findings = validate_with(Settings { listed: 2, ..Settings::default() }, &features);
    assert_eq!(details(&findings, Code::LinkBroken), ["a", "b"]);
    assert_eq!(findings.count(Code::LinkBroken), 6);
}

#[test]
fn a_surface_has_one_material_in_each_theme() {
    let with_themes = |themes: [&str; 2]| {
        let material = nest("app:surfaceDataMember/app:X3DMaterial/app:target", "#s");
        let appearance =
            |theme| nest("app:appearance/app:Appearance", &(nest("app:theme", theme) + &material));
        let polygon = polygon(&[&square(0.0, 1.0)]);
        let surfaces = format!(r#"<gml:MultiSurface gml:id="s">{polygon}</gml:MultiSurface>"#);
        let content = themes.map(appearance).concat() + &nest("bldg:lod1MultiSurface", &surfaces);
        codes(&validate(&[building("a", &content)]))
    };
    assert_eq!(with_themes(["day", "night"]), []);
    assert_eq!(with_themes(["day", "day"]), [Code::SurfacePaintedTwice]);
}
