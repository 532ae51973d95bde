use cityconv_model::{Code, Point};

use crate::fixtures::{building, codes, nest, polygon, reversed, validate};

/// The faces of a cube, facing outward.
fn cube([x, y, z]: Point, size: f64) -> [[Point; 4]; 6] {
    // The bits of a corner, from the lowest, are its steps along x, y and z.
    let corner = |steps: u8| {
        let step = |bit: u8| size * f64::from((steps >> bit) & 1);
        [x + step(0), y + step(1), z + step(2)]
    };
    let faces =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    faces.map(|face| face.map(corner))
}

fn shell(boundary: &str, faces: &[[Point; 4]]) -> String {
    let polygons: String = faces.iter().map(|face| polygon(&[face])).collect();
    nest(boundary, &nest("gml:CompositeSurface", &polygons))
}

fn solid(faces: &[[Point; 4]]) -> String {
    nest("gml:Solid", &shell("gml:exterior", faces))
}

fn flaws(solid: &str) -> Vec<Code> {
    codes(&validate(&[building("a", &nest("bldg:lod1Solid", solid))]))
}

fn composite_of_unit_cubes(corners: &[Point]) -> String {
    let member = |&corner| nest("gml:solidMember", &solid(&cube(corner, 1.0)));
    nest("gml:CompositeSolid", &corners.iter().map(member).collect::<String>())
}

#[test]
fn a_shell_is_closed_and_faces_outward() {
    let mut faces = cube([0.0; 3], 1.0);
    assert_eq!(flaws(&solid(&faces)), []);
    assert_eq!(flaws(&solid(&faces[1..])), [Code::ShellOpen]);
    assert_eq!(flaws(&solid(&faces.map(reversed))), [Code::ShellInsideOut]);
    faces[0].reverse();
    assert_eq!(flaws(&solid(&faces)), [Code::PolygonTurned]);
}

#[test]
fn a_cavity_lies_inside_the_outer_shell() {
    let with_cavity_at = |corner| {
        let outer = shell("gml:exterior", &cube([0.0; 3], 3.0));
        let cavity = shell("gml:interior", &cube(corner, 1.0).map(reversed));
        nest("gml:Solid", &(outer + &cavity))
    };
    assert_eq!(flaws(&with_cavity_at([1.0, 1.0, 1.0])), []);
    assert_eq!(flaws(&with_cavity_at([5.0, 1.0, 1.0])), [Code::CavityOutside]);
    assert_eq!(flaws(&with_cavity_at([2.5, 0.5, 1.2])), [Code::ShellsIntersect]);
}

#[test]
fn the_solids_of_a_composite_lie_face_to_face() {
    let with_second_at = |x| composite_of_unit_cubes(&[[0.0; 3], [x, 0.0, 0.0]]);
    assert_eq!(flaws(&with_second_at(1.0)), []);
    assert_eq!(flaws(&with_second_at(0.5)), [Code::SolidsIntersect]);
    assert_eq!(flaws(&with_second_at(2.0)), [Code::SolidsDisconnected]);
}

#[test]
fn a_composite_encloses_no_void() {
    let cell = |index: u8| [index % 3, index / 3 % 3, index / 9].map(f64::from);
    let around_centre: Vec<Point> = (0..27).map(cell).filter(|&cell| cell != [1.0; 3]).collect();
    assert_eq!(flaws(&composite_of_unit_cubes(&around_centre)), [Code::SolidsHollow]);
}

#[test]
fn noise_in_a_straight_corner_makes_no_crossing() {
    for noise in [-1e-12, 1e-12] {
        for turn in 0..3 {
            let mut rings = cube([0.0; 3], 4.0).map(Vec::from);
            // Both faces at the edge along x have a corner in its middle.
            rings[0].push([2.0, noise, noise]);
            rings[2].insert(1, [2.0, noise, noise]);
            for point in rings.iter_mut().flatten() {
                point.rotate_left(turn);
            }
            let polygons: String = rings.iter().map(|ring| polygon(&[ring])).collect();
            assert_eq!(flaws(&nest("gml:Solid/gml:exterior/gml:CompositeSurface", &polygons)), []);
        }
    }
}
