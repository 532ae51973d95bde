//! Writes meshes as a 3D Tiles 1.1 tileset, out of core.
//!
//! Meshes must be in earth-centred coordinates. They are spooled as they come, then sorted along a
//! Hilbert curve and packed into a tree in which the largest objects stand nearest the root.
//!
//! This crate knows no other CRS and starts no threads: a [`Plan`] lists the tiles as [`Job`]s, and
//! the caller runs them. The bytes of a tile are the business of [`cityconv_write_gltf`].

mod extent;
mod hilbert;
mod item;
mod piece;
mod sink;
mod tileset;
mod tree;

pub use piece::Piece;
pub use sink::{TilesOptions, TilesSink};
pub use tileset::{Job, Plan, TILES_FOLDER, Tileset};
