//! The mappings between versions, one by one.

use cityconv_convert::Format::{CityGml1, CityGml2, CityGml3};
use cityconv_convert::model::Version::{V2, V3};
use cityconv_convert::model::{Code, Severity};
use cityconv_convert::{Lod4, Options};

use crate::support::{
    converted, converted_with, differences, document, module, polygon, surfaces, testdata,
};

fn string_attribute(name: &str, value: &str) -> String {
    format!(
        r#"<gen:stringAttribute name="{name}"><gen:value>{value}</gen:value></gen:stringAttribute>"#
    )
}

fn two_lods() -> String {
    let geometry = surfaces("bldg:lod3MultiSurface", &polygon("coarse", 3))
        + &surfaces("bldg:lod4MultiSurface", &polygon("fine", 4));
    let appearance = "<app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:target>#coarse</app:target><app:target>#fine</app:target>\
        </app:X3DMaterial></app:surfaceDataMember></app:Appearance>";
    document(V2, &[&format!("<bldg:Building>{geometry}</bldg:Building>"), appearance])
}

#[test]
fn every_module_of_2_comes_back_from_3_unless_a_loss_was_reported() {
    for entry in std::fs::read_dir(testdata().join("modules/v2")).unwrap().flatten() {
        let name = entry.file_name().into_string().unwrap();
        if name.ends_with(".gml") && name != "ade.gml" {
            let source = module(&format!("v2/{name}"));
            let there = converted(&source, CityGml3);
            let found = differences(&source, &converted(&there.text, CityGml2).text, 0.0);
            assert_eq!(
                found.is_empty(),
                there.findings.total(Severity::Lost) == 0,
                "{name}: {found:#?}"
            );
        }
    }
}

