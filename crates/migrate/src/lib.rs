//! Moves a member from one CityGML vocabulary to another.
//!
//! A migration has three stages:
//!
//! 1. [`restore()`] undoes what an earlier migration recorded in `cityconv:` attributes.
//! 2. The rewrites change the few structures that 3.0 models differently, in either direction.
//! 3. Fitting gives every class, value and geometry its counterpart, else a generic form, else a
//!    `lost` finding. It is driven by the vocabulary tables and serves every pair of versions.
//!
//! What still breaks the target's schemas after that is reported. A member that has the target's
//! version already is only checked, and [`mend`]ed if it fails.
//!
//! Names do not depend on the version, so between the stages a member may mix vocabularies. This
//! crate knows no file format, does no I/O and sees one member at a time.

mod carried;
mod expanded;
mod extension;
mod fit;
mod generic_form;
mod json_values;
mod mapping;
mod mending;
mod moved_geometry;
mod provenance;
mod restore;
mod rewrite;
mod schema;
mod sharing;
mod step;

use cityconv_model::{Findings, Member, Version};

pub use carried::set_aside;
pub use expanded::set_aside_expanded;
pub use extension::{carry_schemas, restore_schemas};
pub use mending::mend;
pub use provenance::{DropProvenance, drop_provenance, unpack_carried};
pub use restore::{has_traces, restore};
pub use rewrite::lod::{Lod4, has_lod3_beside_lod4};
pub use sharing::relations::relate;
pub use step::Migration;

/// Rewrites a member in the vocabulary of `target`.
pub fn migrate(member: &mut Member, target: Version, lod4: Lod4, findings: &mut Findings) {
    restore(member);
    let has_rebuilt_extensions = member.extensions.is_some();
    extension::note_order(member);
    json_values::spell(member, target);
    rewrite::refined_lod::keep_finest(member, findings);
    for feature in member.root.children_mut() {
        rewrite::sections::roads_as_sections(feature, findings);
    }
    if target == Version::V3 {
        sharing::copy_from_other_members(member, findings);
        rewrite::up(member, lod4, findings);
    } else {
        rewrite::down(member, findings);
    }
    // The dotted names of 1.0 do not tell the values of an outline apart.
    if !extension::suits(member, target) && target != Version::V1 {
        extension::record(member, extension::Form::Generic, findings);
    }
    fit::fit(member, target, findings);
    if let Some(extensions) = member.extensions.take()
        && has_rebuilt_extensions
    {
        extension::arrange(member, &extensions);
    }
    member.rehome_geometry();
    if target == Version::V3 {
        sharing::obey_link_rules(member, findings);
    }
    mending::finish(member, findings);
}

/// Reduces a member of any version to what CityJSON has: no LoD4, no spaces around traffic areas,
/// no inline group members, nothing that only 3.0 has. Its values keep their names.
pub fn flatten(member: &mut Member, lod4: Lod4, findings: &mut Findings) {
    restore(member);
    extension::note_order(member);
    rewrite::flatten(member, lod4, findings);
    extension::record(member, extension::Form::Plain, findings);
}
