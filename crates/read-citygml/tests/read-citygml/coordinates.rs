//! Numbers, and how many of them make a position.

use cityconv_model::{Code, Point};

use crate::reading::{Contents, building, model, read};

fn line(positions: &str) -> String {
    let line = format!(
        "<bldg:lod2Geometry><gml:LineString>{positions}</gml:LineString></bldg:lod2Geometry>"
    );
    model(&building("b", &line))
}

fn points(contents: &Contents) -> &[Point] {
    let (geometry, node) = contents.geometry();
    geometry.points(node)
}

#[test]
fn short_and_long_decimals_are_rounded_as_rust_rounds_them() {
    let numbers = "5334012.1234567 0.3 691000.07 -1.5e2 12345678.123456789 7";
    let contents =
        read(&line(&format!("<gml:posList srsDimension='3'>{numbers}</gml:posList>"))).unwrap();
    assert_eq!(
        points(&contents),
        [[5334012.1234567, 0.3, 691000.07], [-150.0, 12345678.12345679, 7.0]]
    );
}

#[test]
fn a_stated_dimension_that_does_not_divide_the_numbers_is_repaired() {
    let contents = read(&line("<gml:posList srsDimension='3'>1 2 3 4</gml:posList>")).unwrap();
    assert_eq!(points(&contents), [[1.0, 2.0, 0.0], [3.0, 4.0, 0.0]]);
    assert_eq!(contents.findings(), [(Code::DimensionRepaired, "read as 2D")]);
}

#[test]
fn without_a_stated_dimension_eastings_and_northings_are_kept_apart() {
    let contents = read(&line("<gml:posList>1 9000 2 9001 3 9002</gml:posList>")).unwrap();
    assert_eq!(points(&contents), [[1.0, 9000.0, 0.0], [2.0, 9001.0, 0.0], [3.0, 9002.0, 0.0]]);
    assert_eq!(contents.findings(), []);
}

#[test]
fn gml_coordinates_may_choose_their_punctuation() {
    let positions = "<gml:coordinates decimal=',' cs=';' ts='|'>1,5;2;3|4;5;6</gml:coordinates>";
    assert_eq!(points(&read(&line(positions)).unwrap()), [[1.5, 2.0, 3.0], [4.0, 5.0, 6.0]]);
}

#[test]
fn a_word_among_the_numbers_costs_the_geometry_but_a_comma_ends_the_file() {
    let contents = read(&line("<gml:posList>1 2 x</gml:posList>")).unwrap();
    assert_eq!(contents.feature().properties[0].geometry(), None);
    assert_eq!(
        contents.findings(),
        [(Code::CoordinatesUnreadable, r#""x" is not a finite number"#)]
    );

    let fault = read(&line("<gml:posList>1,5 2 3</gml:posList>")).unwrap_err();
    assert!(fault.cause.starts_with(r#"the coordinate "1,5" has a comma"#));
}

#[test]
fn any_white_space_may_stand_between_numbers_and_its_lines_are_counted() {
    // Numbers are taken three at a time only where enough text follows them.
    let after = format!("<gml:name>{}</gml:name>", "x".repeat(100));
    let numbers = "1.5 2.25 3.125\r\n\t  4.5  -5 6.5\n7.5 8.5<!-- -->5 9.5\n";
    for numbers in [numbers, &numbers.replace("<!-- -->", "")] {
        let list = format!("<gml:posList srsDimension=\"3\">\n{numbers}</gml:posList>");
        let text = line(&list).replace("</bldg:Building>", &format!("{after}</bldg:Building>"));
        let contents = read(&text).unwrap();
        assert_eq!(points(&contents), [[1.5, 2.25, 3.125], [4.5, -5.0, 6.5], [7.5, 8.55, 9.5]]);
        assert_eq!(contents.feature().properties[1].line, 5);
    }
}
