//! Keeps apart the ids that the runs of the parts invent.

use cityconv_driver::{Context, Edits, Fault, Stage, Step};
use cityconv_model::{Findings, Member};

/// Mixes a number into the key of each member, from which invented ids derive. Each run counts its
/// members from zero.
pub(super) struct SaltKeys(pub(super) u64);

impl Step for SaltKeys {
    fn stage(&self) -> Stage {
        Stage::Repair
    }

    fn apply(&self, member: &mut Member, _: &Context, _: &mut Findings) -> Result<Edits, Fault> {
        member.key = member.key.wrapping_add(self.0);
        Ok(Edits::Values)
    }
}
