//! What `diff` sees, and what it rightly does not.

use cityconv_convert::Format;
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;

use crate::support::{converted, differences, document, polygon, surfaces};

const TEXTURE: &str = r##"<app:appearance><app:Appearance><app:theme>day</app:theme><app:surfaceDataMember>
<app:ParameterizedTexture><app:imageURI>wall.png</app:imageURI><app:target uri="#p"><app:TexCoordList>
<app:textureCoordinates ring="#p-ring">0 0 1 0 0 1 0 0</app:textureCoordinates></app:TexCoordList></app:target>
</app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##;
const SHED: &str = r#"<bldg:Building gml:id="shed"/>"#;

fn house() -> String {
    let wall = surfaces("bldg:lod2MultiSurface", &polygon("p", 5));
    let building = format!(
        r#"<bldg:Building gml:id="house">{TEXTURE}<bldg:function>1000</bldg:function><bldg:roofType>3100</bldg:roofType>
        <bldg:boundedBy><bldg:WallSurface gml:id="wall">{wall}</bldg:WallSurface></bldg:boundedBy></bldg:Building>"#
    );
    document(V2, &[&building, SHED])
}

/// The differences that replacing one text in the house makes.
fn after(old: &str, new: &str) -> Vec<String> {
    assert!(house().contains(old));
    differences(&house(), &house().replace(old, new), 0.0005)
}

#[test]
fn one_moved_vertex_is_found() {
    assert_eq!(
        after("5 4 0", "5 4.002 0"),
        ["wall: changed geometry LoD2 polygon at 5 0 0: vertex 5 4 0 → 5 4.002 0"]
    );
}

#[test]
fn a_move_within_the_tolerance_is_no_difference() {
    assert_eq!(differences(&house(), &house().replace("5 4 0", "5 4.002 0"), 0.003), [""; 0]);
}

#[test]
fn one_turned_face_is_found() {
    assert_eq!(
        after("5 4 0 5 0 3", "5 0 3 5 4 0"),
        ["wall: changed geometry LoD2 polygon at 5 0 0: as it was → turned round"]
    );
}

#[test]
fn one_changed_value_is_found() {
    assert_eq!(after("3100", "3200"), ["house: changed attribute roofType: 3100 → 3200"]);
}

#[test]
fn one_lost_texture_is_found() {
    assert_eq!(
        after(TEXTURE, ""),
        [
            r#"wall: removed appearance of LoD2 polygon at 5 0 0: front in theme "day": texture wall.png"#
        ]
    );
}

#[test]
fn shifted_texture_coordinates_are_found() {
    assert_eq!(
        after("0 0 1 0 0 1 0 0", "0 0 0.9 0 0 1 0 0"),
        ["wall: changed appearance of LoD2 polygon at 5 0 0: texture coordinates → others"]
    );
}

#[test]
fn one_missing_object_is_found() {
    assert_eq!(
        after(&format!("<core:cityObjectMember>{SHED}</core:cityObjectMember>"), ""),
        ["shed: removed object"]
    );
}

#[test]
fn a_changed_surface_type_is_found() {
    let expected = [
        "wall: changed object: WallSurface → RoofSurface",
        "wall: changed surface type of LoD2 polygon at 5 0 0: WallSurface → RoofSurface",
    ];
    assert_eq!(after("WallSurface", "RoofSurface"), expected);
}

#[test]
fn prefixes_order_and_the_start_of_a_ring_do_not_matter() {
    let other = house()
        .replace("bldg:", "b:")
        .replace("xmlns:bldg", "xmlns:b")
        .replace(
            "<b:function>1000</b:function><b:roofType>3100</b:roofType>",
            "<b:roofType>3100</b:roofType><b:function>1000</b:function>",
        )
        .replace("5 0 0 5 4 0 5 0 3 5 0 0", "5 4.0 0 5 0 3 5 0 0 5 4.0 0")
        .replace("0 0 1 0 0 1 0 0", "1 0 0 1 0 0 1 0");
    assert_eq!(differences(&house(), &other, 0.0005), [""; 0]);
}

