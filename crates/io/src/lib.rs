//! The files under a conversion: seekable inputs, temporary storage and atomic outputs.
//!
//! This crate knows no city model format. It defines the [`Dataset`] that each reader provides.

mod dataset;
mod encoding;
mod gzip;
pub mod pack;
mod sorter;
mod source;
mod spool;
mod staging;
mod unpack;
mod window;

pub use dataset::{Chunk, Cursor, Dataset, Extent, ReadError, limits};
pub use encoding::decode_utf8;
pub use sorter::Sorter;
pub use source::{Source, SourceReader};
pub use spool::Spool;
pub use staging::Staging;
pub use unpack::Archive;
pub use window::Window;
