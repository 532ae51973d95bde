//! Reads gzip files and zip archives, within a limit on how much they may grow.
//!
//! Layers of packing must not multiply that limit. So an archive has an allowance, which it shares
//! out among its files by their sizes, and an archive inside it has only its share to pass on.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, BufReader, Read};

use zip::ZipArchive;

use crate::gzip::Gunzip;
use crate::limits::{UNPACKED_ALWAYS_BYTES, UNPACKED_GROWTH};
use crate::{Seekable, SeekableReader, portable_name, spool};

/// Whether the bytes start like a zip archive.
pub fn is_zip(bytes: &Seekable) -> io::Result<bool> {
    Ok(matches!(bytes.bytes(0, 4)?[..], [b'P', b'K', 3, 4] | [b'P', b'K', 5, 6]))
}

/// The first `most` bytes of the content if this is a gzip file; otherwise all of itself.
pub fn gunzip(packed: Seekable, most: u64) -> io::Result<Seekable> {
    let limit = unpacked_limit(packed.length());
    gunzip_within(packed, limit, most)
}

fn gunzip_within(packed: Seekable, limit: u64, most: u64) -> io::Result<Seekable> {
    if packed.bytes(0, 2)? != [0x1f, 0x8b] {
        return Ok(packed);
    }
    let stream = Gunzip::new(BufReader::with_capacity(32 << 10, packed.reader()));
    unpack(stream, limit, most)
}

fn unpacked_limit(packed_bytes: u64) -> u64 {
    packed_bytes.saturating_mul(UNPACKED_GROWTH).max(UNPACKED_ALWAYS_BYTES)
}

fn too_large() -> io::Error {
    let cause = format!(
        "it unpacks to more than the limit of {UNPACKED_GROWTH} times its size; unpack it first if you trust it"
    );
    io::Error::new(io::ErrorKind::QuotaExceeded, cause)
}

fn unpack(stream: impl Read, limit: u64, most: u64) -> io::Result<Seekable> {
    let stream = BufReader::with_capacity(
        most.min(256 << 10) as usize,
        stream.take(most.min(limit.saturating_add(1))),
    );
    match spool(stream) {
        Ok(source) if source.length() <= limit => Ok(source),
        Ok(_) => Err(too_large()),
        Err(error) => Err(io::Error::new(error.kind(), format!("unpacking: {error}"))),
    }
}

/// A zip archive that many threads read.
#[derive(Debug)]
pub struct Archive {
    zip: ZipArchive<SeekableReader>,
    files: BTreeMap<String, Entry>,
    by_lower_case: HashMap<String, String>,
    /// What all files together may come to, once the archives among them are unpacked too.
    allowance: u64,
    packed_bytes: u64,
    /// The sum of the sizes that the files claim to have.
    stated_bytes: u64,
    is_nested: bool,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    index: usize,
    packed_bytes: u64,
    stated_bytes: u64,
    checksum: u32,
}

impl Archive {
    /// Reads the list of files.
    pub fn open(source: &Seekable) -> io::Result<Self> {
        let mut zip = ZipArchive::new(source.reader())?;
        let mut files = BTreeMap::new();
        let mut total = 0u64;
        let mut stated_bytes = 0u64;
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index)?;
            total = total.saturating_add(entry.compressed_size());
            if !entry.is_dir() && !entry.is_symlink() {
                let name = confined(&entry.name()?);
                let name =
                    if files.contains_key(&name) { format!("copy-{index}/{name}") } else { name };
                stated_bytes = stated_bytes.saturating_add(entry.size());
                let file = Entry {
                    index,
                    packed_bytes: entry.compressed_size(),
                    stated_bytes: entry.size(),
                    checksum: entry.crc32(),
                };
                files.insert(name, file);
            }
        }
        if total > source.length() {
            return Err(io::Error::other(
                "the entries of the archive overlap, so it could unpack to any size",
            ));
        }
        let by_lower_case =
            files.keys().rev().map(|name| (name.to_lowercase(), name.clone())).collect();
        let allowance = unpacked_limit(source.length());
        Ok(Self {
            zip,
            files,
            by_lower_case,
            allowance,
            packed_bytes: total,
            stated_bytes,
            is_nested: false,
        })
    }

    /// Opens a file that is an archive itself.
    pub(crate) fn open_nested(&self, name: &str) -> io::Result<Self> {
        let entry = self.entry(name)?;
        let allowance = self.share_of(entry);
        let bytes = unpack(self.zip.clone().by_index(entry.index)?, allowance, u64::MAX)?;
        let nested = Self { allowance, is_nested: true, ..Self::open(&bytes)? };
        if nested.stated_bytes > allowance {
            return Err(too_large());
        }
        Ok(nested)
    }

    /// The name and the packed size of each file, in order. No name leads out of a folder.
    pub fn files(&self) -> impl Iterator<Item = (&str, u64)> {
        self.files.iter().map(|(name, entry)| (name.as_str(), entry.packed_bytes))
    }

    /// The file with this name, or else with this name in another letter case.
    pub fn find(&self, name: &str) -> Option<&str> {
        let name = confined(name);
        let exact = self.files.get_key_value(&name).map(|(name, _)| name);
        exact.or_else(|| self.by_lower_case.get(&name.to_lowercase())).map(String::as_str)
    }

    /// The first `most` bytes of a file.
    pub fn read(&self, name: &str, most: u64) -> io::Result<Seekable> {
        let entry = self.entry(name)?;
        unpack(self.zip.clone().by_index(entry.index)?, self.limit_of(entry), most)
    }

    /// The same, but of the content if the file is a gzip file.
    pub fn read_gunzipped(&self, name: &str, most: u64) -> io::Result<Seekable> {
        gunzip_within(self.read(name, most)?, self.limit_of(self.entry(name)?), most)
    }

    /// The size and the CRC-32 of a file, as the archive states them.
    pub fn size_and_checksum(&self, name: &str) -> io::Result<(u64, u32)> {
        self.entry(name).map(|entry| (entry.stated_bytes, entry.checksum))
    }

    fn entry(&self, name: &str) -> io::Result<Entry> {
        Ok(*self.files.get(name).ok_or(io::ErrorKind::NotFound)?)
    }

    fn limit_of(&self, entry: Entry) -> u64 {
        if self.is_nested { self.share_of(entry) } else { unpacked_limit(entry.packed_bytes) }
    }

    /// The stated sizes of a nested archive fit its allowance, so by those each file gets enough.
    fn share_of(&self, entry: Entry) -> u64 {
        let (part, whole) = if self.is_nested {
            (entry.stated_bytes, self.stated_bytes)
        } else {
            (entry.packed_bytes, self.packed_bytes)
        };
        (u128::from(self.allowance) * u128::from(part) / u128::from(whole.max(1))) as u64
    }
}

/// The name without the steps that would make it absolute or lead upward. Outputs are named
/// after it, so each step is one that every system can have.
fn confined(name: &str) -> String {
    let steps = name.split(['/', '\\']).filter(|step| !matches!(*step, "" | "." | ".."));
    Vec::from_iter(steps.map(|step| portable_name(&step.replace([':', '\0'], "_")))).join("/")
}
