//! Writes meshes as Wavefront OBJ, with an MTL file and textures beside it.
//!
//! Meshes are z-up; the turn to y-up, which importers of OBJ expect, happens here. This crate knows no
//! reader, and does not choose what shows.

mod block;
mod library;
mod sink;
mod text;

pub use sink::{ObjOptions, ObjSink};
