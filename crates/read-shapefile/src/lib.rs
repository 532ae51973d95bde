//! Reads an Esri Shapefile with the files beside it, a record at a time. Only the `.shp` is needed.
//!
//! This crate knows no city objects: `cityconv-lift` makes them of its features.

mod charset;
mod format;
mod records;
mod rings;
mod shapes;
mod table;

pub use format::ShapefileFormat;
