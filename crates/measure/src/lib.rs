//! Measures city objects and their boundary surfaces, and adds the results as generic attributes.
//!
//! What is measured is what an export shows, as `cityconv-table` chooses it. This crate knows no
//! file format, and no CRS beyond the axes that a member carries.

mod body;
mod enclosure;
mod step;
mod totals;

pub use step::{AddMeasures, add_measures};
