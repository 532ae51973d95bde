//! Curve segments that are not given by positions on them.

use cityconv_model::{Code, Point};

use crate::reading::{Contents, read_building};

fn element(name: &str, content: &str) -> String {
    format!("<gml:{name}>{content}</gml:{name}>")
}

fn positions(list: &str) -> String {
    format!("<gml:posList srsDimension='3'>{list}</gml:posList>")
}

/// Elements with simple values, from `name=value;name=value`.
fn values(list: &str) -> String {
    list.split(';')
        .filter_map(|item| item.split_once('='))
        .map(|(name, value)| element(name, value))
        .collect()
}

fn read_curve(segments: &str) -> Contents {
    let curve = element("Curve", &element("segments", segments));
    read_building(&format!("<bldg:lod2Geometry>{curve}</bldg:lod2Geometry>"))
}

/// Checks the start, the middle and the end of a segment.
#[track_caller]
fn assert_runs(name: &str, content: &str, expected: [Point; 3]) {
    let contents = read_curve(&element(name, content));
    assert_eq!(contents.findings(), [(Code::CurveChanged, &*format!("gml:{name}"))]);
    let (geometry, curve) = contents.geometry();
    let line = geometry.line_points(curve);
    let found = [line[0], line[line.len() / 2], line[line.len() - 1]];
    for (found_number, number) in found.as_flattened().iter().zip(expected.as_flattened()) {
        assert!((found_number - number).abs() < 1e-4, "{found:?}");
    }
}

#[test]
fn an_arc_by_its_centre_runs_either_way_and_in_any_unit() {
    let centre = values("pos=10 20 5;radius=2");
    let forth = centre.clone() + &values("startAngle=0;endAngle=180");
    assert_runs("ArcByCenterPoint", &forth, [[12., 20., 5.], [10., 22., 5.], [8., 20., 5.]]);
    let back =
        centre.clone() + &values("startAngle=90") + "<gml:endAngle uom='gon'>-100</gml:endAngle>";
    assert_runs("ArcByCenterPoint", &back, [[10., 22., 5.], [12., 20., 5.], [10., 18., 5.]]);
    assert_runs("CircleByCenterPoint", &centre, [[12., 20., 5.], [8., 20., 5.], [12., 20., 5.]]);
}

#[test]
fn a_computed_end_meets_its_neighbour_exactly() {
    let arc = element("ArcByCenterPoint", &values("pos=0 0 0;radius=10;startAngle=0;endAngle=45"));
    let contents =
        read_curve(&(arc + &element("LineStringSegment", &positions("7.071 7.071 0 10 0 0"))));
    let (geometry, curve) = contents.geometry();
    assert_eq!(geometry.points(geometry.children(curve)[0])[2], [7.071, 7.071, 0.0]);
}

#[test]
fn a_bulge_lies_in_the_plane_of_its_normal() {
    let upright = positions("0 0 0 4 0 0") + &values("bulge=2;normal=0 0 1");
    assert_runs("ArcByBulge", &upright, [[0.; 3], [2., 0., 2.], [4., 0., 0.]]);
    let right = positions("0 0 0 4 0 0") + &values("bulge=2;normal=-1");
    assert_runs("ArcStringByBulge", &right, [[0.; 3], [2., -2., 0.], [4., 0., 0.]]);
}

#[test]
fn splines_follow_their_control_points() {
    let controls = positions("0 0 0 2 0 4 4 0 0");
    let parabola = [[0.; 3], [2., 0., 2.], [4., 0., 0.]];
    let quadratic = controls.clone() + &values("degree=2");
    assert_runs("Bezier", &quadratic, parabola);
    let knot = |value| {
        element(
            "knot",
            &element("Knot", &values(&format!("value={value};multiplicity=3;weight=1"))),
        )
    };
    assert_runs("BSpline", &(quadratic + &knot(0) + &knot(7)), parabola);
    let cubic = controls + &values("vectorAtStart=0 0 1;vectorAtEnd=0 0 -1");
    assert_runs("CubicSpline", &cubic, [[0.; 3], [2., 0., 4.], [4., 0., 0.]]);
}

#[test]
fn a_clothoid_follows_the_fresnel_integrals() {
    let placement =
        element("AffinePlacement", &values("location=0 0 3;refDirection=1 0 0;refDirection=0 1 0"));
    let content = element("refLocation", &placement)
        + &values("scaleFactor=3.14159265;startParameter=0;endParameter=1");
    let contents = read_curve(&element("Clothoid", &content));
    let (geometry, curve) = contents.geometry();
    let [x, y, z] = *geometry.line_points(curve).last().unwrap();
    // C(1) and S(1).
    assert!((x - 0.779_893).hypot(y - 0.438_259) < 1e-5 && z == 3.0, "{x} {y} {z}");
}

#[test]
fn an_offset_curve_is_to_the_left_of_its_base() {
    let base = element("offsetBase", &element("LineString", &positions("0 0 0 5 0 0 5 5 0")));
    assert_runs(
        "OffsetCurve",
        &(base + &values("distance=1")),
        [[0., 1., 0.], [4., 1., 0.], [4., 5., 0.]],
    );
}

#[test]
fn a_geodesic_keeps_its_positions() {
    assert_runs("Geodesic", &positions("0 0 0 1 2 3"), [[0.; 3], [1., 2., 3.], [1., 2., 3.]]);
}

#[test]
fn a_segment_without_its_parameters_is_reported_as_unreadable() {
    for name in [
        "ArcByCenterPoint",
        "ArcByBulge",
        "Bezier",
        "BSpline",
        "CubicSpline",
        "Clothoid",
        "OffsetCurve",
    ] {
        let contents = read_curve(&element(name, &positions("0 0 0 1 1 1")));
        assert_eq!(contents.findings()[0].0, Code::CoordinatesUnreadable, "{name}");
    }
}
