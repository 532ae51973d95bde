//! Checks a model as it was read: structure, conformance, geometry and the AdV profile.
//!
//! A [`Validator`] judges one member at a time, on any thread. What it cannot judge without the
//! others, such as ids and links, goes into the engine's ledger. This crate reads no file format
//! and knows no CRS beyond what the caller tells it.

mod adv;
mod conformance;
mod geometry;
mod ledger;
mod reading;
mod run;
mod structure;
mod surroundings;
mod validator;

pub use adv::Profile;
pub use geometry::{SolidCheck, Tolerances};
pub use surroundings::Surroundings;
pub use validator::Validator;