#[test]
fn lod4_replaces_lod3_and_the_global_appearance_follows() {
    converted(&two_lods(), CityGml3)
        .has(r#"<core:lod3MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="fine">"#)
        .has("<app:target>#fine</app:target>")
        .lacks(r#"gml:id="coarse""#)
        .lacks("<app:target>#coarse")
        .reports(Code::ContentCarried, 1);
}

#[test]
fn lod3_comes_back_with_its_part_of_the_global_appearance() {
    converted(&converted(&two_lods(), CityGml3).text, CityGml2)
        .has(r#"<bldg:lod3MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="coarse">"#)
        .has("<app:target>#coarse</app:target>");
}

#[test]
fn lod4_can_be_dropped_instead() {
    let mut options = Options::default();
    options.lod4 = Lod4::Drop;
    converted_with(&two_lods(), CityGml3, options)
        .has(r#"gml:id="coarse""#)
        .lacks(r#"gml:id="fine""#)
        .reports(Code::ContentCarried, 1);
}

#[test]
fn a_building_with_an_lod3_interior_goes_to_lod4() {
    let room = format!(
        "<bldg:buildingRoom><bldg:BuildingRoom>{}</bldg:BuildingRoom></bldg:buildingRoom>",
        surfaces("core:lod3MultiSurface", &polygon("r", 1))
    );
    let building = format!(
        "<bldg:Building>{}{room}</bldg:Building>",
        surfaces("core:lod3MultiSurface", &polygon("b", 2))
    );
    converted(&document(V3, &[&building]), CityGml2)
        .has("<bldg:interiorRoom><bldg:Room><bldg:lod4MultiSurface>")
        .lacks("lod3");
}

#[test]
fn a_traffic_area_becomes_the_boundary_of_a_space() {
    let road = r#"<tran:Road><tran:trafficArea><tran:TrafficArea gml:id="lane"/></tran:trafficArea></tran:Road>"#;
    converted(&document(V2, &[road]), CityGml3).has(
        r#"<tran:trafficSpace><tran:TrafficSpace><core:boundary><tran:TrafficArea gml:id="lane"/></core:boundary><tran:granularity>way<"#,
    );
}

#[test]
fn a_section_dissolves_and_its_areas_keep_its_id_and_values() {
    let road = r#"<tran:Road><tran:section><tran:Section gml:id="north"><gml:name>North</gml:name><tran:trafficSpace><tran:TrafficSpace>
        <core:boundary><tran:TrafficArea gml:id="lane"/></core:boundary><tran:granularity>way</tran:granularity>
        </tran:TrafficSpace></tran:trafficSpace></tran:Section></tran:section></tran:Road>"#;
    converted(&document(V3, &[road]), CityGml2)
        .has(r#"<tran:Road><tran:trafficArea><tran:TrafficArea gml:id="lane"><gen:genericAttributeSet name="tran:Section">"#)
        .has(&(string_attribute("gml:id", "north") + &string_attribute("gml:name", "North")))
        .reports(Code::ObjectDissolved, 1);
}

#[test]
fn an_inline_group_member_moves_to_the_top_and_gets_a_role() {
    let group = r#"<grp:CityObjectGroup><grp:groupMember role="main"><bldg:Building gml:id="b"/></grp:groupMember></grp:CityObjectGroup>"#;
    converted(&document(V2, &[group]), CityGml3)
        .has(
            r##"<grp:Role><grp:role>main</grp:role><grp:groupMember xlink:href="#b"/></grp:Role>"##,
        )
        .has(r#"<core:cityObjectMember xlink:arcrole="urn:cityconv:continues"><bldg:Building gml:id="b">"#);
}

#[test]
fn a_storey_becomes_a_group_of_its_rooms() {
    let building = r#"<bldg:Building gml:id="b"><bldg:buildingSubdivision><bldg:Storey gml:id="s"><bldg:buildingRoom>
        <bldg:BuildingRoom gml:id="r"/></bldg:buildingRoom></bldg:Storey></bldg:buildingSubdivision></bldg:Building>"#;
    converted(&document(V3, &[building]), CityGml2)
        .has(r#"<bldg:interiorRoom><bldg:Room gml:id="r">"#)
        .has(&string_attribute("cityconv:sourceClass", "bldg:Storey"))
        .has(r##"<grp:groupMember xlink:href="#r"/><grp:parent xlink:href="#b"/></grp:CityObjectGroup>"##);
}

#[test]
fn a_bridge_is_a_generic_object_in_1_and_a_bridge_again_in_2() {
    let bridge = r#"<brid:Bridge gml:id="b"><brid:function codeSpace="urn:list">7</brid:function><brid:isMovable>true</brid:isMovable></brid:Bridge>"#;
    let old = converted(&document(V2, &[bridge]), CityGml1);
    old.has(r#"<gen:GenericCityObject gml:id="b">"#)
        .has("<gen:function>7</gen:function>")
        .has(&string_attribute("gen:function.codeSpace", "urn:list"))
        .has(&string_attribute("brid:isMovable", "true"))
        .has(&string_attribute("cityconv:sourceClass", "brid:Bridge"));
    converted(&old.text, CityGml2).has(bridge);
}

#[test]
fn sets_and_measures_get_dotted_names_in_1() {
    let set = r#"<gen:genericAttributeSet name="roof"><gen:measureAttribute name="area"><gen:value uom="m2">12.5</gen:value></gen:measureAttribute></gen:genericAttributeSet>"#;
    converted(&document(V2, &[&format!("<bldg:Building>{set}</bldg:Building>")]), CityGml1)
        .has(r#"<gen:doubleAttribute name="roof.area"><gen:value>12.5</gen:value></gen:doubleAttribute>"#)
        .has(&string_attribute("roof.area.uom", "m2"));
}

#[test]
fn a_time_of_day_survives_in_2_beside_the_date() {
    let source = document(
        V3,
        &[
            "<bldg:Building><core:creationDate>2020-05-06T07:08:09</core:creationDate></bldg:Building>",
        ],
    );
    let old = converted(&source, CityGml2);
    old.has("<core:creationDate>2020-05-06</core:creationDate>")
        .has(&string_attribute("core:creationDate", "2020-05-06T07:08:09"));
    converted(&old.text, CityGml3).has(
        "<bldg:Building><core:creationDate>2020-05-06T07:08:09</core:creationDate></bldg:Building>",
    );
}

#[test]
fn the_implicit_geometry_of_a_window_is_expanded() {
    let implicit = format!(
        "<core:ImplicitGeometry><core:transformationMatrix>2 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</core:transformationMatrix>\
        <core:relativeGMLGeometry>{}</core:relativeGMLGeometry>\
        <core:referencePoint><gml:Point><gml:pos>10 20 30</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry>",
        polygon("pane", 1)
    );
    let window = format!(
        "<bldg:Window><bldg:lod3ImplicitRepresentation>{implicit}</bldg:lod3ImplicitRepresentation></bldg:Window>"
    );
    let building = format!(
        "<bldg:Building><bldg:boundedBy><bldg:WallSurface><bldg:opening>{window}</bldg:opening></bldg:WallSurface></bldg:boundedBy></bldg:Building>"
    );
    converted(&document(V2, &[&building]), CityGml3)
        .has("</core:lod3MultiSurface></con:WindowSurface></con:fillingSurface>")
        .has(">12 20 30 12 24 30 12 20 33 12 20 30<")
        .reports(Code::ImplicitExpanded, 1);
}

#[test]
fn a_textured_surface_becomes_an_appearance() {
    let look = "<tex:appearance><tex:Material><tex:diffuseColor>0 1 0</tex:diffuseColor></tex:Material></tex:appearance>";
    let textured = format!(
        "<tex:TexturedSurface><gml:baseSurface>{}</gml:baseSurface>{look}</tex:TexturedSurface>",
        polygon("p", 1)
    );
    converted(&document(V2, &[&format!("<bldg:Building>{}</bldg:Building>", surfaces("bldg:lod2MultiSurface", &textured))]), CityGml3)
        .has("<app:X3DMaterial><app:diffuseColor>0 1 0</app:diffuseColor><app:target>#p</app:target></app:X3DMaterial>")
        .lacks("TexturedSurface>");
}

#[test]
fn an_extension_becomes_a_set_in_3_and_its_geometry_without_lod_is_carried() {
    let extension = format!(
        r#"<x:zone xmlns:x="urn:x"><x:Zone><x:volume uom="m3">80</x:volume><x:shape>{}</x:shape></x:Zone></x:zone>"#,
        polygon("p", 1)
    );
    converted(&document(V2, &[&format!("<bldg:Building>{extension}</bldg:Building>")]), CityGml3)
        .has("<gen:GenericAttributeSet><gen:name>x:zone</gen:name>")
        .has(r#"<gen:MeasureAttribute><gen:name>volume</gen:name><gen:value uom="m3">80</gen:value>"#)
        .reports(Code::ContentCarried, 1);
}

#[test]
fn an_extension_comes_back_from_cityjson_with_its_edits() {
    use cityconv_convert::Format::{CityJson, CityJsonSeq};
    let zone = r#"<x:zone><x:Zone gml:id="z"><x:height uom="m">8.0</x:height><x:use>shop</x:use><x:note/></x:Zone></x:zone>"#;
    let building = format!(r#"<bldg:Building xmlns:x="urn:x" gml:id="b">{zone}</bldg:Building>"#);
    for via in [CityJson, CityJsonSeq] {
        let there = converted(&document(V2, &[&building]), via).text;
        let back = converted(&there.replace(r#""shop""#, r#"["bar","flat"]"#), CityGml2).text;
        let expected = zone.replace("shop", "bar</x:use><x:use>flat");
        assert!(back.replace(r#" xmlns:x="urn:x""#, "").contains(&expected), "{back}");
    }
}

#[test]
fn an_address_goes_from_xal_3_to_xal_2() {
    let tree = r#"<xal:Address><xal:Locality xal:Type="Town"><xal:NameElement>Ulm</xal:NameElement></xal:Locality>
        <xal:PostCode><xal:Identifier>089073</xal:Identifier></xal:PostCode></xal:Address>"#;
    let building = format!(
        "<bldg:Building><bldg:address><core:Address><core:xalAddress>{tree}</core:xalAddress></core:Address></bldg:address></bldg:Building>"
    );
    converted(&document(V3, &[&building]), CityGml2).has(
        r#"<xAL:AddressDetails><xAL:Locality Type="Town"><xAL:LocalityName>Ulm</xAL:LocalityName><xAL:PostalCode><xAL:PostalCodeNumber>089073<"#,
    );
}

#[test]
fn what_only_3_has_is_carried() {
    for name in ["v3/dynamizer.gml", "v3/point-cloud.gml", "v3/versioning.gml"] {
        converted(&module(name), CityGml2).has("cityconv:carried").reports(Code::ObjectLost, 0);
    }
}

#[test]
fn a_wall_at_lod1_gives_its_polygon_to_the_building_in_2() {
    let wall = format!(
        "<core:boundary><con:WallSurface>{}</con:WallSurface></core:boundary>",
        surfaces("core:lod1MultiSurface", &polygon("p", 1))
    );
    converted(&document(V3, &[&format!("<bldg:Building>{wall}</bldg:Building>")]), CityGml2)
        .has(r#"<bldg:Building><bldg:lod1MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="p">"#)
        .reports(Code::GeometryMoved, 1);
}

#[test]
fn version_0_4_is_read_as_1() {
    let old = r#"<CityModel xmlns="http://www.citygml.org/citygml/1/0/0" xmlns:gml="http://www.opengis.net/gml"><cityObjectMember><Building>
        <stringAttribute name="a"><value>b</value></stringAttribute><boundedBy><RoofSurface/></boundedBy></Building></cityObjectMember></CityModel>"#;
    converted(old, CityGml1).has(&format!(
        "<bldg:Building>{}<bldg:boundedBy><bldg:RoofSurface/>",
        string_attribute("a", "b")
    ));
}

#[test]
fn a_link_to_a_surface_stays_a_link_in_1_0_and_is_reported_in_cityjson() {
    let source = document(
        V2,
        &[
            r#"<bldg:Building gml:id="a"><bldg:boundedBy><bldg:WallSurface gml:id="w"/></bldg:boundedBy></bldg:Building>"#,
            r##"<bldg:Building gml:id="b"><bldg:boundedBy xlink:href="#w"/></bldg:Building>"##,
        ],
    );
    converted(&source, CityGml1)
        .has(r##"<bldg:boundedBy xlink:href="#w"/>"##)
        .reports(Code::ValueInvalid, 0);
    converted(&source, cityconv_convert::Format::CityJson).reports(Code::PartShared, 1);
}

#[test]
fn the_lod0_outlines_of_roofs_with_ids_become_the_roof_edge() {
    let roof = |id: &str, x| {
        format!(
            r#"<core:boundary><con:RoofSurface gml:id="{id}">{}</con:RoofSurface></core:boundary>"#,
            surfaces("core:lod0MultiSurface", &polygon(&format!("p{x}"), x))
        )
    };
    let source = document(
        V3,
        &[&format!("<bldg:Building>{}{}</bldg:Building>", roof("a", 1), roof("b", 2))],
    );
    let output = converted(&source, CityGml2);
    output.lacks("lod0FootPrint").has(r#"RoofSurface gml:id="b""#).reports(Code::GeometryMoved, 2);
    let edge = output.text.split("bldg:lod0RoofEdge>").nth(1).unwrap();
    assert_eq!(edge.matches("<gml:Polygon").count(), 2);
}

#[test]
fn a_ring_among_curves_becomes_a_line_string_in_2_0() {
    let ring =
        "<gml:LinearRing><gml:posList>0 0 0 1 0 0 0 1 0 0 0 0</gml:posList></gml:LinearRing>";
    let source = format!(
        "<bldg:Building><core:lod2MultiCurve><gml:MultiCurve><gml:curveMember>{ring}</gml:curveMember></gml:MultiCurve></core:lod2MultiCurve></bldg:Building>"
    );
    converted(&document(V3, &[&source]), CityGml2).has("<gml:curveMember><gml:LineString>");
}

#[test]
fn traffic_spaces_come_back_from_cityjson_with_their_links_and_attributes() {
    let space = |id: &str, content: &str| {
        format!(
            r#"<tran:trafficSpace><tran:TrafficSpace gml:id="{id}">{content}</tran:TrafficSpace></tran:trafficSpace>"#
        )
    };
    let own = "<core:genericAttribute><gen:StringAttribute><gen:name>granularity</gen:name><gen:value>fine</gen:value></gen:StringAttribute></core:genericAttribute>";
    let lane = "<tran:granularity>lane</tran:granularity>";
    let spaces = space("a", &format!(r##"{own}{lane}<tran:successor xlink:href="#b"/>"##))
        + &space("b", lane);
    let source = document(V3, &[&format!(r#"<tran:Road gml:id="r">{spaces}</tran:Road>"#)]);
    let json = converted(&source, cityconv_convert::Format::CityJson).text;
    converted(&json, CityGml3).has(&spaces);
}

#[test]
fn a_section_without_an_id_stays_one_through_2_0() {
    let area = |x| {
        format!(
            "<core:boundary><tran:TrafficArea>{}</tran:TrafficArea></core:boundary>",
            surfaces("core:lod2MultiSurface", &polygon(&format!("p{x}"), x))
        )
    };
    let space = format!(
        "<tran:trafficSpace><tran:TrafficSpace>{}{}<tran:granularity>lane</tran:granularity></tran:TrafficSpace></tran:trafficSpace>",
        area(1),
        area(2)
    );
    let road = format!(
        "<tran:Road><tran:section><tran:Section><gml:name>s</gml:name>{space}</tran:Section></tran:section></tran:Road>"
    );
    let back = converted(&converted(&document(V3, &[&road]), CityGml2).text, CityGml3).text;
    assert_eq!(
        ["<tran:Section", "<tran:TrafficSpace", "<tran:TrafficArea"]
            .map(|tag| back.matches(tag).count()),
        [1, 1, 2]
    );
}

#[test]
fn implicit_geometry_and_appearances_in_an_extension_are_kept() {
    let material = "<app:appearance><app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:target>#p</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance></app:appearance>";
    let implicit = format!(
        "<e:lod2ImplicitRepresentation><core:ImplicitGeometry>{}<core:referencePoint><gml:Point><gml:pos>10 20 30</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></e:lod2ImplicitRepresentation>",
        surfaces("core:relativeGMLGeometry", &polygon("p", 1))
    );
    let source = document(
        V2,
        &[&format!(
            r#"<bldg:Building gml:id="b"><e:has xmlns:e="urn:example"><e:Antenna>{material}{implicit}</e:Antenna></e:has></bldg:Building>"#
        )],
    );
    converted(&source, CityGml3)
        .has(">11 20 30 11 24 30 11 20 33 11 20 30<")
        .has("<app:target>#cityconv-")
        .reports(Code::GeometryLost, 0);
    converted(&source, cityconv_convert::Format::CityJson)
        .has("GenericCityObject")
        .reports(Code::GeometryLost, 0);
}

fn global_material(target: &str) -> String {
    format!(
        "<app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:target>#{target}</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance>"
    )
}

#[test]
fn a_prototype_that_is_expanded_in_two_members_leaves_no_target_dangling() {
    let house = |prototype: &str| {
        format!(
            "<bldg:Building><bldg:boundedBy><bldg:WallSurface><bldg:opening><bldg:Window><bldg:lod3ImplicitRepresentation><core:ImplicitGeometry>{prototype}<core:referencePoint><gml:Point><gml:pos>1 2 3</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></bldg:lod3ImplicitRepresentation></bldg:Window></bldg:opening></bldg:WallSurface></bldg:boundedBy></bldg:Building>"
        )
    };
    let owner =
        house(&format!("<core:relativeGMLGeometry>{}</core:relativeGMLGeometry>", polygon("p", 1)));
    let user = house(r##"<core:relativeGMLGeometry xlink:href="#p"/>"##);
    let output = converted(&document(V2, &[&owner, &user, &global_material("p")]), CityGml3);
    let targets: Vec<&str> = output
        .text
        .split("<app:target>#")
        .skip(1)
        .map(|rest| rest.split('<').next().unwrap())
        .collect();
    assert_eq!(targets.len(), 2, "{}", output.text);
    for id in targets {
        output.has(&format!(r#"gml:id="{id}""#));
    }
}

#[test]
fn both_parts_of_a_mixed_geometry_keep_its_material() {
    let solid = format!(
        "<gml:Solid><gml:exterior><gml:CompositeSurface><gml:surfaceMember>{}</gml:surfaceMember></gml:CompositeSurface></gml:exterior></gml:Solid>",
        polygon("s", 2)
    );
    let mixed = format!(
        r#"<gen:GenericCityObject><gen:lod2Geometry><gml:MultiGeometry gml:id="m"><gml:geometryMember>{}</gml:geometryMember><gml:geometryMember>{solid}</gml:geometryMember></gml:MultiGeometry></gen:lod2Geometry></gen:GenericCityObject>"#,
        polygon("p", 1)
    );
    let source = document(V2, &[&mixed, &global_material("m")]);
    assert_eq!(differences(&source, &converted(&source, CityGml3).text, 0.0), [""; 0]);
}

#[test]
fn the_floor_plan_of_a_storey_is_not_the_footprint_of_its_building() {
    let floor = format!(
        "<core:boundary><con:FloorSurface>{}</con:FloorSurface></core:boundary>",
        surfaces("core:lod0MultiSurface", &polygon("p", 1))
    );
    let source = format!(
        "<bldg:Building><bldg:buildingSubdivision><bldg:Storey>{floor}</bldg:Storey></bldg:buildingSubdivision></bldg:Building>"
    );
    converted(&document(V3, &[&source]), CityGml2).lacks("lod0FootPrint").has(r#"gml:id="p""#);
}
