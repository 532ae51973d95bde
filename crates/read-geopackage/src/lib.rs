//! Reads every feature layer of a GeoPackage, a row at a time.
//!
//! This crate knows no city objects: `cityconv-lift` makes them of its features.

mod database;
mod format;
mod geometry;
mod layers;

pub use format::GeoPackageFormat;
