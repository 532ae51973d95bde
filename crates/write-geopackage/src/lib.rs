//! Writes what members show as a GeoPackage 1.3.
//!
//! [`GeoPackageSink`] encodes the records of [`cityconv_table`] on any thread, and spools them until
//! the columns of each layer are known. It then fills the database in one transaction. This crate
//! does not choose what shows or what a row holds, and it transforms no positions.

mod blob;
mod catalogue;
mod database;
mod failure;
mod layers;
mod names;
mod rtree;
mod sink;

pub use sink::{GeoPackageOptions, GeoPackageSink};
