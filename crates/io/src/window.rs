//! A sliding view of a source, for searches that run on to any offset.

use std::cell::Cell;
use std::io::Result;
use std::ops::{Deref, Range};

use memchr::memmem::Finder;

use crate::{Extent, Seekable};

const BLOCK: usize = 256 << 10;

thread_local! {
/// The buffer of this thread's last window, which need not be zeroed again.
static SPARE: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

/// A view of some bytes of a source, which counts lines as it moves on.
pub struct Window<'a> {
    source: &'a Seekable,
    /// Only the first `filled` bytes count; the rest is kept so that it need not be zeroed again.
    buffer: Vec<u8>,
    filled: usize,
    /// The offset of the buffer in the source.
    start: u64,
    end: u64,
    /// The offset up to which lines are counted, and the line there.
    counted: (u64, u32),
}

impl<'a> Window<'a> {
    /// A window that slides over the whole source.
    pub fn sliding(source: &'a Seekable) -> Self {
        Self::over(source, 0..source.length(), 1)
    }

    /// A window that slides over a part of the source, which starts on this line.
    pub fn over(source: &'a Seekable, range: Range<u64>, line: u32) -> Self {
        Self {
            source,
            buffer: SPARE.take(),
            filled: 0,
            start: range.start,
            end: range.end.min(source.length()),
            counted: (range.start, line),
        }
    }

    /// A window that holds all of one extent.
    pub fn fixed(source: &'a Seekable, Extent { offset, length, line }: Extent) -> Result<Self> {
        let mut window = Self::over(source, offset..offset + u64::from(length), line);
        window.from(offset, length as usize)?;
        Ok(window)
    }

    /// The bytes from `offset` on: at least `wanted`, unless the source ends first. Earlier bytes
    /// may be forgotten.
    pub fn from(&mut self, offset: u64, wanted: usize) -> Result<&[u8]> {
        let loaded = self.start + self.filled as u64;
        if loaded < self.end.min(offset + wanted as u64) {
            self.line(offset);
            let kept = (loaded - offset) as usize;
            self.buffer.copy_within(self.filled - kept..self.filled, 0);
            let more = (self.end - loaded).min(wanted.max(BLOCK) as u64) as usize;
            self.start = offset;
            self.filled = kept + more;
            self.buffer.try_reserve(self.filled.saturating_sub(self.buffer.len()))?;
            self.buffer.resize(self.buffer.len().max(self.filled), 0);
            self.source.read_exact_at(&mut self.buffer[kept..self.filled], loaded)?;
        }
        Ok(&self.buffer[(offset - self.start) as usize..self.filled])
    }

    /// All that a fixed window holds. If that is not UTF-8, the window comes back.
    pub fn into_text(mut self) -> std::result::Result<LoadedText, Self> {
        let mut bytes = std::mem::take(&mut self.buffer);
        bytes.truncate(self.filled);
        String::from_utf8(bytes).map(LoadedText).map_err(|error| {
            self.buffer = error.into_bytes();
            self
        })
    }

    /// The bytes of an extent inside a fixed window.
    pub fn slice(&self, extent: Extent) -> &[u8] {
        &self.buffer[(extent.offset - self.start) as usize..][..extent.length as usize]
    }

    /// What it is a view of.
    pub fn source(&self) -> &'a Seekable {
        self.source
    }

    /// The offset at which the source or the extent ends.
    pub fn end(&self) -> u64 {
        self.end
    }

    /// The line at a loaded offset. Offsets must not decrease.
    pub fn line(&mut self, offset: u64) -> u32 {
        let (from, line) = self.counted;
        if offset > from {
            let bytes = &self.buffer[(from - self.start) as usize..(offset - self.start) as usize];
            self.counted =
                (offset, line.saturating_add(memchr::memchr_iter(b'\n', bytes).count() as u32));
        }
        self.counted.1
    }

    /// The offset just after the next occurrence of `needle`.
    pub fn after(&mut self, mut offset: u64, needle: &[u8]) -> Result<Option<u64>> {
        let finder = Finder::new(needle);
        loop {
            let bytes = self.from(offset, needle.len())?;
            match finder.find(bytes) {
                Some(found) => return Ok(Some(offset + (found + needle.len()) as u64)),
                None if bytes.len() < needle.len() => return Ok(None),
                None => offset += (bytes.len() + 1 - needle.len()) as u64,
            }
        }
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        keep_as_spare(std::mem::take(&mut self.buffer));
    }
}

/// The text of a window. Its buffer serves the next one.
pub struct LoadedText(String);

impl Deref for LoadedText {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl Drop for LoadedText {
    fn drop(&mut self) {
        keep_as_spare(std::mem::take(&mut self.0).into_bytes());
    }
}

fn keep_as_spare(buffer: Vec<u8>) {
    if (1..=4 * BLOCK).contains(&buffer.len()) {
        SPARE.set(buffer);
    }
}
