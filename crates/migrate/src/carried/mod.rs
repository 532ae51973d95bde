//! Sets aside what a target has no place for, and brings it back exactly.
//!
//! A feature keeps such properties in one set of generic attributes, `cityconv:carried`. A plain
//! value is a string under the property's prefixed name. Anything else is a set, whose members are
//! named in [`names`]. There are only sets and strings, no name has a dot, and no two members of a
//! set have one name. So neither the dotted names of 1.0 nor the types of JSON can change a thing.

mod decode;
mod encode;
mod names;
mod stand_in;
mod unpack;

pub use encode::set_aside;
pub(crate) use stand_in::{dissolve_stand_ins, stand_in_for};
pub(crate) use unpack::bring_back;
