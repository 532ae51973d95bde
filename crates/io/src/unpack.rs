//! Reads gzip files and zip archives, within a limit on how much they may grow.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, BufReader, Read};

use zip::ZipArchive;

use crate::gzip::Gunzip;
use crate::limits::{UNPACKED_ALWAYS_BYTES, UNPACKED_GROWTH};
use crate::{Seekable, SeekableReader, spool};

/// Whether the bytes start like a zip archive.
pub fn is_zip(bytes: &Seekable) -> io::Result<bool> {
    Ok(matches!(bytes.bytes(0, 4)?[..], [b'P', b'K', 3, 4] | [b'P', b'K', 5, 6]))
}

/// The first `most` bytes of the content if this is a gzip file; otherwise all of itself.
pub fn gunzip(packed: Seekable, most: u64) -> io::Result<Seekable> {
    if packed.bytes(0, 2)? != [0x1f, 0x8b] {
        return Ok(packed);
    }
    let stream = Gunzip::new(BufReader::with_capacity(32 << 10, packed.reader()));
    unpack(stream, packed.length(), most)
}

fn unpack(stream: impl Read, packed_bytes: u64, most: u64) -> io::Result<Seekable> {
    let limit = packed_bytes.saturating_mul(UNPACKED_GROWTH).max(UNPACKED_ALWAYS_BYTES);
    let stream = BufReader::with_capacity(
        most.min(256 << 10) as usize,
        stream.take(most.min(limit.saturating_add(1))),
    );
    match spool(stream) {
        Ok(source) if source.length() <= limit => Ok(source),
        Ok(_) => Err(io::Error::new(
            io::ErrorKind::QuotaExceeded,
            format!(
                "it unpacks to more than the limit of {UNPACKED_GROWTH} times its size; unpack it first if you trust it"
            ),
        )),
        Err(error) => Err(io::Error::new(error.kind(), format!("unpacking: {error}"))),
    }
}

/// A zip archive that many threads read.
#[derive(Debug)]
pub struct Archive {
    zip: ZipArchive<SeekableReader>,
    /// The index and the packed size of each file.
    files: BTreeMap<String, (usize, u64)>,
    by_lower_case: HashMap<String, String>,
}

impl Archive {
    /// Reads the list of files.
    pub fn open(source: &Seekable) -> io::Result<Self> {
        let mut zip = ZipArchive::new(source.reader())?;
        let mut files = BTreeMap::new();
        let mut total = 0u64;
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index)?;
            total = total.saturating_add(entry.compressed_size());
            if !entry.is_dir() && !entry.is_symlink() {
                let name = confined(&entry.name()?);
                let name =
                    if files.contains_key(&name) { format!("copy-{index}/{name}") } else { name };
                files.insert(name, (index, entry.compressed_size()));
            }
        }
        if total > source.length() {
            return Err(io::Error::other(
                "the entries of the archive overlap, so it could unpack to any size",
            ));
        }
        let by_lower_case =
            files.keys().rev().map(|name| (name.to_lowercase(), name.clone())).collect();
        Ok(Self { zip, files, by_lower_case })
    }

    /// The name and the packed size of each file, in order. No name leads out of a folder.
    pub fn files(&self) -> impl Iterator<Item = (&str, u64)> {
        self.files.iter().map(|(name, &(_, bytes))| (name.as_str(), bytes))
    }

    /// The file with this name, or else with this name in another letter case.
    pub fn find(&self, name: &str) -> Option<&str> {
        let exact = self.files.get_key_value(name).map(|(name, _)| name);
        exact.or_else(|| self.by_lower_case.get(&name.to_lowercase())).map(String::as_str)
    }

    /// The first `most` bytes of a file.
    pub fn read(&self, name: &str, most: u64) -> io::Result<Seekable> {
        let &(index, bytes) = self.files.get(name).ok_or(io::ErrorKind::NotFound)?;
        unpack(self.zip.clone().by_index(index)?, bytes, most)
    }
}

/// The name without the steps that would make it absolute or lead upward.
fn confined(name: &str) -> String {
    let steps = name.split(['/', '\\']).filter(|step| !matches!(*step, "" | "." | ".."));
    steps.collect::<Vec<_>>().join("/").replace([':', '\0'], "_")
}
