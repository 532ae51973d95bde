//! The step that states, shifts and transforms positions as the user asks.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::{Findings, Header, Member};

use crate::{AxisOrder, CrsName, Heights, Reprojector, offset_heights, state_crs};

/// What the user asks of the coordinate reference system.
pub struct Placement {
    stated: Option<String>,
    reprojector: Option<Reprojector>,
    height_offset: f64,
}

impl Placement {
    /// `source` is the CRS of the input whatever that says, and `target` the one to transform to.
    pub fn new(
        source: Option<&str>,
        target: Option<&str>,
        order: AxisOrder,
        heights: Heights,
    ) -> Self {
        let height_offset = heights.offset;
        let reprojector = target.map(|text| {
            Reprojector::new(CrsName::parse(text), &srs_name(text), order, heights, true)
        });
        Self { stated: source.map(srs_name), reprojector, height_offset }
    }

    fn place(&self, member: &mut Member, findings: &mut Findings) -> Result<(), Fault> {
        if let Some(name) = &self.stated {
            state_crs(member, name);
        }
        let Some(reprojector) = &self.reprojector else {
            offset_heights(member, self.height_offset);
            return Ok(());
        };
        let line = member.features().next().map_or(0, |feature| feature.line);
        reprojector.member(member, findings).map_err(|error| Fault::from(error).at_line(line))
    }
}

impl Step for Placement {
    fn stage(&self) -> Stage {
        Stage::Place
    }

    fn apply(
        &self,
        member: &mut Member,
        _: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        self.place(member, findings)?;
        Ok(Edits::Values)
    }

    fn apply_to_header(&self, header: &mut Header, findings: &mut Findings) -> Result<(), Fault> {
        self.place(&mut header.model, findings)?;
        header.srs_name = header.model.srs_name.clone();
        Ok(())
    }
}

/// A bare code is no name that other programs know.
fn srs_name(text: &str) -> String {
    text.trim().parse::<u32>().map_or_else(|_| text.into(), |code| format!("EPSG:{code}"))
}
