//! Addresses: one flat form for the trees of xAL 2 and xAL 3.
//!
//! An `Address` feature keeps the tree that the source gave, so that it is written back exactly.
//! [`parts`] reads either tree, and [`tree`] builds either.

mod part;
mod read;
mod write;

pub use part::{Field, Part};
pub use read::{kinds, misspelt, parts};
pub use write::tree;
