//! A migration as a step.

use cityconv_driver::{Context, Edits, Fault, Origin, Stage, Step};
use cityconv_model::{Findings, Member, Version};

use crate::rewrite::prototypes;
use crate::{Lod4, mend, migrate};

/// Brings each member into one version of CityGML.
#[derive(Clone, Copy, Debug)]
pub struct Migration {
    /// The version.
    pub version: Version,
    /// Which of LoD3 and LoD4 stays where only one can.
    pub lod4: Lod4,
}

impl Migration {
    /// False for CityGML of that very version, which is written back as it is if it is valid.
    pub fn applies_to(self, member: &Member, origin: &Origin) -> bool {
        member.version != self.version
            || !origin.is_citygml
            || member.extensions.is_some()
            || member.is_unpacked
    }
}

impl Step for Migration {
    fn stage(&self) -> Stage {
        Stage::Migrate
    }

    fn apply(
        &self,
        member: &mut Member,
        context: &Context,
        findings: &mut Findings,
    ) -> Result<Edits, Fault> {
        if !self.applies_to(member, context.origin()) {
            let was_faulty = mend(member, findings);
            return Ok(if was_faulty { Edits::Structure } else { Edits::Values });
        }
        migrate(member, self.version, self.lod4, findings);
        if !context.origin().is_citygml {
            prototypes::make_appearances_global(member);
        }
        Ok(Edits::Structure)
    }
}
