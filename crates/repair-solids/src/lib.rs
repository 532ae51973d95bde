//! Mends the solids that validation refuses, and keeps their ids, semantics and textures.
//!
//! `cityconv-validate` judges a solid and `cityconv-watertight` finds its new faces. This crate
//! carries polygons from the model to those two, and the result back. It knows no file format.

mod boundaries;
mod faces;
mod mending;
mod pieces;
mod shells;
mod step;
mod survey;
mod weights;

pub use step::{RepairSolids, repair_solids};
