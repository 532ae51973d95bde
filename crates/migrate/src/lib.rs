//! Moves a member from one CityGML vocabulary to another.
//!
//! A migration has three stages:
//!
//! 1. [`restore`] undoes what an earlier migration recorded in `cityconv:` attributes.
//! 2. The rewrites change the few structures that 3.0 models differently, in either direction.
//! 3. The ladder gives every class, value and geometry its counterpart, else a generic form, else
//!    a `lost` finding. It is driven by the vocabulary tables and serves every pair of versions.
//!
//! Names do not depend on the version, so between the stages a member may mix vocabularies. This
//! crate knows no file format.

mod ladder;
mod mapping;
mod restore;
mod rewrite;
mod sharing;

use cityconv_model::{Findings, Member, Version};

pub use restore::restore;
pub use rewrite::flatten;
pub use sharing::relate;

/// What becomes of a member that has both LoD3 and LoD4, where the target has no LoD4.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
#[non_exhaustive]
pub enum Lod4 {
    /// LoD4 becomes LoD3, and the old LoD3 is lost.
    #[default]
    Replace,
    /// LoD3 stays, and LoD4 is lost.
    Drop,
}

/// Rewrites a member in the vocabulary of `target`.
pub fn migrate(member: &mut Member, target: Version, lod4: Lod4, findings: &mut Findings) {
    restore(member);
    rewrite::lod::keep_finest(member, findings);
    if target == Version::V3 {
        sharing::copy_from_other_members(member, findings);
        rewrite::up(member, lod4, findings);
    } else {
        rewrite::down(member, findings);
    }
    ladder::fit(member, target, findings);
    member.version = target;
    member.rehome_geometry();
    if target == Version::V3 {
        sharing::obey_link_rules(member, findings);
    }
}
