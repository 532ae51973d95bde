//! Takes all that has a position in a member through transformations.
//!
//! Geometry that is also a prototype is copied first, as prototypes must not move. A survey then
//! groups the positions by their CRS, and each group gets its transformation. Matrices and
//! envelopes follow it, and last the positions themselves.

use cityconv_model::vocabulary::{app, plain};
use cityconv_model::{Findings, Geometry, Member, Point, Value};

use super::survey::{Group, Survey};
use super::{matrices, prototypes, walk};
use crate::{Error, Transform};

/// `choose` gives the transformation of a group, or none if it stays. After an error the member is
/// half done, and of no use.
pub(super) fn transform_member(
    member: &mut Member,
    findings: &mut Findings,
    choose: impl FnMut(&Group, &mut Findings) -> Result<Option<Transform>, Error>,
) -> Result<(), Error> {
    transform_member_by(member, findings, |_, transform, points| transform.apply(points), choose)
}

/// The same, where `apply` takes the positions of a group through its transformation.
pub(super) fn transform_member_by(
    member: &mut Member,
    findings: &mut Findings,
    apply: impl Fn(&Group, &Transform, &mut [Point]) -> Result<(), Error>,
    mut choose: impl FnMut(&Group, &mut Findings) -> Result<Option<Transform>, Error>,
) -> Result<(), Error> {
    prototypes::separate(member);
    prototypes::spell_out_matrices(member);
    let survey = Survey::of(member);
    let transforms = survey.groups.iter().map(|group| choose(group, findings));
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
        if let Some(transform) = transform {
            let mut points = group.points(&member.geometry);
            apply(group, transform, &mut points)?;
            put_points(&mut member.geometry, group, transform, points);
        }
    }
    Ok(())
}

fn put_points(geometry: &mut Geometry, group: &Group, transform: &Transform, points: Vec<Point>) {
    let mut results = points.into_iter();
    for &node in &group.nodes {
        let is_flat = geometry.is_flat(node) && transform.keeps_flat();
        geometry.set_flat(node, is_flat);
        for (point, [x, y, z]) in geometry.points_mut(node).iter_mut().zip(&mut results) {
            *point = [x, y, if is_flat { 0.0 } else { z }];
        }
    }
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
