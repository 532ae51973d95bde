//! Brings stray geometry into the one CRS that an output can have.

use cityconv_driver::Outlook;
use cityconv_model::{Code, Findings, Member, Place, Text};

use super::movement::{state_crs, transform_member};
use crate::{
    AxisOrder, CrsName, Error, Frame, Heights, Locator, Transform, own_srs_name, visit_srs_names,
};

/// A CRS with its axis order.
pub(crate) struct OneCrs {
    srs_name: Text,
    /// As it really is, which differs from the name if eastings carry their zone.
    crs: CrsName,
    is_north_first: bool,
}

impl OneCrs {
    /// That of the merge, or else that of the input's first position.
    pub(crate) fn of(input: &Outlook, locator: &Locator) -> Option<Self> {
        let lead = locator.lead()?;
        let mut srs_name = lead.srs_name.clone()?;
        let mut crs = lead.frame.crs().clone();
        let mut is_north_first = lead.frame.axes().is_north_first;
        let own = CrsName::parse(&srs_name);
        if let Some(merged) = input.merged_header() {
            srs_name = merged.srs_name.clone()?;
            is_north_first = merged.model.axes.is_north_first;
            if !own.same_as(&CrsName::parse(&srs_name)) {
                crs = CrsName::parse(&srs_name);
            }
        } else if let Some(model) = &input.header().srs_name
            && locator.stated().is_none()
            && says_as_much(&CrsName::parse(model), &own)
        {
            srs_name = model.clone();
        }
        Some(Self { srs_name, crs, is_north_first })
    }

    /// That of a member's first position, which has this frame.
    pub(crate) fn of_member(member: &Member, frame: &Frame) -> Option<Self> {
        let srs_name = own_srs_name(member)?.into();
        Some(Self {
            srs_name,
            crs: frame.crs().clone(),
            is_north_first: frame.axes().is_north_first,
        })
    }

    pub(crate) fn srs_name(&self) -> &str {
        &self.srs_name
    }

    /// Transforms what is in another CRS or order. `first` is the frame of the first position.
    pub(crate) fn unify(
        &self,
        member: &mut Member,
        first: &Frame,
        locator: &Locator,
        heights: &Heights,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        if self.holds_for(first) && !self.has_other_name(member) {
            return Ok(());
        }
        let heights = Heights { offset: 0.0, ..heights.clone() };
        let line = member.features().next().map_or(0, |feature| feature.line);
        let place = Place { object: None, line };
        let mut is_complete = true;
        transform_member(member, findings, |group, findings| {
            let Some(name) = &group.srs_name else { return Ok(None) };
            let frame = locator.frame(Some(name), group.sample());
            if self.holds_for(&frame) {
                return Ok(None);
            }
            let transform = Transform::new(&frame, &self.crs, &heights).ok();
            let Some(transform) = transform.filter(|_| !frame.is_implausible()) else {
                findings.add(Code::CrsMixed, place, name);
                is_complete = false;
                return Ok(None);
            };
            findings.add(Code::CrsUnified, place, name);
            transform.report(place, findings);
            Ok(Some(transform.with_north_first(self.is_north_first)))
        })?;
        if is_complete {
            state_crs(member, &self.srs_name);
            member.axes = Frame::detect(
                &self.crs,
                member.first_position(),
                AxisOrder::of(self.is_north_first),
            )
            .axes();
        }
        Ok(())
    }

    fn holds_for(&self, frame: &Frame) -> bool {
        // What is nowhere near its CRS cannot tell whether it has a zone, or its order.
        let is_lost =
            frame.is_implausible() && frame.crs().same_as(&CrsName::parse(&self.srs_name));
        is_lost
            || frame.crs().same_as(&self.crs) && frame.axes().is_north_first == self.is_north_first
    }

    fn has_other_name<'a>(&'a self, member: &'a Member) -> bool {
        let mut checked = self.srs_name.as_str();
        let mut has_other = false;
        let mut check = |name: &'a str| {
            if name != checked && name != self.srs_name.as_str() {
                let [own, other] = [self.srs_name.as_str(), name].map(CrsName::parse);
                has_other |= !own.same_as(&other) || own.is_crs84() != other.is_crs84();
                checked = name;
            }
        };
        if let Some(inherited) = &member.srs_name {
            check(inherited.as_str());
        }
        visit_srs_names(member, check);
        has_other
    }
}

/// Whether the name of the city model can stand for that of its geometry.
fn says_as_much(model: &CrsName, geometry: &CrsName) -> bool {
    model.same_as(geometry) && (model.vertical().is_some() || geometry.vertical().is_none())
}
