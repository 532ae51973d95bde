//! Writes the model as CityJSON 2.0 or CityJSONSeq.
//!
//! An [`Encoder`] turns members into [`Piece`]s on any thread, and a [`Document`] joins them in
//! flat memory. Members may speak any CityGML version, but must come with all that they link, and
//! without LoD4, traffic spaces or inline group members.
//!
//! The crate knows no reader and no CRS: it writes the names and positions that it is given.

mod absent_members;
mod appearance;
mod boundaries;
mod document;
mod encoder;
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
mod sink;
mod text;
mod types;

pub use document::Document;
pub use encoder::Encoder;
pub use piece::Piece;
pub use settings::Settings;
pub use sink::{CityJsonOptions, CityJsonSink};
