//! Cuts what an object shows into triangles whose corners are the model's own positions.
//!
//! Each polygon is cut in metres, as for a mesh. Only the indices are taken from that, so no
//! coordinate is rounded.

use cityconv_mesh::Triangulator;
use cityconv_model::{Member, Point};
use cityconv_table::Face;

/// Adds triangles that are counter-clockwise from the front, as the face's outer ring is.
pub(crate) fn add(face: &Face, member: &Member, triangles: &mut Vec<[Point; 3]>) {
    let mut points = Vec::new();
    let mut lengths = Vec::new();
    for ring in face.rings(&member.geometry) {
        if let [open @ .., _] = &ring[..]
            && open.len() >= 3
        {
            lengths.push(open.len());
            points.extend_from_slice(open);
        } else if lengths.is_empty() {
            return;
        }
    }
    let Some(&first) = points.first() else { return };
    let frame = member.axes.at(first);
    let local: Vec<Point> = points.iter().map(|&point| frame.to_local(point)).collect();
    let mut triangulator = Triangulator::default();
    let Some(triangulation) = triangulator.triangulate(&local, &lengths) else { return };
    for corners in triangulation.corners {
        let mut triangle = corners.map(|corner| points[corner as usize]);
        if face.is_reversed {
            triangle.reverse();
        }
        triangles.push(triangle);
    }
}
