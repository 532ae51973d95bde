//! Polygons that own their positions, and their areas.

use cityconv_model::Point;
use glam::DVec3;

/// The normal of a ring, as long as its area. The ring may be open or closed, and slightly bent.
#[inline]
pub fn area_vector(ring: &[Point]) -> Point {
    let Some(&origin) = ring.first() else { return [0.0; 3] };
    let spoke = |point: Point| DVec3::from(point) - DVec3::from(origin);
    let doubled: DVec3 = ring.windows(2).map(|edge| spoke(edge[0]).cross(spoke(edge[1]))).sum();
    (doubled / 2.0).into()
}

/// Closed rings: the outer one counter-clockwise from the front, then the holes the other way.
#[derive(Clone, PartialEq, Debug)]
pub struct Polygon {
    rings: Vec<Vec<Point>>,
}

impl Polygon {
    /// Drops empty rings, and turns the holes against the outer ring. `is_reversed` says that the
    /// outer ring is given clockwise from the front.
    pub fn new(mut rings: Vec<Vec<Point>>, is_reversed: bool) -> Self {
        rings.retain(|ring| !ring.is_empty());
        if let [outer, holes @ ..] = &mut rings[..] {
            if is_reversed {
                outer.reverse();
            }
            for hole in holes {
                if DVec3::from(area_vector(hole)).dot(area_vector(outer).into()) > 0.0 {
                    hole.reverse();
                }
            }
        }
        Self { rings }
    }

    /// The outer ring, then the holes. None of them is empty.
    pub fn rings(&self) -> &[Vec<Point>] {
        &self.rings
    }

    /// Its normal, as long as its area without the holes.
    pub fn area_vector(&self) -> Point {
        self.rings.iter().map(|ring| DVec3::from(area_vector(ring))).sum::<DVec3>().into()
    }
}
