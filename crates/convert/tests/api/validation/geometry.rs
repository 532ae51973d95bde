//! The SIG 3D handbook. Its examples are rebuilt from its figures' captions.

use cityconv_convert::Options;
use cityconv_convert::model::Code::*;
use cityconv_convert::model::Version::V2;

use super::shapes::*;
use super::{Case, assert_cases, codes, findings_with, model};
use crate::support::document;

/// The handbook's planar ring.
const SQUARE: &str = "1 1 1,3 1 1,3 3 1,1 3 1";
const FIELD: &str = "0 0 0,9 0 0,9 9 0,0 9 0";
const HOLE: &str = "1 1 0,1 5 0,5 5 0,5 1 0";

fn object(geometry: &str) -> String {
    format!(
        "<gen:GenericCityObject><gen:lod1Geometry>{geometry}</gen:lod1Geometry></gen:GenericCityObject>"
    )
}

fn holding(geometry: &str) -> String {
    model(V2, &[&object(geometry)])
}

fn cube() -> Vec<String> {
    cuboid([0; 3], [4; 3])
}

/// A cube with a pyramid of this height in place of its top.
fn house(peak: i32) -> Vec<String> {
    let roofs = ["0 0 4,4 0 4", "4 0 4,4 4 4", "4 4 4,0 4 4", "0 4 4,0 0 4"]
        .map(|eaves| format!("{eaves},2 2 {peak}"));
    [&cube()[..1], &cube()[2..], &roofs].concat()
}

fn hollow(cavity: &[String]) -> String {
    holding(&solid(&cube()).replace(
        "</gml:Solid>",
        &format!(
            "<gml:interior>{}</gml:interior></gml:Solid>",
            members("CompositeSurface", cavity)
        ),
    ))
}

fn composite(boxes: &[[[i32; 3]; 2]]) -> String {
    let members: String = boxes
        .iter()
        .map(|&[low, high]| {
            format!("<gml:solidMember>{}</gml:solidMember>", solid(&cuboid(low, high)))
        })
        .collect();
    holding(&format!("<gml:CompositeSolid>{members}</gml:CompositeSolid>"))
}

fn tin(triangles: [&str; 2], longest: u32, controls: &str) -> String {
    let triangles =
        triangles.map(|corners| polygon(corners).replace("Polygon", "Triangle")).concat();
    let rest = format!(
        r#"<gml:maxLength uom="m">{longest}</gml:maxLength><gml:controlPoint><gml:posList>{controls}</gml:posList></gml:controlPoint>"#
    );
    holding(&format!(
        "<gml:Tin><gml:trianglePatches>{triangles}</gml:trianglePatches>{rest}</gml:Tin>"
    ))
}

