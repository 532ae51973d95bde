//! Keeps right what a matrix places: implicit geometry and textures.
//!
//! A matrix cannot bend, so it follows the transformation's derivative at one point.

use std::array::from_fn;

use cityconv_model::vocabulary::{app, core, dem, plain};
use cityconv_model::{
    Code, Feature, Findings, Geometry, Implicit, NodeId, Point, Property, Term, Value, lexical,
};

use super::envelope;
use super::survey::{Survey, own_properties};
use crate::{Error, Transform};

/// Row by row.
type Matrix = [[f64; 3]; 3];

/// A member whose points have not moved yet, with a transformation for each group of its survey.
pub(super) struct Scope<'a> {
    pub(super) survey: &'a Survey,
    pub(super) transforms: &'a [Transform],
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
            core::ImplicitGeometry => self.implicit(feature)?,
            app::GeoreferencedTexture if !self.georeferenced(feature)? => {
                let image = feature.text(app::imageURI).unwrap_or_default();
                let detail = format_args!("the texture {image} keeps its old georeference");
                findings.add(Code::CrsApproximate, feature.place(), detail);
            }
            dem::RasterRelief => findings.add(
                Code::CrsApproximate,
                feature.place(),
                "a grid keeps its old offset vectors",
            ),
            _ => {}
        }
        let (mut result, mut is_complete) = (Ok(()), true);
        own_properties(&mut feature.properties, &mut |property| match self
            .property(property, srs_name)
        {
            Ok(is_done) => is_complete &= is_done,
            Err(error) => result = Err(error),
        });
        if !is_complete {
            let detail = "a worldToTexture matrix far from its surface stays as it was";
            findings.add(Code::CrsApproximate, feature.place(), detail);
        }
        result
    }

    /// False if it had to stay as it was.
    fn property(&self, property: &mut Property, srs_name: Option<&str>) -> Result<bool, Error> {
        if let Value::Envelope(old) = &mut property.value {
            if let Some(group) = self.survey.group_named(old.srs_name.as_deref().or(srs_name)) {
                envelope::transform(old, &self.transforms[group])?;
            }
        } else if property.name == app::worldToTexture {
            let group = self.survey.group_named(property.attribute(plain::srsName).or(srs_name));
            let Some(group) = group else { return Ok(false) };
            let near = self.survey.groups[group].position().or_else(|| image_centre(property));
            let Some((old, near)) = numbers(property).zip(near) else { return Ok(false) };
            let Some(new) = world_to_texture(old, near, &self.transforms[group])? else {
                return Ok(false);
            };
            set_numbers(property, new);
        }
        Ok(true)
    }

    fn anchor(&self, feature: &Feature, name: Term) -> Option<(NodeId, &Transform)> {
        let node = self.geometry.resolve(feature.get(name)?.geometry()?)?;
        Some((node, &self.transforms[self.survey.group_of(node)?]))
    }

    fn implicit(&self, feature: &mut Feature) -> Result<(), Error> {
        let anchor = self.anchor(feature, core::referencePoint);
        let Some((old, (node, transform))) = Implicit::of(feature, self.geometry).zip(anchor)
        else {
            return Ok(());
        };
        let origin = old.place([0.0; 3]);
        let (slope, origin) = (jacobian(transform, origin)?, transform.point(origin)?);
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

    /// False if only a world file places the texture, or the target has no map plane.
    fn georeferenced(&self, feature: &mut Feature) -> Result<bool, Error> {
        let anchor = self.anchor(feature, app::referencePoint).filter(|(_, t)| t.keeps_flat());
        let orientation = feature.get(app::orientation).and_then(numbers::<4>);
        let Some(((node, transform), old)) = anchor.zip(orientation) else { return Ok(false) };
        let Some(&point) = self.geometry.points(node).first() else { return Ok(false) };
        let slope = jacobian(transform, point)?;
        let new: [f64; 4] =
            from_fn(|i| slope[i / 2][0] * old[i % 2] + slope[i / 2][1] * old[2 + i % 2]);
        set(feature, app::orientation, app::referencePoint, new);
        // The world file is still in the old CRS.
        *slot(feature, app::preferWorldFile, app::referencePoint) = "false".into();
        Ok(true)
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

/// Where a `worldToTexture` puts the middle of its image at height 0; none for a view from the side.
pub(super) fn image_centre(property: &Property) -> Option<Point> {
    let matrix = numbers::<12>(property)?;
    let [s, t] = [0, 4].map(|row| [0, 1, 3].map(|i| matrix[row + i] - 0.5 * matrix[8 + i]));
    let [x, y, w] = cross(s, t);
    (w.abs() > 0.1 * s[0].hypot(s[1]) * t[0].hypot(t[1])).then(|| [x / w, y / w, 0.0])
}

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

fn inverse([a, b, c]: Matrix) -> Option<Matrix> {
    let columns = [cross(b, c), cross(c, a), cross(a, b)];
    let determinant = dot(a, columns[0]);
    determinant.is_normal().then(|| from_fn(|row| columns.map(|column| column[row] / determinant)))
}

fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Point, b: Point) -> Point {
    from_fn(|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
}

pub(super) fn numbers<const N: usize>(property: &Property) -> Option<[f64; N]> {
    lexical::numbers(property.text()?)?.try_into().ok()
}

pub(super) fn set_numbers<const N: usize>(property: &mut Property, numbers: [f64; N]) {
    property.value = lexical::format_numbers(numbers).as_str().into();
}

/// Sets a list of numbers; a new one stands in front of `before`.
pub(super) fn set<const N: usize>(
    feature: &mut Feature,
    name: Term,
    before: Term,
    numbers: [f64; N],
) {
    *slot(feature, name, before) = lexical::format_numbers(numbers).as_str().into();
}

fn slot(feature: &mut Feature, name: Term, before: Term) -> &mut Value {
    let properties = &mut feature.properties;
    let index = properties.iter().position(|property| property.name == name).unwrap_or_else(|| {
        let index = properties.iter().position(|property| property.name == before).unwrap_or(0);
        properties.insert(index, Property::new(name, ""));
        index
    });
    &mut properties[index].value
}
