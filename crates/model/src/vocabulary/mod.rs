//! The classes and properties of CityGML, as data.
//!
//! Each module has a namespace of constants spelled as in the standard, such as
//! [`bldg::Building`] and [`bldg::roofType`]. [`Version::class`] tells what a version allows.

mod class;
mod kind;
mod module;
mod term;

pub use class::{Class, Slot};
pub use kind::{Holds, Kind};
pub use module::{Module, Version};
pub use term::*;
