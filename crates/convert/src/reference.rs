//! What the options ask of the coordinate reference system.

use cityconv_crs::{CrsName, Heights, Reprojector, offset_heights, state_crs};
use cityconv_io::ReadError;
use cityconv_model::{Findings, Header, Member};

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
            Reprojector::new(CrsName::parse(text), text, options.axis_order, heights(), true)
        };
        Self {
            stated: options.source_crs.clone(),
            reprojector: options.crs.as_deref().map(reprojector),
            height_offset: options.height_offset,
        }
    }

    pub(crate) fn apply(
        &self,
        member: &mut Member,
        findings: &mut Findings,
    ) -> Result<(), ReadError> {
        self.stated.iter().for_each(|name| state_crs(member, name));
        let line = member.features().next().map_or(0, |feature| feature.line);
        match &self.reprojector {
            Some(reprojector) => {
                reprojector.member(member, findings).map_err(|error| ReadError::new(line, error))?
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
    ) -> Result<(), ReadError> {
        self.apply(&mut header.model, findings)?;
        header.srs_name = header.model.srs_name.clone();
        Ok(())
    }
}
