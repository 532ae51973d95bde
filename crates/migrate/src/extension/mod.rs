//! Takes the content of an ADE through a format that has only plain attributes, and back.
//!
//! The values become attributes, where users find and edit them. What those cannot tell is set
//! aside on each city object: an *outline*, which spells the elements without their values, and the
//! *parts* that are no attributes, such as geometry without a level of detail. The way back walks
//! the outline and fills it with the attributes as they are then. An element whose attribute is
//! gone is left out, and one whose attribute has become a list is repeated.

mod carriers;
mod header;
mod order;
mod outline;
mod rebuild;
mod record;
mod values;

use cityconv_model::{Member, Version};

pub use header::{carry_schemas, restore_schemas};
pub(crate) use order::{arrange, note_order};
pub(crate) use outline::Form;
pub(crate) use rebuild::rebuild;
pub(crate) use record::record;

/// An ADE is built on one concept model, so it does not pass between 3.0 and the others.
pub(crate) fn suits(member: &Member, target: Version) -> bool {
    let extended = member.extensions.as_ref().map_or(member.version, |known| known.version);
    (extended == Version::V3) == (target == Version::V3)
}
