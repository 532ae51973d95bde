//! Small meshes, and a slow but plain way to measure them.

use cityconv_mesh::{Material, Mesh, Part, Texture, Vertex, Wrap};
use glam::{DVec3, Quat, Vec3};

pub(crate) const UP: [f32; 3] = [0.0, 0.0, 1.0];
pub(crate) const GROUND: u8 = 1;
pub(crate) const WALL: u8 = 2;
pub(crate) const ROOF: u8 = 3;

/// Adds a convex polygon to the part of a colour.
pub(crate) fn add(mesh: &mut Mesh, colour: u8, corners: &[[f32; 3]]) {
    let material = Material {
        colour: [colour, 0, 0, 255],
        emissive: [0; 3],
        roughness: 255,
        texture: None,
        is_double_sided: false,
    };
    if mesh.parts.iter().all(|part| part.material != material) {
        mesh.parts.push(Part { material, vertices: Vec::new(), indices: Vec::new() });
    }
    let part = mesh.parts.iter_mut().find(|part| part.material == material).unwrap();
    let [a, b, c] = [0, 1, 2].map(|index| Vec3::from(corners[index]));
    let normal = (b - a).cross(c - a).normalize_or_zero().into();
    let first = part.vertices.len() as u32;
    part.vertices.extend(corners.iter().map(|&position| Vertex { position, normal, uv: [0.0; 2] }));
    for last in 2..corners.len() as u32 {
        part.indices.extend([first, first + last - 1, first + last]);
    }
}

/// Adds the 16 triangles of a gabled house whose ridge runs along x.
pub(crate) fn add_house(mesh: &mut Mesh, [w, s]: [f32; 2], [length, width, eaves, rise]: [f32; 4]) {
    let [e, m, n] = [w + length, s + width / 2.0, s + width];
    let ridge = eaves + rise;
    add(mesh, GROUND, &[[w, s, 0.0], [w, n, 0.0], [e, n, 0.0], [e, s, 0.0]]);
    add(mesh, WALL, &[[w, s, 0.0], [e, s, 0.0], [e, s, eaves], [w, s, eaves]]);
    add(mesh, WALL, &[[e, n, 0.0], [w, n, 0.0], [w, n, eaves], [e, n, eaves]]);
    add(mesh, WALL, &[[e, s, 0.0], [e, n, 0.0], [e, n, eaves], [e, m, ridge], [e, s, eaves]]);
    add(mesh, WALL, &[[w, n, 0.0], [w, s, 0.0], [w, s, eaves], [w, m, ridge], [w, n, eaves]]);
    add(mesh, ROOF, &[[w, s, eaves], [e, s, eaves], [e, m, ridge], [w, m, ridge]]);
    add(mesh, ROOF, &[[e, n, eaves], [w, n, eaves], [w, m, ridge], [e, m, ridge]]);
}

pub(crate) fn house(size: [f32; 4]) -> Mesh {
    let mut mesh = Mesh::default();
    add_house(&mut mesh, [0.0; 2], size);
    mesh
}

/// A square of `cells` × `cells` metres, with two triangles on each square metre.
pub(crate) fn terrain(cells: usize, height: impl Fn(usize, usize) -> f32) -> Mesh {
    let mut mesh = Mesh::default();
    let at = |x: usize, y: usize| [x as f32, y as f32, height(x, y)];
    for x in 0..cells {
        for y in 0..cells {
            add(&mut mesh, GROUND, &[at(x, y), at(x + 1, y), at(x + 1, y + 1)]);
            add(&mut mesh, GROUND, &[at(x, y), at(x + 1, y + 1), at(x, y + 1)]);
        }
    }
    mesh
}

/// Gives each part an image of its own.
pub(crate) fn textured(mut mesh: Mesh, uv: impl Fn([f32; 3]) -> [f32; 2]) -> Mesh {
    for (image, part) in (0..).zip(&mut mesh.parts) {
        part.material.texture = Some(Texture { image, wrap: Wrap::Clamp });
        for vertex in &mut part.vertices {
            vertex.uv = uv(vertex.position);
        }
    }
    mesh
}

pub(crate) fn turned(mut mesh: Mesh, turn: Quat) -> Mesh {
    for vertex in mesh.parts.iter_mut().flat_map(|part| &mut part.vertices) {
        vertex.position = (turn * Vec3::from(vertex.position)).into();
        vertex.normal = (turn * Vec3::from(vertex.normal)).into();
    }
    mesh
}

pub(crate) fn triangles<'p>(parts: impl IntoIterator<Item = &'p Part>) -> Vec<[DVec3; 3]> {
    let mut triangles = Vec::new();
    for part in parts {
        let corner = |index: u32| Vec3::from(part.vertices[index as usize].position).as_dvec3();
        triangles.extend(part.indices.as_chunks::<3>().0.iter().map(|triple| triple.map(corner)));
    }
    triangles
}

/// How far the farthest of 15 points on each triangle is from the other triangles.
pub(crate) fn farthest(from: &[[DVec3; 3]], to: &[[DVec3; 3]]) -> f32 {
    let mut farthest: f64 = 0.0;
    for &[a, b, c] in from {
        for (i, j) in (0..=4).flat_map(|i| (0..=4 - i).map(move |j| (i, j))) {
            let point = a + (b - a) * f64::from(i) / 4.0 + (c - a) * f64::from(j) / 4.0;
            let distances = to.iter().map(|&triangle| distance(point, triangle));
            if distances.clone().all(|distance| distance > farthest) {
                farthest = distances.fold(f64::MAX, f64::min);
            }
        }
    }
    farthest as f32
}

fn distance(point: DVec3, [a, b, c]: [DVec3; 3]) -> f64 {
    let normal = (b - a).cross(c - a).normalize_or_zero();
    let edges = [(a, b), (b, c), (c, a)];
    if edges.iter().all(|&(from, to)| (to - from).cross(point - from).dot(normal) > 0.0) {
        return (point - a).dot(normal).abs();
    }
    let to_edge = |(from, to): (DVec3, DVec3)| {
        let share = (point - from).dot(to - from) / from.distance_squared(to);
        point.distance(from.lerp(to, share.clamp(0.0, 1.0)))
    };
    edges.map(to_edge).into_iter().fold(f64::MAX, f64::min)
}
