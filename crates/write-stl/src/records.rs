//! The bytes of the header and of the triangles.

use cityconv_mesh::Part;
use cityconv_model::{Point, lexical};
use glam::{DVec3, Vec3};

pub(crate) const HEADER_BYTES: usize = 80;
/// A normal, three corners, and two bytes that nobody agrees on.
pub(crate) const TRIANGLE_BYTES: usize = 50;

/// States the origin, and the CRS if its name is plain text and fits whole. It never starts with
/// `solid`, by which readers tell the text form of STL.
pub(crate) fn header(origin: Point, srs_name: Option<&str>) -> Vec<u8> {
    let mut text = format!("origin {}", lexical::format_numbers(origin));
    if let Some(name) = srs_name
        && name.bytes().all(|byte| byte.is_ascii_graphic())
        && text.len() + " in ".len() + name.len() <= HEADER_BYTES
    {
        text += " in ";
        text += name;
    }
    let mut bytes = text.into_bytes();
    bytes.resize(HEADER_BYTES, b' ');
    bytes
}

/// Adds the triangles of parts whose vertices count from `offset`.
pub(crate) fn add_triangles(bytes: &mut Vec<u8>, parts: &[Part], offset: Point) {
    for part in parts {
        for triangle in part.indices.as_chunks::<3>().0 {
            let [a, b, c] = triangle.map(|index| {
                let position = Vec3::from(part.vertices[index as usize].position);
                (DVec3::from(offset) + position.as_dvec3()).as_vec3()
            });
            // In a bent polygon, each triangle has a normal of its own.
            let of_polygon = Vec3::from(part.vertices[triangle[0] as usize].normal);
            let normal = (b - a).cross(c - a).normalize_or(of_polygon);
            let numbers = [normal, a, b, c].map(|vector| vector.to_array().map(f32::to_le_bytes));
            bytes.extend_from_slice(numbers.as_flattened().as_flattened());
            bytes.extend_from_slice(&[0; 2]);
        }
    }
}