#[test]
fn a_link_into_another_member_equals_a_copy() {
    let land = |id: &str, content: &str| {
        format!(
            r#"<luse:LandUse gml:id="{id}">{}</luse:LandUse>"#,
            surfaces("luse:lod1MultiSurface", content)
        )
    };
    let owner = land("a", &polygon("p", 1));
    let linked = document(V2, &[&owner, &land("b", "#p")]);
    let copied = document(V2, &[&land("b", &polygon("q", 1)), &owner]);
    assert_eq!(differences(&linked, &copied, 0.0005), [""; 0]);
}

#[test]
fn objects_without_an_id_find_each_other_in_any_order() {
    let tree = |species| {
        format!(
            "<veg:SolitaryVegetationObject><veg:species>{species}</veg:species></veg:SolitaryVegetationObject>"
        )
    };
    let first = document(V2, &[&tree("oak"), &tree("ash")]);
    let second = document(V2, &[&tree("elm"), &tree("oak")]);
    assert_eq!(differences(&first, &second, 0.0005), [": changed attribute species: ash → elm"]);
}

#[test]
fn a_string_counts_by_its_spelling_and_a_number_by_its_value() {
    let with = |kind: &str, value: &str| {
        document(
            V2,
            &[&format!(
                r#"<bldg:Building gml:id="b"><gen:{kind}Attribute name="n"><gen:value>{value}</gen:value></gen:{kind}Attribute></bldg:Building>"#
            )],
        )
    };
    assert_eq!(
        differences(&with("string", "12.10"), &with("string", "12.1"), 0.0),
        ["b: changed attribute n: 12.10 → 12.1"]
    );
    assert_eq!(differences(&with("double", "+.50"), &with("double", "0.5"), 0.0), [""; 0]);
}

#[test]
fn another_vertical_datum_and_another_crs_of_one_member_are_found() {
    let with = |names: [&str; 2]| {
        let object = |(id, name)| {
            format!(
                r#"<frn:CityFurniture gml:id="{id}"><frn:lod1Geometry><gml:Point srsName="EPSG:{name}"><gml:pos>1 2 3</gml:pos></gml:Point></frn:lod1Geometry></frn:CityFurniture>"#
            )
        };
        document(V2, &[&object(("a", names[0])), &object(("b", names[1]))])
    };
    assert_eq!(
        differences(&with(["25832+7837", "25833"]), &with(["25832+5783", "31467"]), 0.0),
        [
            ": changed attribute CRS: EPSG:25832+7837 → EPSG:25832+5783",
            "b: changed attribute CRS: EPSG:25833 → EPSG:31467"
        ]
    );
}

#[test]
fn a_moved_break_line_is_found_and_cityjson_carries_it() {
    let terrain = document(
        V2,
        &[
            r#"<dem:TINRelief gml:id="t"><dem:lod>1</dem:lod><dem:tin><gml:Tin><gml:trianglePatches><gml:Triangle><gml:exterior><gml:LinearRing>
        <gml:posList>0 0 0 4 0 0 0 4 0 0 0 0</gml:posList></gml:LinearRing></gml:exterior></gml:Triangle></gml:trianglePatches>
        <gml:breakLines><gml:LineStringSegment><gml:posList>1 1 7 2 2 7</gml:posList></gml:LineStringSegment></gml:breakLines></gml:Tin></dem:tin></dem:TINRelief>"#,
        ],
    );
    assert_eq!(
        differences(&terrain, &terrain.replace("2 2 7", "2 2 9"), 0.0),
        ["t: changed geometry LoD1 curve at 1 1 7: vertex 2 2 7 → 2 2 9"]
    );
    let there = converted(&terrain, Format::CityJson);
    there.reports(Code::GeometryLost, 0).reports(Code::ContentCarried, 1);
    let back = converted(&there.text, Format::CityGml2);
    // A TIN that stands alone gets a relief feature around it.
    assert_eq!(differences(&terrain, &back.text, 0.0), [": added object"]);
    assert_eq!(back.text.matches("<dem:tin>").count(), 1);
}
