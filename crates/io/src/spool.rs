//! Bytes that are written now and read back later.

use std::fs::File;
use std::io::{self, Read, Write};

use crate::Seekable;

/// How much a spool holds in memory before it goes to disk.
const IN_MEMORY: usize = 1 << 20;

/// A buffer that overflows into a nameless temporary file, which even `kill -9` cannot leave behind.
#[derive(Default, Debug)]
pub struct Spool {
    pending: Vec<u8>,
    file: Option<File>,
    length: u64,
}

impl Spool {
    /// How many bytes were written.
    pub fn length(&self) -> u64 {
        self.length
    }

    /// Ends the writing.
    pub fn into_seekable(self) -> io::Result<Seekable> {
        let Some(mut file) = self.file else { return Ok(self.pending.into()) };
        file.write_all(&self.pending)?;
        Ok(Seekable::of_file(file, self.length))
    }

    /// Writes all bytes to `out`.
    pub fn copy_to(self, out: &mut (impl Write + ?Sized)) -> io::Result<()> {
        if self.file.is_none() {
            return out.write_all(&self.pending);
        }
        let source = self.into_seekable()?;
        io::copy(&mut io::BufReader::with_capacity(IN_MEMORY / 4, source.reader()), out).map(drop)
    }

    fn overflow(&mut self, bytes: &[u8]) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile()?),
        };
        file.write_all(&self.pending)?;
        self.pending.clear();
        file.write_all(bytes)
    }
}

impl Write for Spool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.pending.len() + bytes.len() <= IN_MEMORY {
            self.pending.extend_from_slice(bytes);
        } else {
            self.overflow(bytes)?;
        }
        self.length += bytes.len() as u64;
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Reads a stream to its end.
pub fn spool(mut stream: impl Read) -> io::Result<Seekable> {
    let mut spool = Spool::default();
    io::copy(&mut stream, &mut spool)?;
    spool.into_seekable()
}
