//! Writing CityJSON and CityJSONSeq.

use cityconv_convert::Format::{CityGml2, CityJson, CityJsonSeq};
use cityconv_convert::Options;
use cityconv_convert::model::Code;
use cityconv_convert::model::Version::V2;
use serde_json::{Value, json};

use crate::support::{
    converted, converted_with, differences, document, module, polygon, surfaces, testdata,
};

fn building(content: &str) -> String {
    document(V2, &[&format!(r#"<bldg:Building gml:id="b">{content}</bldg:Building>"#)])
}

fn in_crs(name: &str, positions: &str) -> String {
    let ring = format!(
        "<gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>{positions}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"
    );
    building(
        &surfaces("bldg:lod2MultiSurface", &ring)
            .replace("<gml:MultiSurface>", &format!(r#"<gml:MultiSurface srsName="{name}">"#)),
    )
}

#[test]
fn attributes_have_plain_names_and_json_types() {
    let source = building(
        r#"<gen:stringAttribute name="AGS"><gen:value>05562008</gen:value></gen:stringAttribute>
        <core:externalReference><core:externalObject><core:name>X1</core:name></core:externalObject></core:externalReference>
        <bldg:function codeSpace="urn:f">1000</bldg:function><bldg:usage>1</bldg:usage><bldg:usage>2</bldg:usage>
        <bldg:yearOfConstruction>1985</bldg:yearOfConstruction><bldg:measuredHeight uom="urn:adv:uom:m">7.5</bldg:measuredHeight>
        <x:energy xmlns:x="urn:x"><x:Use><x:amount uom="kWh">12</x:amount><x:tariff>007</x:tariff></x:Use></x:energy>"#,
    );
    let expected = json!({
        "AGS": "05562008", "externalReference": {"targetResource": "X1"}, "function": "1000", "function.codeSpace": "urn:f",
        "usage": ["1", "2"], "yearOfConstruction": 1985, "measuredHeight": 7.5,
        "energy": {"amount": 12.0, "amount.uom": "kWh", "tariff": "007"},
    });
    assert_eq!(converted(&source, CityJson).json()["CityObjects"]["b"]["attributes"], expected);
}

#[test]
fn a_solid_and_its_boundaries_are_one_solid_with_semantics() {
    let solid = r##"<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface><gml:surfaceMember xlink:href="#p"/>
        </gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>"##;
    let wall = format!(
        r#"<bldg:WallSurface gml:id="w"><gml:name>West</gml:name>{}</bldg:WallSurface>"#,
        surfaces("bldg:lod2MultiSurface", &polygon("p", 5))
    );
    let output =
        converted(&building(&format!("{solid}<bldg:boundedBy>{wall}</bldg:boundedBy>")), CityJson)
            .json();
    let semantics =
        json!({"surfaces": [{"type": "WallSurface", "id": "w", "name": "West"}], "values": [[0]]});
    assert_eq!(
        output["CityObjects"]["b"]["geometry"],
        json!([{"type": "Solid", "lod": "2", "boundaries": [[[[0, 1, 2]]]], "semantics": semantics}])
    );
    assert_eq!(output["transform"]["translate"], json!([5, 0, 0]));
    assert_eq!(output["vertices"], json!([[0, 0, 0], [0, 4000, 0], [0, 0, 3000]]));
    assert_eq!(output["metadata"]["geographicalExtent"], json!([5, 0, 0, 5, 4, 3]));
}

#[test]
fn degrees_get_nine_places() {
    let output = converted(
        &in_crs("EPSG:6697", "35.5 139.5 1 35.500001 139.5 1 35.5 139.500002 2 35.5 139.5 1"),
        CityJson,
    )
    .json();
    assert_eq!(output["transform"]["scale"], json!([1e-9, 1e-9, 0.001]));
    assert_eq!(output["vertices"][1], json!([500_001_000, 500_000_000, 0]));
}

#[test]
fn an_adv_name_becomes_an_epsg_url_and_is_kept_where_that_says_less() {
    let metadata = |name| {
        converted(&in_crs(name, "0 0 0 1 0 0 0 1 0 0 0 0"), CityJson).json()["metadata"].clone()
    };
    assert_eq!(
        metadata("urn:adv:crs:ETRS89_UTM32*DE_DHHN92_NH")["referenceSystem"],
        "https://www.opengis.net/def/crs/EPSG/0/5555"
    );
    let newer = metadata("urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH");
    assert_eq!(newer["referenceSystem"], "https://www.opengis.net/def/crs/EPSG/0/25832");
    assert_eq!(newer["cityconv:srsName"], "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH");
}

#[test]
fn a_ring_that_collapses_at_the_precision_is_reported() {
    let mut options = Options::default();
    options.precision = 1;
    converted_with(&in_crs("EPSG:25832", "0 0 0 0.01 0 0 0 5 0 0 0 0"), CityJson, options)
        .reports(Code::GeometryDegenerate, 1)
        .has(r#""geometry":[]"#);
}

#[test]
fn a_group_and_a_member_elsewhere_name_each_other_in_a_document_but_not_in_a_sequence() {
    let group = r##"<grp:CityObjectGroup gml:id="g"><grp:groupMember role="main" xlink:href="#b"/></grp:CityObjectGroup>"##;
    let source = document(V2, &[r#"<bldg:Building gml:id="b"/>"#, group]);
    let objects = &converted(&source, CityJson).json()["CityObjects"];
    assert_eq!(
        [&objects["b"]["parents"], &objects["g"]["children"], &objects["g"]["children_roles"]],
        [&json!(["g"]), &json!(["b"]), &json!(["main"])]
    );
    converted(&source, CityJsonSeq)
        .has(r##""groupMember":{"value":"#b","role":"main"}"##)
        .reports(Code::GroupMembersAsAttribute, 1);
}

#[test]
fn the_town_s_trees_share_one_template_in_the_first_line_of_a_sequence() {
    let output =
        converted(&std::fs::read_to_string(testdata().join("town.gml")).unwrap(), CityJsonSeq);
    let lines: Vec<Value> =
        output.text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(lines[0]["geometry-templates"]["templates"].as_array().unwrap().len(), 1);
    assert_eq!(output.text.matches(r#""type":"GeometryInstance","template":0"#).count(), 111);
    assert_eq!(lines.len(), 1 + 194);
}

#[test]
fn modules_come_back_from_both_forms() {
    for name in ["bridge", "city-furniture", "group", "land-use", "vegetation", "textured-surface"]
    {
        let source = module(&format!("v2/{name}.gml"));
        for format in [CityJson, CityJsonSeq] {
            let there = converted(&source, format);
            let found = differences(&source, &converted(&there.text, CityGml2).text, 0.0005);
            assert_eq!(found, [""; 0], "{name} through {format}");
        }
    }
}

fn assert_comes_back(source: &str) {
    let back = converted(&converted(source, CityJson).text, CityGml2);
    assert_eq!(differences(source, &back.text, 0.0005), [""; 0]);
}

fn material_on(target: &str, is_front: bool) -> String {
    format!(
        "<app:appearance><app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:isFront>{is_front}</app:isFront>\
         <app:target>#{target}</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance></app:appearance>"
    )
}

/// The polygon `p`, turned through a link.
const TURN: &str = r##"<gml:OrientableSurface gml:id="turn" orientation="-"><gml:baseSurface xlink:href="#p"/></gml:OrientableSurface>"##;

#[test]
fn a_material_that_ends_up_on_the_back_is_carried() {
    let turned = format!(
        r#"<gml:OrientableSurface orientation="-"><gml:baseSurface>{}</gml:baseSurface></gml:OrientableSurface>"#,
        polygon("p", 1)
    );
    let source = building(&(material_on("p", true) + &surfaces("bldg:lod2MultiSurface", &turned)));
    converted(&source, CityJson).reports(Code::AppearanceLost, 0).reports(Code::ContentCarried, 1);
    assert_comes_back(&source);
}

#[test]
fn the_back_of_a_turning_link_is_reported_only_if_the_polygon_does_not_show_it() {
    let both = surfaces("bldg:lod1MultiSurface", &polygon("p", 1))
        + &surfaces("bldg:lod2MultiSurface", TURN);
    for (target, is_front, carried) in [("p", true, 0), ("turn", true, 0), ("turn", false, 1)] {
        let source = building(&(material_on(target, is_front) + &both));
        converted(&source, CityJson).reports(Code::ContentCarried, carried);
        assert_comes_back(&source);
    }
}

#[test]
fn the_material_of_a_boundary_that_the_solid_turns_comes_back() {
    let source = building(&format!(
        "{}<bldg:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface><gml:surfaceMember>{TURN}</gml:surfaceMember>\
         </gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>\
         <bldg:boundedBy><bldg:WallSurface>{}</bldg:WallSurface></bldg:boundedBy>",
        material_on("p", true),
        surfaces("bldg:lod2MultiSurface", &polygon("p", 1))
    ));
    converted(&source, CityJson).reports(Code::FaceTurned, 1).reports(Code::AppearanceLost, 0);
    assert_comes_back(&source);
}

#[test]
fn the_members_of_a_set_stand_side_by_side_in_a_surface_and_come_back() {
    let source = building(&format!(
        r#"<bldg:boundedBy><bldg:WallSurface gml:id="w"><gen:genericAttributeSet name="s"><gen:intAttribute name="n"><gen:value>1</gen:value></gen:intAttribute></gen:genericAttributeSet>{}</bldg:WallSurface></bldg:boundedBy>"#,
        surfaces("bldg:lod2MultiSurface", &polygon("p", 5))
    ));
    let output = converted(&source, CityJson);
    output.has(r#""cityconv:set.s/n":1"#);
    assert_eq!(differences(&source, &output.text, 0.0005), [""; 0]);
}

#[test]
fn instances_of_one_prototype_keep_their_own_colours() {
    let bench = |colour: &str, prototype: &str| {
        let paint = material_on("p", true).replace(
            "<app:target>",
            &format!("<app:diffuseColor>{colour}</app:diffuseColor><app:target>"),
        );
        format!(
            "<gen:GenericCityObject>{paint}<gen:lod2ImplicitRepresentation><core:ImplicitGeometry>{prototype}\
<core:referencePoint><gml:Point><gml:pos>1 2 3</gml:pos></gml:Point></core:referencePoint>\
</core:ImplicitGeometry></gen:lod2ImplicitRepresentation></gen:GenericCityObject>"
        )
    };
    let first = bench(
        "1 0 0",
        &format!("<core:relativeGMLGeometry>{}</core:relativeGMLGeometry>", polygon("p", 1)),
    );
    let second = bench("0 0 1", r##"<core:relativeGMLGeometry xlink:href="#p"/>"##);
    let output = converted(&document(V2, &[&first, &second]), CityJson).json();
    assert_eq!(output["appearance"]["materials"][1]["diffuseColor"], json!([0, 0, 1]));
    assert_eq!(output["geometry-templates"]["templates"].as_array().unwrap().len(), 2);
}
