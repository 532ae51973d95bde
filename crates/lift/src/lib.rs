//! Makes city objects of the features of a GIS file.
//!
//! A reader hands each [`GisFeature`] to a [`Lifter`], and gets a source of members in the end.
//! Footprints become LoD0 or LoD1, polygons in space become LoD2, and columns become attributes.
//!
//! This crate knows no file format.

mod classes;
mod columns;
mod face;
mod family;
mod feature;
mod grouping;
mod lifter;
mod object;
mod options;
mod placing;
mod row;
mod shell;
mod values;

pub use feature::{GisFeature, Shape};
pub use lifter::Lifter;
pub use options::{LiftOptions, Quantity};
