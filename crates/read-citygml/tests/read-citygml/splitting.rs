//! Properties that hold more than their one object.

use cityconv_driver::Source;
use cityconv_model::vocabulary::bldg;
use cityconv_model::{Code, Property, Shape};

use crate::reading::{building, model, open, read, read_building};

const TWO: &str = "<bldg:Building gml:id='a'/><bldg:Building gml:id='b'/>";

#[test]
fn each_feature_is_top_level_however_it_is_wrapped() {
    let members = building("a", "") + &building("b", "");
    for content in [
        format!("<cityObjectMember>{TWO}</cityObjectMember>"),
        format!("<gml:featureMember>{TWO}</gml:featureMember>"),
        format!("<gml:featureMembers>{TWO}</gml:featureMembers>"),
        format!("<cityObjectMembers>{members}</cityObjectMembers>"),
        format!("<cityObjectMember>{members}</cityObjectMember>"),
        format!("<cityObjectMember><CityModel>{members}</CityModel></cityObjectMember>"),
    ] {
        let contents = read(&model(&content)).unwrap();
        let features = contents.members.iter().flat_map(|member| member.features());
        let ids: Vec<_> = features.filter_map(|feature| feature.id.as_deref()).collect();
        assert_eq!(ids, ["a", "b"], "{content}");
    }
}

#[test]
fn two_geometries_in_a_property_get_one_each() {
    let contents = read_building(
        "<bldg:lod2MultiSurface><gml:MultiSurface/><gml:MultiSurface/></bldg:lod2MultiSurface>",
    );
    assert_eq!(
        contents.feature().all(bldg::lod2MultiSurface).filter_map(Property::geometry).count(),
        2
    );
    assert_eq!(contents.findings(), [(Code::PropertySplit, "bldg:lod2MultiSurface")]);
}

#[test]
fn text_beside_a_feature_costs_only_the_text() {
    let contents = read_building("<bldg:boundedBy>oops<bldg:RoofSurface/></bldg:boundedBy>");
    assert_eq!(contents.feature().children().count(), 1);
    assert_eq!(contents.findings()[1], (Code::ContentUnreadable, "text in bldg:boundedBy"));
}

#[test]
fn text_beside_the_value_of_a_generic_attribute_is_reported() {
    let contents =
        read_building("<gen:intAttribute name='n'>3<gen:value>4</gen:value>5</gen:intAttribute>");
    assert_eq!(contents.findings(), [(Code::ContentUnreadable, "text between elements"); 2]);
}

fn ring(x: i32) -> String {
    let list = format!("{x} 0 0 {} 0 0 {x} 1 0 {x} 0 0", x + 1);
    format!("<gml:LinearRing><gml:posList>{list}</gml:posList></gml:LinearRing>")
}

#[test]
fn exteriors_side_by_side_become_patches() {
    let polygon =
        format!("<gml:Polygon><gml:exterior>{}{}</gml:exterior></gml:Polygon>", ring(0), ring(5));
    let contents = read_building(&format!("<bldg:lod2Geometry>{polygon}</bldg:lod2Geometry>"));
    let (geometry, node) = contents.geometry();
    assert_eq!((geometry.shape(node), geometry.children(node).len()), (Shape::Surface, 2));
    assert_eq!(contents.findings(), [(Code::BoundaryRepaired, "")]);
}

#[test]
fn an_empty_exterior_gives_way_to_the_interior() {
    let polygon = format!(
        "<gml:Polygon><gml:exterior/><gml:interior>{}</gml:interior></gml:Polygon>",
        ring(0)
    );
    let contents = read_building(&format!("<bldg:lod2Geometry>{polygon}</bldg:lod2Geometry>"));
    let (geometry, node) = contents.geometry();
    assert_eq!(geometry.children(node).len(), 1);
    assert_eq!(contents.findings(), [(Code::BoundaryRepaired, "")]);
}

#[test]
fn a_member_with_an_appearance_and_a_building_is_no_mere_appearance() {
    for (rest, is_appearance) in [("", true), (TWO, false)] {
        let member = format!("<cityObjectMember><app:Appearance/>{rest}</cityObjectMember>");
        assert_eq!(open(&model(&member)).unwrap().chunks()[0].is_appearance, is_appearance);
    }
}

#[test]
fn escaped_white_space_after_an_object_is_no_second_one() {
    let contents = read_building("<bldg:lod1Solid><gml:Solid/>&#xD;\n</bldg:lod1Solid>");
    assert_eq!(contents.findings(), []);
    assert!(contents.feature().properties[0].geometry().is_some());
}
