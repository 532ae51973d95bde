//! What a user can leave out: objects, levels of detail and appearances.
//!
//! A [`Filter`] becomes a few steps. They only remove; the engine lets links and appearances follow.
//! This crate knows no file format.

mod appearance;
mod area;
mod boundary;
mod census;
mod filter;
mod lod;
mod objects;
mod overlay;
mod within;

pub use appearance::{remove_appearances, remove_unused_appearances};
pub use boundary::Boundary;
pub use census::{Census, Miss};
pub use filter::Filter;
pub use within::KeepWithin;
