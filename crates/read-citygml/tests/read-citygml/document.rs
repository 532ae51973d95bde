//! The header, the boundaries of members, and files that cannot be read.

use cityconv_driver::{ErrorKind, Source};
use cityconv_model::{Code, Findings, Member, marker};
use cityconv_read_citygml::CityGml;

use crate::reading::{building, model, model_3, open, read};

#[test]
fn the_version_comes_from_the_namespace_of_the_root() {
    assert_eq!(open(&model("")).unwrap().version(), "2.0");
    assert_eq!(open(&model_3("")).unwrap().version(), "3.0");
    let legacy = "<CityModel xmlns='http://www.citygml.org/citygml/1/0/0'/>";
    assert_eq!(open(legacy).unwrap().version(), "0.4");
}

#[test]
fn a_model_without_an_envelope_takes_the_first_crs_of_a_member() {
    let solid = "<bldg:lod1Solid><gml:Solid srsName = 'EPSG:25832'/></bldg:lod1Solid>";
    let document = open(&model(&building("b", solid))).unwrap();
    assert_eq!(document.header().srs_name.as_deref(), Some("EPSG:25832"));
}

#[test]
fn a_tag_in_a_comment_or_in_cdata_does_not_end_a_member() {
    let decoys = "<!-- </cityObjectMember> --><gml:name><![CDATA[</cityObjectMember>]]></gml:name>";
    let contents = read(&model(&(building("a", decoys) + &building("b", "")))).unwrap();
    let ids: Vec<_> = contents.members.iter().map(Member::id).collect();
    assert_eq!(ids, [Some("a"), Some("b")]);
}

#[test]
fn a_file_of_several_segments_numbers_its_members_and_lines_from_the_start() {
    // Each member is larger than a chunk, and 20 of them are larger than a segment.
    let name = format!("<gml:name>{}</gml:name>", "x".repeat(600_000));
    let text = model(&(building("b", &name) + "\n").repeat(20));
    for threads in [1, 3] {
        let document =
            CityGml::open(cityconv_io::spool(text.as_bytes()).unwrap(), threads).unwrap();
        let starts: Vec<_> =
            document.chunks().iter().map(|chunk| (chunk.first, chunk.extent.line)).collect();
        assert_eq!(starts, Vec::from_iter((0..20).zip(1..)));
    }
}

#[test]
fn a_member_can_be_read_again_from_its_extent() {
    let document = open(&model(&(building("a", "") + &building("b", "")))).unwrap();
    let mut findings = Findings::default();
    let mut cursor = document.read(document.chunks()[0].extent).unwrap();
    cursor.next(&mut findings).unwrap();
    let (_, extent) = cursor.next(&mut findings).unwrap().unwrap();
    let (member, _) = document.read(extent).unwrap().next(&mut findings).unwrap().unwrap();
    assert_eq!(member.id(), Some("b"));
}

#[test]
fn other_xml_is_refused_by_the_name_of_its_root() {
    assert!(CityGml::is_other_xml(&cityconv_io::spool(&b"<svg/>"[..]).unwrap()));
    assert_eq!(open("<svg/>").unwrap_err().cause, "this is not CityGML: the root element is <svg>");
}

#[test]
fn a_wrong_end_tag_is_a_fault_on_its_line() {
    let fault = read(&model(&building("b", "\n<gml:name>\n</gml:nme>"))).unwrap_err();
    assert_eq!(fault.cause, "expected `</gml:name>`, but `</gml:nme>` was found");
    assert_eq!((fault.kind, fault.line), (ErrorKind::Input, 3));
}

#[test]
fn nesting_past_the_limit_is_a_fault_of_that_kind() {
    let nested = "<a>".repeat(100) + &"</a>".repeat(100);
    assert_eq!(read(&model(&building("b", &nested))).unwrap_err().kind, ErrorKind::Limit);
}

#[test]
fn the_lines_of_a_member_over_several_segments_are_counted() {
    // 17 MB, so that the second segment lies wholly inside it.
    let name = format!("<gml:name>{}</gml:name>", ("x".repeat(999) + "\n").repeat(17_000));
    let text = model(&(building("a", &name) + &building("b", "")));
    let document = CityGml::open(cityconv_io::spool(text.as_bytes()).unwrap(), 2).unwrap();
    let starts: Vec<_> =
        document.chunks().iter().map(|chunk| (chunk.first, chunk.extent.line)).collect();
    assert_eq!(starts, [(0, 1), (1, 17_001)]);
}

/// The ids of the features in each member of the first chunk, with its text and its line.
fn members_of(bytes: &[u8]) -> Vec<(String, Vec<u8>, u32)> {
    let document = CityGml::open(bytes.to_vec().into(), 1).unwrap();
    let mut cursor = document.read(document.chunks()[0].extent).unwrap();
    let mut members = Vec::new();
    while let Some((member, extent)) = cursor.next(&mut Findings::default()).unwrap() {
        let ids = member.features().filter_map(|feature| feature.id.as_deref()).collect();
        let text = &bytes[extent.offset as usize..][..extent.length as usize];
        members.push((ids, text.to_vec(), extent.line));
    }
    members
}

#[test]
fn members_have_the_same_bounds_whether_or_not_their_chunk_is_utf8() {
    let continuing = format!("<cityObjectMember xlink:arcrole='{}'>", marker::CONTINUES);
    let split_off = building("b", "").replace("<cityObjectMember>", &continuing);
    let first = format!("{}\r\n<!-- <a> -->\n{split_off}", building("a", "\n"));
    let last = building("c", "<gml:name>K~ln</gml:name>");
    let text = model(&format!("\n{first}\n\t<?note?><!odd>\u{feff}\n{last}\n"));
    for letter in [b'o', 0xf6] {
        let encoded = |text: &str| -> Vec<u8> {
            text.bytes().map(|byte| if byte == b'~' { letter } else { byte }).collect()
        };
        let expected = [("ab".into(), encoded(&first), 2), ("c".into(), encoded(&last), 7)];
        assert_eq!(members_of(&encoded(&text)), expected);
    }
}

#[test]
fn the_first_member_is_the_same_each_time_that_it_is_read() {
    let odd = "<bldg:lod1Solid><gml:Solid>text</gml:Solid></bldg:lod1Solid>";
    for (properties, count) in [("<gml:name>x</gml:name>", 0), (odd, 1)] {
        let document =
            open(&model(&(building("a", properties) + "\n" + &building("b", "")))).unwrap();
        for _ in 0..3 {
            let mut findings = Findings::default();
            let mut cursor = document.read(document.chunks()[0].extent).unwrap();
            let (first, _) = cursor.next(&mut findings).unwrap().unwrap();
            assert_eq!((first.id(), findings.member()), (Some("a"), Some("a")));
            assert_eq!(first.features().next().unwrap().properties.len(), 1);
            assert_eq!(findings.count(Code::ContentUnreadable), count);
            let (second, extent) = cursor.next(&mut findings).unwrap().unwrap();
            assert_eq!((second.id(), extent.line), (Some("b"), 2));
        }
    }
}

#[test]
fn the_member_that_has_named_the_crs_of_the_model_inherits_it_too() {
    let solid = "<bldg:lod1Solid><gml:Solid srsName='EPSG:25832'/></bldg:lod1Solid>";
    let contents = read(&model(&building("b", solid))).unwrap();
    assert_eq!(contents.members[0].srs_name.as_deref(), Some("EPSG:25832"));
}
