//! Writes what members show as GeoJSON, or as a sequence of its features.
//!
//! [`GeoJsonSink`] spells the records of [`cityconv_table`] on any thread, and the text goes to the
//! file at once. This crate does not choose what shows or what a row holds, and it transforms no
//! positions: it declares that it needs WGS 84.

mod feature;
mod geometry;
mod meridian;
mod sink;

pub use sink::{GeoJsonOptions, GeoJsonSink};
