//! Brings members into the CRS that the user has named.

use cityconv_model::{Code, Findings, Member, Place, Point, Text};

use super::movement::{state_crs, transform_member_by};
use super::survey::Group;
use crate::definition::Kind;
use crate::{AxisOrder, CrsName, Error, Frame, Heights, Linear, Locator, Transform};

/// Brings the members of one input into one CRS. The output is east first, unless the CRS is
/// geographic: then it has its authority's order.
#[derive(Clone, Debug)]
pub struct Reprojector {
    target: CrsName,
    srs_name: Text,
    is_north_first: bool,
    locator: Locator,
    heights: Heights,
    is_linear: bool,
}

impl Reprojector {
    /// `srs_name` names the target, and becomes every `srsName`.
    pub fn new(srs_name: &str, locator: Locator, heights: Heights) -> Self {
        let target = CrsName::parse(srs_name);
        let is_north_first = !target.says_east_first
            && target
                .definition()
                .is_some_and(|crs| crs.kind == Kind::Geographic && crs.is_north_first);
        Self {
            target,
            srs_name: srs_name.into(),
            is_north_first,
            locator,
            heights,
            is_linear: false,
        }
    }

    /// The same for a target with the longitude first, but with a [`Linear`] for each small member.
    pub(crate) fn linear_in_degrees(self) -> Self {
        Self { is_linear: true, ..self }
    }

    /// Transforms all that has a position. After an error the member is half done, and of no use.
    pub fn member(&self, member: &mut Member, findings: &mut Findings) -> Result<(), Error> {
        let apply = |group: &Group, transform: &Transform, points: &mut [Point]| {
            let linear = self.linear_for(group, transform, points);
            if linear.is_some_and(|linear| linear.apply(points)) {
                return Ok(());
            }
            transform.apply(points)
        };
        transform_member_by(member, findings, apply, |group, findings| {
            let name = group.srs_name.as_ref().ok_or(Error::NoSource)?;
            let frame = self.locator.frame(Some(name), group.sample());
            let transform = self.transform(&frame)?;
            if let Some(order) = frame.assumed_order()
                && !self.locator.is_like_lead(&frame)
            {
                findings.add(
                    Code::AxisOrderAssumed,
                    Place::default(),
                    format_args!("{order} in {name}"),
                );
            }
            transform.report(Place::default(), findings);
            Ok(Some(transform))
        })?;
        state_crs(member, &self.srs_name);
        member.axes = Frame::detect(
            &self.target,
            member.first_position(),
            AxisOrder::of(self.is_north_first),
        )
        .axes();
        Ok(())
    }

    /// `None` where it saves nothing, and where degrees are far from linear.
    fn linear_for(&self, group: &Group, transform: &Transform, points: &[Point]) -> Option<Linear> {
        const MIN_POINTS: usize = 5;
        const MAX_LONGITUDE: f64 = 179.9;
        const MAX_LATITUDE: f64 = 72.0;
        if !self.is_linear || points.len() < MIN_POINTS {
            return None;
        }
        let frame = self.locator.frame(group.srs_name.as_deref(), group.sample());
        let linear = Linear::around(points[0], &frame, transform).ok()?;
        let [longitude, latitude, _] = linear.image();
        (longitude.abs() < MAX_LONGITUDE && latitude.abs() < MAX_LATITUDE).then_some(linear)
    }

    pub(crate) fn transform(&self, from: &Frame) -> Result<Transform, Error> {
        Ok(Transform::new(from, &self.target, &self.heights)?.with_north_first(self.is_north_first))
    }

    /// What becomes of a frame of the input.
    pub(crate) fn output_frame(&self, from: &Frame) -> Frame {
        let sample = from.sample.and_then(|sample| self.transform(from).ok()?.point(sample).ok());
        Frame::detect(&self.target, sample, AxisOrder::of(self.is_north_first))
    }
}
