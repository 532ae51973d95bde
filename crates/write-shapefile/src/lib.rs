//! Writes what members show as Esri shapefiles.
//!
//! An [`Encoder`] turns objects into records on any thread. [`Layers`] appends their shapes to the
//! files at once, and spools their rows until the types and widths of the fields are known.
//! This crate knows no CRS beyond its axis order and unit.

mod encoder;
mod footprint;
mod layers;
mod names;
mod shapes;
mod table;

pub use encoder::{Encoder, Piece, Rows};
pub use layers::{EXTENSIONS, Layers, MAX_FILE_BYTES, is_sibling};
