//! The files under a conversion: seekable inputs, temporary storage and atomic outputs.
//!
//! This crate knows no city model format.

mod encoding;
mod extent;
mod gzip;
pub mod limits;
pub mod pack;
mod seekable;
mod sorter;
mod spool;
mod staging;
mod unpack;
mod window;

pub use encoding::decode_utf8;
pub use extent::Extent;
pub use seekable::{Seekable, SeekableReader};
pub use sorter::Sorter;
pub use spool::Spool;
pub use staging::Staging;
pub use unpack::Archive;
pub use window::Window;
