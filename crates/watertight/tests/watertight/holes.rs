use cityconv_watertight::ChangeKind::HoleFilled;
use cityconv_watertight::Unmendable;

use crate::support::*;

#[test]
fn a_missing_floor_is_one_new_face() {
    let mended = mended(cuboid([0.0; 3], [50.0, 40.0, 3.0])[1..].to_vec());
    assert_eq!(changes(&mended), [(HoleFilled, None)]);
    assert_eq!((faces(&mended).len(), volume(&mended)), (6, 6000.0));
}

#[test]
fn a_missing_floor_keeps_the_courtyard_open() {
    let mut house = cuboid([0.0; 3], [3.0, 3.0, 1.0]);
    let yard: Vec<_> = cuboid([1.0, 1.0, 0.0], [2.0, 2.0, 1.0]).iter().map(reversed).collect();
    house[ROOF].rings.push(yard[ROOF].rings[0].clone());
    let mended = mended([&house[ROOF..], &yard[SOUTH..]].concat());
    let new = faces(&mended).into_iter().filter(|face| face.source.is_none());
    assert_eq!(new.map(|face| face.rings.len()).collect::<Vec<_>>(), [2]);
    assert_eq!(volume(&mended), 8.0);
}

#[test]
fn two_missing_neighbours_come_back_with_their_edge() {
    let mended = mended([&cube()[..ROOF], &cube()[EAST..]].concat());
    assert_eq!((faces(&mended).len(), volume(&mended)), (6, 8.0));
}

#[test]
fn a_twisted_hole_gets_triangles() {
    let mut tower = prism(&[[0.0, 0.0], [2.0, 0.0], [3.0, 1.0], [2.0, 2.0], [0.0, 2.0]], 0.0, 9.0);
    tower.remove(ROOF);
    for [x, y, z] in tower.iter_mut().flat_map(|polygon| &mut polygon.rings[0]) {
        *z *= 1.0 + *x * *x * (*y + 2.0) / 100.0;
    }
    let mended = mended(tower);
    let new = faces(&mended).into_iter().filter(|face| face.source.is_none());
    assert_eq!(new.map(|face| face.rings[0].len()).collect::<Vec<_>>(), [3, 3, 3]);
}

#[test]
fn a_hole_beside_an_inner_wall_is_closed() {
    let mut rooms = [cube(), cuboid([2.0, 0.0, 0.0], [4.0, 2.0, 2.0])].concat();
    rooms.pop();
    rooms.remove(ROOF);
    let mended = mended(rooms);
    assert_eq!((faces(&mended).len(), volume(&mended)), (10, 16.0));
}

#[test]
fn half_a_cube_is_refused() {
    let half = [FLOOR, SOUTH, EAST].map(|index| cube()[index].clone());
    assert_eq!(refusal(half.into()), Unmendable::TooMuchMissing);
}

#[test]
fn a_floor_and_a_roof_are_no_solid() {
    assert_eq!(refusal(cube()[..SOUTH].to_vec()), Unmendable::NoVolume);
}
