use cityconv_model::{Code, Point};

use crate::fixtures::{building, codes, nest, polygon, reversed, square, validate};

fn lod3(rings: &[&[Point]]) -> String {
    nest("bldg:lod3MultiSurface/gml:MultiSurface", &polygon(rings))
}

#[test]
fn a_building_part_does_not_stand_alone() {
    assert_eq!(codes(&validate(&[nest("bldg:BuildingPart", "")])), [Code::PartAlone]);
}

#[test]
fn a_building_has_no_interior_boundary() {
    let floor = nest("bldg:boundedBy/bldg:FloorSurface", &lod3(&[&square(0.0, 1.0)]));
    assert_eq!(codes(&validate(&[building("a", &floor)])), [Code::BoundaryTypeWrong]);
}

#[test]
fn a_window_needs_a_hole_in_its_surface() {
    let pane = square(1.0, 2.0);
    let with_roof = |rings: &[&[Point]]| {
        let content = lod3(rings) + &nest("bldg:opening/bldg:Window", &lod3(&[&pane]));
        codes(&validate(&[building("a", &nest("bldg:boundedBy/bldg:RoofSurface", &content))]))
    };
    assert_eq!(with_roof(&[&square(0.0, 3.0), &reversed(pane)]), []);
    assert_eq!(with_roof(&[&square(0.0, 3.0)]), [Code::OpeningWithoutHole]);
}
