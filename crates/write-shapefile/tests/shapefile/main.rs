//! The files that the Shapefile sink writes.

mod dbf;

use cityconv_driver::Sink;
use cityconv_model::Code;
use cityconv_table::Rows;
use cityconv_testing::gml::{RECTANGLE, attribute, boundary, building, model, model_in, surface};
use cityconv_testing::{Written, write};
use cityconv_write_shapefile::{ShapefileOptions, ShapefileSink};
use shapefile::{Multipatch, Polygon, read_shapes_as};

const OPTIONS: ShapefileOptions = ShapefileOptions {
    rows: Rows::Object,
    footprints: false,
    roll_over: u64::MAX,
    codelists: None,
};

fn written(options: ShapefileOptions, members: &str) -> Written {
    write::<ShapefileSink>(&options, "out.shp", &model(members))
}

fn flat_building(id: &str, attributes: &str) -> String {
    building(id, &(attributes.to_owned() + &surface(&format!("{id}_polygon"), RECTANGLE)))
}

/// A building for each of these values of the attribute `x`.
fn with_values(kind: &str, values: &[&str]) -> Written {
    let mut members = String::new();
    for (index, value) in values.iter().enumerate() {
        members += &flat_building(&format!("b{index}"), &attribute(kind, "x", value));
    }
    written(OPTIONS, &members)
}

#[test]
fn an_empty_model_still_has_its_set_of_files() {
    let written = written(OPTIONS, "");
    assert_eq!(written.names(), ["out.cpg", "out.dbf", "out.fields.csv", "out.shp", "out.shx"]);
    assert_eq!(written.bytes("out.shp").len(), 100);
    assert_eq!(written.text("out.cpg"), "UTF-8");
}

#[test]
fn the_rings_of_a_multipatch_run_clockwise() {
    let written = written(OPTIONS, &flat_building("a", ""));
    let shapes: Vec<Multipatch> = read_shapes_as(written.folder.path().join("out.shp")).unwrap();
    let points = shapes[0].patches()[0].points();
    let ring: Vec<_> =
        points.iter().map(|point| [point.x - 1000.0, point.y - 2000.0, point.z]).collect();
    assert_eq!(
        ring,
        [[0.0, 0.0, 5.0], [0.0, 3.0, 5.0], [4.0, 3.0, 5.0], [4.0, 0.0, 5.0], [0.0, 0.0, 5.0]]
    );
}

#[test]
fn a_footprint_is_a_flat_polygon() {
    let written =
        written(ShapefileOptions { footprints: true, ..OPTIONS }, &flat_building("a", ""));
    let shapes: Vec<Polygon> = read_shapes_as(written.folder.path().join("out.shp")).unwrap();
    assert_eq!(shapes[0].bbox().x_range(), [1000.0, 1004.0]);
    assert_eq!(shapes[0].bbox().y_range(), [2000.0, 2003.0]);
}

#[test]
fn a_row_for_each_surface_has_its_type_and_area() {
    let roof = boundary("RoofSurface", &surface("p", RECTANGLE));
    let dbf = written(ShapefileOptions { rows: Rows::Surface, ..OPTIONS }, &building("a", &roof))
        .bytes("out.dbf");
    assert_eq!(dbf::field(&dbf, "surfType").values, ["RoofSurface"]);
    assert_eq!(dbf::field(&dbf, "area").values, ["12.0"]);
}

#[test]
fn numbers_line_up_at_their_point() {
    let field = dbf::field(&with_values("double", &["1.25", "-30.5"]).bytes("out.dbf"), "x");
    assert_eq!(field.type_letter, 'N');
    assert_eq!(field.values, ["  1.25", "-30.50"]);
}

