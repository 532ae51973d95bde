//! Settles the axes of an input's positions.
//!
//! The first position of an input is its lead. Where the area of use leaves its axis order open, the
//! first of these that speaks decides: the file's own statement, the exact area of use, the area of
//! the target, the way that faces look, and the other inputs of a merge. Any later position that fits
//! both ways follows the lead, so one input is never read in two orders by chance.

use cityconv_driver::Outlook;
use cityconv_model::{Header, Member, Point, Text};

use crate::frame::MARGIN;
use crate::{AxisOrder, CrsName, Frame, orientation};

/// Degrees that cover the rounding of an area of use.
const EXACT_MARGIN: f64 = 0.01;

/// Knows how the coordinates of one input stand.
#[derive(Clone, Default, Debug)]
pub struct Locator {
    /// The CRS that the user states for all.
    stated: Option<Text>,
    order: AxisOrder,
    lead: Option<Lead>,
}

/// The first position of an input.
#[derive(Clone, Debug)]
pub(crate) struct Lead {
    pub(crate) srs_name: Option<Text>,
    /// That name, which most positions of the input have too.
    crs: CrsName,
    pub(crate) frame: Frame,
    /// What the position says by itself, which takes two calls of PROJ to find.
    detected: Frame,
    /// Whether the user or the file has said the order.
    pub(crate) is_order_given: bool,
}

impl Locator {
    /// One that judges each position by itself. The user may state the CRS and the order.
    pub fn new(stated: Option<&str>, order: AxisOrder) -> Self {
        Self { stated: stated.map(Text::from), order, lead: None }
    }

    /// The same after a look at an input, whose positions may be on their way to `target`.
    #[must_use]
    pub fn looking_at(&self, input: &Outlook, target: Option<&CrsName>) -> Self {
        let header = input.header();
        let place = input.first_place();
        let own_name = place.and_then(|(_, name)| name).or(header.srs_name.as_deref());
        let srs_name = self.stated.as_deref().or(own_name);
        let sample = place.map(|(position, _)| position).or_else(|| centre_of(header));

        let crs = CrsName::parse(srs_name.unwrap_or_default());
        let detected = Frame::detect(&crs, sample, self.order);
        let mut frame = detected.clone();
        let mut is_order_given = self.order != AxisOrder::Auto;
        if frame.is_undecided() {
            if let Some(is_north_first) = header.model.states_north_first {
                frame = Frame::detect(&crs, sample, AxisOrder::of(is_north_first));
                is_order_given = true;
            } else if let Some(is_north_first) = order_by_evidence(&frame, input, target) {
                frame = frame.decided(is_north_first);
            }
        }
        Self {
            lead: Some(Lead {
                srs_name: srs_name.map(Text::from),
                crs,
                frame,
                detected,
                is_order_given,
            }),
            ..self.clone()
        }
    }

    /// The frame of the input's first position, once it has been looked at.
    pub fn first_frame(&self) -> Option<&Frame> {
        self.lead.as_ref().map(|lead| &lead.frame)
    }

    /// Gives a member its axes.
    pub fn locate(&self, member: &mut Member) {
        member.axes = self.frame_of(member).axes();
    }

    /// The frame of a member's first position.
    pub fn frame_of(&self, member: &Member) -> Frame {
        match (member.first_place(), &self.lead) {
            (Some((position, name)), _) => {
                self.frame(name.or(member.srs_name.as_deref()), Some(position))
            }
            (None, Some(lead)) => lead.frame.clone(),
            (None, None) => self.frame(member.srs_name.as_deref(), None),
        }
    }

    pub(crate) fn lead(&self) -> Option<&Lead> {
        self.lead.as_ref()
    }

    pub(crate) fn stated(&self) -> Option<&str> {
        self.stated.as_deref()
    }

    /// The frame of any position of the input.
    pub(crate) fn frame(&self, srs_name: Option<&str>, sample: Option<Point>) -> Frame {
        let srs_name = self.stated().or(srs_name);
        let frame = match &self.lead {
            Some(lead) if lead.srs_name.as_deref() == srs_name => {
                if lead.detected.sample == sample {
                    lead.detected.clone()
                } else {
                    Frame::detect(&lead.crs, sample, self.order)
                }
            }
            _ => Frame::detect(&CrsName::parse(srs_name.unwrap_or_default()), sample, self.order),
        };
        let Some(Lead { frame: lead, .. }) = self.lead.as_ref().filter(|_| frame.is_undecided())
        else {
            return frame;
        };
        if frame.crs().same_as(lead.crs())
            && frame.is_stated_north_first == lead.is_stated_north_first
        {
            return frame.decided(lead.axes().is_north_first);
        }
        // In another CRS, it is still in the same town.
        let other = frame.clone().decided(!frame.axes().is_north_first);
        let distance = |frame: &Frame| match frame.place().zip(lead.place()) {
            Some(([x, y, _], [lead_x, lead_y, _])) => (x - lead_x).hypot(y - lead_y),
            None => f64::INFINITY,
        };
        if distance(&other) < distance(&frame) { other } else { frame }
    }

    /// Whether a frame is read as the lead is, so that nothing new is to be said about its order.
    pub(crate) fn is_like_lead(&self, frame: &Frame) -> bool {
        self.first_frame().is_some_and(|lead| {
            lead.crs().same_as(frame.crs())
                && lead.axes().is_north_first == frame.axes().is_north_first
        })
    }
}

fn centre_of(header: &Header) -> Option<Point> {
    let [low, high] = header.model.root.envelope()?.corners;
    Some(std::array::from_fn(|axis| low[axis].midpoint(high[axis])))
}

/// Whether northing comes first, if anything shows it.
fn order_by_evidence(frame: &Frame, input: &Outlook, target: Option<&CrsName>) -> Option<bool> {
    let of_merge =
        || Some(input.merged_header().filter(|_| target.is_none())?.model.axes.is_north_first);
    if !frame.is_ambiguous() {
        return of_merge();
    }
    let by_area = frame.order_within(frame.crs().definition()?.area, EXACT_MARGIN);
    let by_target = || frame.order_within(target?.definition()?.area, MARGIN);
    if let Some(is_north_first) = by_area.or_else(by_target) {
        return Some(is_north_first);
    }
    let is_mirrored_east_first = frame.clone().decided(false).axes().is_mirrored();
    let by_faces = orientation::is_mirrored(input.members())
        .map(|is_mirrored| is_mirrored != is_mirrored_east_first);
    match (by_faces, by_climate(frame)) {
        // Whole models are inside out now and then, which must not send a city onto the ice. Only the
        // far north has towns, and it takes the CRS's own word too to believe in one.
        (Some(faces), Some(climate)) if faces != climate => {
            let [first, second, _] = frame.sample?;
            let latitude = if faces { first } else { second };
            Some(if latitude > 0.0 && faces == frame.is_stated_north_first {
                faces
            } else {
                climate
            })
        }
        (faces, climate) => faces.or_else(of_merge).or(climate),
    }
}

/// A worldwide CRS fits both ways, but one of them may put the city where hardly anybody lives.
fn by_climate(frame: &Frame) -> Option<bool> {
    let is_inhabited = |latitude: f64| (-56.0..=72.0).contains(&latitude);
    let [x, y, _] = frame.sample.filter(|_| frame.axes().is_angular())?;
    (is_inhabited(x) != is_inhabited(y)).then_some(is_inhabited(x))
}
