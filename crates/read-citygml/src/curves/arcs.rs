//! Arcs by their centre or their bulge, as arcs through positions.

use cityconv_model::Shape;
use glam::DVec3;

use super::parameters::{Parameters, Result, vector};

/// Angles count from the first axis towards the second. The arc runs through the angles between its
/// start and its end, and so backwards if the end is the smaller.
pub(super) fn by_centre(
    controls: &[DVec3],
    parameters: &Parameters,
) -> Result<(Shape, Vec<DVec3>)> {
    if parameters.numbers("endAngle")?.is_empty() {
        return circle_by_centre(controls, parameters);
    }
    let start = parameters.degrees("startAngle")?;
    let end = parameters.degrees("endAngle")?;
    if start == end || (end - start).abs() > 360.0 - 1e-6 {
        return circle_by_centre(controls, parameters);
    }
    Ok((Shape::Arc, at_angles(controls, parameters, [start, start.midpoint(end), end])?))
}

pub(super) fn circle_by_centre(
    controls: &[DVec3],
    parameters: &Parameters,
) -> Result<(Shape, Vec<DVec3>)> {
    // A circle needs no angles.
    let start = parameters.degrees("startAngle").unwrap_or(0.0);
    let end = parameters.degrees("endAngle").unwrap_or(start);
    let quarter = if end < start { -90.0 } else { 90.0 };
    let angles = [start, start + quarter, start + 2.0 * quarter];
    Ok((Shape::Circle, at_angles(controls, parameters, angles)?))
}

fn at_angles(controls: &[DVec3], parameters: &Parameters, degrees: [f64; 3]) -> Result<Vec<DVec3>> {
    let &[centre] = controls else { return Err("it needs one centre".into()) };
    let radius = parameters.length("radius")?;
    if radius <= 0.0 {
        return Err("its radius is not positive".into());
    }
    let position = |degrees: f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        // The sine of a half turn is not quite zero in binary.
        let direction = (DVec3::new(cos, sin, 0.0) * 1e15).round() / 1e15;
        centre + direction * radius
    };
    Ok(degrees.map(position).into())
}

/// The middle of each arc is that of its chord, plus the bulge times the normal.
pub(super) fn by_bulge(controls: &[DVec3], parameters: &Parameters) -> Result<(Shape, Vec<DVec3>)> {
    let bulges = parameters.numbers("bulge")?;
    let normals = parameters.lists("normal")?;
    if bulges.is_empty() || bulges.len() + 1 != controls.len() || normals.len() != bulges.len() {
        return Err("it needs a bulge and a normal between each two positions".into());
    }
    let mut points = vec![controls[0]];
    for (index, &[from, to]) in controls.array_windows().enumerate() {
        let normal = match normals[index][..] {
            // In 2D, one number may say how far to the left of the chord.
            [left] => DVec3::Z.cross(to - from).normalize_or_zero() * left,
            _ => vector(&normals[index], "normal")?,
        };
        points.extend([from.midpoint(to) + normal * bulges[index], to]);
    }
    Ok((if bulges.len() == 1 { Shape::Arc } else { Shape::ArcString }, points))
}
