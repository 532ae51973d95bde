//! The spellings of GML geometry, and the repair of rings.

use crate::support::*;

fn rewritten(geometry: &str) -> (Element, Report) {
    convert(V2, V2, &[&generic_object("g", geometry)])
}

#[track_caller]
fn assert_line(positions: &str, expected: &str, dimension: &str) {
    let (model, report) = rewritten(&format!("<gml:LineString>{positions}</gml:LineString>"));
    assert_eq!(model.values("gml:LineString/gml:posList"), [expected]);
    assert_eq!(model.values("gml:posList/@srsDimension"), [dimension]);
    assert_eq!(report.counts(), []);
}

#[test]
fn a_list_may_be_spaced_and_spelled_freely() {
    let list = "<gml:posList>\n\t+1.0 2e0\r\n  .5 -4.50 5. 6E-1 </gml:posList>";
    assert_line(list, "1 2 0.5 -4.5 5 0.6", "3");
}

#[test]
fn single_positions_become_a_list() {
    assert_line("<gml:pos>1 2 3</gml:pos><gml:pos>4 5 6</gml:pos>", "1 2 3 4 5 6", "3");
}

#[test]
fn coordinates_may_name_their_separators() {
    let list = r#"<gml:coordinates decimal="," cs=";" ts="|">1,5;2;3|4;5;6,25</gml:coordinates>"#;
    assert_line(list, "1.5 2 3 4 5 6.25", "3");
}

#[test]
fn coord_elements_become_a_list() {
    let coord =
        |x| format!("<gml:coord><gml:X>{x}</gml:X><gml:Y>2</gml:Y><gml:Z>3</gml:Z></gml:coord>");
    assert_line(&(coord(1) + &coord(4)), "1 2 3 4 2 3", "3");
}

#[test]
fn positions_without_heights_get_none() {
    assert_line(r#"<gml:posList srsDimension="2">1 2 3 4 5 6</gml:posList>"#, "1 2 3 4 5 6", "2");
    assert_line("<gml:coordinates>1,2 3,4 5,6</gml:coordinates>", "1 2 3 4 5 6", "2");
}

#[test]
fn coordinates_keep_all_their_digits() {
    let list = "0.30000000000000004 5623879.609 -0.001 32530868.57123457 0.1 283";
    assert_line(&format!("<gml:posList>{list}</gml:posList>"), list, "3");
}

#[test]
fn the_boundaries_of_gml_2_become_exterior_and_interior() {
    let hole = "1 1 1 1 2 1 2 1 1 1 1 1";
    let ring = |list| format!("<gml:LinearRing><gml:posList>{list}</gml:posList></gml:LinearRing>");
    let (model, _) = rewritten(&format!(
        "<gml:Polygon><gml:outerBoundaryIs>{}</gml:outerBoundaryIs>\
         <gml:innerBoundaryIs>{}</gml:innerBoundaryIs></gml:Polygon>",
        ring(TRIANGLE),
        ring(hole)
    ));
    assert_eq!(model.values("gml:exterior/gml:LinearRing/gml:posList"), [TRIANGLE]);
    assert_eq!(model.values("gml:interior/gml:LinearRing/gml:posList"), [hole]);
}

#[test]
fn an_array_of_members_becomes_single_members() {
    let polygons = polygon("a", TRIANGLE) + &polygon("b", TRIANGLE);
    let (model, _) = rewritten(&format!(
        "<gml:MultiSurface><gml:surfaceMembers>{polygons}</gml:surfaceMembers></gml:MultiSurface>"
    ));
    assert_eq!(model.values("gml:surfaceMember/gml:Polygon/@gml:id"), ["a", "b"]);
}

#[test]
fn a_geometry_keeps_its_own_crs_and_name() {
    let point = r#"<gml:Point srsName="EPSG:4979"><gml:name>Spire</gml:name><gml:pos>1 2 3</gml:pos></gml:Point>"#;
    let (model, _) = rewritten(point);
    assert_eq!(model.values("gml:Point/@srsName"), ["EPSG:4979"]);
    assert_eq!(model.values("gml:Point/gml:name"), ["Spire"]);
}

#[test]
fn an_open_ring_is_closed() {
    let (model, report) = rewritten(&polygon("p", OPEN_TRIANGLE));
    assert_eq!(model.values("gml:posList"), [TRIANGLE]);
    assert_eq!(report.counts(), [("ring-not-closed", 1)]);
}

#[test]
fn a_bad_ring_costs_only_its_polygon() {
    for (positions, code) in [
        ("0 0 0 1 1 1 0 0 0", "geometry-degenerate"),
        ("0 0 0 4 zero 0 0 3 0 0 0 0", "coordinates-unreadable"),
        ("0 0 0 4 NaN 0 0 3 0 0 0 0", "coordinates-unreadable"),
    ] {
        let bad = polygon("bad", positions);
        let good = polygon("good", TRIANGLE);
        let surfaces = multi_surface("bldg:lod2MultiSurface", &[&bad, &good]);
        let (model, report) = convert(V2, V2, &[&building("b", &surfaces)]);
        assert_eq!(model.values("gml:Polygon/@gml:id"), ["good"]);
        assert_eq!(report.counts(), [(code, 1)]);
        assert_eq!(report.listed(code, "severity"), ["lost"]);
    }
}

#[test]
fn an_open_ring_of_six_flat_positions_is_not_read_as_four_with_heights() {
    let ring =
        "500000 5700000 500010 5700000 500010 5700005 500005 5700005 500005 5700010 500000 5700010";
    let unstated = polygon("p", ring).replace(r#" srsDimension="3""#, "");
    let (model, _) = convert(V2, V2, &[&generic_object("g", &unstated)]);
    assert_eq!(model.values("gml:posList"), [format!("{ring} 500000 5700000")]);
}
