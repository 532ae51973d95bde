//! Writes what members show as Esri shapefiles.
//!
//! An [`Encoder`] encodes the records of [`cityconv_table`] on any thread. [`Layers`] appends their
//! shapes to the files at once, and spools their rows until the types and widths of the fields are
//! known. This crate does not choose what shows or what a row holds, and it knows no CRS beyond its
//! axis order and unit.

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

pub use encoder::{Encoder, Piece};
pub use layers::{EXTENSIONS, Layers, is_sibling};
pub use shp::MAX_FILE_BYTES;
pub use sink::{ShapefileOptions, ShapefileSink};
