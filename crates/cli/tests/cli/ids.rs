//! Ids that XML forbids, or that repeat, are repaired together with the links to them.

use crate::support::*;

fn repaired(id: &str) -> String {
    cityconv_model::ids::repaired(id).into()
}

/// The ids without the four digits that end the replacement of a repeated one.
fn unsalted(ids: Vec<impl AsRef<str>>) -> Vec<String> {
    let cut =
        |id: &str| id[..id.len() - if id.contains("--") { "-abcd".len() } else { 0 }].to_owned();
    ids.iter().map(|id| cut(id.as_ref())).collect()
}

#[test]
fn an_invalid_id_is_replaced_and_kept_as_an_attribute() {
    let (model, report) = convert(V2, V2, &[&building("4711", "")]);
    let expected =
        ["gen:stringAttribute/@name = cityconv:sourceId", "gen:stringAttribute/gen:value = 4711"];
    assert_eq!(model.by_id(&repaired("4711")).outline(), expected);
    assert_eq!(report.counts(), [("id-invalid", 1)]);
}

#[test]
fn a_link_from_another_member_follows_a_replaced_id() {
    let group =
        r##"<grp:CityObjectGroup><grp:groupMember xlink:href="#4711"/></grp:CityObjectGroup>"##;
    let (model, report) = convert(V2, V2, &[group, &filler(), &building("4711", "")]);
    assert_eq!(model.values("grp:groupMember/@xlink:href"), [format!("#{}", repaired("4711"))]);
    assert_eq!(report.counts(), [("id-invalid", 1)]);
}

#[test]
fn a_texture_follows_the_replaced_ids_of_polygon_and_ring() {
    let texture = r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture>
        <app:imageURI>urn:example:brick</app:imageURI><app:target uri="#1"><app:TexCoordList>
          <app:textureCoordinates ring="#1-ring">0 0 1 0 0 1 0 0</app:textureCoordinates>
        </app:TexCoordList></app:target>
      </app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##;
    let surface = multi_surface("bldg:lod2MultiSurface", &[&polygon("1", TRIANGLE)]);
    let (model, _) = convert(V2, V2, &[&building("b", &format!("{texture}{surface}"))]);
    assert_eq!(model.by_id(&repaired("1")).values("gml:LinearRing/@gml:id"), [repaired("1-ring")]);
    assert_eq!(model.values("app:target/@uri"), [format!("#{}", repaired("1"))]);
    assert_eq!(model.values("app:textureCoordinates/@ring"), [format!("#{}", repaired("1-ring"))]);
}

#[test]
fn ids_that_differ_only_in_forbidden_characters_stay_different() {
    let (model, _) = convert(V2, V2, &[&building("a b", ""), &building("a:b", "")]);
    let ids = model.member_ids();
    assert_ne!(ids[0], ids[1]);
    assert!(ids.iter().all(|id| !id.contains([' ', ':'])), "{ids:?}");
}

#[test]
fn a_repeated_id_is_numbered_from_its_second_use() {
    let twin = building("b", "");
    let (model, report) = convert(V2, V2, &[&twin, &twin, &filler(), &twin]);
    assert_eq!(unsalted(model.member_ids()), ["b", "b--2", "filler", "b--3"]);
    assert_eq!(model.by_id(model.member_ids()[3]).values("gen:stringAttribute/gen:value"), ["b"]);
    assert_eq!(report.listed("id-repeated", "line"), [3, 5]);
}

#[test]
fn a_link_to_a_repeated_id_means_the_one_in_its_own_member() {
    let surfaces =
        multi_surface("bldg:lod2MultiSurface", &[&polygon("p", TRIANGLE), &surface_link("#p")]);
    let (model, _) = convert(V2, V2, &[&building("a", &surfaces), &building("b", &surfaces)]);
    assert_eq!(unsalted(model.values("gml:Polygon/@gml:id")), ["p", "p--2"]);
    assert_eq!(unsalted(model.values("gml:surfaceMember/@xlink:href")), ["#p", "#p--2"]);
}

#[track_caller]
fn assert_distinct_after_repair(ids: [&str; 3]) {
    let [a, b, c] = ids.map(|id| building(id, ""));
    let (model, _) = convert(V2, V2, &[&a, &b, &c]);
    let written = model.member_ids();
    assert_eq!(std::collections::HashSet::<_>::from_iter(&written).len(), 3, "{written:?}");
}

#[test]
fn the_replacement_of_an_invalid_id_is_not_one_in_use() {
    assert_distinct_after_repair(["1", "_1", "other"]);
}

#[test]
fn the_replacement_of_a_repeated_id_is_not_one_in_use() {
    assert_distinct_after_repair(["b", "b", "b--2"]);
}
