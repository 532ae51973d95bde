//! Writes meshes as binary STL: bare triangles, in metres east, north and up from a local origin.
//!
//! This crate knows no reader, and does not choose what shows.

mod records;
mod sink;

pub use sink::StlSink;
