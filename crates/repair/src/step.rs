//! The repair of geometry as a step.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::{Findings, Member};

use crate::repair_geometry;

/// Applies [`repair_geometry`] to each member.
#[derive(Clone, Copy, Debug)]
pub struct RepairGeometry;

impl Step for RepairGeometry {
    fn stage(&self) -> Stage {
        Stage::Repair
    }

    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        if !repair_geometry(member, &|link| context.is_dangling(link), findings) {
            return Ok(Edits::Values);
        }
        member.rehome_geometry();
        Ok(Edits::Structure)
    }
}
