//! Cuts what an object shows into triangles whose corners are the model's own positions.
//!
//! Each polygon is laid into the plane of its outer ring, in metres, and cut by ear clipping. Only
//! the indices are taken from that, so no coordinate is rounded.

use cityconv_model::{Member, Point};
use cityconv_table::{Face, area_vector};
use earcut::Earcut;
use glam::DVec3;

/// Adds triangles that are counter-clockwise from the front, as the face's outer ring is.
pub(crate) fn add(face: &Face, member: &Member, triangles: &mut Vec<[Point; 3]>) {
    let mut points = Vec::new();
    let mut starts = Vec::new();
    for ring in face.rings(&member.geometry) {
        if let [open @ .., _] = &ring[..]
            && open.len() >= 3
        {
            starts.push(points.len() as u32);
            points.extend_from_slice(open);
        } else if starts.is_empty() {
            return;
        }
    }
    let Some((_, holes)) = starts.split_first() else { return };
    let frame = member.axes.at(points[0]);
    let local: Vec<Point> = points.iter().map(|&point| frame.to_local(point)).collect();
    let outer = &local[..holes.first().map_or(local.len(), |&start| start as usize)];
    let Some(normal) = DVec3::from(area_vector(outer)).try_normalize() else { return };

    let (u, v) = normal.any_orthonormal_pair();
    let in_plane = local.iter().map(|&point| [u.dot(point.into()), v.dot(point.into())]);
    let mut indices: Vec<u32> = Vec::new();
    Earcut::new().earcut(in_plane, holes, &mut indices);
    for corners in indices.as_chunks::<3>().0 {
        let area = area_vector(&corners.map(|corner| local[corner as usize]));
        let mut triangle = corners.map(|corner| points[corner as usize]);
        if (normal.dot(area.into()) < 0.0) != face.is_reversed {
            triangle.reverse();
        }
        triangles.push(triangle);
    }
}
