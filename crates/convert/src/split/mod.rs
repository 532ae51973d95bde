//! Several outputs in a folder, in the place of one.
//!
//! A first run applies the user's steps and stores each member in one temporary file, noting its
//! part. Each part is then an ordinary run without them from its stored members, which migrates
//! them and copies their files. Few parts are open at once, however many there are. Their files
//! gather in one hidden folder, and get their names together.

mod appearances;
mod borrowed;
mod dealer;
mod findings;
mod keys;
mod list;
mod parts;
mod rule;
mod store;

pub(crate) use list::{LIST_NAME, lacks_a_part, listed_files};
pub(crate) use parts::Splitting;
pub use rule::Split;
