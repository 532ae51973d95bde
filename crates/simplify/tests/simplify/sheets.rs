//! Terrain.

use cityconv_simplify::{simplify, triangles_at_least};

use crate::shapes::*;

#[test]
fn of_a_plain_only_the_border_is_left() {
    let plain = terrain(10, |_, _| 0.0);
    // 40 corners make 38 triangles, and each inner one that is left two more.
    let count = simplify(&plain, UP, 1000.0).mesh.triangle_count();
    assert!((38..=42).contains(&count), "{count}");
    assert_eq!(triangles_at_least(&plain), 40);
}

#[test]
fn a_peak_stays_until_the_error_is_as_high() {
    let mesh = terrain(12, |x, y| if (x, y) == (6, 6) { 2.0 } else { 0.0 });
    let top = |error| {
        let simplified = simplify(&mesh, UP, error);
        assert!(simplified.mesh.triangle_count() < 100);
        (simplified.mesh.hull().map(|[_, _, z]| z).fold(0.0, f32::max), simplified.error)
    };
    assert_eq!(top(1.9).0, 2.0);
    let (height, error) = top(50.0);
    assert!(height == 0.0 && error >= 2.0, "{height} {error}");
}

#[test]
fn terrain_whose_triangles_are_turned_either_way_is_no_body() {
    let mut mesh = terrain(4, |x, y| (x * y) as f32 / 10.0);
    for pair in mesh.parts[0].indices.chunks_mut(6) {
        pair.swap(0, 1);
    }
    assert_eq!(simplify(&mesh, UP, 1000.0).mesh, mesh);
}

#[test]
fn textured_terrain_keeps_its_coordinates() {
    let uv = |[x, y, _]: [f32; 3]| [x / 10.0, y / 10.0];
    let mesh = simplify(&textured(terrain(10, |x, _| x as f32 / 4.0), uv), UP, 1.0).mesh;
    assert!(mesh.triangle_count() < 60);
    assert!(mesh.parts[0].vertices.iter().all(|vertex| vertex.uv == uv(vertex.position)));
}
