//! What a program needs that embeds the library: writers, streams, readers and typed errors.

use std::fs;

use cityconv_convert::model::Version::V2;
use cityconv_convert::model::vocabulary::bldg;
use cityconv_convert::model::{Code, Feature, Header, Member, MemberBuilder};
use cityconv_convert::{ErrorKind, Format, Hint, Options, Reader, Writer, convert, convert_stream};

use crate::support::{document, polygon, surfaces};

fn shed() -> Member {
    let mut builder = MemberBuilder::new(V2);
    let solid =
        builder.prism(&[[85000.0, 446000.0], [85004.0, 446000.0], [85004.0, 446003.0]], 0.0, 2.5);
    builder.build(Feature::new(bldg::Building).with_id("the-shed").with(bldg::lod1Solid, solid))
}

fn header() -> Header {
    Header::new(V2, Some("EPSG:7415"))
}

fn to(format: Format) -> Options {
    let mut options = Options::default();
    options.to = Some(format);
    options
}

fn building(id: &str, geometry: &str) -> String {
    format!(
        r#"<bldg:Building gml:id="{id}">{}</bldg:Building>"#,
        surfaces("bldg:lod2MultiSurface", geometry)
    )
}

fn has_text(folder: &std::path::Path, text: &str) -> bool {
    fs::read_dir(folder).unwrap().flatten().any(|entry| match fs::read(entry.path()) {
        Ok(bytes) => String::from_utf8_lossy(&bytes).contains(text),
        Err(_) => has_text(&entry.path(), text),
    })
}

#[test]
fn a_writer_writes_every_format() {
    for format in Format::all() {
        let folder = tempfile::tempdir().unwrap();
        let mut writer = Writer::create(folder.path().join("out"), header(), &to(format)).unwrap();
        writer.write(&shed()).unwrap();
        let outcome = writer.finish().unwrap();
        assert_eq!((outcome.members, outcome.to), (1, Some(format)));
        // STL has no names.
        assert_eq!(has_text(folder.path(), "the-shed"), format != Format::Stl, "{format}");
    }
}

#[test]
fn what_a_writer_has_written_reads_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("shed.gml");
    let mut writer = Writer::create(&path, header(), &Options::default()).unwrap();
    writer.write(&shed()).unwrap();
    writer.finish().unwrap();

    let reader = Reader::open(&path).unwrap();
    assert_eq!(reader.format(), Format::CityGml2);
    assert_eq!(reader.header().srs_name.as_deref(), Some("EPSG:7415"));
    let member = reader.members().next().unwrap().unwrap();
    let extent = member.geometry.extent(&member.root);
    assert_eq!(extent, Some([[85000.0, 446000.0, 0.0], [85004.0, 446003.0, 2.5]]));
}

#[test]
fn an_unfinished_writer_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut writer =
        Writer::create(folder.path().join("a.gml"), header(), &Options::default()).unwrap();
    writer.write(&shed()).unwrap();
    drop(writer);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn a_stream_takes_one_file_and_refuses_several() {
    let mut bytes = Vec::new();
    let mut writer = Writer::new(&mut bytes, header(), &to(Format::Glb)).unwrap();
    writer.write(&shed()).unwrap();
    writer.finish().unwrap();
    assert!(bytes.starts_with(b"glTF"));

    let error = Writer::new(Vec::new(), header(), &to(Format::Shapefile)).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::Usage);
}

#[test]
fn a_stream_gets_nothing_of_a_broken_input() {
    let text = document(V2, &[&building("a", &polygon("p", 1))]);
    let mut output = Vec::new();
    let error =
        convert_stream(&text.as_bytes()[..text.len() - 40], &mut output, &to(Format::CityGml3));
    assert_eq!(error.unwrap_err().kind(), ErrorKind::Input);
    assert!(output.is_empty());

    let outcome = convert_stream(text.as_bytes(), &mut output, &to(Format::CityGml3)).unwrap();
    assert_eq!(outcome.members, 1);
    assert!(String::from_utf8(output).unwrap().contains("citygml/building/3.0"));
}

#[test]
fn a_reader_tells_what_it_has_found_so_far() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("in.gml");
    let unreadable = polygon("q", 2).replace("2 4 0", "2 four 0");
    fs::write(
        &path,
        document(V2, &[&building("a", &polygon("p", 1)), &building("b", &unreadable)]),
    )
    .unwrap();

    let reader = Reader::open(&path).unwrap();
    let mut members = reader.members();
    members.next();
    assert_eq!(reader.findings().listed(), []);
    members.next();
    let findings = reader.findings();
    assert_eq!(findings.count(Code::CoordinatesUnreadable), 1);
    assert_eq!(findings.listed()[0].member.as_deref(), Some("b"));
}

#[test]
fn a_resolved_reader_follows_links_into_other_members_and_closes_rings() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("in.gml");
    let open = polygon("p", 1).replace(" 1 0 3 1 0 0", " 1 0 3");
    fs::write(&path, document(V2, &[&building("a", "#p"), &building("b", &open)])).unwrap();
    let ring_lengths = |reader: &Reader| {
        let member = reader.members().next().unwrap().unwrap();
        let building = member.features().next().unwrap();
        let root = building.get(bldg::lod2MultiSurface).unwrap().geometry().unwrap();
        let mut lengths = Vec::new();
        member.geometry.primitives(root, &mut |polygon| {
            lengths.push(member.geometry.points(member.geometry.children(polygon.node)[0]).len());
        });
        lengths
    };

    assert_eq!(ring_lengths(&Reader::open(&path).unwrap()), [0; 0]);
    let resolved = Reader::open_resolved(&path, &Options::default()).unwrap();
    assert_eq!(ring_lengths(&resolved), [4]);
    assert_eq!(resolved.findings().count(Code::RingNotClosed), 1);
}

#[test]
fn an_error_has_a_kind_and_a_hint_and_names_no_flag() {
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path().join("in.gml");
    fs::write(&input, document(V2, &[&building("a", &polygon("p", 1))])).unwrap();
    fs::write(folder.path().join("taken.gml"), "").unwrap();
    let cases = [
        ("taken.gml", Options::default(), ErrorKind::Exists, Hint::ReplaceOrResume),
        ("out.unknown", Options::default(), ErrorKind::Usage, Hint::NameFormat),
        ("tiles", to(Format::Tiles), ErrorKind::Crs, Hint::StateSourceCrs),
    ];
    for (output, options, kind, hint) in cases {
        let error = convert(&input, folder.path().join(output), &options).unwrap_err();
        assert_eq!((error.kind(), error.hint()), (kind, Some(hint)));
        assert!(!error.cause.contains("--"), "{error}");
        assert!(error.message(|option| format!("--{option}")).contains("--"));
    }
    let missing =
        convert(folder.path().join("none.gml"), folder.path().join("a.gml"), &Options::default());
    assert_eq!(missing.unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn no_summary_of_a_finding_names_a_flag() {
    for code in Code::all() {
        assert!(!code.summary().contains("--"), "{}", code.summary());
    }
}

#[test]
fn a_missing_folder_of_code_lists_is_named() {
    let text = document(V2, &[&building("a", &polygon("p", 1))]);
    let mut options = to(Format::Glb);
    options.codelists = Some("no-such-lists".into());
    let error = convert_stream(text.as_bytes(), Vec::new(), &options).unwrap_err();
    assert!(error.cause.contains("no-such-lists"), "{error}");
}
