//! What the lines of an OBJ file and its side files say.

use cityconv_model::Code;
use cityconv_testing::gml::{
    RECTANGLE, attribute, boundary, building, material, model, model_in, surface,
};
use cityconv_testing::{Written, write};
use cityconv_write_obj::{ObjOptions, ObjSink};

fn obj(gml: &str) -> Written {
    write::<ObjSink>(&ObjOptions::default(), "out.obj", gml)
}

/// The rest of each line that starts with this keyword.
fn lines(text: &str, keyword: &str) -> Vec<String> {
    let pairs = text.lines().filter_map(|line| line.split_once(' '));
    pairs.filter(|(first, _)| *first == keyword).map(|(_, rest)| rest.into()).collect()
}

fn flat(id: &str) -> String {
    building(id, &surface(&format!("p{id}"), RECTANGLE))
}

/// A building with an installation that is a triangle of 1 by 1 metres, doubled in size and turned left.
fn instance() -> String {
    building(
        "tree",
        "<bldg:outerBuildingInstallation><bldg:BuildingInstallation><bldg:lod2ImplicitRepresentation>\
        <ImplicitGeometry><transformationMatrix>0 -2 0 0 2 0 0 0 0 0 2 0 0 0 0 1</transformationMatrix>\
        <relativeGMLGeometry><gml:Polygon><gml:exterior><gml:LinearRing>\
        <gml:posList srsDimension='3'>0 0 0 1 0 0 0 1 0 0 0 0</gml:posList>\
        </gml:LinearRing></gml:exterior></gml:Polygon></relativeGMLGeometry><referencePoint><gml:Point>\
        <gml:pos srsDimension='3'>1010 2020 6</gml:pos></gml:Point></referencePoint></ImplicitGeometry>\
        </bldg:lod2ImplicitRepresentation></bldg:BuildingInstallation></bldg:outerBuildingInstallation>",
    )
}

#[test]
fn vertices_count_from_the_stated_origin_with_y_up() {
    let ring = "1000 2000 5 1004.05 2000 5 1000 2003.0007 4.5 1000 2000 5";
    let text = obj(&model_in("EPSG:25832", &building("a", &surface("p", ring)))).text("out.obj");
    assert!(text.contains(r#"# {"crs":"EPSG:25832","origin":[1000.0,2000.0,5.0],"#), "{text}");
    assert_eq!(lines(&text, "v"), ["0 0 0", "4.05 0 0", "0 -0.5 -3.0007"]);
}

#[test]
fn each_object_has_its_name_and_its_own_vertices() {
    let written = obj(&model(&(flat("a") + &flat("b"))));
    let text = written.text("out.obj");
    assert_eq!(lines(&text, "o"), ["a", "b"]);
    assert_eq!(lines(&text, "f"), ["1 2 3", "1 3 4", "5 6 7", "5 7 8"]);
    assert_eq!(written.findings.count(Code::Unaccounted), 0);
}

#[test]
fn faces_of_one_object_share_their_corners() {
    let wall = surface("wall", "1000 2000 5 1000 2000 0 1004 2000 5 1000 2000 5");
    let content =
        boundary("RoofSurface", &surface("roof", RECTANGLE)) + &boundary("WallSurface", &wall);
    let text = obj(&model(&building("a", &content))).text("out.obj");
    assert_eq!(lines(&text, "f"), ["1 2 3", "1 3 4", "1 5 2"]);
}

#[test]
fn an_instance_is_expanded() {
    let text = obj(&model(&(flat("a") + &instance()))).text("out.obj");
    assert_eq!(lines(&text, "v")[4..], ["10 1 -20", "10 1 -22", "8 1 -20"]);
    assert_eq!(lines(&text, "f")[2..], ["5 6 7"]);
}

#[test]
fn a_colour_is_in_the_library() {
    let written = obj(&model(&(flat("a") + &material("pa", "1 0.2 0"))));
    assert_eq!(lines(&written.text("out.obj"), "usemtl"), ["material_1"]);
    assert!(written.text("out.mtl").starts_with("newmtl material_1\nKd 1 0.2 0\n"));
}

#[test]
fn names_cannot_break_a_line_or_a_file_name() {
    let gml = model_in("x&#10;v 7 7 7", &building("{a}&#10;v 9 #\\", &surface("p", RECTANGLE)));
    let written = write::<ObjSink>(&ObjOptions::default(), "-a b#.obj", &gml);
    let text = written.text("-a b#.obj");
    assert_eq!(lines(&text, "v").len(), 4);
    assert_eq!(lines(&text, "o"), ["_a__v_9___"]);
    assert_eq!(lines(&text, "mtllib"), ["~2Da~20b~23.mtl"]);
    assert_eq!(written.names(), ["-a b#.obj", "~2Da~20b~23.mtl"]);
}

#[test]
fn attributes_are_reported_once_in_a_file_of_many_pieces() {
    let note = attribute("string", "note", &"x".repeat(300_000));
    let house = |id| building(id, &(note.clone() + &surface(&format!("p{id}"), RECTANGLE)));
    let written = obj(&model(&["a", "b", "c", "d"].map(house).concat()));
    assert_eq!(written.findings.count(Code::ValueLost), 1);
    assert_eq!(lines(&written.text("out.obj"), "f")[7], "13 15 16");
}
