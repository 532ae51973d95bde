//! Writes meshes as glTF 2.0: one `.glb`, or a `.gltf` with side files.
//!
//! A [`Model`] takes one mesh after another, spools its triangles by material, and writes them when
//! it is finished. Meshes are z-up; the turn to glTF's y-up happens here. This crate knows no CRS.

mod assembly;
mod batch;
mod buffer;
mod container;
mod materials;
mod model;
mod table;

pub use container::Container;
pub use model::{Model, Settings};
