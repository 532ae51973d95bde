//! A curve at a constant distance from another.
//!
//! Each chord of the base moves along the cross product of the reference direction and its own. Two
//! neighbours meet in a mitre, or are joined by a bevel at a sharp corner.

use cityconv_model::Point;
use glam::DVec3;

use super::parameters::{Parameters, Result};

pub(super) fn chords(base: &[Point], parameters: &Parameters) -> Result<Vec<DVec3>> {
    let distance = parameters.length("distance")?;
    let up = parameters.vectors("refDirection")?.first().copied().unwrap_or(DVec3::Z);
    let mut base: Vec<DVec3> = base.iter().map(|&point| point.into()).collect();
    base.dedup();
    let sides: Option<Vec<DVec3>> =
        base.array_windows().map(|&[from, to]| up.cross(to - from).try_normalize()).collect();
    let sides = sides.ok_or("its base runs along its refDirection")?;
    let (Some(&first), Some(&last)) = (sides.first(), sides.last()) else {
        return Err("its base has no length".into());
    };
    let is_closed = base.first() == base.last();
    let before_start = if is_closed { last } else { first };
    let mut points = Vec::with_capacity(base.len());
    let mut before = before_start;
    for (&corner, &after) in base.iter().zip(&sides) {
        let cosine = before.dot(after);
        if cosine > -0.5 {
            points.push(corner + (before + after) * (distance / (1.0 + cosine)));
        } else {
            points.extend([corner + before * distance, corner + after * distance]);
        }
        before = after;
    }
    points.push(if is_closed { points[0] } else { base[sides.len()] + last * distance });
    Ok(points)
}
