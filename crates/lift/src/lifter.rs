//! Collects features, and makes a source of them.

use cityconv_driver::{Fault, MemberSpool, Source};
use cityconv_model::{Findings, Header, Version};

use crate::{GisFeature, LiftOptions};

/// Takes the features of one file.
pub struct Lifter {
    spool: MemberSpool,
    findings: Findings,
}

impl Lifter {
    /// A lifter for features in this CRS.
    pub fn new(_options: &LiftOptions, _srs_name: Option<&str>) -> Result<Self, Fault> {
        Ok(Self { spool: MemberSpool::default(), findings: Findings::default() })
    }

    /// Adds a feature.
    pub fn push(&mut self, _feature: GisFeature) -> Result<(), Fault> {
        Ok(())
    }

    /// Where a reader notes what it finds.
    pub fn findings(&mut self) -> &mut Findings {
        &mut self.findings
    }

    /// The source of all members.
    pub fn finish(self) -> Result<Box<dyn Source>, Fault> {
        Ok(Box::new(self.spool.finish(Header::new(Version::V2, None), self.findings)?))
    }
}
