//! The files and threads under a conversion: seekable inputs, temporary storage, atomic outputs,
//! and work that runs in parallel but ends in order.
//!
//! This crate knows no city model, and no format of one.

mod archive_entry;
mod destination;
mod encoding;
mod extent;
mod gzip;
pub mod limits;
mod pack;
pub mod parallel;
mod portable;
mod record;
mod seekable;
mod sorter;
mod spool;
mod staging;
mod syncer;
mod unpack;
mod window;

pub use archive_entry::{ArchiveEntry, RecentArchives, Zip};
pub use destination::{Destination, OutputPlace, Packing, STANDARD_STREAM};
pub use encoding::{decode_utf8, text_start, to_utf8};
pub use extent::Extent;
pub use portable::portable_name;
pub use record::Record;
pub use seekable::{Seekable, SeekableReader};
pub use sorter::Sorter;
pub use spool::{Spool, spool};
pub use staging::Staging;
pub use syncer::{Committed, Syncer};
pub use unpack::{Archive, gunzip, is_zip};
pub use window::{LoadedText, Window};
