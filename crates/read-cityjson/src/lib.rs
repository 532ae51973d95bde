//! Reads CityJSON 1.0, 1.1 and 2.0, and CityJSONSeq, into the model.
//!
//! A sequence is read line by line. A single document is scanned once for its vertices and for an
//! index of its city objects, which both overflow into temporary files. The objects are parsed from
//! the file as they are needed.
//!
//! Members speak CityGML 3.0 loosely: a value keeps the name that the file gave it, so a
//! `measuredHeight` stays one. They must be migrated before they are written as CityGML.
//!
//! The crate knows nothing of other formats, of the output, or of what one member's links find in
//! another.

mod appearance;
mod boundaries;
mod builder;
mod classes;
mod document;
mod format;
mod geometry;
mod head;
mod index;
mod members;
mod objects;
mod parentage;
mod parse;
mod scan;
mod schema;
mod shared_faces;
mod split_surfaces;
mod surfaces;
mod templates;
mod values;
mod vertices;

pub use document::CityJson;
pub use format::CityJsonFormat;

type Result<T> = std::result::Result<T, cityconv_driver::Fault>;
