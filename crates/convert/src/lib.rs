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
//! | to | use |
//! | --- | --- |
//! | convert a file, a stream or a batch | [`convert`], [`convert_stream`], [`convert_all`] |
//! | join the reports or tilesets of shards | [`combine`] |
//! | read or write member by member | [`Reader`], [`Writer`], [`model::MemberBuilder`] |
//! | look into, check or compare models | [`info`], [`validate`], [`diff`] |
//! | add a step or a format of your own | [`driver`], [`Options::steps`], [`Options::formats`] |
//! | stop a run | [`Cancel`] |
//!
//! The crate's `examples` folder has a short program for reading, writing, a step and a format.
//!
//! # Features
//!
//! `citygml`, `cityjson`, `gltf`, `3dtiles`, `shapefile`, `geopackage`, `geojson`, `csv`, `obj` and
//! `stl` each build a format in, and `proj` the transformation of coordinates. All are on by default.
//! With only `citygml` and `cityjson`, no C or C++ is compiled.
//!
//! # Stability
//!
//! What these pages show is the stable API. The other `cityconv-` crates are its internals. This
//! crate prints nothing and parses no arguments.

mod batch;
mod boundary;
mod combine;
mod conversion;
mod crs_file;
mod diff;
pub mod driver;
mod extent;
mod fingerprint;
mod format;
mod formats;
mod info;
mod input;
mod job;
mod merge;
pub mod model;
mod option_table;
mod options;
mod outcome;
mod output;
mod reader;
mod report;
mod schedule;
mod setup;
mod shard;
mod split;
mod validation;
mod warning;
mod writer;

pub use batch::convert_all;
pub use cityconv_compare::{Change, Difference, DifferenceKind, DifferenceSummary, Subject};
pub use cityconv_crs::{AxisOrder, Geoid};
pub use cityconv_driver::{Cancel, Error, ErrorKind, Progress};
pub use cityconv_lift::{LiftOptions, Quantity};
pub use cityconv_migrate::Lod4;
pub use cityconv_model::{Hint, Spelling};
pub use cityconv_query::{Condition, SyntaxError};
pub use cityconv_select::Filter;
pub use cityconv_table::Rows;
pub use cityconv_validate::{Profile, Tolerances};
pub use combine::combine;
pub use conversion::{abandon_all, convert, convert_stream};
pub use diff::diff;
pub use format::Format;
pub use info::{ClassInfo, Info, info};
pub use options::Options;
pub use outcome::{Outcome, Reason, Status};
pub use reader::Reader;
pub use report::Report;
pub use shard::Shard;
pub use split::Split;
pub use validation::validate;
pub use warning::{Warning, WarningHandler};
pub use writer::Writer;
