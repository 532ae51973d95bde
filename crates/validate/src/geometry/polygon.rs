//! Rings and polygons.

use std::ops::Range;

use cityconv_model::Code;
use foldhash::HashMap;
use glam::{DVec2, DVec3};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::nearness::{Bounds, Components, find_pair, is_same};
use super::plane::{Meeting, NOISE, Plane, is_inside, meeting, sides_of, signed_area};
use super::{Flaw, Tolerances};

/// A valid polygon.
pub(super) struct Face {
    /// The open rings, one after the other.
    pub(super) points: Vec<DVec3>,
    pub(super) rings: Vec<Range<usize>>,
    /// They run the same way as the outer ring, and use every point.
    pub(super) triangles: Vec<[usize; 3]>,
}

/// A polygon in its plane.
struct Flat<'a> {
    plane: Plane,
    points: Vec<DVec2>,
    rings: &'a [Range<usize>],
}

/// A point of one ring that lies on a side of another, by the indices of the point and of the side's start.
type Touch = (usize, usize);

pub(super) fn check(
    mut rings: Vec<Vec<DVec3>>,
    is_triangle: bool,
    tolerances: Tolerances,
) -> Result<Face, Flaw> {
    let start = rings.iter().flatten().next().copied().unwrap_or_default();
    rings.iter_mut().try_for_each(|ring| open_ring(ring, start, tolerances.snap))?;
    if rings.is_empty() {
        return Err(Flaw::new(Code::RingTooFewPoints, start));
    } else if is_triangle && !matches!(&rings[..], [only] if only.len() == 3) {
        return Err(Flaw::new(Code::TriangleMalformed, start));
    }
    let ranges: Vec<_> = rings
        .iter()
        .scan(0, |end, ring| Some(std::mem::replace(end, *end + ring.len())..*end))
        .collect();
    let points = rings.concat();
    let plane = Plane::fitted(&points).ok_or(Flaw::new(Code::RingCollinear, start))?;
    if points.len() == 3 {
        return Ok(Face { points, rings: ranges, triangles: vec![[0, 1, 2]] });
    }
    let (distance, at) = points
        .iter()
        .map(|&point| (plane.distance(point), point))
        .fold((0.0, start), |a, b| if b.0 > a.0 { b } else { a });
    if distance > tolerances.planarity {
        return Err(
            Flaw::new(Code::PolygonNotPlanar, at).with(format!("{distance:.4} m off its plane"))
        );
    }
    let flat = Flat {
        plane,
        points: points.iter().map(|&point| plane.flatten(point)).collect(),
        rings: &ranges,
    };
    let touches = flat.check_meetings()?;
    flat.check_holes()?;
    let face = Face { triangles: flat.triangles(&touches), points, rings: ranges };
    if distance > NOISE { check_folds(face, tolerances.planarity_angle) } else { Ok(face) }
}

/// Takes the closing position off a valid ring.
fn open_ring(ring: &mut Vec<DVec3>, fallback: DVec3, snap: f64) -> Result<(), Flaw> {
    let start = ring.first().copied().unwrap_or(fallback);
    let is_closed = ring.pop_if(|last| is_same(start, *last, snap)).is_some();
    match sides_of(ring).find(|&[from, to]| is_same(from, to, snap)) {
        _ if ring.len() < 3 => Err(Flaw::new(Code::RingTooFewPoints, start)),
        _ if !is_closed => Err(Flaw::new(Code::RingOpen, start)),
        Some([at, _]) => Err(Flaw::new(Code::RingRepeatedPoint, at)),
        None => Ok(()),
    }
}

