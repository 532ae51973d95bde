//! Opens an input, whatever its format and wherever it is stored.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::UNIX_EPOCH;

use cityconv_driver::{At, Error, Fault, Origin, Probe, Source};
use cityconv_engine::Opened;
use cityconv_io::{ArchiveEntry, Seekable, gunzip, to_utf8};
use xxhash_rust::xxh3::Xxh3;

use crate::formats::Formats;

/// How much of an input is looked at to choose its reader.
const START_BYTES: usize = 4 << 10;
/// How much is looked at to tell a model from other documents.
const HEAD_BYTES: usize = 16 << 10;

/// What opening an input depends on.
pub(crate) struct Opener {
    pub(crate) formats: Formats,
    pub(crate) resource_root: Option<PathBuf>,
}

/// Something that can be opened as a source.
#[derive(Clone)]
pub(crate) struct Input {
    /// Its name in messages and reports.
    pub(crate) path: PathBuf,
    /// Its size as it is stored.
    pub(crate) bytes: u64,
    pub(super) storage: Storage,
    pub(super) opener: Arc<Opener>,
}

#[derive(Clone)]
pub(super) enum Storage {
    File,
    /// What came through a pipe, and cannot be read again.
    Spooled(Seekable),
    Entry(ArchiveEntry),
    /// It has been scanned already.
    Opened(Arc<Opened>),
}

impl cityconv_engine::Input for Input {
    fn open(&self, threads: usize) -> Result<Arc<Opened>, Error> {
        if let Storage::Opened(opened) = &self.storage {
            return Ok(opened.clone());
        }
        let content = self.text(u64::MAX).at(&self.path)?;
        let bytes = content.length();
        let (source, format) = self.open_source(content, threads).at(&self.path)?;
        let entry =
            if let Storage::Entry(entry) = &self.storage { Some(entry.clone()) } else { None };
        let mut origin = Origin::new(&self.path, entry, self.opener.resource_root.clone());
        origin.is_citygml = source.is_citygml();
        Ok(Arc::new(Opened { origin, source, format, stored_bytes: self.bytes, bytes }))
    }
}

impl Input {
    /// An input that needs no second scan.
    pub(crate) fn of_opened(opened: Arc<Opened>, opener: &Arc<Opener>) -> Self {
        let path = opened.origin.path.clone();
        Self {
            path,
            bytes: opened.stored_bytes,
            storage: Storage::Opened(opened),
            opener: opener.clone(),
        }
    }

    /// The file on disk that holds it.
    pub(crate) fn file(&self) -> &Path {
        if let Storage::Entry(entry) = &self.storage { entry.file() } else { &self.path }
    }

    /// A text that changes when the content does, if there is one.
    pub(crate) fn stamp(&self) -> Option<io::Result<String>> {
        match &self.storage {
            Storage::File => Some(stamp_of_file(&self.path)),
            Storage::Spooled(bytes) => Some(stamp_of_content(bytes)),
            Storage::Entry(entry) => Some(stamp_of_entry(entry)),
            Storage::Opened(_) => None,
        }
    }

    /// Whether it is a sound document of another kind, such as a code list. A file that is broken
    /// or cannot be read counts as a model, so that it fails where it is seen.
    pub(super) fn is_other_document(&self) -> bool {
        let Ok(head) = self.head() else { return false };
        let probe = Probe { path: &self.path, head: &head, whole: &|| self.text(u64::MAX) };
        let readers =
            || self.opener.formats.all().iter().filter_map(|format| format.source.as_ref());
        match readers().find(|reader| reader.recognises(&probe)) {
            Some(reader) => reader.is_other_document(&probe),
            None => readers().any(|reader| reader.is_other_document(&probe)),
        }
    }

    fn head(&self) -> io::Result<Vec<u8>> {
        let head = self.unpacked(HEAD_BYTES as u64)?.bytes(0, HEAD_BYTES)?;
        let head = to_utf8(head.into())?;
        head.bytes(0, head.length() as usize)
    }

    fn text(&self, most: u64) -> io::Result<Seekable> {
        to_utf8(self.unpacked(most)?)
    }

    /// At least the first `most` bytes, if there are so many.
    fn unpacked(&self, most: u64) -> io::Result<Seekable> {
        let stored = match &self.storage {
            Storage::Spooled(bytes) => bytes.clone(),
            Storage::Entry(entry) => return entry.zip.open()?.read_gunzipped(&entry.name, most),
            Storage::File | Storage::Opened(_) => Seekable::open(&self.path)?,
        };
        gunzip(stored, most)
    }

    /// The content decides the format, not the name. Returns the name of that too.
    fn open_source(
        &self,
        content: Seekable,
        threads: usize,
    ) -> Result<(Box<dyn Source>, &'static str), Fault> {
        let head = content.bytes(0, START_BYTES)?;
        let probe = Probe { path: &self.path, head: &head, whole: &|| Ok(content.clone()) };
        for format in self.opener.formats.all() {
            if let Some(reader) = &format.source
                && reader.recognises(&probe)
            {
                let source = reader.open(content.clone(), threads)?;
                let name = source.format().unwrap_or(format.name);
                return Ok((source, name));
            }
        }
        let cause = match probe.text_start() {
            [] => "the file is empty",
            [b'<' | b'{', ..] => "this program has no reader for the format of this file",
            _ => "this is not CityGML or CityJSON: it starts with neither < nor {",
        };
        Err(Fault::new(1, cause))
    }
}

/// Reading the content would make a resumed run as slow as the disk.
fn stamp_of_file(path: &Path) -> io::Result<String> {
    let metadata = path.metadata()?;
    let modified = metadata.modified()?.duration_since(UNIX_EPOCH).unwrap_or_default();
    Ok(format!("{} {}", metadata.len(), modified.as_nanos()))
}

fn stamp_of_entry(entry: &ArchiveEntry) -> io::Result<String> {
    let (size, checksum) = entry.zip.open()?.size_and_checksum(&entry.name)?;
    Ok(format!("{size} {checksum}"))
}

fn stamp_of_content(bytes: &Seekable) -> io::Result<String> {
    const BLOCK: usize = 256 << 10;
    let mut hash = Xxh3::new();
    for offset in (0..bytes.length()).step_by(BLOCK) {
        hash.update(&bytes.bytes(offset, BLOCK)?);
    }
    Ok(hash.digest().to_string())
}
