//! What the options ask of the coordinate reference system.

use cityconv_crs::{AxisOrder, CrsName, Frame, Heights, Reprojector, offset_heights, state_crs};
use cityconv_driver::Fault;
use cityconv_model::Units;

use cityconv_model::{Code, Findings, Header, Member, Place, Point, Value};

use crate::Options;

pub(crate) struct Reference {
    stated: Option<String>,
    reprojector: Option<Reprojector>,
    height_offset: f64,
}

impl Reference {
    pub(crate) fn new(options: &Options) -> Self {
        let heights = || Heights { offset: options.height_offset, geoid: options.geoid.clone() };
        let reprojector = |text: &str| {
            Reprojector::new(
                CrsName::parse(text),
                &srs_name(text),
                options.axis_order,
                heights(),
                true,
            )
        };
        Self {
            stated: options.source_crs.as_deref().map(srs_name),
            reprojector: options.crs.as_deref().map(reprojector),
            height_offset: options.height_offset,
        }
    }

    pub(crate) fn apply(&self, member: &mut Member, findings: &mut Findings) -> Result<(), Fault> {
        self.stated.iter().for_each(|name| state_crs(member, name));
        let line = member.features().next().map_or(0, |feature| feature.line);
        match &self.reprojector {
            Some(reprojector) => {
                reprojector.member(member, findings).map_err(|error| Fault::new(line, error))?
            }
            None if self.height_offset != 0.0 => offset_heights(member, self.height_offset),
            None => {}
        }
        Ok(())
    }

    pub(crate) fn apply_to_header(
        &self,
        header: &mut Header,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        self.apply(&mut header.model, findings)?;
        header.srs_name = header.model.srs_name.clone();
        Ok(())
    }
}

/// A bare code is no name that other programs know.
fn srs_name(text: &str) -> String {
    text.trim().parse::<u32>().map_or_else(|_| text.into(), |code| format!("EPSG:{code}"))
}

/// How the coordinates stand once the options have been applied. An assumed axis order is reported.
pub(crate) fn frame_of(
    srs_name: Option<&str>,
    sample: Option<Point>,
    options: &Options,
    findings: &mut Findings,
) -> Frame {
    let order = if options.crs.is_some() { AxisOrder::Auto } else { options.axis_order };
    let frame = Frame::detect(&CrsName::parse(srs_name.unwrap_or_default()), sample, order);
    frame
        .assumed_order()
        .into_iter()
        .for_each(|order| findings.add(Code::AxisOrderAssumed, Place::default(), order));
    frame
}

pub(crate) fn units_of(frame: &Frame) -> Units {
    Units {
        is_north_first: frame.is_north_first(),
        metres_per_unit: (!frame.is_geographic()).then(|| frame.metres_per_unit()),
        metres_per_height: frame.metres_per_height(),
    }
}

/// Calls `visit` for each CRS that an envelope or a geometry in world coordinates names.
pub(crate) fn visit_srs_names<'a>(member: &'a Member, mut visit: impl FnMut(&'a str, u32)) {
    member.root.visit_properties(&mut |property| {
        let name = match &property.value {
            _ if !property.is_in_world() => None,
            Value::Geometry(node) => member.geometry.srs_name(*node),
            Value::Envelope(envelope) => envelope.srs_name.as_deref(),
            _ => None,
        };
        name.into_iter().for_each(|name| visit(name, property.line));
    });
}

/// The CRS of the member's first position.
pub(crate) fn own_srs_name(member: &Member) -> Option<&str> {
    let mut first = member.first_place().and_then(|(_, srs_name)| srs_name);
    visit_srs_names(member, |name, _| first = first.or(Some(name)));
    first.or(member.srs_name.as_deref())
}

/// For a target with one CRS: reports geometry that is in another.
pub(crate) fn report_other_crs(member: &Member, srs_name: Option<&str>, findings: &mut Findings) {
    let Some(own) = srs_name else { return };
    let mut last = own;
    visit_srs_names(member, |name, line| {
        if name != own
            && std::mem::replace(&mut last, name) != name
            && !CrsName::parse(name).same_as(&CrsName::parse(own))
        {
            findings.add(Code::CrsMixed, Place { object: None, line }, name);
        }
    });
}
