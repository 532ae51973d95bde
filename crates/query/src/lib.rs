//! Selects city objects by a condition over the columns that a table export would have.
//!
//! A [`Condition`] is parsed from CQL2 text, and a [`Query`] makes steps of it. They only remove;
//! the engine lets links and appearances follow. This crate knows no file format and no CRS.
//!
//! The parser is our own. The `cql2` crate always brings `geo`, `geozero`, `jsonschema`, `sqlparser`
//! and `pest`, and evaluates against JSON, which would have to be built for each object.

mod census;
mod column;
mod compare;
mod condition;
mod expression;
mod judge;
mod like;
mod parser;
mod step;
mod syntax_error;
mod tokens;
mod values;

pub use census::Miss;
pub use condition::Condition;
pub use step::Query;
pub use syntax_error::SyntaxError;
