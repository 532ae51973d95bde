//! An input that many threads read by position.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

/// Seekable bytes: a plain file, or a spool of what was piped, unpacked or decoded.
#[derive(Clone, Debug)]
pub struct Seekable {
    store: Arc<Store>,
    length: u64,
}

#[derive(Debug)]
enum Store {
    File(File),
    Memory(Vec<u8>),
}

impl Seekable {
    /// Opens a file. One that cannot seek, such as a named pipe, is copied to a temporary one.
    pub fn open(path: &Path) -> io::Result<Self> {
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        if metadata.is_file() {
            return Ok(Self::of_file(file, metadata.len()));
        }
        let mut copy = tempfile::tempfile()?;
        let length = io::copy(&mut &file, &mut copy)?;
        Ok(Self::of_file(copy, length))
    }

    pub(crate) fn of_file(file: File, length: u64) -> Self {
        Self { store: Store::File(file).into(), length }
    }

    /// The same bytes, read at once if they are so few that this is cheaper than to look twice.
    pub fn loaded_if_small(self) -> io::Result<Self> {
        const SMALL_BYTES: u64 = 64 << 10;
        if self.length > SMALL_BYTES || matches!(*self.store, Store::Memory(_)) {
            return Ok(self);
        }
        Ok(self.bytes(0, self.length as usize)?.into())
    }

    /// How many bytes it has.
    pub fn length(&self) -> u64 {
        self.length
    }

    /// Appends `length` bytes from `offset` to the buffer, or as many as there are.
    pub fn append_to(&self, buffer: &mut Vec<u8>, offset: u64, length: usize) -> io::Result<()> {
        let length = self.length.saturating_sub(offset).min(length as u64) as usize;
        buffer.try_reserve(length)?;
        if let Store::Memory(bytes) = &*self.store {
            buffer.extend_from_slice(&bytes[offset.min(self.length) as usize..][..length]);
            return Ok(());
        }
        let start = buffer.len();
        buffer.resize(start + length, 0);
        self.read_exact_at(&mut buffer[start..], offset)
    }

    /// Up to `length` bytes from `offset`.
    pub fn bytes(&self, offset: u64, length: usize) -> io::Result<Vec<u8>> {
        let mut buffer = Vec::new();
        self.append_to(&mut buffer, offset, length)?;
        Ok(buffer)
    }

    /// Fills the buffer with the bytes from `offset`.
    pub fn read_exact_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        match &*self.store {
            Store::File(file) => read_file_at(file, buffer, offset),
            Store::Memory(bytes) => {
                bytes.get(offset as usize..).unwrap_or_default().read_exact(buffer)
            }
        }
    }

    /// Whether both have the same content.
    pub fn has_same_bytes(&self, other: &Self) -> io::Result<bool> {
        const BLOCK: usize = 256 << 10;
        let mut offset = 0;
        while self.length == other.length
            && offset < self.length
            && self.bytes(offset, BLOCK)? == other.bytes(offset, BLOCK)?
        {
            offset += BLOCK as u64;
        }
        Ok(self.length == other.length && offset >= self.length)
    }

    /// A reader at its start.
    pub fn reader(&self) -> SeekableReader {
        SeekableReader { bytes: self.clone(), offset: 0 }
    }
}

impl From<Vec<u8>> for Seekable {
    fn from(bytes: Vec<u8>) -> Self {
        Self { length: bytes.len() as u64, store: Store::Memory(bytes).into() }
    }
}

/// Reads a [`Seekable`] like a file.
#[derive(Clone, Debug)]
pub struct SeekableReader {
    bytes: Seekable,
    offset: u64,
}

impl Seek for SeekableReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let offset = match to {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(step) => self.bytes.length.checked_add_signed(step),
            SeekFrom::Current(step) => self.offset.checked_add_signed(step),
        };
        self.offset = offset.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.offset)
    }
}

impl Read for SeekableReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.bytes.length.saturating_sub(self.offset).min(buffer.len() as u64);
        self.bytes.read_exact_at(&mut buffer[..length as usize], self.offset)?;
        self.offset += length;
        Ok(length as usize)
    }
}

#[cfg(unix)]
fn read_file_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, buffer, offset)
}

#[cfg(windows)]
fn read_file_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<()> {
    let mut done = 0;
    while done < buffer.len() {
        match std::os::windows::fs::FileExt::seek_read(
            file,
            &mut buffer[done..],
            offset + done as u64,
        )? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            more => done += more,
        }
    }
    Ok(())
}
