//! The bytes of the buffer: some of its own, and between them pieces that lie in another spool.

use std::io::{self, Write};
use std::ops::Range;

use cityconv_io::{Seekable, Spool};

const BLOCK: u64 = 256 << 10;

#[derive(Default)]
pub(crate) struct Binary {
    pub(crate) own: Spool,
    /// Where the borrowed pieces are.
    pub(crate) lender: Option<Seekable>,
    /// Each piece, after so many of its own bytes.
    borrowed: Vec<(u64, Range<u64>)>,
    borrowed_bytes: u64,
}

impl Binary {
    pub(crate) fn length(&self) -> u64 {
        self.own.length() + self.borrowed_bytes
    }

    /// Appends pieces of the lender, without reading them.
    pub(crate) fn borrow(&mut self, pieces: &[Range<u64>]) {
        for piece in pieces {
            self.borrowed.push((self.own.length(), piece.clone()));
            self.borrowed_bytes += piece.end - piece.start;
        }
    }

    pub(crate) fn copy_to(self, out: &mut dyn Write) -> io::Result<()> {
        let Some(lender) = self.lender.filter(|_| !self.borrowed.is_empty()) else {
            return self.own.copy_to(out);
        };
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
        for (own_before, piece) in self.borrowed {
            copy(&own, copied..own_before)?;
            copy(&lender, piece)?;
            copied = own_before;
        }
        copy(&own, copied..own.length())
    }
}
