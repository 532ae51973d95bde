//! Compares city objects by meaning.
//!
//! [`describe`] reduces a member to what its objects say, whatever the version, prefixes, order or
//! use of links. [`compare`] finds how two such descriptions differ. The descriptions do not go
//! through the migrator's mappings, so that a comparison can check a migration.

mod attributes;
mod difference;
mod matching;
mod object;
mod shapes;

pub use difference::{Change, Difference, Subject, compare};
pub use object::{Object, describe, describe_header};
