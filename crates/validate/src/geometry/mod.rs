//! The rules of the SIG 3D handbook for valid GML geometry.
//!
//! All is judged in metres east, north and up from a position of the geometry. A polygon is checked
//! once, however many surfaces use it; a surface with an invalid polygon is not checked further.

mod checker;
mod components;
mod composite;
mod crs;
mod curve;
mod flat_polygon;
mod flaw;
mod interior;
mod local_frame;
mod nearness;
mod opening;
mod plane;
mod polygon;
mod shell;
mod solid;
mod solid_check;
mod subdivision;
mod tin;
mod tolerances;
mod triangles;
mod triangulation;

pub(crate) use checker::{Scope, check};
pub(crate) use crs::check_crs;
pub(crate) use opening::covered_openings;
pub use solid_check::SolidCheck;
pub use tolerances::Tolerances;
