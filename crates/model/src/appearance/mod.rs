//! Appearances: which material or texture lies on which surface.
//!
//! They are ordinary features, spelled as their version spells them. This module reads both
//! spellings, so that nothing else has to.

mod catalogue;
mod index;
mod placed_by;
mod recut;
mod spelling;
mod surface_data;
mod targets;
mod textured_surface;

pub use catalogue::Catalogue;
pub use index::{AppearanceIndex, MAX_THEMES};
pub use placed_by::PlacedBy;
#[doc(hidden)]
pub use recut::{Piece, Recut, Recuts, Weight, follow_recuts};
pub use spelling::{
    holds_surface_data, is_surface_data, new, property, texture_target, world_file_names,
};
pub use surface_data::{Mapping, Material, SurfaceData, project, ring_lists};
pub(crate) use targets::TURNED;
pub use targets::{Changes, Copies, Renaming, retarget, target_of, visit_references};
pub use textured_surface::convert_textured_surfaces;
