//! Clothoids as chords.
//!
//! The heading at the length `t` from the point of inflection is `rate * t² / 2`. A position is the
//! integral of the heading's direction, by Simpson's rule over steps that turn by a few degrees.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3};

use super::parameters::{Parameters, Result};

/// How far one step may turn.
const STEP: f64 = TAU / 144.0;
const MIN_STEPS: f64 = 16.0;
/// How often a clothoid may wind.
const MAX_TURNS: f64 = 10.0;

pub(super) fn chords(parameters: &Parameters) -> Result<Vec<DVec3>> {
    let location = parameters.vector("location")?;
    let (along, aside) = match parameters.vectors("refDirection")?[..] {
        [along] => (along, DVec3::Z.cross(along)),
        [along, aside, ..] => (along, aside),
        [] => return Err("it needs a refDirection".into()),
    };
    let start = parameters.number("startParameter")?;
    let end = parameters.number("endParameter")?;
    let reach = start.abs().max(end.abs());
    let turns = |rate: f64| rate.abs() * reach * reach / 2.0 / TAU;
    // GML describes the constant both as the rate and as the A of road design, where A² is the
    // radius times the length. As a rate, such an A would wind the road up.
    let constant = parameters.number("scaleFactor")?;
    let is_of_road = constant.abs() > 1.0 && turns(constant) > 2.0;
    let rate = if is_of_road { constant.signum() / (constant * constant) } else { constant };
    if turns(rate) > MAX_TURNS {
        return Err(format!("it winds more often than the limit of {MAX_TURNS} times"));
    }
    let first: DVec2 = steps(rate, 0.0, start).sum();
    let mut in_plane = first;
    let place = |point: DVec2| location + along * point.x + aside * point.y;
    let mut points = vec![place(first)];
    for step in steps(rate, start, end) {
        in_plane += step;
        points.push(place(in_plane));
    }
    Ok(points)
}

/// The chords between two lengths, as vectors.
fn steps(rate: f64, from: f64, to: f64) -> impl Iterator<Item = DVec2> {
    let curvature = rate.abs() * from.abs().max(to.abs());
    let count = (curvature * (to - from).abs() / STEP)
        .ceil()
        .clamp(MIN_STEPS, 8.0 * MAX_TURNS * TAU / STEP);
    let length = (to - from) / count;
    (0..count as u32).map(move |index| {
        let direction = |share: f64| {
            let t = from + (f64::from(index) + share) * length;
            DVec2::from_angle(rate * t * t / 2.0)
        };
        (direction(0.0) + direction(0.5) * 4.0 + direction(1.0)) * length / 6.0
    })
}
