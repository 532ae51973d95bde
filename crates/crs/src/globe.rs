//! Takes the positions of one member into earth-centred metres.

use cityconv_driver::{ErrorKind, Fault};
use cityconv_model::{Findings, Hint, Member, Place, Point};

use crate::{CrsName, Error, Frame, Heights, Linear, Transform, own_srs_name};

const EARTH_CENTRED: &str = "EPSG:4978";

/// The way to the globe for a member whose axes have been settled.
pub struct ToGlobe {
    transform: Transform,
    linear: Linear,
}

impl ToGlobe {
    /// `None` if the member has no position.
    pub fn of(
        member: &Member,
        heights: &Heights,
        findings: &mut Findings,
    ) -> Result<Option<Self>, Fault> {
        let Some(base) = member.first_position() else { return Ok(None) };
        let refuse =
            |cause: String, hint| Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(hint));
        let Some(name) = own_srs_name(member) else {
            return refuse(
                "a place on the globe needs a CRS, and the input names none".into(),
                Hint::StateSourceCrs,
            );
        };
        let frame = Frame::settled(Some(name), Some(base), member.axes);
        if !frame.is_on_the_map() {
            let [x, y, _] = base;
            let cause = if frame.crs().is_known() {
                format!("{x} {y} lies outside the area of {name}")
            } else {
                format!("the CRS {}", frame.crs().why_unknown())
            };
            return refuse(cause, Hint::CorrectSourceCrs);
        }
        let transform = transform_from(&frame, heights)?;
        let place = member.features().next().map_or(Place::default(), |feature| feature.place());
        transform.report(place, findings);
        Ok(Some(Self { linear: Linear::around(base, &frame, &transform)?, transform }))
    }

    /// Transforms positions of the member.
    pub fn apply(&self, points: &mut [Point]) -> Result<(), Error> {
        if self.linear.apply(points) { Ok(()) } else { self.transform.apply(points) }
    }
}

pub(crate) fn transform_from(frame: &Frame, heights: &Heights) -> Result<Transform, Error> {
    Transform::new(frame, &CrsName::parse(EARTH_CENTRED), heights)
}
