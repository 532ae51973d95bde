//! What a reader offers to the engine.

use cityconv_io::{Extent, limits};
use cityconv_model::{Findings, Header, Member};

use crate::Fault;

/// An opened input, whose members can be read in any order and on any thread.
pub trait Source: Send + Sync {
    /// What the dataset says about itself.
    fn header(&self) -> &Header;

    /// The version of its format, such as `2.0`.
    fn version(&self) -> String;

    /// The extensions that it declares, where its members do not show them.
    fn extensions(&self) -> Vec<String> {
        Vec::new()
    }

    /// What was found while opening it.
    fn findings(&self) -> &Findings;

    /// All members, in order.
    fn chunks(&self) -> &[Chunk];

    /// Starts to read a chunk, or the extent that a [`Cursor`] gave for one member.
    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>, Fault>;
}

/// Reads the members of one extent.
pub trait Cursor {
    /// The next member, and the extent from which it can be read again.
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>, Fault>;
}

/// One piece of parallel work.
#[derive(Clone, Copy, Debug)]
pub struct Chunk {
    /// Its members.
    pub extent: Extent,
    /// How many members come before them.
    pub first: u64,
    /// Whether they are global appearances.
    pub is_appearance: bool,
}

impl Chunk {
    /// Whether the chunk may grow to the offset `end`, by members of this kind.
    pub fn has_room(&self, is_appearance: bool, end: u64) -> bool {
        self.is_appearance == is_appearance && end - self.extent.offset <= limits::CHUNK_BYTES
    }
}
