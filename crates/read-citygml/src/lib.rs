//! Reads CityGML 0.4, 1.0, 2.0 and 3.0 into the model.
//!
//! [`CityGml::open`] scans a source for the boundaries of its members. They can then be parsed in
//! any order and on any thread. The reader keeps what the file says, valid or not: repairs and
//! version changes belong to other crates. It knows nothing of other formats, of the output, or of
//! what one member's links find in another.
//!
//! `scan` and `layout` cut the file into chunks, and `members` goes through one. `tokens`, `names`
//! and `xml` turn its text into elements, and the `parser` turns those into the model. `slices` and
//! `runs` spread a large member over all threads.

mod blocks;
mod classes;
mod coordinates;
mod curves;
mod dimension;
mod document;
mod exteriors;
mod features;
mod format;
mod generics;
mod geometry;
mod glance;
mod layout;
mod members;
mod names;
mod numbers;
mod parser;
mod root;
mod runs;
mod scan;
mod segments;
mod slices;
mod splitting;
mod tokens;
mod xml;

pub use document::CityGml;
pub use format::CityGmlFormat;

type Result<T> = std::result::Result<T, cityconv_driver::Fault>;
