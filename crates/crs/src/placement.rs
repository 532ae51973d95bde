//! The steps that settle where positions are, and move them as the user or the sink asks.

use std::sync::Arc;

use cityconv_driver::{Context, Edits, Fault, Links, Needs, Outlook, Positions, Stage, Step};
use cityconv_model::vocabulary::gml;
use cityconv_model::{Code, Findings, Header, Implicit, Member, Place, Shape, Text};

use crate::locator::Lead;
use crate::reproject::{OneCrs, ground_envelope, put_on_ground};
use crate::{
    AxisOrder, CrsName, Error, Frame, HAS_PROJ, Heights, Locator, Reprojector, globe,
    offset_heights, state_crs,
};

const CRS84: &str = "urn:ogc:def:crs:OGC:1.3:CRS84";
const CRS84_WITH_HEIGHTS: &str = "urn:ogc:def:crs:OGC::CRS84h";

/// What the user asks of the coordinate reference system. For each input it becomes two steps.
#[derive(Clone)]
pub struct Placement {
    locator: Locator,
    is_order_given: bool,
    is_measured: bool,
    /// What the output calls the CRS to transform to.
    target: Option<String>,
    heights: Heights,
}

impl Placement {
    /// `source` is the CRS of the input whatever that says, and `target` the one to transform to.
    pub fn new(
        source: Option<&str>,
        target: Option<&str>,
        order: AxisOrder,
        heights: Heights,
    ) -> Self {
        Self {
            locator: Locator::new(source.map(CrsName::srs_name_for).as_deref(), order),
            is_order_given: order != AxisOrder::Auto,
            is_measured: false,
            target: target.map(CrsName::srs_name_for),
            heights,
        }
    }

    /// Says whether a later step measures, so that the axes matter whatever the sink needs.
    #[must_use]
    pub fn measured(self, is_measured: bool) -> Self {
        Self { is_measured, ..self }
    }

    /// What knows the axes of an input's members.
    pub fn locator(&self, input: &Outlook) -> Locator {
        self.locator.looking_at(input, self.target.as_deref().map(CrsName::parse).as_ref())
    }

    /// The same with the CRS that a sink needs, unless the user has named one.
    fn for_sink(&self, positions: Positions) -> Self {
        let needed = match positions {
            Positions::Wgs84 { has_heights: true } => Some(CRS84_WITH_HEIGHTS.into()),
            Positions::Wgs84 { has_heights: false } => Some(CRS84.into()),
            _ => None,
        };
        Self { target: self.target.clone().or(needed), ..self.clone() }
    }

    /// The input's own CRS, if going there would put the latitude of a GIS file first. That is where
    /// the readers of a city model look for it.
    fn crs_in_defined_order(&self, input: &Outlook) -> Option<String> {
        let names_crs = matches!(input.needs().positions, Positions::AsGiven | Positions::InOneCrs);
        if !HAS_PROJ || !names_crs || !input.has_gis_order() || self.target.is_some() {
            return None;
        }
        let locator = self.locator(input);
        let Lead { srs_name, frame, .. } = locator.lead()?;
        let axes = frame.axes();
        let is_swapped = axes.is_angular() && frame.is_stated_north_first && !axes.is_north_first;
        srs_name.as_deref().filter(|_| is_swapped).map(String::from)
    }

    fn moves(&self) -> bool {
        self.target.is_some() || self.heights.offset != 0.0 || self.heights.is_grounded
    }
}

impl Step for Placement {
    fn for_input(
        &self,
        input: &Outlook,
        findings: &mut Findings,
    ) -> Result<Option<Vec<Arc<dyn Step>>>, Fault> {
        let needs = input.needs();
        if let Some(own) = self.crs_in_defined_order(input) {
            return Self { target: Some(own), ..self.clone() }.for_input(input, findings);
        }
        let is_idle = needs.positions == Positions::AsGiven
            && !self.moves()
            && !self.is_order_given
            && !self.is_measured;
        let locator = if is_idle { self.locator.clone() } else { self.locator(input) };
        let user = self.for_sink(needs.positions);
        let reprojector = user.target.as_deref().map(|name| {
            let exact = Reprojector::new(name, locator.clone(), self.heights.clone());
            if self.target.is_some() { exact } else { exact.linear_in_degrees() }
        });
        let one_crs = OneCrs::of(input, &locator);
        let place = Move { user, locator: locator.clone(), needs, reprojector, one_crs };
        place.report_on_input(findings);
        Ok(Some(vec![Arc::new(Locate { locator, is_idle }), Arc::new(place)]))
    }

    fn apply(&self, _: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        Ok(Edits::Values)
    }
}

/// Settles the axes of each member.
struct Locate {
    locator: Locator,
    /// Whether positions only pass through, so that nothing but an implicit geometry asks for axes.
    is_idle: bool,
}

impl Step for Locate {
    fn stage(&self) -> Stage {
        Stage::Locate
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        let may_have_anchor =
            || member.geometry.nodes().any(|node| member.geometry.shape(node) == Shape::Point);
        if !self.is_idle || may_have_anchor() {
            self.locator.locate(member);
        }
        Ok(Edits::Values)
    }
}

/// Moves the members of one input.
struct Move {
    user: Placement,
    locator: Locator,
    needs: Needs,
    reprojector: Option<Reprojector>,
    /// Where all positions go if the sink takes only one CRS, and the user has named none.
    one_crs: Option<OneCrs>,
}

