//! Drives a sink for the tests of the writers: CityGML text goes in, and a folder of files comes out.
//!
//! It knows no output format, and nothing but tests may depend on it.

pub mod gml;
mod written;

pub use written::{Written, try_write, write};
