//! Line strings.

use cityconv_model::{Bounds, Code};
use glam::DVec3;

use super::flaw::Flaw;
use super::nearness::{find_flawed_pair, is_same, padded_bounds, snapped};
use super::plane::NOISE;

/// A line has two points or more, and meets itself only to close.
pub(super) fn check(points: &[DVec3], snap: f64) -> Result<(), Flaw> {
    let &[first, .., last] = points else {
        return Err(Flaw::at_first(Code::LineTooFewPoints, points));
    };
    let is_closed = points.len() > 2 && is_same(first, last, snap);
    let open = if is_closed { &points[..points.len() - 1] } else { points };
    for (index, same) in snapped(open, snap).into_iter().enumerate() {
        if same as usize != index {
            return Err(Flaw::new(Code::LineRepeatedPoint, open[index]));
        }
    }
    match self_intersection(points, is_closed) {
        Some(flaw) => Err(flaw),
        None => Ok(()),
    }
}

fn self_intersection(points: &[DVec3], is_closed: bool) -> Option<Flaw> {
    let segment = |index: usize| [points[index], points[index + 1]];
    let count = points.len() - 1;
    let boxes: Vec<Bounds> = (0..count).map(|index| padded_bounds(segment(index), NOISE)).collect();
    let start = || points[0];
    find_flawed_pair(&boxes, start, |first, second| {
        let [a, b] = segment(first);
        let [c, d] = segment(second);
        let at = if second == first + 1 {
            doubles_back(a, b, d)
        } else if is_closed && first == 0 && second == count - 1 {
            doubles_back(c, a, b)
        } else {
            meeting_point([a, b], [c, d])
        }?;
        Some(Flaw::new(Code::LineSelfIntersection, at))
    })
}

/// The corner, if the line runs back along itself from there.
fn doubles_back(before: DVec3, corner: DVec3, after: DVec3) -> Option<DVec3> {
    (is_on(after, [before, corner]) || is_on(before, [corner, after])).then_some(corner)
}

fn meeting_point([a, b]: [DVec3; 2], [c, d]: [DVec3; 2]) -> Option<DVec3> {
    let across = (b - a).cross(d - c);
    let crossing = a + (b - a) * ((c - a).cross(d - c).dot(across) / across.length_squared());
    [crossing, a, b, c, d].into_iter().find(|&point| is_on(point, [a, b]) && is_on(point, [c, d]))
}

fn is_on(point: DVec3, [from, to]: [DVec3; 2]) -> bool {
    let share = ((point - from).dot(to - from) / from.distance_squared(to)).clamp(0.0, 1.0);
    point.distance(from.lerp(to, share)) <= NOISE
}
