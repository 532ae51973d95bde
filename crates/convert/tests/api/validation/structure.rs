//! The schemas, ids and links.

use cityconv_convert::Options;
use cityconv_convert::model::Code::*;
use cityconv_convert::model::Version::V2;

use super::{Case, assert_cases, findings_with, model};
use crate::support::{polygon, surfaces};

pub(super) fn cases() -> Vec<Case> {
    let name = "<gml:name>Aü</gml:name>";
    let roof = "<bldg:roofType>1</bldg:roofType>";
    let first = format!(
        r#"<bldg:Building gml:id="a">{name}{roof}<bldg:measuredHeight uom="m">9</bldg:measuredHeight>{}</bldg:Building>"#,
        surfaces("bldg:lod2MultiSurface", &polygon("p", 1))
    );
    let second = format!(
        r##"<bldg:Building gml:id="b"><core:generalizesTo xlink:href="#a"/>{}</bldg:Building>"##,
        surfaces("bldg:lod1MultiSurface", "#p")
    );
    let relief = r#"<dem:BreaklineRelief><dem:lod>1</dem:lod></dem:BreaklineRelief>"#;
    let good = model(V2, &[&first, &second, relief]);
    let edits = [
        (NamespaceWrong, roof, "<roofType>1</roofType>".into()),
        (NamespaceWrong, "citygml/2.0", "citygml/1.0".into()),
        (ElementUnknown, roof, "<bldg:roofKind>1</bldg:roofKind>".into()),
        (ElementUnknown, relief, "<bldg:Shed/>".into()),
        (ElementMisplaced, roof, "<veg:species>1</veg:species>".into()),
        (ElementOrder, &format!("{name}{roof}"), format!("{roof}{name}")),
        (ElementOrder, "</core:CityModel>", format!("{name}</core:CityModel>")),
        (ElementRepeated, roof, roof.repeat(2)),
        (ElementMissing, "<dem:lod>1</dem:lod>", String::new()),
        (AttributeUnknown, "<bldg:roofType>", r#"<bldg:roofType colour="red">"#.into()),
        (ContentWrong, roof, "<bldg:roofType><bldg:Building/></bldg:roofType>".into()),
        (
            ContentWrong,
            "</bldg:Building>",
            "<bldg:boundedBy><bldg:Room/></bldg:boundedBy></bldg:Building>".into(),
        ),
        (ContentForbidden, "<gml:exterior>", format!("{roof}<gml:exterior>")),
        (ValueMalformed, ">9<", ">tall<".into()),
        (ValueMalformed, r#" uom="m""#, String::new()),
        (IdMalformed, r#"id="b""#, r#"id="1 b""#.into()),
        (IdDuplicate, r#"id="b""#, r#"id="p-ring""#.into()),
        (LinkBroken, "#a", "#z".into()),
        (LinkMalformed, "#a", "a".into()),
        (LinkWrongClass, "#a", "#p".into()),
        (LinkWrongClass, "#p", "#p-ring".into()),
        (
            LinkCycle,
            r##"<gml:MultiSurface><gml:surfaceMember xlink:href="#p""##,
            r##"<gml:MultiSurface gml:id="m"><gml:surfaceMember xlink:href="#m""##.into(),
        ),
        (ContentOrLink, r##" xlink:href="#a""##, String::new()),
        (
            ContentOrLink,
            "<bldg:lod2MultiSurface>",
            r##"<bldg:lod2MultiSurface xlink:href="#p">"##.into(),
        ),
    ];
    let mut cases: Vec<Case> = edits
        .iter()
        .map(|(code, from, to): &(_, &str, String)| Case::edited(*code, &good, from, to))
        .collect();
    let json = r#"{"type":"CityJSON","metadata":{"referenceSystem":"EPSG:7415"},"vertices":[[0,0,0]],"CityObjects":{"a":{"type":"Building","children":["b"]},
        "b":{"type":"BuildingPart","parents":["a"],"geometry":[{"type":"MultiPoint","lod":"1","boundaries":[0]}]}}}"#;
    cases.push(Case(
        EncodingWrong,
        good.clone(),
        good.split('ü').map(str::as_bytes).collect::<Vec<_>>().join(&0xfc),
    ));
    cases.extend([
        Case::edited(IndexOutOfRange, json, ":[0]", ":[1]"),
        Case::edited(RelativeMissing, json, r#"["b"]"#, r#"["b","c"]"#),
    ]);
    cases
}

#[test]
fn each_rule_tells_good_from_bad() {
    assert_cases(cases(), None);
}

#[test]
fn faults_between_members_are_all_counted_and_the_first_are_named() {
    let features: Vec<String> = (0..20).map(|number| format!(r##"<bldg:Building gml:id="b{number}"><core:generalizesTo xlink:href="#gone{number}"/></bldg:Building>"##)).collect();
    let mut options = Options::default();
    options.max_findings = 2;
    let findings = findings_with(
        model(V2, &features.iter().map(String::as_str).collect::<Vec<_>>()),
        &options,
    );
    let listed: Vec<_> = findings
        .listed()
        .iter()
        .map(|finding| {
            (
                finding.member.as_deref().unwrap(),
                finding.line,
                finding.detail.as_str(),
                finding.clause,
            )
        })
        .collect();
    assert_eq!(
        (findings.count(LinkBroken), listed),
        (
            20,
            vec![
                ("b0", 2, "gone0", "OGC 12-019, 10.1.6"),
                ("b1", 3, "gone1", "OGC 12-019, 10.1.6")
            ]
        )
    );
}
