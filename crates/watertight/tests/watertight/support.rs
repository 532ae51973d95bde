use std::collections::BTreeMap;

use cityconv_watertight::{ChangeKind, Face, Mended, Polygon, Tolerances, Unmendable, mend};
use glam::DVec3;

pub(crate) const TOLERANCES: Tolerances =
    Tolerances { snap: 0.001, planarity: 0.01, fold_degrees: 20.0 };
pub(crate) const FLOOR: usize = 0;
pub(crate) const ROOF: usize = 1;
/// The walls of a cuboid.
pub(crate) const SOUTH: usize = 2;
pub(crate) const EAST: usize = 3;
pub(crate) const WEST: usize = 5;

pub(crate) fn polygon(ring: &[[f64; 3]]) -> Polygon {
    Polygon { rings: vec![ring.to_vec()] }
}

pub(crate) fn reversed(polygon: &Polygon) -> Polygon {
    Polygon {
        rings: polygon.rings.iter().map(|ring| ring.iter().rev().copied().collect()).collect(),
    }
}

/// The floor, the roof and the walls over a counter-clockwise outline.
pub(crate) fn prism(outline: &[[f64; 2]], low: f64, high: f64) -> Vec<Polygon> {
    let level = |z| Polygon { rings: vec![outline.iter().map(|&[x, y]| [x, y, z]).collect()] };
    let mut polygons = vec![reversed(&level(low)), level(high)];
    for (index, &[x, y]) in outline.iter().enumerate() {
        let [u, v] = outline[(index + 1) % outline.len()];
        polygons.push(polygon(&[[x, y, low], [u, v, low], [u, v, high], [x, y, high]]));
    }
    polygons
}

pub(crate) fn cuboid([x, y, z]: [f64; 3], [u, v, w]: [f64; 3]) -> Vec<Polygon> {
    prism(&[[x, y], [u, y], [u, v], [x, v]], z, w)
}

/// Its volume is 8.
pub(crate) fn cube() -> Vec<Polygon> {
    cuboid([0.0; 3], [2.0; 3])
}

pub(crate) fn refusal(polygons: Vec<Polygon>) -> Unmendable {
    mend(&[polygons], &TOLERANCES).unwrap_err()
}

/// Also asserts that each shell is closed.
pub(crate) fn mended(polygons: Vec<Polygon>) -> Mended {
    let mended = mend(&[polygons], &TOLERANCES).unwrap();
    assert_closed(&mended);
    mended
}

/// Each edge of each shell is run once in each direction.
pub(crate) fn assert_closed(mended: &Mended) {
    for shell in mended.solids.iter().flat_map(|solid| &solid.shells) {
        let mut counts = BTreeMap::new();
        for ring in shell.iter().flat_map(|face| &face.rings) {
            for (index, from) in ring.iter().enumerate() {
                let to = ring[(index + 1) % ring.len()];
                let side = [from.position, to.position].map(|end| end.map(f64::to_bits));
                *counts.entry(side).or_insert(0) += 1;
            }
        }
        for (&[from, to], &count) in &counts {
            assert_eq!((count, counts.get(&[to, from])), (1, Some(&1)), "{mended:?}");
        }
    }
}

pub(crate) fn faces(mended: &Mended) -> Vec<&Face> {
    mended.solids.iter().flat_map(|solid| &solid.shells).flatten().collect()
}

/// To the litre.
pub(crate) fn volume(mended: &Mended) -> f64 {
    let mut volume = 0.0;
    for ring in faces(mended).into_iter().flat_map(|face| &face.rings) {
        for [from, to] in ring.array_windows() {
            let [a, b, c] = [&ring[0], from, to].map(|corner| DVec3::from(corner.position));
            volume += a.dot(b.cross(c)) / 6.0;
        }
    }
    (volume * 1000.0).round() / 1000.0
}

pub(crate) fn changes(mended: &Mended) -> Vec<(ChangeKind, Option<usize>)> {
    mended.changes.iter().map(|change| (change.kind, change.polygon)).collect()
}
