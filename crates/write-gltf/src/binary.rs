//! The bytes of the buffer: some of its own, and between them pieces of the spool of triangles.

use std::io::{self, Write};
use std::ops::Range;

use cityconv_io::{Seekable, Spool};

const BLOCK: u64 = 256 << 10;

#[derive(Default)]
pub(crate) struct Binary {
    pub(crate) own: Spool,
    inserts: Vec<Insert>,
    inserted_bytes: u64,
}

/// Bytes that stay where they are until the file is written.
struct Insert {
    /// How many of the buffer's own bytes come before it.
    position: u64,
    source: Seekable,
    range: Range<u64>,
}

impl Binary {
    pub(crate) fn length(&self) -> u64 {
        self.own.length() + self.inserted_bytes
    }

    /// Appends pieces of a source, without reading them.
    pub(crate) fn insert(&mut self, source: &Seekable, pieces: &[Range<u64>]) {
        for range in pieces.iter().cloned() {
            self.inserted_bytes += range.end - range.start;
            self.inserts.push(Insert {
                position: self.own.length(),
                source: source.clone(),
                range,
            });
        }
    }

    pub(crate) fn copy_to(self, out: &mut dyn Write) -> io::Result<()> {
        if self.inserts.is_empty() {
            return self.own.copy_to(out);
        }
        let own = self.own.into_seekable()?;
        let mut block = vec![0; BLOCK as usize];
        let mut copy = |source: &Seekable, range: Range<u64>| {
            for offset in range.clone().step_by(BLOCK as usize) {
                let bytes = &mut block[..BLOCK.min(range.end - offset) as usize];
                source.read_exact_at(bytes, offset)?;
                out.write_all(bytes)?;
            }
            io::Result::Ok(())
        };
        let mut copied = 0;
        for Insert { position, source, range } in self.inserts {
            copy(&own, copied..position)?;
            copy(&source, range)?;
            copied = position;
        }
        copy(&own, copied..own.length())
    }
}
