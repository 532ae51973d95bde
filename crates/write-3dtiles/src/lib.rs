//! Writes members as a 3D Tiles 1.1 tileset, out of core.
//!
//! [`TilesSink`] turns each member into meshes in earth-centred coordinates. They are spooled as they
//! come, then sorted along a Hilbert curve and cut into leaves. Each level above is made of the
//! simplified meshes of the one below, and is replaced by it as the viewer comes closer.
//!
//! This crate knows no reader. The bytes of a tile are the business of [`cityconv_write_gltf`].

mod cesium;
mod coarse;
mod columns;
mod combine;
mod content;
mod extent;
mod files;
mod hilbert;
mod ids;
mod item;
mod json;
mod levels;
mod piece;
mod sink;
mod tileset;
mod tree;
mod viewer;

pub use combine::combine;
pub use sink::{TilesOptions, TilesSink};
pub use viewer::VIEWER_FILES;
