//! Links, implicit geometry and inline group members come back from a trip as they were.

use cityconv_convert::Format::{self, CityGml2, CityGml3, CityJson, CityJsonSeq};
use cityconv_convert::model::Version;

use crate::support::{converted, differences, document, polygon, surfaces};

/// The text that comes back to 2.0, which `diff` must find equal.
fn back_from(format: Format, features: &[&str]) -> String {
    let source = document(Version::V2, features);
    let back = converted(&converted(&source, format).text, CityGml2).text;
    assert_eq!(differences(&source, &back, 0.0), [""; 0]);
    assert!(!back.contains("cityconv:"), "{back}");
    back
}

fn count(text: &str, element: &str) -> usize {
    text.matches(&format!("</{element}>")).count()
}

fn wall(content: &str) -> String {
    let geometry = surfaces("bldg:lod2MultiSurface", content);
    format!("<bldg:boundedBy><bldg:WallSurface>{geometry}</bldg:WallSurface></bldg:boundedBy>")
}

fn building(content: &str) -> String {
    format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#)
}

fn with_garage(garage_wall: &str) -> String {
    building(&format!(
        r#"{}<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="g">{}</bldg:BuildingPart>
        </bldg:consistsOfBuildingPart>"#,
        wall(&polygon("p", 1)),
        wall(garage_wall)
    ))
}

const TURNED: &str = r##"<gml:OrientableSurface orientation="-"><gml:baseSurface xlink:href="#p"/>
    </gml:OrientableSurface>"##;

#[test]
fn a_linked_polygon_comes_back_once_and_a_copied_one_twice() {
    for format in [CityJson, CityJsonSeq] {
        for (garage_wall, polygons) in [("#p", 1), (TURNED, 1), (&polygon("q", 1), 2)] {
            let back = back_from(format, &[&with_garage(garage_wall)]);
            assert_eq!(count(&back, "gml:Polygon"), polygons);
        }
    }
}

#[test]
fn a_shared_face_that_was_edited_is_a_polygon_of_its_own() {
    let mut city = converted(&document(Version::V2, &[&with_garage("#p")]), CityJson).json();
    city["vertices"].as_array_mut().unwrap().push([0, 0, 9000].into());
    city["CityObjects"]["g"]["geometry"][0]["boundaries"][0][0][2] = 3.into();
    converted(&city.to_string(), CityGml2)
        .has(">1 0 0 1 4 0 1 0 3 1 0 0<")
        .has(">1 0 0 1 4 0 1 0 9 1 0 0<");
}

#[test]
fn a_multi_surface_that_links_the_boundaries_comes_back() {
    let own = surfaces("bldg:lod2MultiSurface", "#p");
    let back = back_from(CityJson, &[&building(&(own + &wall(&polygon("p", 1))))]);
    assert_eq!([count(&back, "bldg:lod2MultiSurface"), count(&back, "gml:Polygon")], [2, 1]);
}

#[test]
fn a_link_in_the_geometry_of_an_ade_comes_back() {
    let zone = surfaces("x:zone", "#p").replacen("<x:zone", r#"<x:zone xmlns:x="urn:x""#, 1);
    let back = back_from(CityJson, &[&building(&(wall(&polygon("p", 1)) + &zone))]);
    assert_eq!([count(&back, "x:zone"), count(&back, "gml:Polygon")], [1, 1]);
}

fn implicit(property: &str, prototype: &str) -> String {
    format!(
        "<{property}><core:ImplicitGeometry>
        <core:transformationMatrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</core:transformationMatrix>
        {prototype}<core:referencePoint><gml:Point><gml:pos>10 20 0</gml:pos></gml:Point>
        </core:referencePoint></core:ImplicitGeometry></{property}>"
    )
}

fn prototype() -> String {
    surfaces("core:relativeGMLGeometry", &polygon("p", 1))
        .replace("<gml:MultiSurface>", r#"<gml:MultiSurface gml:id="shape">"#)
}

#[test]
fn a_prototype_of_two_levels_of_detail_comes_back_once() {
    let first = implicit("frn:lod1ImplicitRepresentation", &prototype());
    let link = r##"<core:relativeGMLGeometry xlink:href="#shape"/>"##;
    let second = implicit("frn:lod2ImplicitRepresentation", link);
    let bench = format!(r#"<frn:CityFurniture gml:id="f">{first}{second}</frn:CityFurniture>"#);
    assert_eq!(count(&back_from(CityJson, &[&bench]), "gml:Polygon"), 1);
}

fn with_implicit_window() -> String {
    building(&format!(
        "<bldg:boundedBy><bldg:WallSurface><bldg:opening><bldg:Window>{}</bldg:Window>
        </bldg:opening></bldg:WallSurface></bldg:boundedBy>",
        implicit("bldg:lod3ImplicitRepresentation", &prototype())
    ))
}

#[test]
fn an_expanded_implicit_geometry_comes_back_implicit() {
    for format in [CityJson, CityGml3] {
        let back = back_from(format, &[&with_implicit_window()]);
        assert_eq!([count(&back, "gml:Polygon"), count(&back, "bldg:lod3MultiSurface")], [1, 0]);
        assert!(back.contains(">1 0 0 1 4 0 1 0 3 1 0 0<"), "{back}");
    }
}

#[test]
fn an_expanded_implicit_geometry_that_was_edited_stays_explicit() {
    let middle = converted(&document(Version::V2, &[&with_implicit_window()]), CityGml3).text;
    converted(&middle.replace("12 28 0", "12 29 0"), CityGml2)
        .has("12 29 0")
        .lacks("ImplicitGeometry");
}

#[test]
fn inline_members_return_into_their_group() {
    let group = |id: &str, member: &str| {
        format!(
            r#"<grp:CityObjectGroup gml:id="{id}"><grp:groupMember role="r">{member}
            </grp:groupMember></grp:CityObjectGroup>"#
        )
    };
    let outer = group("outer", &group("inner", &building(&wall(&polygon("p", 1)))));
    for format in [CityJson, CityJsonSeq, CityGml3] {
        assert_eq!(back_from(format, &[&outer]).matches("cityObjectMember>").count(), 2);
    }
}

#[test]
fn an_interior_of_3_0_comes_back_from_lod4_without_a_note() {
    let room = format!(
        "<bldg:buildingRoom><bldg:BuildingRoom>{}</bldg:BuildingRoom></bldg:buildingRoom>",
        surfaces("core:lod3MultiSurface", &polygon("p", 1))
    );
    let middle = converted(&document(Version::V3, &[&building(&room)]), CityGml2);
    middle.has("lod4MultiSurface");
    converted(&middle.text, CityGml3).has("lod3MultiSurface").lacks("cityconv:");
}

#[test]
fn the_curve_of_a_land_use_returns_from_its_generic_child() {
    let land = r#"<luse:LandUse gml:id="l"><core:lod0MultiCurve><gml:MultiCurve><gml:curveMember>
        <gml:LineString><gml:posList>0 0 0 1 0 0</gml:posList></gml:LineString></gml:curveMember>
        </gml:MultiCurve></core:lod0MultiCurve></luse:LandUse>"#;
    let middle = converted(&document(Version::V3, &[land]), CityJson);
    converted(&middle.text, CityGml3).has(">0 0 0 1 0 0<").lacks("GenericOccupiedSpace");
}
