//! Converts 3D city models: the library behind the `cityconv` command.
//!
//! Convert a file:
//!
//! ```
//! use cityconv_convert::{Format, Options, convert};
//!
//! # let folder = tempfile::tempdir()?;
//! # let (town, output) = ("../../testdata/town.gml", folder.path().join("town3.gml"));
//! let mut options = Options::default();
//! options.to = Some(Format::CityGml3);
//! let outcome = convert(town, &output, &options)?;
//! for (code, count) in outcome.findings.counts() {
//!     println!("{count} × {}", code.summary());
//! }
//! # assert!(output.exists());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Or go through its members, one in memory at a time:
//!
//! ```
//! use cityconv_convert::Reader;
//! use cityconv_convert::model::vocabulary::bldg;
//!
//! # let town = "../../testdata/town.gml";
//! let mut buildings = 0;
//! for member in Reader::open(town)?.members() {
//!     buildings += member?.features().filter(|feature| feature.class == bldg::Building).count();
//! }
//! assert_eq!(buildings, 69);
//! # Ok::<(), cityconv_convert::Error>(())
//! ```
//!
//! What these pages show is the stable API. The other `cityconv-` crates are its internals.
//!
//! This crate joins readers, steps and writers. It prints nothing and parses no arguments.

mod batch;
mod codelists;
mod conversion;
mod diff;
mod error;
mod filter;
mod format;
mod info;
mod input;
mod merge;
mod meter;
pub mod model;
mod options;
mod outcome;
mod pipeline;
mod reader;
mod reference;
mod report;
mod resources;
mod target;
mod validation;

pub use batch::{Shard, convert_all};
pub use cityconv_compare::{Change, Difference, Subject};
pub use cityconv_crs::{AxisOrder, Geoid};
pub use cityconv_migrate::Lod4;
pub use cityconv_validate::{Profile, Tolerances};
pub use cityconv_write_shapefile::Rows;
pub use conversion::{abandon_all, convert};
pub use diff::diff;
pub use error::Error;
pub use filter::Filter;
pub use format::Format;
pub use info::{ClassInfo, Info, info};
pub use options::{Options, Progress};
pub use outcome::{Outcome, Reason, Status};
pub use reader::Reader;
pub use report::Report;
pub use validation::validate;
