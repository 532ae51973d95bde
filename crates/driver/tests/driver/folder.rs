use std::fs;
use std::path::Path;

use cityconv_driver::{Found, Origin};
use tempfile::TempDir;

fn dataset(file: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::create_dir_all(folder.path().join("udx/bldg")).unwrap();
    fs::create_dir(folder.path().join("tile")).unwrap();
    fs::write(folder.path().join(file), "content").unwrap();
    folder
}

#[test]
fn backslashes_escapes_and_letter_case_are_forgiven() {
    let folder = dataset("tile/Old Roof.png");
    let origin = Origin::new(&folder.path().join("a.gml"), None, None);
    for reference in ["tile\\Old Roof.png", "tile/Old%20Roof.png", "TILE/old roof.PNG"] {
        let Found::File(file) = origin.folder.find(reference) else { panic!("{reference}") };
        assert_eq!(file.open().unwrap().bytes(0, 7).unwrap(), b"content");
    }
    assert!(matches!(origin.folder.find("tile/other.png"), Found::Missing));
}

#[test]
fn a_file_above_the_input_is_outside_unless_its_folder_is_allowed() {
    let folder = dataset("roof.png");
    let input = folder.path().join("tile/a.gml");
    assert!(matches!(
        Origin::new(&input, None, None).folder.find("../roof.png"),
        Found::Outside(_)
    ));
    let allowed = Origin::new(&input, None, Some(folder.path().into()));
    assert!(matches!(allowed.folder.find("../roof.png"), Found::File(_)));
}

#[test]
fn a_plateau_dataset_reaches_above_its_models() {
    let folder = dataset("codes.xml");
    let origin = Origin::new(&folder.path().join("udx/bldg/a.gml"), None, None);
    let Found::File(file) = origin.folder.find("../../codes.xml") else { panic!("not found") };
    assert_eq!(file.relative, Path::new("../../codes.xml"));
}
