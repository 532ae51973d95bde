//! Writes the model as CityJSON 2.0 or CityJSONSeq.
//!
//! [`CityJsonSink`] turns members into pieces of text on any thread, and joins them in flat memory.
//! Members may speak any CityGML version. What CityJSON has no place for is flattened first: LoD4,
//! traffic spaces and inline group members.
//!
//! The crate knows no reader, and transforms no positions.

mod absent_members;
mod appearance;
mod boundaries;
mod carried;
mod declared_types;
mod document;
mod encoder;
mod extensions;
mod faces;
mod geometry;
mod groups;
mod metadata;
mod objects;
mod parts;
mod piece;
mod semantics;
mod settings;
mod shapes;
mod shared_faces;
mod sink;
mod text;
mod texture_sources;
mod types;
mod unfit_values;

pub use sink::{CityJsonOptions, CityJsonSink};
