//! Keeps right what a matrix places: implicit geometry and textures.
//!
//! A matrix cannot bend, so it follows the transformation's derivative at one point.

use std::array::from_fn;

use cityconv_model::vocabulary::{app, core, dem, plain};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, NodeId, Point, Property, Term, Value,
};

use super::algebra::{Matrix, dot, inverse};
use super::envelope;
use super::numbers::{image_centre, numbers, set, set_numbers, slot};
use super::survey::Survey;
use super::walk::own_properties;
use crate::{Error, Transform};

/// Whether something could follow the transformation.
#[derive(PartialEq)]
enum Outcome {
    Done,
    LeftAsItWas,
}

/// A member whose points have not moved yet, with the transformation of each group that moves.
pub(super) struct Scope<'a> {
    pub(super) survey: &'a Survey,
    pub(super) transforms: &'a [Option<Transform>],
    pub(super) geometry: &'a Geometry,
}

impl Scope<'_> {
    /// Transforms what the feature holds outside the geometry arena.
    pub(super) fn update(
        &self,
        feature: &mut Feature,
        srs_name: Option<&str>,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        match feature.term() {
            core::ImplicitGeometry => self.update_implicit(feature)?,
            app::GeoreferencedTexture => {
                let outcome = self.update_georeference(feature)?;
                if outcome == Outcome::LeftAsItWas {
                    let image = feature.text(app::imageURI).unwrap_or_default();
                    let detail = format_args!("the texture {image} keeps its old georeference");
                    findings.add(Code::CrsApproximate, feature.place(), detail);
                }
            }
            dem::RasterRelief if self.transforms.iter().all(Option::is_some) => {
                let detail = "a grid keeps its old offset vectors";
                findings.add(Code::CrsApproximate, feature.place(), detail);
            }
            _ => {}
        }
        self.update_properties(feature, srs_name, findings)
    }

    fn update_properties(
        &self,
        feature: &mut Feature,
        srs_name: Option<&str>,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let mut result = Ok(());
        let mut is_complete = true;
        own_properties(&mut feature.properties, &mut |property| {
            let outcome = self.update_property(property, srs_name);
            match outcome {
                Ok(Outcome::Done) => {}
                Ok(Outcome::LeftAsItWas) => is_complete = false,
                Err(error) => result = Err(error),
            }
        });
        if !is_complete {
            let detail = "a worldToTexture matrix far from its surface stays as it was";
            findings.add(Code::CrsApproximate, feature.place(), detail);
        }
        result
    }

    fn update_property(
        &self,
        property: &mut Property,
        srs_name: Option<&str>,
    ) -> Result<Outcome, Error> {
        if let Value::Envelope(old) = &mut property.value {
            if let Some(group) = self.survey.group_named(old.srs_name.as_deref().or(srs_name))
                && let Some(transform) = &self.transforms[group]
            {
                envelope::transform(old, transform)?;
            }
        } else if property.name == app::worldToTexture {
            return self.update_texture_matrix(property, srs_name);
        }
        Ok(Outcome::Done)
    }

    fn update_texture_matrix(
        &self,
        property: &mut Property,
        srs_name: Option<&str>,
    ) -> Result<Outcome, Error> {
        let srs_name = property.attribute(plain::srsName).or(srs_name);
        let Some(group) = self.survey.group_named(srs_name) else {
            return Ok(Outcome::LeftAsItWas);
        };
        let Some(transform) = &self.transforms[group] else { return Ok(Outcome::Done) };
        if let Some(near) = self.survey.groups[group].position().or_else(|| image_centre(property))
            && let Some(old) = numbers(property)
            && let Some(new) = world_to_texture(old, near, transform)?
        {
            set_numbers(property, new);
            return Ok(Outcome::Done);
        }
        Ok(Outcome::LeftAsItWas)
    }

    /// The point that the property `name` holds, and the transformation that will move it.
    fn anchor(&self, feature: &Feature, name: Term) -> Option<(NodeId, &Transform)> {
        let node = self.geometry.resolve(feature.get(name)?.geometry()?)?;
        Some((node, self.transforms[self.survey.group_of(node)?].as_ref()?))
    }

    fn update_implicit(&self, feature: &mut Feature) -> Result<(), Error> {
        let Some((node, transform)) = self.anchor(feature, core::referencePoint) else {
            return Ok(());
        };
        let Some(old) = Implicit::of(feature, self.geometry) else { return Ok(()) };
        // A matrix is exact at one point: where the prototype stands, which may be far from its origin.
        let position = old.position(self.geometry);
        let slope = jacobian(transform, position)?;
        let moved = transform.point(position)?;
        let old_origin = old.place([0.0; 3]);
        let to_origin = from_fn(|axis| old_origin[axis] - position[axis]);
        let origin: Point = from_fn(|row| moved[row] + dot(slope[row], to_origin));
        let mut anchor = transform.point(old.anchor)?;
        if self.geometry.is_flat(node) && transform.keeps_flat() {
            anchor[2] = 0.0;
        }
        let matrix: [f64; 16] = from_fn(|index| match (index / 4, index % 4) {
            (3, _) => old.matrix[index],
            (row, 3) => origin[row] - anchor[row],
            (row, column) => dot(slope[row], from_fn(|k| old.matrix[k * 4 + column])),
        });
        set(feature, core::transformationMatrix, core::referencePoint, matrix);
        Ok(())
    }

    /// It is left if nothing places the texture, or the target has no map plane.
    fn update_georeference(&self, feature: &mut Feature) -> Result<Outcome, Error> {
        let Some((node, transform)) = self.anchor(feature, app::referencePoint) else {
            let stays = self.transforms.iter().any(Option::is_none);
            return Ok(if stays { Outcome::Done } else { Outcome::LeftAsItWas });
        };
        if !transform.keeps_flat() {
            return Ok(Outcome::LeftAsItWas);
        }
        let Some(old) = feature.get(app::orientation).and_then(numbers::<4>) else {
            return Ok(Outcome::LeftAsItWas);
        };
        let Some(&point) = self.geometry.points(node).first() else {
            return Ok(Outcome::LeftAsItWas);
        };
        let slope = jacobian(transform, point)?;
        let new: [f64; 4] = from_fn(|index| {
            let row = index / 2;
            let column = index % 2;
            slope[row][0] * old[column] + slope[row][1] * old[2 + column]
        });
        set(feature, app::orientation, app::referencePoint, new);
        // The world file is still in the old CRS.
        *slot(feature, app::preferWorldFile, app::referencePoint) = "false".into();
        Ok(Outcome::Done)
    }
}

