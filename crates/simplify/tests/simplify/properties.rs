//! What holds for any mesh.

use cityconv_mesh::Mesh;
use cityconv_simplify::simplify;
use glam::{DVec3, Quat, Vec3};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::shapes::*;

const ROUNDING: f32 = 1e-3;
const CELLS: usize = 7;

/// The edges that one triangle has and no neighbour, in order.
fn border(mesh: &Mesh) -> Vec<[[u64; 3]; 2]> {
    let bits = |corner: DVec3| corner.to_array().map(f64::to_bits);
    let corners = triangles(&mesh.parts).into_iter().map(|triangle| triangle.map(bits));
    let edges: Vec<_> = corners.flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
    let mut open: Vec<_> =
        edges.iter().copied().filter(|&[a, b]| !edges.contains(&[b, a])).collect();
    open.sort_unstable();
    open
}

proptest! {
    #![proptest_config(Config {
        cases: 32,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn terrain_is_within_its_error_and_keeps_its_border(
        heights in vec(0.0..1.0_f32, (CELLS + 1).pow(2)),
        relief in 0.0..1.5_f32,
        limit in 0.1..3.0_f32,
    ) {
        let mesh = terrain(CELLS, |x, y| relief * heights[x * (CELLS + 1) + y]);
        let simplified = simplify(&mesh, UP, limit);
        let fine = triangles(&mesh.parts);
        let coarse = triangles(&simplified.mesh.parts);
        prop_assert!(simplified.error <= limit);
        prop_assert!(farthest(&fine, &coarse).max(farthest(&coarse, &fine)) <= simplified.error + ROUNDING);
        prop_assert_eq!(border(&simplified.mesh), border(&mesh));
    }

    #[test]
    fn houses_are_within_their_error(
        wings in vec(([0.0..10.0_f32, 0.0..10.0_f32], prop::array::uniform4(0.1..9.0_f32)), 1..6),
        angle in 0.0..6.0_f32,
        limit in 0.5..14.0_f32,
    ) {
        let mut mesh = Mesh::default();
        for (corner, size) in wings {
            add_house(&mut mesh, corner, size);
        }
        let turn = Quat::from_axis_angle(Vec3::ONE.normalize(), angle);
        let mesh = turned(mesh, turn);
        let simplified = simplify(&mesh, (turn * Vec3::Z).into(), limit);
        let fine = triangles(&mesh.parts);
        let mut coarse = triangles(&simplified.mesh.parts);
        prop_assert!(simplified.error <= limit && !coarse.is_empty());
        prop_assert!(farthest(&coarse, &fine) <= simplified.error + ROUNDING);
        if coarse.len() == 10 {
            // The floor of a box is its roof, let down to the ground.
            let up = (turn * Vec3::Z).as_dvec3();
            coarse.extend([0, 1].map(|index| coarse[index].map(|corner| corner.reject_from(up))));
        }
        prop_assert!(farthest(&fine, &coarse) <= simplified.error + ROUNDING);
    }
}
