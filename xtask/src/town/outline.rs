//! Plane geometry. An outline runs anticlockwise and does not repeat its first corner.

use std::f64::consts::TAU;

use glam::DVec2;

pub(super) type Outline = Vec<DVec2>;

pub(super) fn edges<T: Copy>(ring: &[T]) -> impl Iterator<Item = (T, T)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

pub(super) fn reversed<T: Copy>(ring: &[T]) -> Vec<T> {
    ring.iter().rev().copied().collect()
}

/// A regular polygon around the origin, with an edge rather than a corner to the east.
pub(super) fn regular(corners: u32, radius: f64) -> Outline {
    let step = TAU / f64::from(corners);
    (0..corners).map(|i| DVec2::from_angle(step * (f64::from(i) + 0.5)) * radius).collect()
}

/// The distance from a point to the outline: positive inside, negative outside.
pub(super) fn depth(outline: &[DVec2], point: DVec2) -> f64 {
    let crosses_ray = |&(a, b): &(DVec2, DVec2)| {
        (a.y > point.y) != (b.y > point.y) && ((b - a).perp_dot(point - a) > 0.0) == (b.y > a.y)
    };
    let to_edge = |(a, b): (DVec2, DVec2)| {
        let share = (point - a).dot(b - a) / a.distance_squared(b);
        point.distance(a.lerp(b, share.clamp(0.0, 1.0)))
    };
    let distance = edges(outline).map(to_edge).fold(f64::INFINITY, f64::min);
    if edges(outline).filter(crosses_ray).count() % 2 == 1 { distance } else { -distance }
}

/// Whether an edge of one convex outline keeps the other at least `gap` away.
pub(super) fn apart(one: &[DVec2], other: &[DVec2], gap: f64) -> bool {
    let shields = |own: &[DVec2], far: &[DVec2]| {
        edges(own).any(|(a, b)| far.iter().all(|&p| (b - a).normalize().perp_dot(p - a) < -gap))
    };
    shields(one, other) || shields(other, one)
}

/// The point `distance` along a line, if the line is that long.
pub(super) fn along(line: &[DVec2], mut distance: f64) -> Option<DVec2> {
    for &[a, b] in line.array_windows() {
        if distance <= a.distance(b) {
            return Some(a.move_towards(b, distance));
        }
        distance -= a.distance(b);
    }
    None
}
