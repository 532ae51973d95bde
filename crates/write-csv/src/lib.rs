//! Writes the values of city objects as CSV.
//!
//! [`CsvSink`] spells rows on any thread. They are spooled, since the header is known only after the
//! last one. This crate writes no geometry, and does not choose what a row holds.

mod field;
mod rows;
mod sink;
mod table;

pub use sink::{CsvOptions, CsvSink};
