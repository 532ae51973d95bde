//! Writes the model as CityJSON 2.0 or CityJSONSeq.
//!
//! An [`Encoder`] turns members into [`Piece`]s on any thread, and a [`Document`] joins them in
//! flat memory. Members may speak any CityGML version, but must come with all that they link, and
//! without LoD4, traffic spaces or inline group members.

mod appearance;
mod document;
mod encoder;
mod faces;
mod geometry;
mod groups;
mod metadata;
mod objects;
mod parts;
mod semantics;
mod text;
mod types;

pub use document::Document;
pub use encoder::{Encoder, Piece, Settings};
