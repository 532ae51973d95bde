//! How triangles meet in space.

use glam::{DVec2, DVec3};
use robust::{Coord3D, orient3d};

use super::plane::{NOISE, is_inside, meeting, sides_of};

pub(super) type Triangle = [DVec3; 3];

pub(super) fn normal([a, b, c]: Triangle) -> DVec3 {
    (b - a).cross(c - a)
}

pub(super) fn centre([a, b, c]: Triangle) -> DVec3 {
    (a + b + c) / 3.0
}

/// Six times the volume of a tetrahedron, with the right sign however flat it is.
fn volume([a, b, c]: Triangle, d: DVec3) -> f64 {
    let coord = |point: DVec3| Coord3D { x: point.x, y: point.y, z: point.z };
    orient3d(coord(a), coord(b), coord(c), coord(d))
}

/// Which side of the triangle's plane each point is on; 0 if in it.
fn sides<const N: usize>(triangle: Triangle, points: [DVec3; N]) -> [i8; N] {
    // The plain product is exact to far less than the noise, and spares the exact one in the plane.
    let normal = normal(triangle);
    let squared_noise = NOISE * NOISE * normal.length_squared();
    points.map(|point| {
        let height = normal.dot(point - triangle[0]);
        if height * height <= squared_noise { 0 } else { height.signum() as i8 }
    })
}

/// Whether one is wholly on one side of the other's plane.
fn is_beside(one: Triangle, other: Triangle) -> bool {
    matches!(sides(other, one), [1, 1, 1] | [-1, -1, -1])
}

/// Drops the axis along which the triangle is seen best.
fn flattener(triangle: Triangle) -> impl Fn(DVec3) -> DVec2 + Copy {
    let axis = normal(triangle).abs().max_position();
    move |point| DVec2::new(point[(axis + 1) % 3], point[(axis + 2) % 3])
}

/// A point that the segment has in common with the triangle, borders included.
fn segment_hit([from, to]: [DVec3; 2], triangle: Triangle) -> Option<DVec3> {
    let sides = sides(triangle, [from, to]);
    match sides {
        [1, 1] | [-1, -1] => return None,
        [1, -1] | [-1, 1] => return transversal_hit([from, to], triangle),
        _ => {}
    }
    let flatten = flattener(triangle);
    let flat = triangle.map(flatten);
    let contains = |point| is_inside(flatten(point), &flat) != Some(false);
    match sides {
        [0, _] if contains(from) => Some(from),
        [_, 0] if contains(to) => Some(to),
        [0, 0] => {
            let segment = [from, to].map(flatten);
            let crosses = sides_of(&flat).any(|side| meeting(side, segment).is_some());
            crosses.then(|| from.midpoint(to))
        }
        _ => None,
    }
}

/// The same for a segment with an end on either side of the triangle's plane. It hits if it passes
/// all three sides the same way round.
fn transversal_hit([from, to]: [DVec3; 2], triangle: Triangle) -> Option<DVec3> {
    let [a, b, c] = triangle;
    let turns = [[a, b], [b, c], [c, a]].map(|[start, end]| volume([from, to, start], end));
    let hits = turns.iter().all(|&turn| turn >= 0.0) || turns.iter().all(|&turn| turn <= 0.0);
    let [above, below] = [from, to].map(|end| normal(triangle).dot(end - a));
    hits.then(|| from.lerp(to, above / (above - below)))
}

/// A point where two triangles of a mesh meet, other than in the corners and the side that they share.
pub(super) fn improper_meeting(
    points: &[DVec3],
    first: [u32; 3],
    second: [u32; 3],
) -> Option<DVec3> {
    // The shared corners come first.
    let arranged = |own: [u32; 3], other: [u32; 3]| {
        let mut keyed = own.map(|corner| (!other.contains(&corner), corner));
        keyed.sort_unstable();
        keyed.map(|(_, corner)| points[corner as usize])
    };
    let one = arranged(first, second);
    let other = arranged(second, first);
    match first.iter().filter(|corner| second.contains(corner)).count() {
        0 if is_beside(one, other) || is_beside(other, one) => None,
        0 => sides_of(&one)
            .find_map(|side| segment_hit(side, other))
            .or_else(|| sides_of(&other).find_map(|side| segment_hit(side, one))),
        1 => {
            segment_hit([one[1], one[2]], other).or_else(|| segment_hit([other[1], other[2]], one))
        }
        2 => {
            let is_folded_flat =
                sides(one, [other[2]]) == [0] && normal(one).dot(normal(other)) > 0.0;
            is_folded_flat.then(|| one[0].midpoint(one[1]))
        }
        _ => Some(centre(one)),
    }
}

