//! The rules of 3.0 for linked geometry.

use cityconv_convert::Format::{CityGml2, CityGml3};
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;

use crate::support::{converted, differences, document, polygon, surfaces};

fn land(id: &str, content: &str) -> String {
    format!(
        r#"<luse:LandUse gml:id="{id}">{}</luse:LandUse>"#,
        surfaces("luse:lod1MultiSurface", content)
    )
}

fn red(target: &str) -> String {
    let material = format!(
        "<app:X3DMaterial><app:diffuseColor>1 0 0</app:diffuseColor><app:target>{target}</app:target></app:X3DMaterial>"
    );
    format!(
        "<app:Appearance><app:surfaceDataMember>{material}</app:surfaceDataMember></app:Appearance>"
    )
}

fn building(content: &str) -> String {
    document(V2, &[&format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#)])
}

fn wall(content: &str) -> String {
    format!(
        "<bldg:boundedBy><bldg:WallSurface>{}</bldg:WallSurface></bldg:boundedBy>",
        surfaces("bldg:lod2MultiSurface", content)
    )
}

#[test]
fn geometry_linked_across_megabytes_is_copied_with_its_global_appearance_and_related_both_ways() {
    let between: Vec<String> =
        (0..5000).map(|n| land(&format!("l{n}"), &polygon(&format!("p{n}"), n))).collect();
    let first = land("first", "#shared");
    let owner = land("owner", &polygon("shared", 77_777));
    let appearance = red("#shared");
    let members: Vec<&str> = [&first]
        .into_iter()
        .chain(&between)
        .chain([&owner, &appearance])
        .map(String::as_str)
        .collect();
    let source = document(V2, &members);
    let output = converted(&source, CityGml3);
    output.reports(Code::GeometryCopied, 1).lacks(r##"xlink:href="#shared""##);
    for (id, other) in [("first", "owner"), ("owner", "first")] {
        let line =
            output.text.lines().find(|line| line.contains(&format!(r#"gml:id="{id}""#))).unwrap();
        assert!(
            line.contains(&format!(
                r##">shared</core:relationType><core:relatedTo xlink:href="#{other}"/>"##
            )),
            "{line}"
        );
        assert!(line.contains("77777 4 0"), "{line}");
    }
    assert_eq!(output.text.matches("<app:target>").count(), 2);
    assert_eq!(differences(&source, &converted(&output.text, CityGml2).text, 0.0), [""; 0]);
}

#[test]
fn a_copy_takes_the_local_appearance_of_its_owner_along() {
    let owner = land("a", &polygon("p", 1)).replace(
        "<luse:lod1",
        &format!("<app:appearance>{}</app:appearance><luse:lod1", red("#p")),
    );
    let output = converted(&document(V2, &[&owner, &land("b", "#p")]), CityGml3);
    assert!(output.text.lines().any(|line| line.contains(r#"gml:id="b""#) && line.contains("<app:diffuseColor>1 0 0<")), "{}", output.text);
}

#[test]
fn geometry_linked_across_levels_of_detail_is_copied() {
    let source = building(
        &(surfaces("bldg:lod2MultiSurface", &polygon("p", 1))
            + &surfaces("bldg:lod3MultiSurface", "#p")),
    );
    let output = converted(&source, CityGml3);
    output.reports(Code::GeometryCopied, 1).lacks("xlink:href");
    assert_eq!(output.text.matches("1 0 0 1 4 0 1 0 3 1 0 0").count(), 2);
}

#[test]
fn a_polygon_moves_into_the_boundary_that_linked_it() {
    converted(&building(&(surfaces("bldg:lod2MultiSurface", &polygon("p", 1)) + &wall("#p"))), CityGml3)
        .has(r#"<con:WallSurface><core:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="p">"#)
        .has(r##"</core:boundary><core:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember xlink:href="#p"/>"##);
}

#[test]
fn a_polygon_that_space_and_boundary_both_hold_is_kept_once() {
    let output = converted(
        &building(
            &(surfaces("bldg:lod2MultiSurface", &polygon("twin", 1)) + &wall(&polygon("p", 1))),
        ),
        CityGml3,
    );
    output
        .has(r##"<gml:surfaceMember xlink:href="#p"/>"##)
        .lacks("twin")
        .reports(Code::GeometryShared, 1);
}
