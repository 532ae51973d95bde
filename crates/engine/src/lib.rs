//! Runs a source through steps into a sink: threads, order, and the links between members.
//!
//! ```text
//! open → scan → [ parse → locate → connect → select → repair → place → edit → migrate → encode ] × cores → append
//! ```
//!
//! A pass handles each member on its own, and notes in a [`Ledger`] what members say about each
//! other. If the ledger shows that this mattered, the output is dropped and a second pass runs with
//! an index of just those ids. Pieces are appended in input order, so the result is the same for any
//! number of threads.
//!
//! This crate knows no file format and no CRS. What it does for a sink follows from the sink's
//! [`Needs`](cityconv_driver::Needs) alone.

mod audit;
mod header;
mod input;
mod ledger;
mod links;
mod meter;
mod pass;
mod pipeline;
mod preview;
mod raw;
mod repetition;
mod run;
mod settings;
mod srs_names;
mod steps;
mod tasks;

pub use header::header_after_steps;
pub use input::{Input, Opened};
pub use ledger::{Ledger, MemberExtents};
pub use meter::Meter;
pub use raw::{GeometryImporter, each_member};
pub use run::{Merged, Run, Tally, Unfinished};
pub use settings::Settings;
