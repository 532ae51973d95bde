//! Coordinate reference systems: what their names mean, and how to get from one to another.
//!
//! A [`CrsName`] is what a file says, a [`Frame`] is how its coordinates really stand, a
//! [`Transform`] moves points, and a [`Reprojector`] moves whole members.
//!
//! The feature `proj` builds PROJ in. It needs no files and no network, and starts only when a name
//! does not give the answer. Without the feature the API is the same: names are parsed and the
//! built-in tables answer, but whatever needs PROJ finds the CRS unknown.
//!
//! This crate knows no file format, and no option of a command.

mod definition;
mod error;
mod frame;
mod geoid;
mod linear;
mod memo;
mod name;
mod operation;
mod placement;
mod proj;
mod reference;
mod reproject;
mod transform;

pub use error::Error;
pub use frame::{AxisOrder, Frame};
pub use geoid::Geoid;
pub use linear::Linear;
pub use name::CrsName;
pub use placement::Placement;
pub use reference::{frame_of, own_srs_name, report_other_crs, units_of, visit_srs_names};
pub use reproject::{Reprojector, offset_heights, state_crs};
pub use transform::{Caveat, Heights, Transform};

/// Whether PROJ is built in. Without it no [`Transform`] can be made.
pub const HAS_PROJ: bool = cfg!(feature = "proj");
