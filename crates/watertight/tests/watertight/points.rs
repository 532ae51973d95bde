use cityconv_watertight::ChangeKind::{
    DegenerateRemoved, DuplicateRemoved, PointInserted, PointsMerged, RingSplit,
};
use cityconv_watertight::PointIndex;

use crate::support::*;

#[test]
fn a_valid_solid_keeps_every_corner() {
    let mended = mended(cube());
    assert_eq!(changes(&mended), []);
    for (polygon, face) in faces(&mended).into_iter().enumerate() {
        let points: Vec<_> = face.rings[0].iter().map(|corner| corner.point).collect();
        assert_eq!(points, [0, 1, 2, 3].map(|index| Some(PointIndex { polygon, ring: 0, index })));
    }
}

#[test]
fn a_stray_point_joins_the_position_that_most_corners_have() {
    let mut cube = cube();
    cube[FLOOR].rings[0][0][2] = 0.001;
    let repeated = cube[ROOF].rings[0][1];
    cube[ROOF].rings[0].insert(1, repeated);
    let mended = mended(cube);
    assert_eq!(changes(&mended), [(PointsMerged, Some(FLOOR)), (PointsMerged, Some(ROOF))]);
    assert_eq!(faces(&mended)[FLOOR].rings[0][0].position, [0.0, 2.0, 0.0]);
}

#[test]
fn a_t_junction_off_by_rounding_gets_its_point() {
    let mut cube = cube();
    cube[ROOF].rings[0].insert(1, [1.0, 0.0012, 2.0]);
    let mended = mended(cube);
    assert_eq!(changes(&mended), [(PointInserted, Some(SOUTH))]);
    assert_eq!(faces(&mended)[SOUTH].rings[0][3].position, [1.0, 0.0012, 2.0]);
}

#[test]
fn spikes_and_polygons_without_area_go() {
    let mut cube = cube();
    cube[ROOF].rings[0].splice(0..0, [[0.0, 0.0, 2.0], [-1.0, -1.0, 2.0]]);
    cube.push(polygon(&[[5.0, 0.0, 0.0], [6.0, 0.0, 0.0], [7.0, 0.0, 0.0]]));
    let mended = mended(cube);
    assert_eq!(changes(&mended), [(DegenerateRemoved, Some(ROOF)), (DegenerateRemoved, Some(6))]);
}

#[test]
fn a_ring_that_touches_itself_gets_a_hole() {
    let mut cube = cube();
    let inlay = [[0.0, 0.0, 2.0], [0.5, 1.0, 2.0], [1.0, 0.5, 2.0]];
    cube[ROOF].rings[0].splice(0..0, inlay);
    cube.push(reversed(&polygon(&inlay)));
    let mended = mended(cube);
    assert_eq!(changes(&mended), [(RingSplit, Some(ROOF))]);
    assert_eq!(faces(&mended)[ROOF].rings.iter().map(Vec::len).collect::<Vec<_>>(), [4, 3]);
}

#[test]
fn a_copied_polygon_hides_no_t_junction() {
    let mut cube = cube();
    cube[ROOF].rings[0].insert(1, [1.0, 0.0012, 2.0]);
    cube.push(cube[SOUTH].clone());
    assert_eq!(changes(&mended(cube)), [(PointInserted, Some(SOUTH)), (DuplicateRemoved, Some(6))]);
}
