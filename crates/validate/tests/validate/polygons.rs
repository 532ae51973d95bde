use cityconv_model::{Code, Point};

use crate::fixtures::{
    Settings, building, codes, details, nest, polygon, reversed, square, validate, validate_with,
};

fn building_of(rings: &[&[Point]]) -> [String; 1] {
    [building("a", &nest("bldg:lod1MultiSurface/gml:MultiSurface", &polygon(rings)))]
}

fn flaws(rings: &[&[Point]]) -> Vec<Code> {
    codes(&validate(&building_of(rings)))
}

#[test]
fn a_ring_that_crosses_itself_is_reported_at_the_crossing() {
    let [a, b, c, d] = square(0.0, 2.0);
    let findings = validate(&building_of(&[&[a, c, b, d]]));
    assert_eq!(codes(&findings), [Code::RingSelfIntersection]);
    assert_eq!(findings.listed()[0].position, Some([1.0, 1.0, 0.0]));
}

#[test]
fn planarity_is_the_distance_from_the_best_plane() {
    // The best plane shares the 0.2 m out among the four corners.
    let mut ring = square(0.0, 100.0);
    ring[2][2] = 0.2;
    let features = building_of(&[&ring]);
    assert_eq!(details(&validate(&features), Code::PolygonNotPlanar), ["0.0500 m off its plane"]);

    let mut lenient = Settings::default();
    lenient.tolerances.planarity = 0.06;
    assert_eq!(codes(&validate_with(lenient, &features)), []);
}

#[test]
fn a_hole_lies_inside_alone_and_runs_the_other_way() {
    let exterior = square(0.0, 9.0);
    let hole = |low, high| reversed(square(low, high));
    assert_eq!(flaws(&[&exterior, &hole(1.0, 2.0)]), []);
    assert_eq!(flaws(&[&exterior, &square(1.0, 2.0)]), [Code::HoleOrientation]);
    assert_eq!(flaws(&[&exterior, &hole(10.0, 11.0)]), [Code::HoleOutside]);
    assert_eq!(flaws(&[&exterior, &hole(8.0, 11.0)]), [Code::RingsIntersect]);
    assert_eq!(flaws(&[&exterior, &hole(2.0, 3.0), &hole(1.0, 4.0)]), [Code::HolesNested]);
}

#[test]
fn a_hole_may_touch_the_exterior_once_but_not_twice() {
    let exterior = square(0.0, 4.0);
    let hole_up_to = |x| [[0.0, 2.0, 0.0], [2.0, 3.0, 0.0], [x, 2.0, 0.0]];
    assert_eq!(flaws(&[&exterior, &hole_up_to(3.0)]), []);
    assert_eq!(flaws(&[&exterior, &hole_up_to(4.0)]), [Code::PolygonDisconnected]);
}

#[test]
fn positions_within_the_snap_tolerance_are_one() {
    let [a, b, c, d] = square(0.0, 1.0);
    assert_eq!(flaws(&[&[a, [0.0005, 0.0, 0.0], b, c, d]]), [Code::RingRepeatedPoint]);
    assert_eq!(flaws(&[&[a, [0.001, 0.0, 0.0], b, c, d]]), []);
}

#[test]
fn a_comb_whose_sides_all_share_one_box_is_reported_as_unchecked() {
    let mut ring: Vec<Point> = Vec::new();
    for tooth in 0..2400 {
        let x = f64::from(tooth) / 10.0;
        ring.extend([[x, 0.0, 0.0], [x + 1000.0, 1000.0, 0.0]]);
    }
    ring.extend([[240.0, 0.0, 0.0], [0.0, -1.0, 0.0]]);
    assert_eq!(flaws(&[&ring]), [Code::GeometryUnchecked]);
}
