//! The files that a model refers to: textures, world files, code lists and library objects.
//!
//! A [`Relocator`] keeps references working from an output, [`Codelists`] give labels to codes, and
//! [`bake_georeferenced_textures`] reads where an image lies on the map. This crate knows no format
//! of a city model, and never follows a URL.

mod codelists;
mod dictionary;
mod georeference;
mod relocator;

pub use codelists::Codelists;
pub use georeference::{
    InlineGeoreferences, bake_georeferenced_textures, restore_georeferenced_textures,
};
pub use relocator::Relocator;
