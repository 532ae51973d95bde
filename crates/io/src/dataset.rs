//! What a reader offers to the pipeline.

use std::io;

use cityconv_model::{Findings, Header, Member};

/// Bounds on what an input may ask for, far above real data.
pub mod limits {
    /// The bytes of one member.
    pub const MEMBER_BYTES: u64 = 1 << 30;
    /// The features and properties of one member, geometry aside.
    pub const MEMBER_PROPERTIES: usize = 5_000_000;
    /// How deeply elements or JSON values may nest.
    pub const NESTING: usize = 100;
    /// How many times its own size a compressed file may unpack to.
    pub const UNPACKED_GROWTH: u64 = 200;
    /// The unpacked size that is always allowed.
    pub const UNPACKED_ALWAYS_BYTES: u64 = 32 << 20;
    /// About how many bytes of input are one piece of parallel work.
    pub const CHUNK_BYTES: u64 = 512 << 10;
}

/// Why an input cannot be read.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{cause}")]
pub struct ReadError {
    /// The line; 0 if the fault has none.
    pub line: u32,
    /// What is wrong.
    pub cause: String,
}

impl ReadError {
    /// A fault on a line.
    pub fn new(line: u32, cause: impl ToString) -> Self {
        Self { line, cause: cause.to_string() }
    }

    /// A member that is larger than [`limits::MEMBER_BYTES`].
    pub fn member_too_large(line: u32) -> Self {
        Self::new(
            line,
            format!("one member is larger than the limit of {} MiB", limits::MEMBER_BYTES >> 20),
        )
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::new(0, error)
    }
}

/// A stretch of an input that holds whole members.
#[derive(
    Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, bytemuck::Pod, bytemuck::Zeroable,
)]
#[repr(C)]
pub struct Extent {
    /// Where it starts.
    pub offset: u64,
    /// How many bytes it has.
    pub length: u32,
    /// The line on which it starts.
    pub line: u32,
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

/// An opened input, whose members can be read in any order and on any thread.
pub trait Dataset: Send + Sync {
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
    fn read(&self, extent: Extent) -> Result<Box<dyn Cursor + '_>, ReadError>;
}

/// Reads the members of one extent.
pub trait Cursor {
    /// The next member, and the extent from which it can be read again.
    fn next(&mut self, findings: &mut Findings) -> Result<Option<(Member, Extent)>, ReadError>;
}

impl Chunk {
    /// Whether the chunk may grow to the offset `end`, by members of this kind.
    pub fn has_room(&self, is_appearance: bool, end: u64) -> bool {
        self.is_appearance == is_appearance && end - self.extent.offset <= limits::CHUNK_BYTES
    }
}
