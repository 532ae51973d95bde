//! Members are found, however the XML around them is spelled.

use crate::support::*;

const DECOY: &str = "</core:cityObjectMember><core:cityObjectMember></core:CityModel>";

#[track_caller]
fn assert_members(input: impl AsRef<[u8]>, ids: &[&str]) -> Element {
    let (model, report) = Sandbox::with_input(input).convert_to(V2);
    assert_eq!(model.member_ids(), ids);
    assert_eq!(report.0["members"], ids.len());
    model
}

fn two_buildings(content: &str) -> String {
    V2.model(&[&building("a", content), &building("b", "")])
}

#[test]
fn tags_in_comments_and_instructions_do_not_count() {
    for decoy in [format!("<!-- {DECOY} -->"), format!("<?note {DECOY} ?>")] {
        let between = two_buildings(&decoy).replace('\n', &format!("\n{decoy}"));
        assert_members(format!("{decoy}{between}"), &["a", "b"]);
    }
}

#[test]
fn tags_in_cdata_are_text() {
    let input = two_buildings(&format!("<gml:name><![CDATA[<!--{DECOY}]]></gml:name>"));
    assert_eq!(assert_members(input, &["a", "b"]).one("gml:name").text, format!("<!--{DECOY}"));
}

#[test]
fn a_comment_may_be_longer_than_any_buffer() {
    assert_members(two_buildings(&format!("<!--{}-->", DECOY.repeat(20_000))), &["a", "b"]);
}

#[test]
fn the_name_of_a_member_may_stand_in_text_and_attributes() {
    let name =
        r#"<gml:name codeSpace="/core:cityObjectMember>">/core:cityObjectMember></gml:name>"#;
    let input = two_buildings(name)
        .replace("<core:cityObjectMember>", "<core:cityObjectMember xlink:title='/>'>");
    assert_members(input, &["a", "b"]);
}

#[test]
fn tags_may_hold_white_space() {
    let input = two_buildings("").replace("cityObjectMember>", "cityObjectMember\r\n\t>");
    assert_members(input, &["a", "b"]);
}

#[test]
fn prefixes_mean_what_they_are_bound_to() {
    let input = r#"<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:bldg="http://www.opengis.net/gml">
      <cityObjectMember><gml:Building xmlns:gml="http://www.opengis.net/citygml/building/2.0" bldg:id="a"/></cityObjectMember>
      <c:cityObjectMember xmlns:c="http://www.opengis.net/citygml/2.0">
        <Building xmlns="http://www.opengis.net/citygml/building/2.0" bldg:id="b"/>
      </c:cityObjectMember>
    </CityModel>"#;
    assert_eq!(assert_members(input, &["a", "b"]).all("bldg:Building").len(), 2);
}

#[test]
fn a_nested_member_does_not_end_the_outer_one() {
    let nested = format!(
        "<ade:plan><core:CityModel><core:cityObjectMember>{}</core:cityObjectMember></core:CityModel></ade:plan>",
        building("inner", "")
    );
    let (model, report) = Sandbox::with_input(two_buildings(&nested)).convert_to(V2);
    assert_eq!(model.by_id("a").member_ids(), ["inner"]);
    assert_eq!(model.children.len(), 2);
    assert_eq!(report.0["members"], 2);
}

#[test]
fn a_longer_name_is_not_taken_for_a_member() {
    let input = two_buildings("<core:cityObjectMemberCount>1</core:cityObjectMemberCount>");
    assert_members(input, &["a", "b"]);
}

#[test]
fn an_array_of_features_holds_a_member_for_each() {
    let features = building("a", "") + &building("b", "");
    let input = V2.document(&format!("<gml:featureMembers>{features}</gml:featureMembers>"));
    let (model, report) = Sandbox::with_input(input).convert_to(V2);
    assert_eq!(model.values("bldg:Building/@gml:id"), ["a", "b"]);
    assert_eq!(report.0["members"], 2);
}

#[test]
fn a_byte_order_mark_and_a_document_type_are_passed_over() {
    let prolog = "\u{feff}<?xml version='1.0'?><!DOCTYPE CityModel [<!ELEMENT a ANY>]>";
    assert_members(prolog.to_owned() + &two_buildings(""), &["a", "b"]);
}

#[test]
fn other_encodings_are_written_as_utf_8() {
    let text = two_buildings("<gml:name>Mühle</gml:name>");
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    for (input, counts) in [
        (latin(&format!("<?xml version='1.0' encoding='ISO-8859-1'?>{text}")), &[][..]),
        (format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(), &[]),
        (latin(&text), &[("encoding-repaired", 1)]),
    ] {
        let (model, report) = Sandbox::with_input(input).convert_to(V2);
        assert_eq!(model.values("gml:name"), ["Mühle"]);
        assert_eq!(report.counts(), counts);
    }
}

#[test]
fn a_large_file_is_not_entered_at_a_tag_that_only_looks_like_a_member() {
    // The decoy is the first such tag after 8 MiB, where another thread starts to scan.
    let padding = format!("<gml:description>{}</gml:description>", "x\n".repeat(4_300_000));
    let decoy =
        format!("<!--<core:cityObjectMember>{}</core:cityObjectMember>-->", building("decoy", ""));
    let open_ring = multi_surface("bldg:lod1MultiSurface", &[&polygon("p", OPEN_TRIANGLE)]);
    let features = [
        building("a", &(padding.clone() + &decoy)),
        building("b", &padding),
        building("c", ""),
        building("d", &open_ring),
    ];
    let (model, report) = convert(V2, V2, &features.each_ref().map(String::as_str));
    assert_eq!(
        (model.member_ids(), report.listed("ring-not-closed", "line")),
        (vec!["a", "b", "c", "d"], vec![8_600_005.into()])
    );
}
