//! Writes meshes as a 3D Tiles 1.1 tileset, out of core.
//!
//! Meshes must be in earth-centred coordinates. They are spooled as they come, then sorted along a
//! Hilbert curve and packed into a tree in which the largest objects stand nearest the root.

mod item;
mod tileset;
mod tree;

pub use item::Piece;
pub use tileset::{Job, Plan, Tileset};

/// The name of the file that describes a tileset.
pub const TILESET: &str = "tileset.json";
/// The folder beside it that has the tiles.
pub const TILES_FOLDER: &str = "tiles";
/// A page that shows the `tileset.json` beside it in CesiumJS.
pub const VIEWER: &str = include_str!("viewer.html");
