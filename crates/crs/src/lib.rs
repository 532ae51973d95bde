//! Coordinate reference systems: what their names mean, and how to get from one to another.
//!
//! A [`CrsName`] is what a file says, a [`Frame`] is how its coordinates really stand, and a
//! [`Transform`] moves points. [`Placement`] is the step that settles the axes of each member with a
//! [`Locator`], and then moves it as the user or the sink asks.
//!
//! The feature `proj` builds PROJ in. It needs no files and no network, and starts only when a name
//! does not give the answer. Without the feature the API is the same: names are parsed and the
//! built-in tables answer, but whatever needs PROJ finds the CRS unknown.
//!
//! An [`Outline`] is flat, and the `proj` crate moves its points. Models need `proj-sys`: the `proj`
//! crate passes only two coordinates, so heights and earth-centred positions cannot go through it.
//! Nor can it list operations with their grids and accuracy, describe axes and units, or insist on
//! the built-in database. So the operation for an outline is chosen with `proj-sys` too.
//!
//! This crate knows no file format, and no option of a command.

mod common;
mod definition;
mod error;
mod frame;
mod geoid;
mod globe;
mod grid;
mod identifier;
mod linear;
mod locator;
mod memo;
mod name;
mod operation;
mod orientation;
mod outline;
mod pipeline;
mod placement;
mod proj;
mod reference;
mod reproject;
mod spelling;
mod transform;
mod wkt;

pub use error::Error;
pub use frame::{AxisOrder, Frame};
pub use geoid::Geoid;
pub use globe::ToGlobe;
pub use linear::Linear;
pub use locator::Locator;
pub use name::CrsName;
pub use outline::{Outline, Ring};
pub use placement::Placement;
pub use reference::{own_srs_name, visit_srs_names};
pub use reproject::{Reprojector, offset_heights, state_crs};
pub use transform::{Caveat, Heights, Transform};
pub use wkt::Wkt;

/// Whether PROJ is built in. Without it no [`Transform`] can be made.
pub const HAS_PROJ: bool = cfg!(feature = "proj");
