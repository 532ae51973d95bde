//! Repairs what real files get wrong in their rings, ids and links, and reports each repair.
//!
//! A bad ring or link costs that ring or link, never the member. This crate sees one member at a
//! time; what it must know about the others, the caller tells it.

mod geometry;
mod ids;
mod links;
mod step;
mod textures;

pub use geometry::repair_geometry;
pub use ids::{Earlier, IdRules, repair_ids};
pub use links::{Verdict, repair_links};
pub use step::RepairGeometry;
