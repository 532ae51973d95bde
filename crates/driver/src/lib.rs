//! What a format or a step implements.

mod fault;
mod source;

pub use fault::{ErrorKind, Fault};
pub use source::{Chunk, Cursor, Source};
