//! Writes what members show as Esri shapefiles.
//!
//! [`ShapefileSink`] encodes the records of [`cityconv_table`] on any thread. Their shapes go to the
//! files at once, and their rows are spooled until the types and widths of the fields are known.
//! This crate does not choose what shows or what a row holds, and it transforms no positions.

mod earlier;
mod encoder;
mod field;
mod layers;
mod names;
mod shapes;
mod shp;
mod sink;
mod table;
mod values;

pub use sink::{ShapefileOptions, ShapefileSink};
