//! Polygons with clean rings, and what their coordinates seem to measure.

use cityconv_model::{Bounds, Point};
use glam::DVec3;
use serde::{Deserialize, Serialize};

const METRES_PER_DEGREE: f64 = 111_320.0;
/// Corners that are closer than this, in metres, are the same.
const SAME_CORNER: f64 = 0.001;
/// No object in a map's units is as narrow as this, and no building in degrees is as wide.
const WIDEST_IN_DEGREES: f64 = 0.1;

/// The outer ring, and then the holes, which run against it. No ring repeats a corner, not even
/// the first.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Face {
    pub(crate) rings: Vec<Vec<Point>>,
}

impl Face {
    /// `None` if the outer ring has no area. A hole without area is left out.
    pub(crate) fn new(rings: Vec<Vec<Point>>) -> Option<Self> {
        let mut rings = rings.into_iter().map(cleaned);
        let outer = rings.next()??;
        let front = area_vector(&outer);
        let mut face = Self { rings: vec![outer] };
        for mut hole in rings.flatten() {
            if area_vector(&hole).dot(front) > 0.0 {
                hole.reverse();
            }
            face.rings.push(hole);
        }
        Some(face)
    }

    /// The same polygon laid level at a height, and facing up.
    pub(crate) fn level_at(&self, height: f64) -> Option<Self> {
        let level = |ring: &Vec<Point>| ring.iter().map(|&[x, y, _]| [x, y, height]).collect();
        let mut face = Self::new(self.rings.iter().map(level).collect())?;
        if face.area_vector().z < 0.0 {
            face.turn();
        }
        Some(face)
    }

    pub(crate) fn turn(&mut self) {
        for ring in &mut self.rings {
            ring[1..].reverse();
        }
    }

    /// The normal, as long as the area without the holes.
    pub(crate) fn area_vector(&self) -> DVec3 {
        self.rings.iter().map(|ring| area_vector(ring)).sum()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::around(self.rings[0].iter().copied()).unwrap_or(Bounds::EMPTY)
    }

    /// The sides of all rings, each from its start to its end.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (Point, Point)> {
        self.rings.iter().flat_map(|ring| sides(ring))
    }
}

pub(crate) fn bounds_of(faces: &[Face]) -> Bounds {
    faces.iter().map(Face::bounds).fold(Bounds::EMPTY, Bounds::union)
}

/// About how many metres a unit of each coordinate is. A file need not name its CRS, so the
/// coordinates decide.
pub(crate) fn metres_per_unit(bounds: Bounds) -> DVec3 {
    let size = DVec3::from(bounds.high) - DVec3::from(bounds.low);
    if !may_be_degrees(bounds.low) || size.truncate().max_element() > WIDEST_IN_DEGREES {
        return DVec3::ONE;
    }
    DVec3::new(METRES_PER_DEGREE * bounds.low[1].to_radians().cos(), METRES_PER_DEGREE, 1.0)
}

fn may_be_degrees([x, y, _]: Point) -> bool {
    x.abs() <= 360.0 && y.abs() <= 90.0
}

fn is_same_corner(first: Point, second: Point) -> bool {
    let scale = if may_be_degrees(first) { METRES_PER_DEGREE } else { 1.0 };
    let apart = (DVec3::from(first) - DVec3::from(second)) * DVec3::new(scale, scale, 1.0);
    // Neighbours on a grid of millimetres stay apart.
    apart.length() < 0.9 * SAME_CORNER
}

/// The ring without repeated corners, and without spikes that go out and straight back.
fn cleaned(ring: Vec<Point>) -> Option<Vec<Point>> {
    let mut corners: Vec<Point> = Vec::with_capacity(ring.len());
    for point in ring {
        match corners[..] {
            [.., last] if is_same_corner(last, point) => {}
            [.., before, _] if is_same_corner(before, point) => corners.truncate(corners.len() - 1),
            _ => corners.push(point),
        }
    }
    let mut rest = &corners[..];
    while let [first, second, .., last] = *rest {
        if is_same_corner(first, last) {
            rest = &rest[..rest.len() - 1];
        } else if is_same_corner(second, last) {
            rest = &rest[1..];
        } else {
            break;
        }
    }
    (area_vector(rest).length() > 0.0).then(|| rest.to_vec())
}

fn sides(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

fn area_vector(ring: &[Point]) -> DVec3 {
    let spoke = |point: Point| DVec3::from(point) - DVec3::from(ring[0]);
    sides(ring).map(|(from, to)| spoke(from).cross(spoke(to))).sum::<DVec3>() / 2.0
}
