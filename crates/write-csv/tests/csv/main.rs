//! The text that the CSV sink writes.

use cityconv_model::Severity;
use cityconv_table::Rows;
use cityconv_testing::gml::{RECTANGLE, attribute, boundary, building, model, surface};
use cityconv_testing::write;
use cityconv_write_csv::{CsvOptions, CsvSink};

fn lines(rows: Rows, members: &str) -> Vec<String> {
    let written = write::<CsvSink>(&CsvOptions { rows, codelists: None }, "out", &model(members));
    assert_eq!(written.findings.total(Severity::Lost), 0, "{:?}", written.findings);
    let text = written.text("out");
    text.strip_prefix('\u{feff}').unwrap().split_terminator("\r\n").map(String::from).collect()
}

#[test]
fn earlier_rows_get_the_columns_of_later_ones() {
    let members = building("a", &surface("p", RECTANGLE))
        + &building("b", &attribute("string", "Straße", "Am \"Tor\", 1"))
        + &building("c", &attribute("double", "depth", "-1.5"));
    let expected = [
        "id,parent,top,class,lod,Straße,depth",
        "a,,a,Building,2,,",
        r#"b,,b,Building,,"Am ""Tor"", 1","#,
        "c,,c,Building,,,-1.5",
    ];
    assert_eq!(lines(Rows::Object, &members), expected);
}

#[test]
fn an_empty_model_has_a_header() {
    assert_eq!(lines(Rows::Object, ""), ["id,parent,top,class,lod"]);
}

#[test]
fn no_name_and_no_text_is_a_formula() {
    let cases = [
        ("=1+1", "'=1+1"),
        ("+49 30", "'+49 30"),
        ("@A1", "'@A1"),
        ("-1+1", "'-1+1"),
        ("-inf", "'-inf"),
        ("-1.5", "-1.5"),
        ("a;=1+1", "\"a;'=1+1\""),
        ("a-b", "a-b"),
    ];
    for (text, field) in cases {
        let found = lines(Rows::Object, &building("a", &attribute("string", "=x", text)));
        assert_eq!(
            found,
            ["id,parent,top,class,lod,'=x".into(), format!("a,,a,Building,,{field}")]
        );
    }
}

#[test]
fn a_whole_without_geometry_has_a_row_before_its_part() {
    let part = format!(
        "<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id='b'>{}</bldg:BuildingPart>\
         </bldg:consistsOfBuildingPart>",
        surface("p", RECTANGLE)
    );
    let found = lines(Rows::Object, &building("a", &part));
    assert_eq!(found[1..], ["a,,a,Building,", "b,a,a,BuildingPart,2"]);
}

#[test]
fn an_object_without_surfaces_keeps_its_row_among_those_of_surfaces() {
    let members =
        building("a", &boundary("RoofSurface", &surface("p", RECTANGLE))) + &building("b", "");
    let expected = [
        "id,parent,top,class,lod,surfaceType,area,slope,azimuth",
        ",a,a,Building,2,RoofSurface,12,0,",
        "b,,b,Building,,,,,",
    ];
    assert_eq!(lines(Rows::Surface, &members), expected);
}
