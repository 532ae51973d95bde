//! Writes meshes as a 3D Tiles 1.1 tileset, out of core.
//!
//! Meshes must be in earth-centred coordinates. They are spooled as they come, then sorted along a
//! Hilbert curve and packed into a tree in which the largest objects stand nearest the root.

mod item;
mod tileset;
mod tree;

pub use item::Piece;
pub use tileset::{Job, Plan, Tileset};

/// A page that shows the `tileset.json` beside it in CesiumJS.
pub const VIEWER: &str = include_str!("viewer.html");
