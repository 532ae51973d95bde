//! Packs the parts of images that meshes use into a few pages, so that few draw calls show them.
//!
//! [`pack`] does that for meshes in memory, such as those of a tile, and a [`Packer`] for a stream
//! of them. [`flatten`] replaces textures by colours. This crate knows no mesh format.

mod flatten;
mod islands;
mod kept;
mod pack;
mod packer;
mod pages;
mod patches;
mod raster;
mod regroup;

pub use flatten::flatten;
pub use pack::{AtlasOptions, pack};
pub use packer::Packer;
