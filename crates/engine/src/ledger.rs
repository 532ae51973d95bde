//! What members say about ids, kept on disk until all have spoken.
//!
//! Whether an id repeats, or where a link leads, is known only after the last member. An index of
//! all ids would grow with the input. So each member enters a small record for each id that it
//! defines or names, the records are sorted on disk, and one pass over them meets all that is said
//! about one id together. The ledger also keeps where each member is, so that it can be read again.

use std::io::{self, Write};

use bytemuck::{Pod, Zeroable};
use cityconv_io::{Extent, Seekable, Sorter, Spool};

const EXTENT_BYTES: u64 = size_of::<Extent>() as u64;

/// The entries of a pass. An `Entry` must sort by its id first.
pub struct Ledger<Entry> {
    entries: Sorter<Entry>,
    /// The extent of each member, in order.
    extents: Spool,
    /// Where the extents of each input start.
    starts: Vec<u64>,
}

impl<Entry> Default for Ledger<Entry> {
    fn default() -> Self {
        Self { entries: Sorter::default(), extents: Spool::default(), starts: Vec::new() }
    }
}

impl<Entry: Pod + Ord> Ledger<Entry> {
    /// The members that follow belong to the next input.
    pub fn start_input(&mut self) {
        self.starts.push(self.extents.length());
    }

    /// Notes where some members are. `first` is the number of the first of them in its input.
    pub fn add_members(&mut self, first: u64, extents: &[Extent]) -> io::Result<()> {
        // The members of a chunk that was passed over keep their places.
        let start = self.starts.last().unwrap_or(&0) + first * EXTENT_BYTES;
        while self.extents.length() < start {
            self.extents.write_all(bytemuck::bytes_of(&Extent::zeroed()))?;
        }
        self.extents.write_all(bytemuck::cast_slice(extents))
    }

    /// Adds an entry.
    pub fn add(&mut self, entry: Entry) -> io::Result<()> {
        self.entries.push(entry)
    }

    /// All entries in order, and where the members are.
    pub fn close(self) -> io::Result<(impl Iterator<Item = io::Result<Entry>>, MemberExtents)> {
        let extents = MemberExtents { extents: self.extents.into_seekable()?, starts: self.starts };
        Ok((self.entries.sorted()?, extents))
    }
}

/// Where each member of a pass is in its input.
pub struct MemberExtents {
    extents: Seekable,
    starts: Vec<u64>,
}

impl MemberExtents {
    /// The extent of a member, by the position of its input and its number in that.
    pub fn get(&self, input: usize, number: u64) -> io::Result<Extent> {
        let mut extent = Extent::zeroed();
        let offset = self.starts.get(input).unwrap_or(&0) + number * EXTENT_BYTES;
        self.extents.read_exact_at(bytemuck::bytes_of_mut(&mut extent), offset)?;
        Ok(extent)
    }
}
