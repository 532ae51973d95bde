//! A reader, a step and a writer that know nothing but the public API of `cityconv-convert`.

mod boxes;
mod heights;
mod storeys;

pub use boxes::Boxes;
pub use heights::Heights;
pub use storeys::CountStoreys;
