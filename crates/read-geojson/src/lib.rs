//! Reads GeoJSON (RFC 7946, and the `crs` member of 2008) and sequences of it, a feature at a time.
//!
//! This crate knows no city objects: `cityconv-lift` makes them of its features.

mod document;
mod feature;
mod format;
mod scanner;

pub use format::GeoJsonFormat;
