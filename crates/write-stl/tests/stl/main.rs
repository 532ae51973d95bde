//! What the bytes of an STL file say.

use cityconv_model::Code;
use cityconv_testing::gml::{RECTANGLE, attribute, building, material, model, model_in, surface};
use cityconv_testing::{Written, write};
use cityconv_write_stl::StlSink;

fn stl(gml: &str) -> Written {
    write::<StlSink>(&(), "out.stl", gml)
}

fn header(written: &Written) -> String {
    String::from_utf8(written.bytes("out.stl")[..80].to_vec()).unwrap().trim_end().into()
}

/// The normal and the corners of each triangle, to a millimetre.
fn triangles(written: &Written) -> Vec<[f32; 12]> {
    let bytes = written.bytes("out.stl");
    let count = u32::from_le_bytes(bytes[80..84].try_into().unwrap());
    assert_eq!(bytes.len(), 84 + 50 * count as usize);
    let numbers = |record: &[u8]| {
        let words = record.as_chunks().0;
        std::array::from_fn(|at| (f32::from_le_bytes(words[at]) * 1000.0).round() / 1000.0)
    };
    bytes[84..].chunks(50).map(numbers).collect()
}

fn flat() -> String {
    building("a", &surface("p", RECTANGLE))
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
fn triangles_count_from_the_origin_in_the_header_with_z_up() {
    let written = stl(&model_in("EPSG:25832", &flat()));
    assert_eq!(header(&written), "origin 1000 2000 5 in EPSG:25832");
    assert_eq!(
        triangles(&written),
        [
            [0., 0., 1., 0., 0., 0., 4., 0., 0., 4., 3., 0.],
            [0., 0., 1., 0., 0., 0., 4., 3., 0., 0., 3., 0.],
        ]
    );
    assert_eq!(written.findings.count(Code::ValueLost), 0);
    assert_eq!(written.findings.count(Code::Unaccounted), 0);
}

#[test]
fn a_crs_name_that_does_not_fit_is_not_cut() {
    assert_eq!(header(&stl(&model_in(&"x".repeat(59), &flat()))), "origin 1000 2000 5");
}

#[test]
fn an_instance_is_expanded() {
    let written = stl(&model(&(flat() + &instance())));
    assert_eq!(triangles(&written)[2..], [[0., 0., 1., 10., 20., 1., 10., 22., 1., 8., 20., 1.]]);
}

#[test]
fn attributes_are_reported_once_and_appearances_too() {
    let house =
        |id| building(id, &(attribute("int", "n", "1") + &surface(&format!("p{id}"), RECTANGLE)));
    let written = stl(&model(&(house("a") + &house("b") + &material("pa", "1 0 0"))));
    assert_eq!(written.findings.count(Code::ValueLost), 1);
    assert_eq!(written.findings.count(Code::AppearanceLost), 1);
}
