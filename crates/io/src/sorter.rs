//! Sorts more records than fit in memory.
//!
//! Records are sorted in runs of a few megabytes, which go to a spool. Reading merges the runs
//! through a heap that holds the smallest record of each.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Write};
use std::ops::Range;

use bytemuck::Pod;

use crate::{Seekable, Spool};

/// The bytes that are sorted in memory at once, and that the merge spreads over all runs.
const RUN_BYTES: usize = 4 << 20;

/// An external merge sort of plain records.
#[derive(Debug)]
pub struct Sorter<T> {
    pending: Vec<T>,
    spool: Spool,
    runs: Vec<Range<u64>>,
}

impl<T> Default for Sorter<T> {
    fn default() -> Self {
        Self { pending: Vec::new(), spool: Spool::default(), runs: Vec::new() }
    }
}

impl<T: Pod + Ord> Sorter<T> {
    /// Adds a record.
    pub fn push(&mut self, record: T) -> io::Result<()> {
        self.pending.push(record);
        if size_of_val(&self.pending[..]) >= RUN_BYTES {
            self.pending.sort_unstable();
            let start = self.spool.length();
            self.spool.write_all(bytemuck::cast_slice(&self.pending))?;
            self.runs.push(start..self.spool.length());
            self.pending.clear();
        }
        Ok(())
    }

    /// All records, smallest first.
    pub fn sorted(mut self) -> io::Result<impl Iterator<Item = io::Result<T>>> {
        self.pending.sort_unstable();
        let step = (RUN_BYTES / self.runs.len().max(1)).max(4096) / size_of::<T>();
        let stored =
            self.runs.into_iter().map(|rest| Run { loaded: Vec::new().into_iter(), rest, step });
        let last = Run { loaded: self.pending.into_iter(), rest: 0..0, step };
        let mut runs: Vec<Run<T>> = stored.chain([last]).collect();
        let source = self.spool.into_seekable()?;
        let mut heap = BinaryHeap::new();
        for (index, run) in runs.iter_mut().enumerate() {
            if let Some(record) = run.next(&source)? {
                heap.push(Reverse((record, index)));
            }
        }
        Ok(std::iter::from_fn(move || {
            let mut top = heap.peek_mut()?;
            let Reverse((record, index)) = *top;
            match runs[index].next(&source) {
                Ok(Some(next)) => *top = Reverse((next, index)),
                Ok(None) => drop(std::collections::binary_heap::PeekMut::pop(top)),
                Err(error) => return Some(Err(error)),
            }
            Some(Ok(record))
        }))
    }
}

struct Run<T> {
    loaded: std::vec::IntoIter<T>,
    /// The bytes of the spool that are not loaded yet.
    rest: Range<u64>,
    /// How many records to load at once.
    step: usize,
}

impl<T: Pod> Run<T> {
    fn next(&mut self, source: &Seekable) -> io::Result<Option<T>> {
        if self.loaded.len() == 0 && !self.rest.is_empty() {
            let left = (self.rest.end - self.rest.start) as usize / size_of::<T>();
            let mut records = vec![T::zeroed(); left.min(self.step)];
            source.read_exact_at(bytemuck::cast_slice_mut(&mut records), self.rest.start)?;
            self.rest.start += size_of_val(&records[..]) as u64;
            self.loaded = records.into_iter();
        }
        Ok(self.loaded.next())
    }
}
