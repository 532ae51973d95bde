//! Files appear at the commit, or never.

use std::fs;
use std::io::Write;
use std::path::Path;

use cityconv_io::Staging;
use tempfile::tempdir;

fn staged(folder: &Path, names: &[&str]) -> Staging {
    let staging = Staging::new(folder).unwrap();
    names.iter().for_each(|name| staging.create(name).unwrap().write_all(b"new").unwrap());
    staging
}

fn entries(folder: &Path) -> Vec<String> {
    let name =
        |entry: std::io::Result<fs::DirEntry>| entry.unwrap().file_name().display().to_string();
    let mut names: Vec<_> = fs::read_dir(folder).unwrap().map(name).collect();
    names.sort();
    names
}

#[test]
fn files_are_hidden_until_the_commit() {
    let folder = tempdir().unwrap();
    let staging = staged(folder.path(), &["city.gml", "textures/a.png"]);
    assert!(entries(folder.path()).iter().all(|name| name.starts_with(".cityconv-partial-")));
    staging.commit(Path::new("city.gml"), true).unwrap();
    drop(staging);
    assert_eq!(entries(folder.path()), ["city.gml", "textures"]);
    assert_eq!(fs::read(folder.path().join("textures/a.png")).unwrap(), b"new");
}

#[test]
fn an_existing_file_changes_only_by_a_commit() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("city.gml");
    fs::write(&path, "old").unwrap();
    drop(staged(folder.path(), &["city.gml", "textures/a.png"]));
    assert_eq!(entries(folder.path()), ["city.gml"]);
    assert_eq!(fs::read(&path).unwrap(), b"old");
    staged(folder.path(), &["city.gml"]).commit(Path::new("city.gml"), true).unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"new");
}

#[test]
fn the_main_file_does_not_appear_if_another_cannot() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("textures"), "a file where a folder is needed").unwrap();
    let files = ["city.gml", "textures/a.png"];
    assert!(staged(folder.path(), &files).commit(Path::new("city.gml"), true).is_err());
    assert_eq!(entries(folder.path()), ["textures"]);
}

#[test]
fn a_name_can_be_created_only_once() {
    let folder = tempdir().unwrap();
    assert!(staged(folder.path(), &["city.gml"]).create("city.gml").is_err());
}

#[test]
fn outputs_in_turn_share_a_hidden_folder_and_leave_nothing() {
    let folder = tempdir().unwrap();
    Staging::reusing(|| {
        let first = staged(folder.path(), &["a.gml", "images/a.png"]);
        let hidden = first.staged(Path::new("x"));
        first.commit(Path::new("a.gml"), false).unwrap();
        drop(first);
        let failed = staged(folder.path(), &["b.gml"]);
        assert_eq!(failed.staged(Path::new("x")), hidden);
        drop(failed);
        staged(folder.path(), &["b.gml"]).commit(Path::new("b.gml"), false).unwrap();
    });
    assert_eq!(entries(folder.path()), ["a.gml", "b.gml", "images"]);
}

#[test]
fn side_files_join_those_in_a_folder_that_exists() {
    let folder = tempdir().unwrap();
    for [main, image] in [["a.gml", "images/a.png"], ["b.gml", "images/b.png"]] {
        staged(folder.path(), &[main, image]).commit(Path::new(main), false).unwrap();
    }
    assert_eq!(entries(&folder.path().join("images")), ["a.png", "b.png"]);
}
