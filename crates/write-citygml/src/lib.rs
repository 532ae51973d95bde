//! Writes the model as CityGML 1.0, 2.0 or 3.0.
//!
//! A document is its [`Encoder::head`], each [`Encoder::member`] and its [`Encoder::tail`], so
//! members can be encoded on any thread and concatenated. The writer spells what it is given:
//! members must already speak its version. [`CityGmlSink`] asks the engine for such members, and
//! writes the file. The crate knows no reader and no migration.

mod deferred;
mod document;
mod extent;
mod features;
mod geometry;
mod sink;
mod tags;
mod xml;

pub use document::Encoder;
pub use sink::{CityGmlOptions, CityGmlSink, Output, Piece};