/// Where a side of one passes through the inside of the other, by more than `depth`.
pub(super) fn piercing(one: Triangle, other: Triangle, depth: f64) -> Option<DVec3> {
    let up = normal(other).try_normalize()?;
    sides_of(&one).find_map(|[from, to]| {
        let [above, below] = [from, to].map(|end| up.dot(end - other[0]));
        let passes_plane = above.min(below) < -depth && above.max(below) > depth;
        if !passes_plane {
            return None;
        }
        let at = from.lerp(to, above / (above - below));
        let is_well_inside =
            sides_of(&other).all(|[a, b]| up.cross(b - a).dot(at - a) > depth * a.distance(b));
        is_well_inside.then_some(at)
    })
}

/// Whether they lie in one plane within `gap`, and have some area in common.
pub(super) fn share_area(one: Triangle, other: Triangle, gap: f64) -> bool {
    let Some(up) = normal(one).try_normalize() else { return false };
    let separates = |own: Triangle, rest: Triangle| {
        let inward = |a: DVec3, b: DVec3| normal(own).cross(b - a).normalize_or_zero();
        sides_of(&own).any(|[a, b]| rest.iter().all(|&corner| inward(a, b).dot(corner - a) <= gap))
    };
    other.iter().all(|&corner| up.dot(corner - one[0]).abs() <= gap)
        && !separates(one, other)
        && !separates(other, one)
}

pub(super) fn distance_to_segment(point: DVec3, [from, to]: [DVec3; 2]) -> f64 {
    let direction = (to - from).normalize_or_zero();
    let along = direction.dot(point - from).min(from.distance(to)).max(0.0);
    point.distance(from + direction * along)
}

/// Whether the point is within `gap` of the triangle.
pub(super) fn is_near(point: DVec3, triangle: Triangle, gap: f64) -> bool {
    let up = normal(triangle).normalize_or_zero();
    let is_over = sides_of(&triangle).all(|[a, b]| up.cross(b - a).dot(point - a) > 0.0);
    if is_over {
        return up.dot(point - triangle[0]).abs() <= gap;
    }
    sides_of(&triangle).any(|side| distance_to_segment(point, side) <= gap)
}

/// The part of a segment that lies on the triangle, borders included, if it is longer than `gap`.
pub(super) fn part_on(segment: [DVec3; 2], triangle: Triangle, gap: f64) -> Option<[DVec3; 2]> {
    let up = normal(triangle).try_normalize()?;
    let mut ends = segment;
    for [a, b] in sides_of(&triangle) {
        let inward = up.cross(b - a).normalize_or_zero();
        let [first, second] = ends.map(|end| inward.dot(end - a));
        if first.min(second) >= -gap {
            continue;
        }
        if first.max(second) <= 0.0 {
            return None;
        }
        let outer_end = usize::from(second < first);
        ends[outer_end] = ends[0].lerp(ends[1], first / (first - second));
    }
    let is_in_plane = ends.iter().all(|&end| up.dot(end - triangle[0]).abs() <= gap);
    (is_in_plane && ends[0].distance(ends[1]) > gap).then_some(ends)
}

/// The share of all directions from a point in which the triangle lies; negative from its front.
pub(super) fn solid_angle(triangle: Triangle, point: DVec3) -> f64 {
    let [a, b, c] = triangle.map(|corner| (corner - point).normalize_or_zero());
    a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a)) / std::f64::consts::TAU
}
