//! Transforms bounding boxes.

use cityconv_model::Envelope;

use crate::{Error, Transform};

/// Makes it the box around the transformed box. Straight edges bend, so the corners are not enough.
pub(super) fn transform(envelope: &mut Envelope, transform: &Transform) -> Result<(), Error> {
    let [lower, upper] = envelope.corners;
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
        points.extend(steps(1).flat_map(|y| [[x, y, lower[2]], [x, y, upper[2]]]));
    }
    transform.apply(&mut points)?;
    envelope.is_flat &= transform.keeps_flat();
    envelope.corners = [[f64::INFINITY; 3], [f64::NEG_INFINITY; 3]];
    for [x, y, z] in points {
        envelope.include([x, y, if envelope.is_flat { 0.0 } else { z }]);
    }
    Ok(())
}
