use cityconv_watertight::{Polygon, Unmendable, mend};

use crate::support::*;

#[test]
fn absurd_coordinates_are_refused() {
    for value in [f64::NAN, f64::INFINITY, 1e300] {
        let mut cube = cube();
        cube[ROOF].rings[0][0][0] = value;
        assert_eq!(refusal(cube), Unmendable::OutOfRange);
    }
}

#[test]
fn nothing_has_no_volume() {
    assert_eq!(mend(&[], &TOLERANCES), Err(Unmendable::NoVolume));
    assert_eq!(refusal(vec![Polygon::default(), polygon(&[])]), Unmendable::NoVolume);
}

#[test]
fn a_dense_cloud_is_given_up() {
    let cloud: Vec<_> = (0..3000).map(|index| [f64::from(index) * 1e-7, 0.0, 0.0]).collect();
    assert_eq!(refusal(vec![polygon(&cloud)]), Unmendable::TooComplex);
}

#[test]
fn random_polygons_are_refused_or_closed_the_same_way_each_time() {
    let mut state = 1_u64;
    let mut random = |limit: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) % limit
    };
    let mut closed = 0;
    for _ in 0..500 {
        let mut polygons = cube();
        polygons.truncate(4 + random(3) as usize);
        for _ in 0..random(4) {
            let mut rings = Vec::new();
            for _ in 0..1 + random(5) / 4 {
                let count = random(7);
                let mut point =
                    || [(); 3].map(|()| random(3) as f64 + (random(9) / 8) as f64 * 0.0015);
                rings.push((0..count).map(|_| point()).collect());
            }
            polygons.push(Polygon { rings });
        }
        let shells = [polygons];
        let result = mend(&shells, &TOLERANCES);
        assert_eq!(result, mend(&shells, &TOLERANCES));
        if let Ok(mended) = result {
            assert_closed(&mended);
            closed += 1;
        }
    }
    assert!(closed > 100);
}