#[test]
fn tiny_and_huge_numbers_get_an_exponent_and_their_field_stays_numeric() {
    let numbers = ["12.5", "0.0001234567890123456", "-1e-300", "-1.7976931348623157e308"];
    let field = dbf::field(&with_values("double", &numbers).bytes("out.dbf"), "x");
    assert_eq!(field.type_letter, 'N');
    assert_eq!(
        field.values.iter().map(|text| text.trim_start()).collect::<Vec<_>>(),
        ["12.500000000000000", "1.234567890123456e-4", "-1e-300", "-1.7976931348623157e308"]
    );
}

#[test]
fn a_huge_number_alone_makes_a_field_with_decimals() {
    let field = dbf::field(&with_values("double", &["1e20", "2"]).bytes("out.dbf"), "x");
    assert_eq!(field.type_letter, 'N');
    assert_eq!(field.values, ["1e20", " 2.0"]);
}

#[test]
fn an_integer_that_a_reader_would_round_is_text() {
    let type_of =
        |value| dbf::field(&with_values("int", &[value]).bytes("out.dbf"), "x").type_letter;
    assert_eq!(type_of("999999999999999999"), 'N');
    assert_eq!(type_of("1000000000000000001"), 'C');

    let members = flat_building("a", &attribute("int", "x", "9007199254740993"))
        + &flat_building("b", &attribute("double", "x", "0.5"));
    let field = dbf::field(&written(OPTIONS, &members).bytes("out.dbf"), "x");
    assert_eq!(field.type_letter, 'C');
    assert_eq!(field.values, ["9007199254740993", "0.5             "]);
}

#[test]
fn a_date_has_eight_digits() {
    let field = dbf::field(&with_values("date", &["2020-02-29"]).bytes("out.dbf"), "x");
    assert_eq!(field.type_letter, 'D');
    assert_eq!(field.values, ["20200229"]);
}

#[test]
fn a_long_text_is_cut_between_characters_and_reported() {
    let written = with_values("string", &[&"€".repeat(100)]);
    // 84 characters of three bytes fit into 254.
    assert_eq!(dbf::field(&written.bytes("out.dbf"), "x").values, ["€".repeat(84)]);
    assert_eq!(written.findings.count(Code::ValueCut), 1);
}

#[test]
fn the_legend_has_full_names_and_no_formula() {
    let attributes =
        attribute("string", "=A1", "x") + "<bldg:measuredHeight uom='m'>9</bldg:measuredHeight>";
    let legend = written(OPTIONS, &flat_building("a", &attributes)).text("out.fields.csv");
    assert!(legend.contains("\nmeasHeight,\"measuredHeight\"\n"), "{legend}");
    assert!(legend.contains(",\"'=A1\"\n"), "{legend}");
}

#[test]
fn a_full_set_rolls_over_into_a_sibling() {
    let members = flat_building("a", "") + &flat_building("b", "");
    let written = written(ShapefileOptions { roll_over: 1, ..OPTIONS }, &members);
    assert_eq!(dbf::field(&written.bytes("out.dbf"), "gml_id").values, ["a"]);
    assert_eq!(dbf::field(&written.bytes("out_part2.dbf"), "gml_id").values, ["b"]);
    assert_eq!(ShapefileSink::files_of_earlier_output(written.folder.path(), "out").len(), 2 * 9);
}

#[test]
fn only_layers_and_numbered_sets_are_siblings() {
    for name in ["town_lines", "town_points_part3", "town_part2"] {
        assert!(ShapefileSink::is_sibling("town", name), "{name}");
    }
    for name in ["town", "town_park", "town_parts", "town_lines2", "city_lines"] {
        assert!(!ShapefileSink::is_sibling("town", name), "{name}");
    }
}

#[test]
fn a_crs_without_a_definition_is_reported_as_lost() {
    let gml = model_in("site grid", &flat_building("a", ""));
    let written = write::<ShapefileSink>(&OPTIONS, "out.shp", &gml);
    let lost = written.findings.listed().iter().find(|finding| finding.code == Code::CrsLost);
    assert_eq!(lost.unwrap().detail, "site grid");
    assert!(!written.folder.path().join("out.prj").exists());
}