/// A fold may be too small to show in the distances.
fn check_folds(face: Face, most_degrees: f64) -> Result<Face, Flaw> {
    let normal = |&[a, b, c]: &[usize; 3]| {
        (face.points[b] - face.points[a]).cross(face.points[c] - face.points[a])
    };
    let farthest_from = |direction: DVec3| {
        let angle = |normal: DVec3| {
            normal.cross(direction).length().atan2(normal.dot(direction)).to_degrees()
        };
        face.triangles
            .iter()
            .map(|triangle| (angle(normal(triangle)), triangle))
            .max_by(|a, b| a.0.total_cmp(&b.0))
    };
    let Some((_, steepest)) = farthest_from(face.triangles.iter().map(normal).sum()) else {
        return Ok(face);
    };
    match farthest_from(normal(steepest)).map(|(angle, _)| (angle, face.points[steepest[0]])) {
        Some((angle, at)) if angle > most_degrees => {
            Err(Flaw::new(Code::PolygonFolded, at).with(format!("by {angle:.1}°")))
        }
        _ => Ok(face),
    }
}

impl Flat<'_> {
    fn ring(&self, ring: usize) -> &[DVec2] {
        &self.points[self.rings[ring].clone()]
    }

    /// Each side: its ring, and the indices of its ends.
    fn sides(&self) -> impl Iterator<Item = (usize, [usize; 2])> {
        let sides = |(ring, range): (usize, &Range<usize>)| {
            let Range { start, end } = *range;
            (start..end)
                .map(move |from| (ring, [from, if from + 1 == end { start } else { from + 1 }]))
        };
        self.rings.iter().enumerate().flat_map(sides)
    }

    fn flaw(&self, code: Code, at: DVec2) -> Flaw {
        Flaw::new(code, self.plane.raise(at))
    }

    /// A ring must not meet itself. Two rings may touch in points, unless that cuts the polygon apart.
    fn check_meetings(&self) -> Result<Vec<Touch>, Flaw> {
        let sides: Vec<_> = self.sides().collect();
        let ends = |side: usize| sides[side].1.map(|end| self.points[end]);
        let boxes: Vec<Bounds> = (0..sides.len())
            .map(|side| Bounds::of(ends(side).map(|end| end.extend(0.0)), NOISE))
            .collect();
        let (mut touches, mut contacts) = (Vec::new(), Vec::new());
        let flaw = find_pair(&boxes, |first, second| {
            let ((ring, [a, b]), (other, [c, d])) = (sides[first], sides[second]);
            match meeting(ends(first), ends(second))? {
                Meeting::Touch(_) if b == c || d == a => None,
                Meeting::Touch(at) | Meeting::Cross(at) | Meeting::Overlap(at) if ring == other => {
                    Some(self.flaw(Code::RingSelfIntersection, at))
                }
                Meeting::Overlap(at) if self.are_equal(ring, other) => {
                    Some(self.flaw(Code::RingsEqual, at))
                }
                Meeting::Cross(at) | Meeting::Overlap(at) => {
                    Some(self.flaw(Code::RingsIntersect, at))
                }
                Meeting::Touch(at) => {
                    let point = [a, b, c, d].into_iter().find(|&end| self.points[end] == at)?;
                    touches.push((point, if point == a || point == b { c } else { a }));
                    contacts.extend([(point, ring), (point, other)]);
                    None
                }
            }
        });
        flaw.map_or_else(|| self.check_connection(contacts).map(|()| touches), Err)
    }

    fn are_equal(&self, first: usize, second: usize) -> bool {
        let sorted = |ring| {
            let mut points: Vec<_> =
                self.ring(ring).iter().map(|point| point.to_array().map(f64::to_bits)).collect();
            points.sort_unstable();
            points
        };
        sorted(first) == sorted(second)
    }

    /// Rings and the points where they touch make a graph. A circle in it cuts a piece off.
    fn check_connection(&self, contacts: Vec<(usize, usize)>) -> Result<(), Flaw> {
        let (mut places, mut edges) = (HashMap::default(), Vec::new());
        for (point, ring) in contacts {
            let next = self.rings.len() + places.len();
            edges.push((
                *places.entry(self.points[point].to_array().map(f64::to_bits)).or_insert(next),
                ring,
                point,
            ));
        }
        edges.sort_unstable();
        edges.dedup_by_key(|&mut (place, ring, _)| (place, ring));
        let mut components =
            Components::new(if edges.is_empty() { 0 } else { self.rings.len() + places.len() });
        edges
            .into_iter()
            .find(|&(place, ring, _)| !components.join(place, ring))
            .map_or(Ok(()), |(.., point)| {
                Err(self.flaw(Code::PolygonDisconnected, self.points[point]))
            })
    }

    fn check_holes(&self) -> Result<(), Flaw> {
        // The rings do not cross, so any point that is not on the other ring tells.
        let is_within = |inner: usize, outer: usize| {
            self.ring(inner)
                .iter()
                .find_map(|&point| is_inside(point, self.ring(outer)))
                .unwrap_or(true)
        };
        let (holes, fail) =
            (1..self.rings.len(), |code, hole: usize| Err(self.flaw(code, self.ring(hole)[0])));
        if let Some(hole) = holes.clone().find(|&hole| !is_within(hole, 0)) {
            return fail(Code::HoleOutside, hole);
        }
        let boxes: Vec<Bounds> = holes
            .clone()
            .map(|hole| Bounds::of(self.ring(hole).iter().map(|point| point.extend(0.0)), 0.0))
            .collect();
        if let Some(hole) = find_pair(&boxes, |a, b| {
            [(a + 1, b + 1), (b + 1, a + 1)]
                .into_iter()
                .find(|&(inner, outer)| is_within(inner, outer))
        }) {
            return fail(Code::HolesNested, hole.0);
        }
        let runs_left = signed_area(self.ring(0)) > 0.0;
        holes
            .into_iter()
            .find(|&hole| (signed_area(self.ring(hole)) > 0.0) == runs_left)
            .map_or(Ok(()), |hole| fail(Code::HoleOrientation, hole))
    }

    /// The constrained Delaunay triangles, which are no thinner than they must be.
    fn triangles(&self, touches: &[Touch]) -> Vec<[usize; 3]> {
        let mut net = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
        let handles: Result<Vec<_>, _> = self
            .points
            .iter()
            .map(|point| net.insert(spade::mitigate_underflow(Point2::new(point.x, point.y))))
            .collect();
        let Ok(handles) = handles else { return Vec::new() };
        let mut indices = vec![0; net.num_vertices()];
        handles.iter().enumerate().for_each(|(index, handle)| indices[handle.index()] = index);

        let mut on_side = HashMap::<usize, Vec<usize>>::default();
        touches.iter().for_each(|&(point, side)| on_side.entry(side).or_default().push(point));
        let (runs_left, mut borders) =
            (signed_area(self.ring(0)) > 0.0, Vec::with_capacity(self.points.len()));
        for (_, [from, to]) in self.sides() {
            let mut stops = on_side.remove(&from).unwrap_or_default();
            stops.sort_by(|&a, &b| {
                self.points[a]
                    .distance_squared(self.points[from])
                    .total_cmp(&self.points[b].distance_squared(self.points[from]))
            });
            stops.into_iter().chain([to]).fold(from, |from, to| {
                borders.extend(net.try_add_constraint(handles[from], handles[to]));
                to
            });
        }

        // The inside is on the same side of every border, and spreads from there up to the borders.
        let mut pending: Vec<_> =
            borders.into_iter().map(|edge| if runs_left { edge } else { edge.rev() }).collect();
        let (mut is_taken, mut triangles) =
            (vec![false; net.num_all_faces()], Vec::with_capacity(self.points.len()));
        while let Some(edge) = pending.pop() {
            let Some(face) = net
                .directed_edge(edge)
                .face()
                .as_inner()
                .filter(|face| !std::mem::replace(&mut is_taken[face.index()], true))
            else {
                continue;
            };
            let [a, b, c] = face.vertices().map(|corner| indices[corner.index()]);
            triangles.push(if runs_left { [a, b, c] } else { [a, c, b] });
            pending.extend(
                face.adjacent_edges()
                    .iter()
                    .filter(|edge| !edge.is_constraint_edge())
                    .map(|edge| edge.rev().fix()),
            );
        }
        triangles
    }
}
