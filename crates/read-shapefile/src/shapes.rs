//! The shape of one record. Esri's rings run clockwise from the front, so all are turned round.

use std::io::Cursor;

use cityconv_lift::Shape;
use cityconv_model::Point;
use shapefile::record::ReadableShape;
use shapefile::record::traits::HasXY;
use shapefile::{Patch, PointZ, PolygonRing, Shape as Esri, ShapeType};

use crate::rings::{Ring, nest};

/// Where the counts of a record start, after its type and its box.
const COUNTS_AT: usize = 36;
const POINT_BYTES: usize = 16;

/// The shape and whether it has heights, or none if the record is malformed.
pub(crate) fn read(content: &[u8]) -> Option<(Shape, bool)> {
    if content.is_empty() {
        return Some((Shape::None, false));
    }
    let shape_type = ShapeType::from(count_at(content, 0)? as i32)?;
    check_counts(shape_type, content)?;
    let shape = match Esri::read_from(&mut Cursor::new(content), content.len() as i32).ok()? {
        Esri::NullShape => Shape::None,
        Esri::Point(point) => Shape::Points(flat(&[point])?),
        Esri::PointM(point) => Shape::Points(flat(&[point])?),
        Esri::PointZ(point) => Shape::Points(raised(&[point])?),
        Esri::Multipoint(shape) => Shape::Points(flat(shape.points())?),
        Esri::MultipointM(shape) => Shape::Points(flat(shape.points())?),
        Esri::MultipointZ(shape) => Shape::Points(raised(shape.points())?),
        Esri::Polyline(shape) => lines(shape.parts(), flat)?,
        Esri::PolylineM(shape) => lines(shape.parts(), flat)?,
        Esri::PolylineZ(shape) => lines(shape.parts(), raised)?,
        Esri::Polygon(shape) => polygons(shape.rings(), flat)?,
        Esri::PolygonM(shape) => polygons(shape.rings(), flat)?,
        Esri::PolygonZ(shape) => polygons(shape.rings(), raised)?,
        Esri::Multipatch(shape) => patches(shape.patches())?,
    };
    Some((shape, shape_type.has_z()))
}

/// The `shapefile` crate reserves whatever the counts ask for, so they must fit the record.
fn check_counts(shape_type: ShapeType, content: &[u8]) -> Option<()> {
    let most_points = content.len() / POINT_BYTES;
    match shape_type {
        ShapeType::NullShape | ShapeType::Point | ShapeType::PointM | ShapeType::PointZ => Some(()),
        ShapeType::Multipoint | ShapeType::MultipointM | ShapeType::MultipointZ => {
            (count_at(content, COUNTS_AT)? <= most_points).then_some(())
        }
        _ => {
            let points = count_at(content, COUNTS_AT + 4).filter(|&count| count <= most_points)?;
            let mut earliest = 0;
            for part in 0..count_at(content, COUNTS_AT)? {
                let start = count_at(content, COUNTS_AT + 8 + 4 * part)?;
                if start < earliest || start > points || part == 0 && start > 0 {
                    return None;
                }
                earliest = start;
            }
            Some(())
        }
    }
}

fn count_at(content: &[u8], offset: usize) -> Option<usize> {
    i32::from_le_bytes(*content.get(offset..)?.first_chunk()?).try_into().ok()
}

fn flat<P: HasXY>(points: &[P]) -> Option<Vec<Point>> {
    points.iter().map(|point| finite([point.x(), point.y(), 0.0])).collect()
}

fn raised(points: &[PointZ]) -> Option<Vec<Point>> {
    points.iter().map(|point| finite([point.x, point.y, point.z])).collect()
}

/// Esri has any number below -1e38 for "no data".
fn finite(point: Point) -> Option<Point> {
    point.iter().all(|value| value.abs() < 1e38).then_some(point)
}

fn lines<P>(parts: &[Vec<P>], positions: fn(&[P]) -> Option<Vec<Point>>) -> Option<Shape> {
    parts.iter().map(|part| positions(part)).collect::<Option<_>>().map(Shape::Lines)
}

fn polygons<P>(
    rings: &[PolygonRing<P>],
    positions: fn(&[P]) -> Option<Vec<Point>>,
) -> Option<Shape> {
    let rings = rings.iter().map(|ring| positions(ring.points()).map(turned));
    Some(Shape::Polygons(nest(rings.collect::<Option<_>>()?)))
}

fn turned(mut ring: Ring) -> Ring {
    ring.reverse();
    ring
}

fn patches(patches: &[Patch]) -> Option<Shape> {
    let mut polygons: Vec<Vec<Ring>> = Vec::new();
    let continues = |before: &Patch, patch: &Patch| match patch {
        Patch::InnerRing(_) => !matches!(before, Patch::TriangleStrip(_) | Patch::TriangleFan(_)),
        Patch::Ring(_) => matches!(before, Patch::FirstRing(_) | Patch::Ring(_)),
        _ => false,
    };
    for group in patches.chunk_by(continues) {
        let parts = group.iter().map(|patch| raised(patch.points()));
        let parts: Vec<Ring> = parts.collect::<Option<_>>()?;
        let triples = parts[0].windows(3);
        match group[0] {
            Patch::TriangleStrip(_) => {
                for (index, corners) in triples.enumerate() {
                    let order = if index % 2 == 0 { [0, 2, 1] } else { [0, 1, 2] };
                    polygons.extend(triangle(order.map(|corner| corners[corner])));
                }
            }
            Patch::TriangleFan(_) => {
                for corners in triples {
                    polygons.extend(triangle([parts[0][0], corners[2], corners[1]]));
                }
            }
            Patch::OuterRing(_) => polygons.push(parts.into_iter().map(turned).collect()),
            // These do not say which are holes.
            _ => polygons.extend(nest(parts.into_iter().map(turned).collect())),
        }
    }
    Some(Shape::Polygons(polygons))
}

/// A strip repeats a corner to turn or to jump, which makes no triangle.
fn triangle([a, b, c]: [Point; 3]) -> Option<Vec<Ring>> {
    (a != b && b != c && c != a).then(|| vec![vec![a, b, c]])
}
