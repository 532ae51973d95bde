//! Line strings.

use cityconv_model::Code;
use glam::DVec3;

use super::Flaw;
use super::nearness::{Bounds, find_pair, is_same, snapped};
use super::plane::NOISE;

pub(super) fn check(points: &[DVec3], snap: f64) -> Result<(), Flaw> {
    let &[first, .., last] = points else {
        return Err(Flaw::new(Code::LineTooFewPoints, points.first().copied().unwrap_or_default()));
    };
    let is_closed = points.len() > 2 && is_same(first, last, snap);
    let open = &points[..points.len() - usize::from(is_closed)];
    if let Some((_, &point)) = snapped(open, snap)
        .into_iter()
        .zip(open)
        .enumerate()
        .find_map(|(index, (same, point))| (same as usize != index).then_some((index, point)))
    {
        return Err(Flaw::new(Code::LineRepeatedPoint, point));
    }
    let boxes: Vec<Bounds> =
        points.windows(2).map(|ends| Bounds::of(ends.iter().copied(), NOISE)).collect();
    let meeting = find_pair(&boxes, |one, other| {
        let ([a, b], [c, d]) = ([points[one], points[one + 1]], [points[other], points[other + 1]]);
        match (other == one + 1, is_closed && one == 0 && other == boxes.len() - 1) {
            (true, _) => doubles_back(a, b, d),
            (_, true) => doubles_back(c, a, b),
            _ => meeting_point([a, b], [c, d]),
        }
    });
    meeting.map_or(Ok(()), |at| Err(Flaw::new(Code::LineSelfIntersection, at)))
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
