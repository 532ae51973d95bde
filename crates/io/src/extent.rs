//! A place in an input.

use bytemuck::{Pod, Zeroable};

/// A stretch of an input that holds whole members.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Extent {
    /// Where it starts.
    pub offset: u64,
    /// How many bytes it has.
    pub length: u32,
    /// The line on which it starts.
    pub line: u32,
}
