//! Addresses: one flat form for the trees of xAL 2 and xAL 3.
//!
//! An `Address` feature keeps the tree that the source gave, so that it is written back exactly.
//! [`parts`] reads either tree, and [`tree`] builds either.

mod nameless;
mod part;
mod read;
mod write;

#[doc(hidden)]
pub use nameless::{forget_nameless_levels, nameless_levels};
pub use part::{Field, Part};
pub use read::{kinds, misspelt, parts};
pub use write::tree;
#[doc(hidden)]
pub use write::tree_with_levels;
