//! What Windows needs, as far as any system can show it.

use std::fs;
use std::io::{Cursor, Write};

use cityconv_io::{Archive, Staging, portable_name};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

#[test]
fn names_that_windows_refuses_are_changed_once() {
    let names = [
        ("CON", "_CON"),
        ("aux.tar.gz", "_aux.tar.gz"),
        ("Nul .txt", "_Nul .txt"),
        ("com1.png", "_com1.png"),
        ("LPT²", "_LPT²"),
        ("a?*.png", "a_3F_2A.png"),
        ("c:\\\n", "c_3A_5C_0A"),
        ("roof. ", "roof_2E_20"),
        (".. ", "_2E_2E_20"),
    ];
    for (name, portable) in names {
        assert_eq!(portable_name(name), portable);
        assert_eq!(portable_name(portable), portable);
    }
}

#[test]
fn other_names_stay() {
    for name in ["console.gml", "com10", "com", "a.con", ".hidden", "Straße 1 #2 [50%].jpg"] {
        assert_eq!(portable_name(name), name);
    }
}

#[test]
fn the_files_of_an_archive_have_portable_names_and_are_found_by_their_own() {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for name in [".. /x.gml", "aux\\what?.gml", "c:/y.gml"] {
        zip.start_file(name, SimpleFileOptions::DEFAULT).unwrap();
    }
    let archive = Archive::open(&zip.finish().unwrap().into_inner().into()).unwrap();
    let names = Vec::from_iter(archive.files().map(|(name, _)| name));
    assert_eq!(names, ["_2E_2E_20/x.gml", "_aux/what_3F.gml", "c_/y.gml"]);
    assert_eq!(archive.find("AUX/what?.gml"), Some("_aux/what_3F.gml"));
}

#[test]
fn the_name_of_a_taken_file_is_free_while_that_is_read() {
    let folder = tempfile::tempdir().unwrap();
    let staging = Staging::new(folder.path()).unwrap();
    staging.create("a").unwrap().write_all(b"old").unwrap();
    let old = staging.take("a".as_ref()).unwrap();
    staging.create("a").unwrap().write_all(b"new").unwrap();
    staging.commit("a".as_ref(), false).unwrap();
    assert_eq!(old.bytes(0, 9).unwrap(), b"old");
    assert_eq!(fs::read(folder.path().join("a")).unwrap(), b"new");
}
