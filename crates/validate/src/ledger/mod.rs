//! Judges ids and links across members.
//!
//! Each member is reduced to facts: the ids that it defines and the ids that it links. A [`Page`]
//! collects those that the member cannot settle alone, the engine's ledger sorts all pages by id on disk,
//! and the join reads the result once. Memory therefore holds only the violations, the geometry that
//! is linked across members, and the links among groups and among features that share geometry.

mod facts;
mod groups;
mod join;
mod page;
mod role;
mod store;
mod verdict;

pub(crate) use page::Page;
pub(crate) use store::Links;
pub(crate) use verdict::{Verdict, Violation};