/// The matrix that gives the same texture coordinates for transformed points around `near`.
fn world_to_texture(
    old: [f64; 12],
    near: Point,
    transform: &Transform,
) -> Result<Option<[f64; 12]>, Error> {
    let Some(back) = inverse(jacobian(transform, near)?) else { return Ok(None) };
    let moved = transform.point(near)?;
    let mut new = old;
    for row in new.as_chunks_mut::<4>().0 {
        let linear = [row[0], row[1], row[2]];
        let [x, y, z] = from_fn(|column| dot(linear, back.map(|row| row[column])));
        *row = [x, y, z, row[3] + dot(linear, near) - dot([x, y, z], moved)];
    }
    Ok(Some(new))
}

/// The derivative at a point, from a step of about a metre to each side.
fn jacobian(transform: &Transform, at: Point) -> Result<Matrix, Error> {
    let steps = [transform.metre(), transform.metre(), 1.0];
    let mut points = [at; 6];
    for axis in 0..3 {
        points[axis][axis] += steps[axis];
        points[axis + 3][axis] -= steps[axis];
    }
    let spans: Point = from_fn(|axis| points[axis][axis] - points[axis + 3][axis]);
    transform.apply(&mut points)?;
    Ok(from_fn(|row| from_fn(|axis| (points[axis][row] - points[axis + 3][row]) / spans[axis])))
}
