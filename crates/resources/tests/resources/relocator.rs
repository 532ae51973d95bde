use std::path::PathBuf;

use cityconv_io::{Destination, OutputPlace, Packing};
use cityconv_model::vocabulary::app;
use cityconv_model::{Code, Feature, Findings, MemberBuilder, Version};
use cityconv_resources::Relocator;

use crate::dataset::dataset;

struct Relocated {
    reference: String,
    copies: Vec<PathBuf>,
    findings: Vec<(Code, u64)>,
}

fn relocate(image: &str, files: &[(&str, &[u8])], copies: bool) -> Relocated {
    let (root, origin) = dataset(files);
    let folder = root.path().join("out");
    let destination = Destination::new(OutputPlace {
        path: folder.join("b.gml"),
        folder,
        main_name: "b.gml".into(),
        packing: Packing::None,
        replaces: false,
    });
    let texture = Feature::new(app::ParameterizedTexture).with(app::imageURI, image);
    let mut member = MemberBuilder::new(Version::V2).build(texture);
    let mut findings = Findings::default();
    let relocator = Relocator::new(&destination, &origin.folder, copies).unwrap();
    relocator.member(&mut member, &origin.folder, &mut findings).unwrap();
    let mut copies = destination.files().unwrap().files();
    copies.sort();
    let reference = member.features().next().unwrap().text(app::imageURI).unwrap().into();
    Relocated { reference, copies, findings: findings.counts().collect() }
}

#[test]
fn an_image_is_copied_with_its_world_file() {
    let relocated = relocate("a.png", &[("in/a.png", b"1"), ("in/a.pgw", b"2")], true);
    assert_eq!(relocated.reference, "a.png");
    assert_eq!(relocated.copies, ["a.pgw", "a.png"].map(PathBuf::from));
    assert_eq!(relocated.findings, []);
}

#[cfg(unix)]
#[test]
fn a_copy_gets_a_name_that_windows_can_have() {
    let files: [(&str, &[u8]); 2] = [("in/aux.a?.png", b"1"), ("in/aux.a?.pgw", b"2")];
    let relocated = relocate("aux.a%3F.png", &files, true);
    assert_eq!(relocated.reference, "_aux.a_3F.png");
    assert_eq!(relocated.copies, ["_aux.a_3F.pgw", "_aux.a_3F.png"].map(PathBuf::from));
}

#[test]
fn without_copies_a_reference_leads_back_to_the_input() {
    let relocated = relocate("a#1.png", &[("in/a#1.png", b"1")], false);
    assert_eq!(relocated.reference, "../in/a%231.png");
    assert!(relocated.copies.is_empty());
}

#[test]
fn another_file_of_the_same_name_is_not_replaced() {
    let relocated = relocate("a.png", &[("in/a.png", b"1"), ("out/a.png", b"2")], true);
    assert!(relocated.reference.starts_with("copy-"));
    assert_eq!(relocated.copies, [PathBuf::from(relocated.reference)]);
}

#[test]
fn a_missing_file_is_reported_and_keeps_its_reference() {
    let relocated = relocate("gone.png", &[], true);
    assert_eq!(relocated.reference, "gone.png");
    assert_eq!(relocated.findings, [(Code::ResourceMissing, 1)]);
}

#[test]
fn a_file_outside_the_dataset_is_reported_and_not_copied() {
    let relocated = relocate("../a.png", &[("a.png", b"1")], true);
    assert_eq!(relocated.reference, "../a.png");
    assert_eq!(relocated.findings, [(Code::ResourceOutside, 1)]);
    assert!(relocated.copies.is_empty());
}