impl Move {
    /// What holds for all members is said once.
    fn report_on_input(&self, findings: &mut Findings) {
        let Some(lead) = self.locator.lead() else { return };
        let is_on_globe = self.needs.positions == Positions::OnGlobe;
        let order_matters = self.reprojector.is_some()
            || is_on_globe
            || self.user.is_measured
            || self.needs.positions == Positions::Measured;
        if let Some(order) = lead.frame.assumed_order()
            && order_matters
        {
            let name = lead.srs_name.as_deref().unwrap_or_default();
            findings.add(
                Code::AxisOrderAssumed,
                Place::default(),
                format_args!("{order} in {name}"),
            );
        }
        // What fails here fails again at a member, which has a line.
        let mut transforms = Vec::new();
        if let Some(reprojector) = &self.reprojector {
            transforms.extend(reprojector.transform(&lead.frame).ok());
        }
        if is_on_globe && let Some(frame) = self.first_output_frame() {
            transforms.extend(globe::transform_from(&frame, &self.user.heights).ok());
        }
        for change in transforms.iter().filter_map(|transform| transform.change_of_heights()) {
            findings.add(Code::HeightsConverted, Place::default(), change);
        }
    }

    /// The frame of the input's first position once that has been moved.
    fn first_output_frame(&self) -> Option<Frame> {
        let frame = self.locator.first_frame()?;
        Some(
            self.reprojector
                .as_ref()
                .map_or_else(|| frame.clone(), |reprojector| reprojector.output_frame(frame)),
        )
    }

    fn report_on_member(&self, member: &Member, frame: &Frame, findings: &mut Findings) {
        let Some(feature) = member.features().next().filter(|_| member.object_count() > 0) else {
            return;
        };
        let is_taken_as_it_is =
            self.reprojector.is_none() && self.needs.positions != Positions::OnGlobe;
        if frame.is_implausible()
            && is_taken_as_it_is
            && let Some([x, y, _]) = member.first_position()
        {
            let remark = if frame.is_impossible() { ", and was taken as metres" } else { "" };
            let detail = format_args!("{x} {y} is far outside {}{remark}", frame.crs().srs_name());
            findings.add(Code::CrsImplausible, feature.place(), detail);
        }
        if member.axes.is_angular() {
            member.root.visit(&mut |feature| {
                if Implicit::of(feature, &member.geometry)
                    .is_some_and(|implicit| member.is_in_metres_among_degrees(&implicit))
                {
                    findings.add(
                        Code::CrsApproximate,
                        feature.place(),
                        "a prototype in a CRS of degrees was read as metres",
                    );
                }
            });
        }
    }

    fn transform(
        &self,
        member: &mut Member,
        frame: &Frame,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        if let Some(reprojector) = &self.reprojector {
            return reprojector.member(member, findings);
        }
        offset_heights(member, self.user.heights.offset);
        let own;
        let one_crs = match self.needs.positions {
            Positions::AsGiven => None,
            Positions::OnGlobe => {
                own = OneCrs::of_member(member, frame);
                own.as_ref()
            }
            _ => self.one_crs.as_ref(),
        };
        match one_crs {
            Some(one_crs) => {
                one_crs.unify(member, frame, &self.locator, &self.user.heights, findings)
            }
            None => Ok(()),
        }
    }

    /// An order that we know goes into the output, if its coordinates could not tell it again.
    fn record_order(&self, header: &mut Header, output: &Frame) {
        let is_known = self.reprojector.is_some()
            || self.locator.lead().is_some_and(|lead| lead.is_order_given);
        let is_open = Frame::detect(output.crs(), output.sample, AxisOrder::Auto).is_undecided();
        header.model.states_north_first = (is_known && is_open && output.sample.is_some())
            .then_some(output.axes().is_north_first);
    }
}

impl Step for Move {
    fn stage(&self) -> Stage {
        Stage::Place
    }

    /// A prototype must stay where it is, though another member may have it in the world.
    fn follows_links(&self) -> bool {
        self.user.moves()
    }

    fn apply(
        &self,
        member: &mut Member,
        _: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        if let Some(name) = self.locator.stated() {
            state_crs(member, name);
        }
        if self.needs.positions == Positions::AsGiven && !self.user.moves() {
            return Ok(Edits::Values);
        }
        let frame = self.locator.frame_of(member);
        self.report_on_member(member, &frame, findings);
        if self.user.heights.is_grounded {
            put_on_ground(member, self.needs.links == Links::Kept, findings);
        }
        let line = member.features().next().map_or(0, |feature| feature.line);
        self.transform(member, &frame, findings)
            .map_err(|error| Fault::from(error).at_line(line))?;
        Ok(Edits::Values)
    }

    fn apply_to_header(&self, header: &mut Header, findings: &mut Findings) -> Result<(), Fault> {
        let model = &mut header.model;
        if let Some(name) = self.locator.stated() {
            state_crs(model, name);
        }
        if self.locator.lead().is_none() {
            header.srs_name = model.srs_name.clone();
            return Ok(());
        }
        let frame = self.locator.frame_of(model);
        model.axes = frame.axes();
        if self.user.heights.is_grounded {
            ground_envelope(model);
        }
        match self.transform(model, &frame, findings) {
            // A wrong envelope is no reason to give up on the members.
            Err(error @ Error::Point { .. }) => {
                model.root.take(|property| property.name == gml::boundedBy);
                findings.add(
                    Code::ValueLost,
                    Place::default(),
                    format_args!("the envelope of the city model: {error}"),
                );
                self.transform(model, &frame, findings)?;
            }
            result => result?,
        }
        if let Some(one_crs) = self
            .one_crs
            .as_ref()
            .filter(|_| self.reprojector.is_none() && self.needs.positions != Positions::AsGiven)
        {
            model.srs_name = Some(Text::from(one_crs.srs_name()));
        }
        header.srs_name = model.srs_name.clone();
        if let Some(output) = self.first_output_frame() {
            header.model.axes = output.axes();
            self.record_order(header, &output);
        }
        Ok(())
    }
}
