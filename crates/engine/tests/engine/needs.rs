use cityconv_driver::{
    Appearances, ErrorKind, Ids, Links, Lods, Needs, Preview, References, Vocabulary,
};
use cityconv_engine::Settings;
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Code, Version};
use tempfile::TempDir;

use crate::recorder::{
    building, low_corner, needs, record, record_in, record_with, sharing, triangle,
};

fn painted() -> String {
    building("a", &triangle("p", 1))
        + r#"<app:appearanceMember><app:Appearance gml:id="paint"><app:theme>summer</app:theme>
            <app:surfaceDataMember><app:X3DMaterial><app:target>#p</app:target></app:X3DMaterial>
            </app:surfaceDataMember></app:Appearance></app:appearanceMember>"#
}

#[test]
fn a_resolved_link_gets_its_geometry_in_a_second_pass() {
    let recording = record(&sharing(), Needs::default());
    assert_eq!(recording.passes, 2);
    assert_eq!(recording.ids(), ["a", "b"]);
    assert_eq!(low_corner(&recording.members[0]), Some([1.0, 0.0, 0.0]));
}

#[test]
fn a_kept_link_stays_open_and_costs_no_second_pass() {
    let recording = record(&sharing(), needs(|needs| needs.links = Links::Kept));
    assert_eq!(recording.passes, 1);
    assert_eq!(recording.members[0].geometry.open_links(0).count(), 1);
}

#[test]
fn a_link_to_nothing_is_reported_once() {
    let recording = record(&sharing().replace("#p", "#q"), Needs::default());
    assert_eq!(recording.findings.count(Code::LinkDangling), 1);
}

#[test]
fn links_are_resolved_in_every_vocabulary() {
    for version in [Version::V1, Version::V2, Version::V3] {
        let needs = needs(|needs| needs.vocabulary = Vocabulary::CityGml(version));
        let recording = record(&sharing(), needs);
        assert_eq!(recording.ids(), ["a", "b"]);
        for member in &recording.members {
            assert_eq!(member.version, version);
            assert_eq!(low_corner(member), Some([1.0, 0.0, 0.0]), "{version:?}");
        }
    }
}

#[test]
fn only_citygml_needs_ids_that_xml_allows() {
    let input = building("1 a", "");
    assert_eq!(record(&input, Needs::default()).ids(), ["1 a"]);
    let recording =
        record(&input, needs(|needs| needs.vocabulary = Vocabulary::CityGml(Version::V2)));
    assert_ne!(recording.ids(), ["1 a"]);
    assert_eq!(recording.findings.count(Code::IdInvalid), 1);
}

#[test]
fn repeated_ids_are_replaced_as_far_as_the_sink_asks() {
    let input = building("a", &triangle("p", 1)).repeat(2);
    for (ids, passes, replaced) in
        [(Ids::AsGiven, 1, 0), (Ids::UniqueFeatures, 2, 1), (Ids::Unique, 2, 2)]
    {
        let recording = record(&input, needs(|needs| needs.ids = ids));
        assert_eq!(recording.passes, passes, "{ids:?}");
        assert_eq!(recording.findings.count(Code::IdRepeated), replaced, "{ids:?}");
        assert_eq!(recording.ids()[0], "a");
        assert_eq!(recording.ids()[1].starts_with("a--2-"), replaced > 0);
    }
}

#[test]
fn a_global_appearance_is_baked_into_what_it_paints_or_kept_apart() {
    for (appearances, themes) in [(Appearances::Baked, 1), (Appearances::Kept, 0)] {
        let recording = record(&painted(), needs(|needs| needs.appearances = appearances));
        assert_eq!(recording.ids(), ["a", "paint"]);
        let index = AppearanceIndex::new(&recording.members[0]);
        assert_eq!(index.themes().len(), themes);
    }
}

#[test]
fn dropped_appearances_are_a_loss_unless_the_user_wants_none() {
    for (no_appearance, losses) in [(false, 1), (true, 0)] {
        let needs = needs(|needs| needs.appearances = Appearances::Dropped);
        let recording =
            record_with(&painted(), needs, Settings { no_appearance, ..Settings::default() });
        assert_eq!(recording.ids(), ["a"]);
        assert_eq!(recording.findings.count(Code::AppearanceLost), losses);
    }
}

#[test]
fn only_relocated_references_are_followed() {
    let input = building("a", r#"<bldg:function codeSpace="gone.xml">1</bldg:function>"#);
    for (references, missing) in [(References::AsGiven, 0), (References::Relocated, 1)] {
        let recording = record(&input, needs(|needs| needs.references = references));
        assert_eq!(recording.findings.count(Code::ResourceMissing), missing);
    }
}

#[test]
fn a_preview_has_no_more_than_was_asked_for() {
    let crs = Some("EPSG:25832");
    for (preview, crs, position) in [
        (Preview::Nothing, crs, None),
        (Preview::Header, crs, None),
        (Preview::FirstPosition, crs, Some([1.0, 0.0, 0.0])),
    ] {
        let recording = record(&sharing(), needs(|needs| needs.preview = preview));
        assert_eq!((recording.crs.as_deref(), recording.first_position), (crs, position));
    }
}

#[test]
fn values_that_parts_would_inherit_beyond_a_gibibyte_are_refused() {
    let name = format!("<gml:name>{}</gml:name>", "x".repeat(1 << 20));
    let part = "<bldg:consistsOfBuildingPart><bldg:BuildingPart/></bldg:consistsOfBuildingPart>";
    let input = building("a", &(name + &part.repeat(1024)));
    assert_eq!(record(&input, Needs::default()).ids(), ["a"]);
    let folder = TempDir::new().unwrap();
    let result = record_in(
        folder.path(),
        &input,
        needs(|needs| needs.lods = Lods::One),
        Settings::default(),
    );
    assert_eq!(result.err().unwrap().kind(), ErrorKind::Limit);
}
