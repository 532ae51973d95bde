//! What real files do. Another encoding or spelling gives the same bytes as the clean file.

use crate::support::*;

const LIST: &str = r#"<gml:posList srsDimension="3">0 0 1 4 0 1 0 3 1 0 0 1</gml:posList>"#;

fn clean(name: &str) -> String {
    let content = format!(
        "\n<gml:name>{name}</gml:name>\n<bldg:roofType>1000</bldg:roofType>\n{}",
        multi_surface("bldg:lod2MultiSurface", &[&polygon("p", TRIANGLE)])
    );
    V2.model(&[&building("b", &content)])
}

fn converted(input: impl AsRef<[u8]>) -> (String, Report) {
    let sandbox = Sandbox::with_input(input);
    sandbox.run("convert in.gml -o out.json --report report.json").succeeds();
    (sandbox.read("out.json"), sandbox.report())
}

#[track_caller]
fn assert_same(clean: &str, variant: impl AsRef<[u8]>, codes: &[&str]) {
    assert!(clean.as_bytes() != variant.as_ref());
    let (output, report) = converted(variant);
    assert_eq!(output, converted(clean).0);
    assert_eq!(report.counts().iter().map(|count| count.0).collect::<Vec<_>>(), codes);
}

/// The text with one character in the bytes of another encoding.
fn encoded(text: &str, character: &str, bytes: &[u8]) -> Vec<u8> {
    text.split(character).map(str::as_bytes).collect::<Vec<_>>().join(bytes)
}

#[test]
fn bytes() {
    let text = clean("Büro");
    let json = converted(&text).0;
    for text in [&text, &json] {
        assert_same(text, format!("\u{feff}{text}"), &[]);
        assert_same(
            text,
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
            &[],
        );
        assert_same(text, text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), &[]);
        assert_same(text, text.replace('\n', "\r\n"), &[]);
        assert_same(text, text.replace('\n', ""), &[]);
        assert_same(text, encoded(text, "ü", b"\xfc"), &["encoding-repaired"]);
        assert_same(text, gzip(text.as_bytes()), &[]);
        let (start, rest) = text.as_bytes().split_at(100);
        assert_same(text, [gzip(start), gzip(rest), vec![0; 40_000]].concat(), &[]);
        assert_same(text, zip(&[("a.citygml", text)]), &[]);
    }
    let encodings: [(_, _, &[u8]); 5] = [
        ("ISO-8859-1", "ü", b"\xfc"),
        ("ISO-8859-15", "€", b"\xa4"),
        ("windows-1252", "€", b"\x80"),
        ("cp1252", "€", b"\x80"),
        ("Shift_JIS", "東", b"\x93\x8c"),
    ];
    for (label, character, bytes) in encodings {
        assert_same(
            &clean(character),
            encoded(
                &format!("<?xml version='1.0' encoding='{label}'?>{}", clean(character)),
                character,
                bytes,
            ),
            &[],
        );
    }
}

#[test]
fn xml() {
    let text = clean("A");
    let core = r#" xmlns:core="http://www.opengis.net/citygml/2.0""#;
    let bldg = r#" xmlns:bldg="http://www.opengis.net/citygml/building/2.0""#;
    let (root, rest) = text.split_once('>').unwrap();
    let feature = rest.split("cityObjectMember>").nth(1).unwrap().trim_end_matches("</core:");
    for variant in [
        text.replace("bldg:", "x:").replace("xmlns:bldg", "xmlns:x"),
        text.replace("core:", "").replace("xmlns:core", "xmlns"),
        text.replace(bldg, "").replace("<bldg:Building", &format!("<bldg:Building{bldg}")),
        text.replace("citygml/2.0", "citygml/1.0"),
        feature.replacen("<bldg:Building", &root.replace("core:CityModel", "bldg:Building"), 1),
        text.replace("core:cityObjectMember", "gml:featureMember"),
        text.replace("<bldg:roofType>1000</bldg:roofType>", "")
            .replace("</bldg:Building>", "<bldg:roofType>1000</bldg:roofType></bldg:Building>"),
        text.replace("<bldg:roofType>", "<bldg:usage/><bldg:roofType>"),
        text.replace(">1000<", ">1<!-- one -->0<![CDATA[00]]><"),
    ] {
        assert_eq!(converted(&variant).0, converted(&text).0, "{variant}");
    }
    assert_same(&text, text.replace(core, "").replace("core:", ""), &["namespace-repaired"]);
}