fn reference_cases() -> Vec<Case> {
    let square = holding(&polygon(SQUARE));
    let json = r#"{"type":"CityJSON","metadata":{"referenceSystem":"EPSG:7415"},"vertices":[[0,0,0]],
        "CityObjects":{"a":{"type":"CityFurniture","geometry":[{"type":"MultiPoint","lod":"1","boundaries":[0]}]}}}"#;
    let stated = holding(
        &polygon(SQUARE)
            .replace("<gml:Polygon>", r#"<gml:Polygon srsName="EPSG:25832" srsDimension="3">"#),
    );
    vec![
        Case::new(CrsMissing, square.clone(), document(V2, &[&object(&polygon(SQUARE))])),
        Case::edited(CrsUnnamed, json, "referenceSystem", "title"),
        Case::edited(DimensionUnstated, &stated, r#" srsDimension="3""#, ""),
        Case::edited(DimensionWrong, &stated, r#"Dimension="3""#, r#"Dimension="2""#),
        Case::new(HeightsMissing, square.clone(), holding(&polygon("1 1,3 1,3 3,1 3"))),
        Case::edited(CoordinatesInvalid, &square, "3 3 1", "3 3 1 7 7"),
        Case::edited(RingOpen, &square, "1 3 1 1 1 1", "1 3 1"),
        Case::new(ExteriorCount, square.clone(), square.replace("exterior", "interior")),
    ]
}

fn line_and_polygon_cases() -> Vec<Case> {
    let path = "0 0 0,4 0 0,4 4 0,2 -1 1";
    let lines = [
        (LineTooFewPoints, "0 0 0"),
        (LineRepeatedPoint, "0 0 0,4 0 0,4 4 0,4 0 0,5 0 0"),
        (LineSelfIntersection, "0 0 0,4 0 0,4 4 0,2 -1 0"),
        (LineSelfIntersection, "0 0 0,4 0 0,2 0 0"),
    ];
    let curve = format!(
        "<gml:Curve><gml:segments>{}</gml:segments></gml:Curve>",
        line(path).replace("LineString", "LineStringSegment")
    );
    let holed = |holes: &str| format!("{FIELD}|{holes}");
    let polygons = [
        (RingTooFewPoints, SQUARE.into(), "1 1 1,3 1 1".into()),
        (
            RingRepeatedPoint,
            "1 1 1,3 1 1,3 1.001 1,3 3 1".into(),
            "1 1 1,3 1 1,3 1.0009 1,3 3 1".into(),
        ),
        (RingSelfIntersection, SQUARE.into(), "1 1 1,3 3 1,3 1 1,1 3 1".into()),
        (RingSelfIntersection, SQUARE.into(), "0 0 0,4 0 0,2 2 0,4 4 0,0 4 0,2 2 0".into()),
        (RingCollinear, "0 0 0,1 1 1,2 2 3".into(), "0 0 0,0.1 0.1 0.1,0.3 0.3 0.3".into()),
        // Each corner is a quarter of the lift off the best plane.
        (
            PolygonNotPlanar,
            "1 1 1,3 1 1,3 3 1.039,1 3 1".into(),
            "1 1 1,3 1 1,3 3 1.041,1 3 1".into(),
        ),
        (
            PolygonFolded,
            "0 0 0,4 0 0,4.002 0 0,9 0 0,9 1 0,4.002 1 0,4 1 0,0 1 0".into(),
            "0 0 0,4 0 0,4.002 0 0.005,9 0 0.005,9 1 0.005,4.002 1 0.005,4 1 0,0 1 0".into(),
        ),
        (RingsIntersect, holed(HOLE), holed("5 5 0,5 12 0,7 12 0,7 5 0")),
        (RingsEqual, holed(HOLE), holed(&format!("{HOLE}|{HOLE}"))),
        (HoleOutside, holed(HOLE), holed("11 1 0,11 5 0,15 5 0")),
        (
            HolesNested,
            holed(&format!("{HOLE}|6 6 0,6 8 0,8 8 0")),
            holed(&format!("{HOLE}|2 2 0,2 3 0,3 3 0")),
        ),
        (PolygonDisconnected, holed("0 4 0,4 6 0,8 4 0,4 2 0"), holed("0 4 0,4 6 0,9 4 0,4 2 0")),
        (HoleOrientation, holed(HOLE), holed("1 1 0,5 1 0,5 5 0")),
    ];
    let lines = lines.map(|(code, bad)| Case::new(code, holding(&line(path)), holding(&line(bad))));
    let polygons = polygons.map(|(code, good, bad): (_, String, String)| {
        Case::new(code, holding(&polygon(&good)), holding(&polygon(&bad)))
    });
    lines
        .into_iter()
        .chain(polygons)
        .chain([Case::new(
            CurveNoLineString,
            holding(&line(&format!("{path},0 0 0"))),
            holding(&curve),
        )])
        .collect()
}

fn solid_cases() -> Vec<Case> {
    let beside = |low: [i32; 3]| [cube(), cuboid(low, low.map(|n| n + 4))].concat();
    // The peak of the roof is the middle of the floor.
    let pinched = [
        &house(0)[1..],
        &["0 0 0,0 4 0", "0 4 0,4 4 0", "4 4 0,4 0 0", "4 0 0,0 0 0"]
            .map(|side| format!("{side},2 2 0")),
    ]
    .concat();
    let shells = [
        (ShellTooFewPolygons, cube()[..3].to_vec()),
        (ShellOpen, cube()[..5].to_vec()),
        (PolygonTurned, [&cube()[..5], &turned(&cube()[5..])].concat()),
        (SurfaceDisconnected, beside([9, 0, 0])),
        (SurfaceDisconnected, [cube(), turned(&cuboid([1; 3], [2; 3]))].concat()),
        (SurfaceNotManifold, beside([4, 4, 0])),
        (SurfaceNotManifold, pinched),
        (SurfaceSelfIntersection, house(-1)),
        (SurfaceSelfIntersection, house(0)),
        (ShellInsideOut, turned(&cube())),
    ];
    let cavities = [
        (ShellsIntersect, [1; 3], [5; 3]),
        (ShellsIntersect, [1, 1, 0], [2; 3]),
        (CavityOutside, [5; 3], [6; 3]),
    ];
    let base = [[0; 3], [4; 3]];
    let pairs = [
        (SolidsDisconnected, [[4, 4, 0], [8, 8, 4]]),
        (SolidsDisconnected, [[4; 3], [8; 3]]),
        (SolidsDisconnected, [[5, 0, 0], [8, 4, 4]]),
        (SolidsIntersect, [[3, 0, 0], [7, 4, 4]]),
        (SolidsIntersect, [[1; 3], [2; 3]]),
        (SolidsIntersect, base),
    ];
    let blocks: Vec<_> =
        (0..27).map(|n| [n % 3, n / 3 % 3, n / 9]).map(|low| [low, low.map(|n| n + 1)]).collect();
    let mut cases = vec![Case::new(
        SolidsHollow,
        composite(&blocks),
        composite(&[&blocks[..13], &blocks[14..]].concat()),
    )];
    cases.extend(shells.into_iter().zip([6, 1].into_iter().cycle()).map(|((code, bad), peak)| {
        Case::new(code, holding(&solid(&house(peak))), holding(&solid(&bad)))
    }));
    cases.extend(cavities.map(|(code, low, high)| {
        Case::new(
            code,
            hollow(&turned(&cuboid([1; 3], [2; 3]))),
            hollow(&turned(&cuboid(low, high))),
        )
    }));
    // Two pyramids whose common base reaches all four walls.
    let equator = ["0 0 2,0 4 2", "0 4 2,4 4 2", "4 4 2,4 0 2", "4 0 2,0 0 2"];
    let pyramid = |peak: i32| equator.map(|side| format!("{side},2 2 {peak}")).to_vec();
    cases.push(Case::new(
        InteriorDisconnected,
        hollow(&turned(&cuboid([1; 3], [2; 3]))),
        hollow(&[pyramid(3), turned(&pyramid(1))].concat()),
    ));
    let touching = [[[4, 0, 0], [8, 4, 4]], [[1, 1, 4], [2, 2, 5]], [[4, 2, 2], [8, 6, 6]]]
        .into_iter()
        .cycle();
    cases.extend(pairs.into_iter().zip(touching).map(|((code, bad), good)| {
        Case::new(code, composite(&[base, good]), composite(&[base, bad]))
    }));
    cases
}

pub(super) fn cases() -> Vec<Case> {
    let short = ["0 0 0,4 -1 0,4 1 0", "8 0 0,4 1 0,4 -1 0"];
    let long = ["0 0 0,4 -1 0,8 0 0", "8 0 0,4 1 0,0 0 0"];
    let controls = "0 0 0 8 0 0 4 1 0 4 -1 0";
    let good = tin(short, 9, controls);
    let surface = |polygons: &[String]| holding(&members("CompositeSurface", polygons));
    let surfaces = vec![
        Case::new(SurfaceDisconnected, surface(&cube()[1..]), surface(&cube()[..2])),
        Case::new(TriangleMalformed, good.clone(), tin([SQUARE, short[1]], 9, controls)),
        Case::new(TinTooFewPoints, good.clone(), tin(short, 9, "0 0 0 8 0 0")),
        Case::new(TinSideTooLong, good.clone(), tin(short, 4, controls)),
        Case::new(TinNotDelaunay, good, tin(long, 9, controls)),
    ];
    [reference_cases(), line_and_polygon_cases(), solid_cases(), surfaces]
        .into_iter()
        .flatten()
        .collect()
}

#[test]
fn each_rule_tells_good_from_bad() {
    assert_cases(cases(), None);
}

#[test]
fn an_orientable_surface_turns_its_base() {
    let base = polygon(&cube()[5]);
    let turned = polygon(&turned(&cube()[5..])[0]);
    let orientable = format!(
        r#"<gml:OrientableSurface orientation="-"><gml:baseSurface>{turned}</gml:baseSurface></gml:OrientableSurface>"#
    );
    assert_eq!(codes(holding(&solid(&cube()).replace(&base, &orientable)), None), []);
}

#[test]
fn a_solid_is_judged_with_the_polygons_that_it_links_in_other_members() {
    let wall = polygon(&cube()[5]);
    let member = format!("<gml:surfaceMember>{}</gml:surfaceMember>", polygon(&cube()[5]));
    let user =
        object(&solid(&cube()).replace(&member, r##"<gml:surfaceMember xlink:href="#w"/>"##));
    for (lent, expected) in [(wall, &[][..]), (polygon(&turned(&cube()[5..])[0]), &[PolygonTurned])]
    {
        assert_eq!(
            codes(
                model(
                    V2,
                    &[
                        &user,
                        &object(&lent.replace("<gml:Polygon>", r#"<gml:Polygon gml:id="w">"#))
                    ]
                ),
                None
            ),
            expected
        );
    }
}

#[test]
fn tolerances_are_metres_in_degrees_and_in_feet() {
    let in_crs = |crs: &str, corners: &str| {
        codes(
            holding(&polygon(corners).replace(
                "<gml:Polygon>",
                &format!(r#"<gml:Polygon srsName="{crs}" srsDimension="3">"#),
            )),
            None,
        )
    };
    // A wall of 9 m, with one corner 2 cm and 8 cm to the north.
    assert_eq!(in_crs("EPSG:6697", "35 139 0,35 139.0001 0,35.00000018 139.0001 9,35 139 9"), []);
    assert_eq!(
        in_crs("EPSG:6697", "35 139 0,35 139.0001 0,35.00000072 139.0001 9,35 139 9"),
        [PolygonNotPlanar]
    );
    // A tenth of a foot is 3 cm.
    assert_eq!(
        in_crs("EPSG:2263", "990000 200000 0,990009 200000 0,990009 200009 0.1,990000 200009 0"),
        []
    );
}

#[test]
fn a_finding_has_its_position_and_a_wider_tolerance_forgives_it() {
    let text = holding(&polygon("0 0 0,4 4 0,4 0 0,0 4 0.1"));
    let mut options = Options::default();
    assert_eq!(findings_with(&text, &options).listed()[0].code.val3dity(), Some(203));
    options.tolerances.planarity = 1.0;
    let findings = findings_with(&text, &options);
    let [x, y, _] = findings.listed()[0].position.unwrap();
    assert_eq!(
        (findings.listed()[0].code, (x * 10.0).round(), (y * 10.0).round()),
        (RingSelfIntersection, 20.0, 20.0)
    );
}

#[test]
fn a_crossing_is_found_among_many_sides() {
    let comb = |last: &str| {
        (0..300).map(|tooth| format!("{} {} 0,", 300 - tooth, 5 + tooth % 2)).collect::<String>()
            + last
    };
    assert_eq!(codes(holding(&polygon(&comb("0 0 0,300 0 0"))), None), []);
    assert_eq!(
        codes(holding(&polygon(&comb("0 0 0,150 9 0,300 0 0"))), None),
        [RingSelfIntersection]
    );
}
