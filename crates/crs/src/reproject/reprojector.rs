//! Brings members into the CRS that the user has named.

use cityconv_model::{Code, Findings, Member, Place, Text};

use super::movement::{state_crs, transform_member};
use crate::definition::Kind;
use crate::{AxisOrder, CrsName, Error, Frame, Heights, Locator, Transform};

/// Brings the members of one input into one CRS. The output is east first, unless the CRS is
/// geographic: then it has its authority's order.
#[derive(Clone, Debug)]
pub struct Reprojector {
    target: CrsName,
    srs_name: Text,
    is_north_first: bool,
    locator: Locator,
    heights: Heights,
}

impl Reprojector {
    /// `srs_name` names the target, and becomes every `srsName`.
    pub fn new(srs_name: &str, locator: Locator, heights: Heights) -> Self {
        let target = CrsName::parse(srs_name);
        let is_north_first = !target.says_east_first
            && target
                .definition()
                .is_some_and(|crs| crs.kind == Kind::Geographic && crs.is_north_first);
        Self { target, srs_name: srs_name.into(), is_north_first, locator, heights }
    }

    /// Transforms all that has a position. After an error the member is half done, and of no use.
    pub fn member(&self, member: &mut Member, findings: &mut Findings) -> Result<(), Error> {
        transform_member(member, findings, |group, findings| {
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

    pub(crate) fn transform(&self, from: &Frame) -> Result<Transform, Error> {
        Ok(Transform::new(from, &self.target, &self.heights)?.with_north_first(self.is_north_first))
    }

    /// What becomes of a frame of the input.
    pub(crate) fn output_frame(&self, from: &Frame) -> Frame {
        let sample = from.sample.and_then(|sample| self.transform(from).ok()?.point(sample).ok());
        Frame::detect(&self.target, sample, AxisOrder::of(self.is_north_first))
    }
}
