//! Transforms bounding boxes.

use cityconv_model::{Bounds, Envelope};

use crate::{Error, Transform};

/// Makes it the box around the transformed box. Straight edges bend, so the corners are not enough.
pub(super) fn transform(envelope: &mut Envelope, transform: &Transform) -> Result<(), Error> {
    let [lower, upper] = envelope.corners;
    transform.apply(&mut [lower, upper])?;
    // A point about every 100 m, on a grid of at most 64 steps a side.
    let steps = |axis: usize| {
        let metres = (upper[axis] - lower[axis]).abs() / transform.metre();
        let count = ((metres / 100.0).ceil() as u32).clamp(1, 64);
        (0..=count).map(move |step| {
            let share = f64::from(step) / f64::from(count);
            lower[axis] * (1.0 - share) + upper[axis] * share
        })
    };
    let mut points = Vec::new();
    for x in steps(0) {
        for y in steps(1) {
            points.push([x, y, lower[2]]);
            points.push([x, y, upper[2]]);
        }
    }
    transform.apply(&mut points)?;
    envelope.is_flat &= transform.keeps_flat();
    let mut bounds = Bounds::EMPTY;
    for [x, y, z] in points {
        bounds.include([x, y, if envelope.is_flat { 0.0 } else { z }]);
    }
    envelope.corners = bounds.corners();
    Ok(())
}
