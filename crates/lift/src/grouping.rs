//! Brings the rows of each top-level object together, however far apart they are in the file.
//!
//! The rows go to a spool. A first sort, by a hash of their top-level id, tells each row where the
//! first row of its object is. A second sort by that puts the objects in the order of the file.

use std::io::Write;

use cityconv_driver::{ErrorKind, Fault};
use cityconv_io::{Sorter, Spool, limits};

use crate::row::Row;

#[derive(Default)]
pub(crate) struct Grouping {
    spool: Spool,
    /// The two halves of the hash, the offset and the length of each row.
    rows: Sorter<[u64; 4]>,
}

impl Grouping {
    pub(crate) fn push(&mut self, row: &Row) -> Result<(), Fault> {
        let hash = xxhash_rust::xxh3::xxh3_128(row.top.as_deref().unwrap_or_default().as_bytes());
        let bytes = postcard::to_stdvec(row).map_err(temporary_file)?;
        self.rows.push([
            (hash >> 64) as u64,
            hash as u64,
            self.spool.length(),
            bytes.len() as u64,
        ])?;
        Ok(self.spool.write_all(&bytes)?)
    }

    /// Calls `visit` with the rows of each top-level object.
    pub(crate) fn visit(
        self,
        mut visit: impl FnMut(Vec<Row>) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let bytes = self.spool.into_seekable()?;
        let mut group: Vec<Row> = Vec::new();
        let mut group_bytes = 0;
        for entry in in_file_order(self.rows)?.sorted()? {
            let [first, offset, length] = entry?;
            if offset == first && !group.is_empty() {
                visit(std::mem::take(&mut group))?;
                group_bytes = 0;
            }
            let row: Row = postcard::from_bytes(&bytes.bytes(offset, length as usize)?)
                .map_err(temporary_file)?;
            group_bytes += length + size_of::<Row>() as u64;
            if group_bytes > limits::MEMBER_BYTES {
                return Err(Fault::member_too_large(row.line));
            }
            group.push(row);
        }
        if group.is_empty() { Ok(()) } else { visit(group) }
    }
}

/// For each row: the offset of the first row of its group, its own offset, and its length.
fn in_file_order(rows: Sorter<[u64; 4]>) -> Result<Sorter<[u64; 3]>, Fault> {
    let mut ordered = Sorter::default();
    let mut current = None;
    let mut first = 0;
    for entry in rows.sorted()? {
        let [high, low, offset, length] = entry?;
        if current.replace((high, low)) != Some((high, low)) {
            first = offset;
        }
        ordered.push([first, offset, length])?;
    }
    Ok(ordered)
}

fn temporary_file(error: postcard::Error) -> Fault {
    Fault::of_kind(ErrorKind::Io, format!("a temporary file is damaged: {error}"))
}
