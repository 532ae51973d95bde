use cityconv_watertight::ChangeKind::{Separated, Turned};
use cityconv_watertight::{Unmendable, mend};
use glam::DVec3;

use crate::support::*;

#[test]
fn bodies_that_touch_or_lie_apart_become_two_solids() {
    for [x, y, z] in [[2.0, 2.0, 0.0], [2.0, 2.0, 2.0], [5.0, 0.0, 0.0]] {
        let mended = mended([cube(), cuboid([x, y, z], [x + 2.0, y + 2.0, z + 2.0])].concat());
        assert_eq!(changes(&mended), [(Separated, None)]);
        assert_eq!((mended.solids.len(), volume(&mended)), (2, 16.0));
    }
}

#[test]
fn a_shell_that_touches_itself_is_drawn_back_within_the_tolerance() {
    let towers =
        [cuboid([0.0, 0.0, 2.0], [1.0, 1.0, 3.0]), cuboid([1.0, 1.0, 2.0], [2.0, 2.0, 3.0])];
    let mended = mended([cube(), towers.concat()].concat());
    assert_eq!(mended.solids.len(), 1);
    assert!((volume(&mended) - 10.0).abs() < 0.002);
    for corner in faces(&mended).into_iter().flat_map(|face| &face.rings).flatten() {
        let position = DVec3::from(corner.position);
        assert!(position.distance(position.round()) <= TOLERANCES.snap);
    }
}

#[test]
fn a_cavity_is_turned_inward() {
    let mended = mend(&[cube(), cuboid([0.5; 3], [1.5; 3])], &TOLERANCES).unwrap();
    assert_eq!(changes(&mended), [6, 7, 8, 9, 10, 11].map(|polygon| (Turned, Some(polygon))));
    assert_eq!((mended.solids[0].shells.len(), volume(&mended)), (2, 7.0));
}

#[test]
fn a_body_within_the_outer_shell_is_a_cavity_only_if_it_faces_inward() {
    let inner = cuboid([0.5; 3], [1.5; 3]);
    assert_eq!(volume(&mended([cube(), inner.iter().map(reversed).collect()].concat())), 7.0);
    assert_eq!(volume(&mended([cube(), inner].concat())), 8.0);
}

#[test]
fn bodies_that_cross_are_refused() {
    assert_eq!(
        refusal([cube(), cuboid([1.0, 0.5, 0.5], [4.0, 1.5, 1.5])].concat()),
        Unmendable::Tangled
    );
}

#[test]
fn a_canopy_is_not_dropped() {
    let mut cube = cube();
    cube.push(polygon(&[[2.0, 0.0, 2.0], [3.0, 0.0, 2.0], [3.0, 2.0, 2.0], [2.0; 3]]));
    assert_eq!(refusal(cube), Unmendable::SticksOut);
}
