//! Splines as chords.
//!
//! Each is brought into the form of a B-spline, whose spans are cut into equal steps of the parameter
//! and evaluated by de Boor's algorithm. A cubic spline passes through its positions; its tangents
//! there follow from a tridiagonal system, and give each span the control points of a Bézier curve.

use glam::{DVec3, DVec4};

use super::parameters::{Parameters, Result};

const MAX_DEGREE: usize = 25;
/// A span has this many chords for each degree above the first.
const CHORDS_PER_DEGREE: usize = 16;
const MAX_CHORDS_PER_SPAN: usize = 64;

pub(super) fn bezier(
    controls: &[DVec3],
    parameters: &Parameters,
    room: usize,
) -> Result<Vec<DVec3>> {
    let degree = degree(controls, parameters)?;
    if !(controls.len() - 1).is_multiple_of(degree) {
        return Err("its positions do not fit its degree".into());
    }
    Ok(chords(
        controls,
        &weights(controls, parameters)?,
        &bezier_knots(controls.len(), degree),
        room,
    ))
}

pub(super) fn b_spline(
    controls: &[DVec3],
    parameters: &Parameters,
    room: usize,
) -> Result<Vec<DVec3>> {
    let degree = degree(controls, parameters)?;
    let needed = controls.len() + degree + 1;
    let values = parameters.numbers("value")?;
    let multiplicities = parameters.numbers("multiplicity")?;
    let mut knots = Vec::with_capacity(needed);
    for (&value, &multiplicity) in values.iter().zip(&multiplicities) {
        knots.extend(std::iter::repeat_n(value, (multiplicity as usize).min(MAX_DEGREE + 2)));
    }
    // The outermost two knots have no effect, and some conventions leave them out.
    if knots.len() + 2 == needed {
        knots.insert(0, knots[0]);
        knots.push(knots[knots.len() - 1]);
    }
    if knots.len() != needed || !knots.is_sorted() || knots[degree] == knots[controls.len()] {
        return Err(format!("it needs {needed} rising knots, counted by their multiplicity"));
    }
    Ok(chords(controls, &weights(controls, parameters)?, &knots, room))
}

/// The parameter is the length of the chords between the positions.
pub(super) fn cubic(
    controls: &[DVec3],
    parameters: &Parameters,
    room: usize,
) -> Result<Vec<DVec3>> {
    let mut points = controls.to_vec();
    points.dedup();
    if points.len() < 2 {
        return Err("it needs two positions or more".into());
    }
    let lengths: Vec<f64> = points.array_windows().map(|&[from, to]| from.distance(to)).collect();
    let slope = |span: usize| (points[span + 1] - points[span]) / lengths[span];
    let last = lengths.len();

    // Thomas's algorithm: each tangent is first known up to a share of the next.
    let mut tangents = vec![parameters.vector("vectorAtStart")?.normalize_or(slope(0))];
    let mut shares = vec![0.0];
    for index in 1..last {
        let before = lengths[index - 1];
        let after = lengths[index];
        let pivot = 2.0 * (before + after) - after * shares[index - 1];
        let sum = (slope(index - 1) * after + slope(index) * before) * 3.0;
        tangents.push((sum - tangents[index - 1] * after) / pivot);
        shares.push(before / pivot);
    }
    tangents.push(parameters.vector("vectorAtEnd")?.normalize_or(slope(last - 1)));
    for index in (1..last).rev() {
        let next = tangents[index + 1];
        tangents[index] -= next * shares[index];
    }

    let mut handles = vec![points[0]];
    for (span, length) in lengths.iter().enumerate() {
        handles.push(points[span] + tangents[span] * length / 3.0);
        handles.push(points[span + 1] - tangents[span + 1] * length / 3.0);
        handles.push(points[span + 1]);
    }
    Ok(chords(&handles, &vec![1.0; handles.len()], &bezier_knots(handles.len(), 3), room))
}

fn degree(controls: &[DVec3], parameters: &Parameters) -> Result<usize> {
    let degree = parameters.number("degree")? as usize;
    if !(1..=MAX_DEGREE).contains(&degree) || degree >= controls.len() {
        return Err(format!("its degree must be 1 to {MAX_DEGREE}, and less than its positions"));
    }
    Ok(degree)
}

/// GML has the weights with the knots, though they belong to the control points.
fn weights(controls: &[DVec3], parameters: &Parameters) -> Result<Vec<f64>> {
    let weights = parameters.numbers("weight")?;
    if weights.array_windows().all(|[one, other]| one == other) {
        return Ok(vec![1.0; controls.len()]);
    }
    if weights.len() != controls.len() || weights.iter().any(|&weight| weight <= 0.0) {
        return Err("it needs equal weights, or a positive one for each position".into());
    }
    Ok(weights)
}

/// The knots of Bézier curves that share their ends.
fn bezier_knots(controls: usize, degree: usize) -> Vec<f64> {
    let spans = (controls - 1) / degree;
    let knot = |index: usize| (index.saturating_sub(1) / degree).min(spans) as f64;
    (0..=controls + degree).map(knot).collect()
}

fn chords(controls: &[DVec3], weights: &[f64], knots: &[f64], room: usize) -> Vec<DVec3> {
    let degree = knots.len() - controls.len() - 1;
    let steps = (CHORDS_PER_DEGREE * (degree - 1)).clamp(1, MAX_CHORDS_PER_SPAN);
    let position = |span: usize, share: f64| {
        let t = knots[span] * (1.0 - share) + knots[span + 1] * share;
        let first = span - degree;
        // Relative to the nearer end, so that a spline which ends in a control point does so exactly.
        let origin = controls[if share < 0.5 { first } else { span }];
        let weighted = |index: usize| (controls[index] - origin).extend(1.0) * weights[index];
        let mut points: Vec<DVec4> = (first..=span).map(weighted).collect();
        for round in 1..=degree {
            for index in (round..=degree).rev() {
                let low = knots[first + index];
                let share = (t - low) / (knots[span + 1 + index - round] - low);
                points[index] = points[index - 1] * (1.0 - share) + points[index] * share;
            }
        }
        origin + points[degree].truncate() / points[degree].w
    };
    let mut line = Vec::new();
    for span in degree..controls.len() {
        if knots[span] == knots[span + 1] || line.len() >= room {
            continue;
        }
        for step in usize::from(!line.is_empty())..=steps {
            line.push(position(span, step as f64 / steps as f64));
        }
    }
    line
}
