//! The inputs of a call: finding them, and opening them.

pub(crate) mod discover;
mod open;

pub(crate) use open::{Input, Opener};
