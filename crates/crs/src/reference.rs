//! The CRS that the positions of a member are in, for the steps and sinks that must know.

use cityconv_model::{Code, Findings, Member, Place, Point, Units, Value};

use crate::{AxisOrder, CrsName, Frame};

/// How the coordinates of an output stand. An assumed axis order is reported.
pub fn frame_of(
    srs_name: Option<&str>,
    sample: Option<Point>,
    order: AxisOrder,
    findings: &mut Findings,
) -> Frame {
    let frame = Frame::detect(&CrsName::parse(srs_name.unwrap_or_default()), sample, order);
    if let Some(order) = frame.assumed_order() {
        findings.add(Code::AxisOrderAssumed, Place::default(), order);
    }
    frame
}

/// What the coordinates of a frame measure.
pub fn units_of(frame: &Frame) -> Units {
    Units {
        is_north_first: frame.is_north_first(),
        metres_per_unit: (!frame.is_geographic()).then(|| frame.metres_per_unit()),
        metres_per_height: frame.metres_per_height(),
    }
}

/// Calls `visit` for each CRS that an envelope or a geometry in world coordinates names, with its line.
pub fn visit_srs_names<'a>(member: &'a Member, mut visit: impl FnMut(&'a str, u32)) {
    member.root.visit_properties(&mut |property| {
        let name = match &property.value {
            Value::Geometry(node) if property.is_in_world() => member.geometry.srs_name(*node),
            Value::Envelope(envelope) => envelope.srs_name.as_deref(),
            _ => None,
        };
        if let Some(name) = name {
            visit(name, property.line);
        }
    });
}

/// The CRS of the member's first position.
pub fn own_srs_name(member: &Member) -> Option<&str> {
    let mut first = member.first_place().and_then(|(_, srs_name)| srs_name);
    visit_srs_names(member, |name, _| first = first.or(Some(name)));
    first.or(member.srs_name.as_deref())
}

/// For a target with one CRS: reports geometry that is in another.
pub fn report_other_crs(member: &Member, srs_name: Option<&str>, findings: &mut Findings) {
    let Some(own) = srs_name else { return };
    let mut last = own;
    visit_srs_names(member, |name, line| {
        if name == own || name == last {
            return;
        }
        last = name;
        if !CrsName::parse(name).same_as(&CrsName::parse(own)) {
            findings.add(Code::CrsMixed, Place { object: None, line }, name);
        }
    });
}
