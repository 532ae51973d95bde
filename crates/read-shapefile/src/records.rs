//! Cuts a `.shp` file into its records.
//!
//! An editor may leave dead records in the file, so the index says where the live ones are. Without
//! a sound index, each record follows the last. No length is believed beyond the bytes that exist.

use cityconv_driver::{Fault, Seekable};

pub(crate) const FILE_CODE: [u8; 4] = 9994u32.to_be_bytes();
const HEADER_BYTES: u64 = 100;
/// Where the header has the length of the file.
const FILE_LENGTH_AT: u64 = 24;
/// The size of the header of a record, and of an entry of the index.
const ENTRY_BYTES: u64 = 8;
const RECORD_BYTES: u64 = 64 << 20;

pub(crate) struct Records {
    shp: Seekable,
    index: Option<Seekable>,
    count: u64,
    /// The header and all records so far. An index that names one many times exceeds the file.
    used_bytes: u64,
}

impl Records {
    pub(crate) fn new(shp: Seekable, index: Option<Seekable>) -> Result<Self, Fault> {
        if shp.length() < HEADER_BYTES {
            return Err(Fault::new(0, "the file ends inside its header"));
        }
        let is_whole = |index: &Seekable| {
            index.length() > HEADER_BYTES
                && length_at(index, FILE_LENGTH_AT).is_ok_and(|stated| stated == index.length())
        };
        Ok(Self { shp, index: index.filter(is_whole), count: 0, used_bytes: HEADER_BYTES })
    }

    /// The content of the next record.
    pub(crate) fn next(&mut self) -> Result<Option<Vec<u8>>, Fault> {
        let Some(offset) = self.next_offset()? else { return Ok(None) };
        self.count += 1;
        let number = self.count;
        let cut_off = || Fault::new(0, format!("the file ends before the end of record {number}"));
        let start = offset + ENTRY_BYTES;
        if start > self.shp.length() {
            return Err(cut_off());
        }
        let length = length_at(&self.shp, offset + 4)?;
        if start + length > self.shp.length() {
            return Err(cut_off());
        }
        if length > RECORD_BYTES {
            let mebibytes = RECORD_BYTES >> 20;
            return Err(Fault::limit(
                0,
                format!("record {number} is larger than the limit of {mebibytes} MiB"),
            ));
        }
        self.used_bytes += ENTRY_BYTES + length;
        if self.used_bytes > self.shp.length() {
            return Err(Fault::new(0, "the .shx file names records that overlap"));
        }
        Ok(Some(self.shp.bytes(start, length as usize)?))
    }

    fn next_offset(&self) -> Result<Option<u64>, Fault> {
        if let Some(index) = &self.index {
            let entry = HEADER_BYTES + self.count * ENTRY_BYTES;
            return (entry + ENTRY_BYTES <= index.length())
                .then(|| length_at(index, entry))
                .transpose();
        }
        // Padding may follow the stated end, and a writer that was stopped has not stated one.
        let stated = length_at(&self.shp, FILE_LENGTH_AT)?;
        let is_at_end = self.used_bytes == self.shp.length() && stated <= self.used_bytes
            || self.used_bytes == stated && self.count > 0;
        Ok((!is_at_end).then_some(self.used_bytes))
    }
}

/// Lengths and offsets count words of two bytes.
fn length_at(file: &Seekable, offset: u64) -> Result<u64, Fault> {
    let mut bytes = [0; 4];
    file.read_exact_at(&mut bytes, offset)?;
    Ok(2 * u64::from(u32::from_be_bytes(bytes)))
}
