//! Links between members, and ids that repeat among them.
//!
//! Knowing these in advance would cost every file a second read, so the first pass is optimistic.
//! It takes each member as complete, and enters its [`Facts`] in the ledger. Joining the ledger
//! gives an [`Index`] of only the ids that cross members or repeat. Most files have none, and are
//! done after one pass. In a second pass, [`MemberLinks`] uses the index to fetch what a member
//! links from the member that owns it.
//!
//! Ids stand as their hashes throughout.

mod facts;
mod filtered;
mod foreign;
mod ids;
mod import;
mod index;
mod join;
mod linked_input;
mod member;
mod owners;

pub(crate) use facts::{Facts, Key, Page};
pub(crate) use foreign::fetch_foreign_owners;
pub(crate) use import::import;
pub(crate) use index::{Index, InputIndex, OwnerPlace};
pub(crate) use join::FactLedger;
pub(crate) use linked_input::LinkedInput;
pub(crate) use member::MemberLinks;
pub(crate) use owners::Owners;
