//! Writes members as a 3D Tiles 1.1 tileset, out of core.
//!
//! [`TilesSink`] turns each member into meshes in earth-centred coordinates. They are spooled as they
//! come, then sorted along a Hilbert curve and packed into a tree in which the largest objects stand
//! nearest the root.
//!
//! This crate knows no reader. The bytes of a tile are the business of [`cityconv_write_gltf`].

mod extent;
mod hilbert;
mod item;
mod piece;
mod sink;
mod tileset;
mod tree;
mod viewer;

pub use sink::{TilesOptions, TilesSink};
pub use viewer::VIEWER_FILES;
