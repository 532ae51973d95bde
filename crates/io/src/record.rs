//! What an output was made from, and whether it has reached the disk.
//!
//! The record is an extended attribute of the output's main file. It is set before that gets its
//! name, so it needs no file of its own and no lock between processes. Until the output is synced,
//! the record names the boot of the system that wrote it: only a crash can lose what is in the
//! page cache, and after a crash the boot is another.

use std::path::Path;
use std::sync::LazyLock;
use std::{fs, io};

const ATTRIBUTE: &str = "user.cityconv.source";

/// What tells this boot of this machine from all others, on a system that says so.
static BOOT: LazyLock<Option<String>> = LazyLock::new(|| {
    let id = fs::read_to_string("/proc/sys/kernel/random/boot_id").ok()?;
    Some(id.trim().into())
});

/// The record of one output.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Record {
    /// A hash of the inputs and the options.
    fingerprint: u64,
    /// The boot in which it was written, unless it has been synced since.
    unsynced_in: Option<String>,
}

impl Record {
    pub(crate) fn synced(fingerprint: u64) -> Self {
        Self { fingerprint, unsynced_in: None }
    }

    /// `None` on a system whose boots cannot be told apart.
    pub(crate) fn unsynced(fingerprint: u64) -> Option<Self> {
        Some(Self { fingerprint, unsynced_in: Some(BOOT.clone()?) })
    }

    /// The record of the output that has this main file.
    pub fn of(file: &Path) -> Option<Self> {
        let text = String::from_utf8(read_attribute(file)?).ok()?;
        let mut words = text.split(' ');
        let fingerprint = u64::from_str_radix(words.next()?, 16).ok()?;
        Some(Self { fingerprint, unsynced_in: words.next().map(String::from) })
    }

    /// Whether the output is whole, and was made from what has this fingerprint.
    pub fn vouches_for(&self, fingerprint: u64) -> bool {
        let is_whole = self.unsynced_in.is_none() || self.unsynced_in == *BOOT;
        is_whole && self.fingerprint == fingerprint
    }

    pub(crate) fn attach(&self, file: &Path) -> io::Result<()> {
        let mut text = format!("{:016x}", self.fingerprint);
        if let Some(boot) = &self.unsynced_in {
            text += " ";
            text += boot;
        }
        write_attribute(file, text.as_bytes())
    }

    /// Notes how the sync of an output has ended, unless another output has taken its name.
    pub(crate) fn settle(&self, file: &Path, is_synced: bool) {
        if Self::of(file).as_ref() != Some(self) {
            return;
        }
        let unsynced_in = if is_synced { None } else { Some("failed".into()) };
        // A record that stays as it is costs at most one more conversion.
        let _ = Self { fingerprint: self.fingerprint, unsynced_in }.attach(file);
    }
}

#[cfg(unix)]
fn read_attribute(file: &Path) -> Option<Vec<u8>> {
    xattr::get_deref(file, ATTRIBUTE).ok()?
}

#[cfg(unix)]
fn write_attribute(file: &Path, bytes: &[u8]) -> io::Result<()> {
    xattr::set(file, ATTRIBUTE, bytes)
}

#[cfg(windows)]
fn read_attribute(file: &Path) -> Option<Vec<u8>> {
    fs::read(data_stream(file)).ok()
}

#[cfg(windows)]
fn write_attribute(file: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::write(data_stream(file), bytes)
}

/// NTFS has alternate data streams in the place of extended attributes.
#[cfg(windows)]
fn data_stream(file: &Path) -> std::ffi::OsString {
    let mut name = file.as_os_str().to_owned();
    name.push(format!(":{ATTRIBUTE}"));
    name
}
