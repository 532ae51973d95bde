//! How the rings of a polygon lie to each other in its plane.
//!
//! Every two sides whose boxes meet are compared. Once no rings cross, one point of a ring tells
//! whether all of it is inside another.

use std::ops::Range;

use cityconv_model::{Bounds, Code};
use foldhash::HashMap;
use glam::{DVec2, DVec3};

use super::components::Components;
use super::flaw::Flaw;
use super::nearness::{find_flawed_pair, find_pair, padded_bounds};
use super::plane::{Meeting, NOISE, Plane, is_inside, meeting, signed_area};

const EXTERIOR: usize = 0;

/// A polygon in its plane.
pub(super) struct FlatPolygon<'a> {
    plane: Plane,
    /// The open rings, one after the other.
    pub(super) points: Vec<DVec2>,
    rings: &'a [Range<usize>],
}

/// A side of a ring, by the indices of its ends.
#[derive(Clone, Copy)]
pub(super) struct Side {
    ring: usize,
    pub(super) from: usize,
    pub(super) to: usize,
}

/// A point of one ring that lies on a side of another.
pub(super) struct Touch {
    pub(super) point: usize,
    pub(super) side: Side,
    /// The rings of the two sides that met.
    rings: [usize; 2],
}

impl<'a> FlatPolygon<'a> {
    pub(super) fn new(plane: Plane, points: &[DVec3], rings: &'a [Range<usize>]) -> Self {
        let points = points.iter().map(|&point| plane.flatten(point)).collect();
        Self { plane, points, rings }
    }

    pub(super) fn sides(&self) -> impl Iterator<Item = Side> {
        self.rings.iter().enumerate().flat_map(|(ring, &Range { start, end })| {
            (start..end).map(move |from| {
                let to = if from + 1 == end { start } else { from + 1 };
                Side { ring, from, to }
            })
        })
    }

    pub(super) fn is_counter_clockwise(&self) -> bool {
        signed_area(self.ring(EXTERIOR)) > 0.0
    }

    /// A ring must not meet itself. Two rings may touch in points, unless that cuts the polygon apart.
    pub(super) fn check_meetings(&self) -> Result<Vec<Touch>, Flaw> {
        let sides: Vec<Side> = self.sides().collect();
        let bounds =
            |&side: &Side| padded_bounds(self.ends(side).map(|end| end.extend(0.0)), NOISE);
        let boxes: Vec<Bounds> = sides.iter().map(bounds).collect();
        let mut touches = Vec::new();
        let start = || self.plane.raise(self.points[0]);
        let flaw = find_flawed_pair(&boxes, start, |first, second| {
            self.compare_sides(sides[first], sides[second], &mut touches)
        });
        if let Some(flaw) = flaw {
            return Err(flaw);
        }
        self.check_connection(&touches)?;
        Ok(touches)
    }

    /// Returns the rule that two sides break, or notes where they touch.
    fn compare_sides(&self, one: Side, other: Side, touches: &mut Vec<Touch>) -> Option<Flaw> {
        let are_neighbours = one.to == other.from || other.to == one.from;
        match meeting(self.ends(one), self.ends(other))? {
            Meeting::Touch(_) if are_neighbours => None,
            Meeting::Touch(at) | Meeting::Cross(at) | Meeting::Overlap(at)
                if one.ring == other.ring =>
            {
                Some(self.flaw(Code::RingSelfIntersection, at))
            }
            Meeting::Overlap(at)
                if self.sorted_points(one.ring) == self.sorted_points(other.ring) =>
            {
                Some(self.flaw(Code::RingsEqual, at))
            }
            Meeting::Cross(at) | Meeting::Overlap(at) => Some(self.flaw(Code::RingsIntersect, at)),
            Meeting::Touch(at) => {
                let ends = [one.from, one.to, other.from, other.to];
                let point = ends.into_iter().find(|&end| self.points[end] == at)?;
                let side = if point == one.from || point == one.to { other } else { one };
                touches.push(Touch { point, side, rings: [one.ring, other.ring] });
                None
            }
        }
    }

    /// Rings and the places where they touch make a graph. A cycle in it cuts a piece off.
    fn check_connection(&self, touches: &[Touch]) -> Result<(), Flaw> {
        if touches.is_empty() {
            return Ok(());
        }
        // The places are numbered after the rings.
        let mut places = HashMap::default();
        let mut edges = Vec::new();
        for touch in touches {
            let next = self.rings.len() + places.len();
            let place = *places.entry(bits(self.points[touch.point])).or_insert(next);
            edges.extend(touch.rings.map(|ring| (place, ring, touch.point)));
        }
        edges.sort_unstable();
        edges.dedup_by_key(|&mut (place, ring, _)| (place, ring));

        let mut components = Components::new(self.rings.len() + places.len());
        for (place, ring, point) in edges {
            if !components.join(place, ring) {
                return Err(self.flaw(Code::PolygonDisconnected, self.points[point]));
            }
        }
        Ok(())
    }

    /// Each hole is inside the exterior, outside the other holes, and runs the other way round.
    pub(super) fn check_holes(&self) -> Result<(), Flaw> {
        let flaw = |code, hole| self.flaw(code, self.ring(hole)[0]);
        for hole in self.holes() {
            if !self.is_within(hole, EXTERIOR) {
                return Err(flaw(Code::HoleOutside, hole));
            }
        }
        if let Some(hole) = self.nested_hole() {
            return Err(flaw(Code::HolesNested, hole));
        }
        let is_counter_clockwise = self.is_counter_clockwise();
        for hole in self.holes() {
            if (signed_area(self.ring(hole)) > 0.0) == is_counter_clockwise {
                return Err(flaw(Code::HoleOrientation, hole));
            }
        }
        Ok(())
    }

    fn nested_hole(&self) -> Option<usize> {
        let bounds =
            |hole| padded_bounds(self.ring(hole).iter().map(|point| point.extend(0.0)), 0.0);
        let boxes: Vec<Bounds> = self.holes().map(bounds).collect();
        find_pair(&boxes, |first, second| {
            // The exterior has no box.
            let one = first + 1;
            let other = second + 1;
            if self.is_within(one, other) {
                Some(one)
            } else if self.is_within(other, one) {
                Some(other)
            } else {
                None
            }
        })
    }

    /// The rings do not cross, so any point that is not on the other ring tells.
    fn is_within(&self, inner: usize, outer: usize) -> bool {
        self.ring(inner)
            .iter()
            .find_map(|&point| is_inside(point, self.ring(outer)))
            .unwrap_or(true)
    }

    fn holes(&self) -> Range<usize> {
        1..self.rings.len()
    }

    fn ring(&self, ring: usize) -> &[DVec2] {
        &self.points[self.rings[ring].clone()]
    }

    fn ends(&self, side: Side) -> [DVec2; 2] {
        [self.points[side.from], self.points[side.to]]
    }

    fn sorted_points(&self, ring: usize) -> Vec<[u64; 2]> {
        let mut points: Vec<_> = self.ring(ring).iter().copied().map(bits).collect();
        points.sort_unstable();
        points
    }

    fn flaw(&self, code: Code, at: DVec2) -> Flaw {
        Flaw::new(code, self.plane.raise(at))
    }
}

/// A point in a form that can be hashed and sorted.
fn bits(point: DVec2) -> [u64; 2] {
    point.to_array().map(f64::to_bits)
}