#[test]
fn positions() {
    let text = clean("A");
    let corners = ["0 0 1", "4 0 1", "0 3 1", "0 0 1"];
    for list in [
        corners.map(|corner| format!("<gml:pos>{corner}</gml:pos>")).concat(),
        corners.map(|corner| format!("<gml:pointProperty><gml:Point><gml:pos>{corner}</gml:pos></gml:Point></gml:pointProperty>")).concat(),
        "<gml:coordinates>0,0,1 4,0,1 0,3,1 0,0,1</gml:coordinates>".into(),
        LIST.replace(r#" srsDimension="3""#, ""),
    ] {
        assert_same(&text, text.replace(LIST, &list), &[]);
    }
    assert_same(&text, text.replace(TRIANGLE, OPEN_TRIANGLE), &["ring-not-closed"]);
    assert_same(
        &text.replace(TRIANGLE, "0 0 0 4 0 0 0 3 0 0 0 0"),
        text.replace(LIST, "<gml:posList>0 0 4 0 0 3 0 0</gml:posList>"),
        &[],
    );
    let patch =
        text.replace(r#"<gml:Polygon gml:id="p">"#, "<gml:Surface><gml:patches><gml:PolygonPatch>");
    let patch = patch.replace("</gml:Polygon>", "</gml:PolygonPatch></gml:patches></gml:Surface>");
    assert_eq!(converted(patch).0, converted(&text).0.replace("MultiSurface", "CompositeSurface"));
}

#[test]
fn a_decimal_comma_is_named_as_the_cause() {
    Sandbox::with_input(clean("A").replace("4 0 1", "4,5 0 1"))
        .run("convert in.gml -o out.gml")
        .fails()
        .saying("line 5")
        .saying("\"4,5\" has a comma");
}

#[test]
fn a_line_of_one_point_and_a_ring_of_two_cost_only_themselves() {
    let line =
        generic_object("l", "<gml:LineString><gml:posList>1 2 3</gml:posList></gml:LineString>");
    let rings = multi_surface(
        "bldg:lod2MultiSurface",
        &[&polygon("two", "0 0 0 1 1 1"), &polygon("doubled", "0 0 1 4 0 1 4 0 1 0 3 1 0 0 1")],
    );
    let (model, report) = convert(V2, V3, &[&line, &building("b", &rings)]);
    assert_eq!(
        (model.member_ids(), model.values("gml:Polygon/@gml:id"), report.counts()),
        (vec!["l", "b"], vec!["doubled"], vec![("geometry-degenerate", 2)])
    );
}

#[test]
fn odd_values_are_all_kept() {
    let twice = r#"<gen:intAttribute name="n"><gen:value>1</gen:value></gen:intAttribute><gen:stringAttribute name="n"><gen:value>one</gen:value></gen:stringAttribute>"#;
    let values = format!(
        "{twice}<bldg:roofType>1</bldg:roofType><bldg:roofType>2</bldg:roofType><bldg:measuredHeight uom='m'>tall</bldg:measuredHeight>"
    );
    let json: serde_json::Value =
        serde_json::from_str(&converted(V2.model(&[&building("b", &values)])).0).unwrap();
    assert_eq!(
        json["CityObjects"]["b"]["attributes"],
        serde_json::json!({"n": [1, "one"], "roofType": ["1", "2"], "measuredHeight": "tall"})
    );
}

#[test]
fn a_tile_without_objects_becomes_every_format() {
    let sandbox = Sandbox::with_input(V1.model(&[]));
    for format in ["citygml3", "cityjson", "cityjsonseq", "glb", "gltf", "3dtiles", "shapefile"] {
        sandbox
            .run(&format!("convert in.gml --to {format} -o {format}"))
            .succeeds()
            .saying("0 objects");
    }
}

#[test]
fn a_broken_image_or_a_short_list_costs_only_the_texture() {
    // One grey pixel, as a little-endian TIFF whose fields all are single short numbers.
    let fields: [[u16; 2]; 8] =
        [[256, 1], [257, 1], [258, 8], [259, 1], [262, 1], [273, 110], [278, 1], [279, 1]];
    let words = [0x4949, 42, 8, 0, 8]
        .into_iter()
        .chain(fields.into_iter().flat_map(|[tag, value]| [tag, 3, 1, 0, value, 0]))
        .chain([0, 0, 128]);
    let tiff: Vec<u8> = words.flat_map(u16::to_le_bytes).collect();
    for (image, list, counts) in [
        (&tiff[..], "0 0 1 0 0 1 0 0", &[][..]),
        (&tiff[..20], "0 0 1 0 0 1 0 0", &[("image-unusable", 1)]),
        (&tiff[..], "0 0 1 0", &[("appearance-lost", 1)]),
    ] {
        let look = texture("day", "a.tif", "p").replace("0 0 1 0 0 1 0 0", list);
        let sandbox = Sandbox::with_input(
            clean("A").replace("<bldg:roofType>", &format!("{look}<bldg:roofType>")),
        );
        sandbox.write("a.tif", image);
        sandbox.run("convert in.gml -o out.glb --report report.json").succeeds();
        let glb = String::from_utf8_lossy(&sandbox.bytes("out.glb")).into_owned();
        assert_eq!(
            (&sandbox.report().counts()[..], glb.contains("image/png"), glb.contains("POSITION")),
            (counts, counts.is_empty(), true)
        );
    }
}
