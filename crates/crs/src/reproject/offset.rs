//! Raises or lowers a member within its CRS.

use cityconv_model::vocabulary::{app, core};
use cityconv_model::{Feature, Geometry, Implicit, Member, Property, Value};

use super::numbers::{numbers, set, set_numbers};
use super::survey::Survey;
use super::walk::{own_properties, walk};

/// Adds to every height, in the unit that the heights have. Needs no CRS.
pub fn offset_heights(member: &mut Member, offset: f64) {
    if offset == 0.0 {
        return;
    }
    super::prototypes::separate(member);
    for group in Survey::of(member).groups {
        let mut old = group.points(&member.geometry).into_iter();
        for node in group.nodes {
            let is_flat = member.geometry.is_flat(node);
            for (point, [_, _, z]) in member.geometry.points_mut(node).iter_mut().zip(&mut old) {
                point[2] = if is_flat { z } else { sum(z, offset) };
            }
        }
    }
    walk(member, &mut |feature, _, geometry| {
        raise_above_flat_anchor(feature, geometry, offset);
        own_properties(&mut feature.properties, &mut |property| raise(property, offset));
    });
}

/// Rounded, so that 30.1 + 0.2 is not written as 30.300000000000004.
fn sum(height: f64, offset: f64) -> f64 {
    let sum = height + offset;
    if sum.abs() < 1e6 { (sum * 1e9).round() / 1e9 } else { sum }
}

fn raise(property: &mut Property, offset: f64) {
    if let Value::Envelope(envelope) = &mut property.value {
        if !envelope.is_flat {
            for corner in &mut envelope.corners {
                corner[2] = sum(corner[2], offset);
            }
        }
    } else if property.name == app::worldToTexture
        && let Some(mut matrix) = numbers::<12>(property)
    {
        let (rows, _) = matrix.as_chunks_mut::<4>();
        for row in rows {
            row[3] -= row[2] * offset;
        }
        set_numbers(property, matrix);
    }
}

/// An anchor without a height cannot rise, so its matrix must.
fn raise_above_flat_anchor(feature: &mut Feature, geometry: &Geometry, offset: f64) {
    let Some(Implicit { mut matrix, .. }) = Implicit::of(feature, geometry) else { return };
    let anchor = feature
        .get(core::referencePoint)
        .and_then(|property| geometry.resolve(property.geometry()?));
    if anchor.is_some_and(|node| geometry.is_flat(node)) {
        matrix[11] = sum(matrix[11], offset);
        set(feature, core::transformationMatrix, core::referencePoint, matrix);
    }
}
