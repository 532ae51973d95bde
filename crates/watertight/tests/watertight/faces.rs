use cityconv_watertight::ChangeKind::{
    DegenerateRemoved, DuplicateRemoved, InnerWallRemoved, Triangulated, Turned,
};

use crate::support::*;

#[test]
fn polygons_are_turned_outward_even_if_most_face_inward() {
    let mut cube = cube();
    for polygon in &mut cube[1..] {
        *polygon = reversed(polygon);
    }
    let mended = mended(cube);
    assert_eq!(changes(&mended), [1, 2, 3, 4, 5].map(|polygon| (Turned, Some(polygon))));
    assert_eq!(volume(&mended), 8.0);
}

#[test]
fn copies_on_the_outside_go_whichever_way_they_run() {
    let mut cube = cube();
    cube.extend([cube[ROOF].clone(), reversed(&cube[FLOOR])]);
    assert_eq!(changes(&mended(cube)), [(DuplicateRemoved, Some(6)), (DuplicateRemoved, Some(7))]);
}

#[test]
fn a_wall_between_two_rooms_goes_whether_it_has_one_side_or_two() {
    let mut rooms = [cube(), cuboid([2.0, 0.0, 0.0], [4.0, 2.0, 2.0])].concat();
    let expected = [(InnerWallRemoved, Some(EAST)), (InnerWallRemoved, Some(6 + WEST))];
    assert_eq!(changes(&mended(rooms.clone())), expected);
    rooms.pop();
    assert_eq!(changes(&mended(rooms)), expected[..1]);
}

#[test]
fn a_loose_wall_inside_goes() {
    let mut cube = cube();
    cube.push(polygon(&[[1.0, 0.0, 0.0], [1.0, 2.0, 0.0], [1.0, 2.0, 2.0], [1.0, 0.0, 2.0]]));
    let mended = mended(cube);
    assert_eq!(faces(&mended).len(), 6);
    assert!(changes(&mended).contains(&(InnerWallRemoved, Some(6))));
}

#[test]
fn only_the_covered_part_of_a_wall_goes() {
    // An annex of 1 m³ in a corner of the wall, in its middle, and reaching over its edge.
    for ([y, z], face_count) in [([0.0, 0.0], 11), ([0.5, 0.5], 11), ([1.5, 1.5], 12)] {
        let mended = mended([cube(), cuboid([2.0, y, z], [3.0, y + 1.0, z + 1.0])].concat());
        assert_eq!(
            (mended.solids.len(), faces(&mended).len(), volume(&mended)),
            (1, face_count, 9.0)
        );
    }
}

#[test]
fn a_bent_roof_becomes_two_triangles() {
    let mut cube = cube();
    for point in cube.iter_mut().flat_map(|polygon| &mut polygon.rings[0]) {
        if *point == [2.0; 3] {
            point[2] = 2.3;
        }
    }
    let mended = mended(cube);
    assert_eq!(changes(&mended), [(Triangulated, Some(ROOF))]);
    assert_eq!(faces(&mended).iter().filter(|face| face.source == Some(ROOF)).count(), 2);
}

#[test]
fn a_sliver_that_two_polygons_claim_stays_with_one() {
    let mut cube = cube();
    let [near, far] = [[1.0, 0.0, 2.0], [1.01, 0.0, 2.0]];
    let back = [1.0, 2.0, 2.0];
    cube[ROOF] = polygon(&[[0.0, 0.0, 2.0], near, far, back, [0.0, 2.0, 2.0]]);
    cube.push(polygon(&[near, far, [2.0, 0.0, 2.0], [2.0; 3], back]));
    let mended = mended(cube);
    assert!(changes(&mended).contains(&(DegenerateRemoved, Some(ROOF))));
    assert_eq!((faces(&mended).len(), volume(&mended)), (7, 8.0));
}
