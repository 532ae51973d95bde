//! Inputs inside zip archives. A batch may have thousands of those, so few are open at a time.

use std::collections::VecDeque;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::limits::ARCHIVE_DEPTH;
use crate::parallel::lock;
use crate::{Archive, Seekable};

const KEPT_OPEN: usize = 16;

/// The archives that were opened last. Clones share them.
#[derive(Clone, Default)]
pub struct RecentArchives(Arc<Mutex<VecDeque<OpenArchive>>>);

struct OpenArchive {
    path: PathBuf,
    archive: Arc<Archive>,
}

impl RecentArchives {
    fn find(&self, path: &Path) -> Option<Arc<Archive>> {
        let mut recent = lock(&self.0);
        let position = recent.iter().position(|open| open.path == path)?;
        // An outer archive stays open while the many inside it come and go.
        let open = recent.remove(position)?;
        let archive = open.archive.clone();
        recent.push_front(open);
        Some(archive)
    }

    fn add(&self, path: &Path, archive: Arc<Archive>) {
        let mut recent = lock(&self.0);
        recent.retain(|open| open.path != path);
        recent.truncate(KEPT_OPEN - 1);
        recent.push_front(OpenArchive { path: path.into(), archive });
    }
}

/// An archive that can be opened again.
pub struct Zip {
    /// Its file, or its name in messages.
    path: PathBuf,
    storage: Storage,
    /// 1 for an archive that lies in no other.
    depth: usize,
    /// Where it may be open already.
    recent: RecentArchives,
}

enum Storage {
    File,
    Spooled(Seekable),
    Entry(ArchiveEntry),
}

impl Zip {
    /// The archive in a file, or with the `spooled` content that came through a pipe.
    pub fn new(path: &Path, spooled: Option<Seekable>, recent: RecentArchives) -> Self {
        let storage = spooled.map_or(Storage::File, Storage::Spooled);
        Self { path: path.into(), storage, depth: 1, recent }
    }

    /// The archive that is a file in another.
    pub fn nested(entry: ArchiveEntry) -> io::Result<Self> {
        let depth = entry.zip.depth + 1;
        if depth > ARCHIVE_DEPTH {
            let cause = format!("archives are nested beyond the limit of {ARCHIVE_DEPTH} levels");
            return Err(io::Error::new(io::ErrorKind::QuotaExceeded, cause));
        }
        let path = entry.zip.path.join(&entry.name);
        let recent = entry.zip.recent.clone();
        Ok(Self { path, storage: Storage::Entry(entry), depth, recent })
    }

    /// Its name in messages.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Opens it, unless it was among the last that were opened.
    pub fn open(&self) -> io::Result<Arc<Archive>> {
        if let Some(archive) = self.recent.find(&self.path) {
            return Ok(archive);
        }
        let archive = Arc::new(match &self.storage {
            Storage::File => Archive::open(&Seekable::open(&self.path)?)?,
            Storage::Spooled(bytes) => Archive::open(bytes)?,
            Storage::Entry(entry) => entry.zip.open()?.open_nested(&entry.name)?,
        });
        self.recent.add(&self.path, archive.clone());
        Ok(archive)
    }
}

/// A file in an archive.
#[derive(Clone)]
pub struct ArchiveEntry {
    /// The archive.
    pub zip: Arc<Zip>,
    /// The name of the file in it.
    pub name: String,
}

impl ArchiveEntry {
    /// The file on disk that holds it.
    pub fn file(&self) -> &Path {
        match &self.zip.storage {
            Storage::Entry(outer) => outer.file(),
            Storage::File | Storage::Spooled(_) => &self.zip.path,
        }
    }
}
