use cityconv_model::Version::{V1, V2, V3};
use cityconv_model::vocabulary::{bldg, con, generics, grp, tun};
use cityconv_model::{Code, Value, marker};

use crate::sample::{Sample, child};

#[test]
fn a_tunnel_is_a_generic_object_in_version_1_until_it_is_restored() {
    let mut sample = Sample::read(V2, "<tun:Tunnel/>").migrate(V1);
    assert_eq!(sample.feature().class, generics::GenericCityObject);
    assert_eq!(sample.feature().generic(marker::SOURCE_CLASS), Some("tun:Tunnel"));
    assert_eq!(sample.found(), [(Code::ClassChanged, "tun:Tunnel is now gen:GenericCityObject")]);

    cityconv_migrate::restore(&mut sample.member);
    assert_eq!(sample.feature().class, tun::Tunnel);
    assert_eq!(sample.feature().properties, []);
}

#[test]
fn a_part_of_a_part_moves_to_the_building_and_back() {
    let parts = r#"<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="outer">
        <bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id="inner"/></bldg:consistsOfBuildingPart>
        </bldg:BuildingPart></bldg:consistsOfBuildingPart>"#;
    let up = Sample::building(V2, parts).migrate(V3);
    let parents: Vec<_> =
        up.feature().children().map(|part| part.generic(marker::PARENT)).collect();
    assert_eq!(parents, [None, Some("outer")]);
    assert_eq!(up.found(), [(Code::ObjectMoved, "bldg:BuildingPart")]);

    let back = up.migrate(V2);
    let outer = child(back.feature(), bldg::consistsOfBuildingPart);
    let inner = child(outer, bldg::consistsOfBuildingPart);
    assert_eq!(inner.id.as_deref(), Some("inner"));
    assert_eq!(inner.properties, []);
}

#[test]
fn an_inline_group_member_moves_to_the_top_level() {
    let group = r#"<grp:CityObjectGroup>
        <grp:groupMember><bldg:Building gml:id="b"/></grp:groupMember></grp:CityObjectGroup>"#;
    let sample = Sample::read(V2, group).migrate(V3);
    let classes: Vec<_> = sample.member.features().map(|feature| feature.term()).collect();
    assert_eq!(classes, [grp::CityObjectGroup, bldg::Building]);
    let role = child(sample.feature(), grp::groupMember);
    assert_eq!(role.get(grp::groupMember).unwrap().value, Value::Link("#b".into()));
    assert_eq!(sample.findings.count(Code::ObjectMoved), 1);
}

#[test]
fn an_interior_installation_says_inside_in_version_3() {
    let installation = "<bldg:interiorBuildingInstallation><bldg:IntBuildingInstallation/>
        </bldg:interiorBuildingInstallation>";
    let up = Sample::building(V2, installation).migrate(V3);
    let new = child(up.feature(), bldg::buildingInstallation);
    assert_eq!(new.class, bldg::BuildingInstallation);
    assert_eq!(new.text(con::relationToConstruction), Some("inside"));

    let back = up.migrate(V2);
    let old = child(back.feature(), bldg::interiorBuildingInstallation);
    assert_eq!(old.class, bldg::IntBuildingInstallation);
    assert_eq!(old.properties, []);
}

#[test]
fn a_dynamizer_is_carried_through_version_2() {
    let sample = Sample::building(V3, r##"<dynamizer xlink:href="#d"/>"##).migrate(V2);
    assert_eq!(crate::sample::generics(sample.feature()), [("cityconv:carried", "")]);
    assert_eq!(sample.found(), [(Code::ContentCarried, "core:dynamizer")]);
    let back = sample.migrate(V3);
    let dynamizer = &back.feature().properties[0];
    assert_eq!(dynamizer.name.to_string(), "core:dynamizer");
    assert_eq!(dynamizer.value, cityconv_model::Value::Link("#d".into()));
}

#[test]
fn a_constructive_element_is_one_again_after_version_2() {
    let element = "<bldg:buildingConstructiveElement><bldg:BuildingConstructiveElement/>\
        </bldg:buildingConstructiveElement>";
    let back = Sample::building(V3, element).migrate(V2).migrate(V3);
    let element = child(back.feature(), bldg::buildingConstructiveElement);
    assert_eq!(element.class, bldg::BuildingConstructiveElement);
}
