//! Compares city objects by meaning.
//!
//! [`describe`] reduces a member to what its objects say, whatever the version, prefixes, order or
//! use of links. [`compare`] finds how two such descriptions differ. The descriptions do not go
//! through the migrator's mappings, so that a comparison can check a migration. The crate knows no
//! file format, and leaves it to the caller to pair the objects of two datasets.

mod appearance;
mod attributes;
mod comparison;
mod difference;
mod item;
mod matching;
mod object;
mod shapes;
mod spelling;
mod summary;
mod types;

pub use comparison::compare;
pub use difference::{Change, Difference, Subject, unpaired_model};
pub use object::{Object, describe, describe_header};
pub use summary::{DifferenceKind, DifferenceSummary};
