//! Moves whole members.
//!
//! Geometry that is also a prototype is copied first, as prototypes must not move. A survey then
//! groups the positions by their CRS, and each group gets its transformation. Matrices and
//! envelopes follow it, and last the positions themselves.

mod algebra;
mod envelope;
mod matrices;
mod numbers;
mod offset;
mod prototypes;
mod survey;
mod walk;

use cityconv_model::vocabulary::{app, plain};
use cityconv_model::{Code, Findings, Geometry, Member, Place, Text, Value};

pub use offset::offset_heights;
use survey::{Group, Survey};

use crate::{AxisOrder, CrsName, Error, Frame, Heights, Transform};

/// Brings members into one CRS.
#[derive(Clone, Debug)]
pub struct Reprojector {
    target: CrsName,
    target_text: Text,
    order: AxisOrder,
    heights: Heights,
    in_authority_order: bool,
}

impl Reprojector {
    /// `target_text` becomes every `srsName`, and `order` is that of the input. The output is east
    /// first, unless the target is geographic and `in_authority_order` is set.
    pub fn new(
        target: CrsName,
        target_text: &str,
        order: AxisOrder,
        heights: Heights,
        in_authority_order: bool,
    ) -> Self {
        Self { target, target_text: target_text.into(), order, heights, in_authority_order }
    }

    /// Transforms all that has a position. After an error the member is half done, and of no use.
    pub fn member(&self, member: &mut Member, findings: &mut Findings) -> Result<(), Error> {
        prototypes::separate(member);
        let survey = Survey::of(member);
        let transforms = survey.groups.iter().map(|group| self.transform(group, findings));
        let transforms = transforms.collect::<Result<Vec<_>, _>>()?;

        // Matrices need their anchors as they were, so the points come last.
        let mut result = Ok(());
        walk::walk(member, &mut |feature, srs_name, geometry| {
            if result.is_ok() {
                let scope = matrices::Scope { survey: &survey, transforms: &transforms, geometry };
                result = scope.update(feature, srs_name, findings);
            }
        });
        result?;
        for (group, transform) in survey.groups.iter().zip(&transforms) {
            move_points(&mut member.geometry, group, transform)?;
        }
        state_crs(member, &self.target_text);
        Ok(())
    }

    fn transform(&self, group: &Group, findings: &mut Findings) -> Result<Transform, Error> {
        let text = group.srs_name.as_ref().ok_or(Error::NoSource)?;
        let name = CrsName::parse(text);
        let frame =
            Frame::detect(&name, group.sample(), self.order).settled_by_target(&self.target);
        let transform = Transform::new(&frame, &self.target, &self.heights)?;
        let place = Place::default();
        if let Some(order) = frame.assumed_order() {
            findings.add(Code::AxisOrderAssumed, place, format_args!("{order} in {text}"));
        }
        transform.report(place, findings);
        Ok(if self.in_authority_order { transform.in_authority_order() } else { transform })
    }
}

fn move_points(geometry: &mut Geometry, group: &Group, transform: &Transform) -> Result<(), Error> {
    let mut points = group.points(geometry);
    transform.apply(&mut points)?;
    let mut results = points.into_iter();
    for &node in &group.nodes {
        let is_flat = geometry.is_flat(node) && transform.keeps_flat();
        geometry.set_flat(node, is_flat);
        for (point, [x, y, z]) in geometry.points_mut(node).iter_mut().zip(&mut results) {
            *point = [x, y, if is_flat { 0.0 } else { z }];
        }
    }
    Ok(())
}

/// Declares the CRS of a member, whatever it says itself. No coordinate changes.
pub fn state_crs(member: &mut Member, srs_name: &str) {
    member.srs_name = Some(srs_name.into());
    for node in member.geometry.nodes() {
        if member.geometry.srs_name(node).is_some_and(|name| name != srs_name) {
            member.geometry.set_srs_name(node, srs_name);
        }
    }
    for tree in std::iter::once(&mut member.root).chain(&mut member.borrowed) {
        tree.visit_properties_mut(&mut |property| {
            if let Value::Envelope(envelope) = &mut property.value {
                envelope.srs_name = Some(srs_name.into());
            } else if property.name == app::worldToTexture {
                for attribute in property.attributes.iter_mut() {
                    if attribute.name == plain::srsName {
                        attribute.value = srs_name.into();
                    }
                }
            }
        });
    }
}
