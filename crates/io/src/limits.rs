//! Bounds on what an input may ask for, far above real data.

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
/// How many archives may lie one inside the other, the outermost included.
pub const ARCHIVE_DEPTH: usize = 4;
/// About how many bytes of input are one piece of parallel work.
pub const CHUNK_BYTES: u64 = 512 << 10;
