//! Inputs inside zip archives. A batch may have thousands of those, so few are open at a time.

use std::collections::VecDeque;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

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

/// An archive that can be opened again.
pub struct Zip {
    /// Its file, or its name in messages.
    pub path: PathBuf,
    /// Its content, if that came through a pipe.
    pub spooled: Option<Seekable>,
    /// Where it may be open already.
    pub recent: RecentArchives,
}

impl Zip {
    /// Opens it, unless it was among the last that were opened.
    pub fn open(&self) -> io::Result<Arc<Archive>> {
        let mut recent = lock(&self.recent.0);
        if let Some(open) = recent.iter().find(|open| open.path == self.path) {
            return Ok(open.archive.clone());
        }
        let bytes = match &self.spooled {
            Some(bytes) => bytes.clone(),
            None => Seekable::open(&self.path)?,
        };
        let archive = Arc::new(Archive::open(&bytes)?);
        recent.truncate(KEPT_OPEN - 1);
        recent.push_front(OpenArchive { path: self.path.clone(), archive: archive.clone() });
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
        &self.zip.path
    }
}
