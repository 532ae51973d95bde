//! Damaged solids whose mended form is worked out by hand.

mod faces;
mod holes;
mod limits;
mod points;
mod shells;
mod support;
