//! Writes meshes as glTF 2.0: one `.glb`, or a `.gltf` with side files.
//!
//! [`GltfSink`] turns members into meshes for a [`Model`], which 3D Tiles uses for each tile too. A
//! model spools its triangles by material, and writes them when it is finished. Meshes are z-up; the
//! turn to glTF's y-up happens here. This crate knows no reader, and does not choose what shows.

mod assembly;
mod attributes;
mod batch;
mod binary;
mod buffer;
mod colours;
mod column;
mod container;
mod extension;
mod materials;
mod model;
mod settings;
mod sink;
mod table;
mod triangles;

pub use container::Container;
pub use model::Model;
pub use settings::Settings;
pub use sink::{GltfOptions, GltfSink};
