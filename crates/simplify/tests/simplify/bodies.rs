//! Houses and street furniture.

use cityconv_mesh::{Instance, Mesh};
use cityconv_simplify::{simplify, triangles_at_least};
use glam::{Quat, Vec3};

use crate::shapes::*;

/// 12 by 8 metres, with the eaves at 6 and the ridge at 8.
const HOUSE: [f32; 4] = [12.0, 8.0, 6.0, 2.0];

/// The colour and the area of each part, to a tenth.
fn areas(mesh: &Mesh) -> Vec<(u8, f64)> {
    let area = |[a, b, c]: [glam::DVec3; 3]| (b - a).cross(c - a).length() / 2.0;
    let areas = mesh.parts.iter().map(|part| {
        let sum: f64 = triangles([part]).into_iter().map(area).sum();
        (part.material.colour[0], (sum * 10.0).round() / 10.0)
    });
    areas.collect()
}

#[test]
fn a_house_stays_if_its_ridge_is_too_far_from_a_flat_roof() {
    let simplified = simplify(&house(HOUSE), UP, 0.9);
    assert_eq!((simplified.mesh, simplified.error), (house(HOUSE), 0.0));
}

#[test]
fn a_house_becomes_a_box_up_to_the_middle_of_its_roof_however_it_is_turned() {
    for turn in [Quat::IDENTITY, Quat::from_rotation_x(0.7) * Quat::from_rotation_z(2.0)] {
        let simplified = simplify(&turned(house(HOUSE), turn), (turn * Vec3::Z).into(), 1.5);
        assert_eq!(simplified.mesh.triangle_count(), 10);
        assert_eq!(areas(&simplified.mesh), [(ROOF, 12.0 * 8.0), (WALL, 40.0 * 7.0)]);
        assert!((0.999..=1.5).contains(&simplified.error), "{}", simplified.error);
    }
}

#[test]
fn the_faces_of_a_box_look_outward() {
    for part in simplify(&house(HOUSE), UP, 2.0).mesh.parts {
        for ([a, b, c], indices) in triangles([&part]).into_iter().zip(part.indices.chunks(3)) {
            let normal = (b - a).cross(c - a).normalize().as_vec3();
            assert!(normal.abs_diff_eq(part.vertices[indices[0] as usize].normal.into(), 1e-6));
            assert!(normal.dot(a.as_vec3() - Vec3::new(6.0, 4.0, 3.0)) > 0.0);
        }
    }
}

#[test]
fn from_afar_a_house_is_its_roof() {
    let simplified = simplify(&house(HOUSE), UP, 100.0);
    assert_eq!(areas(&simplified.mesh), [(ROOF, 96.0)]);
    // The ground is 7 metres below, and no bound need be over the roof's diagonal.
    assert!((6.999..14.5).contains(&simplified.error), "{}", simplified.error);
    assert_eq!(triangles_at_least(&house(HOUSE)), 2);
}

#[test]
fn from_afar_a_pole_is_a_wall_that_shows_from_both_sides() {
    let mesh = simplify(&house([0.2, 0.1, 5.0, 0.0]), UP, 100.0).mesh;
    assert_eq!(areas(&mesh), [(WALL, 1.0)]);
    assert!(mesh.parts[0].material.is_double_sided);
}

#[test]
fn a_box_does_not_fill_the_gap_between_two_wings() {
    let mut mesh = house(HOUSE);
    add_house(&mut mesh, [32.0, 0.0], HOUSE);
    // The middle of the gap is 10 metres from both.
    assert_eq!(simplify(&mesh, UP, 9.0).mesh, mesh);
    assert_eq!(areas(&simplify(&mesh, UP, 14.0).mesh), [(ROOF, 44.0 * 8.0)]);
}

#[test]
fn the_walls_of_a_box_keep_their_texture() {
    let mesh = textured(house(HOUSE), |[x, _, z]| [x / 12.0, z / 8.0]);
    let walls = simplify(&mesh, UP, 2.0).mesh.parts.remove(1);
    assert_eq!(walls.material, mesh.parts[1].material);
    let south: Vec<_> = walls.vertices.iter().filter(|vertex| vertex.normal[1] < -0.5).collect();
    assert_eq!(south.len(), 4);
    for vertex in south {
        // The wall's image ends at the eaves.
        let [x, _, z] = vertex.position;
        let expected = glam::vec2(x / 12.0, z.min(6.0) / 8.0);
        assert!(expected.abs_diff_eq(vertex.uv.into(), 1e-5), "{vertex:?}");
    }
}

#[test]
fn a_thin_mast_beside_a_row_of_houses_stays() {
    let mut mesh = house([0.05, 0.05, 30.0, 0.01]);
    for index in 1..5 {
        add_house(&mut mesh, [20.0 * index as f32, 0.0], [12.0, 8.0, 6.0, 0.1]);
    }
    let simplified = simplify(&mesh, UP, 1.0).mesh;
    assert!(simplified.triangle_count() < mesh.triangle_count());
    assert!(farthest(&triangles(&mesh.parts), &triangles(&simplified.parts)) <= 1.0);
}

#[test]
fn the_origin_and_the_instances_stay() {
    let rotation = [0.0, 0.0, 0.0, 1.0];
    let instance = Instance { prototype: 7, scale: [1.0; 3], rotation, translation: [2.0; 3] };
    let bare = Mesh {
        origin: [1.0, 2.0, 3.0],
        instances: vec![instance],
        instance_corners: vec![[2.0; 3]],
        ..Mesh::default()
    };
    let mesh = Mesh { parts: house(HOUSE).parts, ..bare.clone() };
    assert_eq!(Mesh { parts: Vec::new(), ..simplify(&mesh, UP, 100.0).mesh }, bare);
    assert_eq!(simplify(&bare, UP, 100.0).mesh, bare);
}

#[test]
fn odd_errors_and_sizes_leave_something_to_see() {
    for size in [0.0, 1e-20, 1e15, f32::NAN] {
        let mut mesh = Mesh::default();
        for index in 0..4 {
            add_house(&mut mesh, [2.0 * size * index as f32, 0.0], [size; 4]);
        }
        for error in [-1.0, 0.0, 1e-30, 1.0, f32::INFINITY, f32::NAN] {
            assert!(simplify(&mesh, UP, error).mesh.triangle_count() > 0, "{size} {error}");
        }
    }
}
