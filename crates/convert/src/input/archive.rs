//! Inputs inside zip archives. A batch may have thousands of those, so few are open at a time.

use std::collections::VecDeque;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use cityconv_io::{Archive, Seekable};

use crate::pipeline::parallel::lock;

const KEPT_OPEN: usize = 16;

/// The archives that were opened last.
#[derive(Clone, Default)]
pub(super) struct Recent(Arc<Mutex<VecDeque<Open>>>);

type Open = (PathBuf, Arc<Archive>);

/// An archive that can be opened again.
pub(super) struct Zip {
    pub(super) path: PathBuf,
    /// Its content, if that came through a pipe.
    pub(super) spooled: Option<Seekable>,
    pub(super) recent: Recent,
}

/// A file in an archive.
#[derive(Clone)]
pub(crate) struct Entry {
    pub(super) zip: Arc<Zip>,
    pub(crate) name: String,
}

impl Zip {
    pub(super) fn open(&self) -> io::Result<Arc<Archive>> {
        let mut recent = lock(&self.recent.0);
        if let Some((_, archive)) = recent.iter().find(|(path, _)| *path == self.path) {
            return Ok(archive.clone());
        }
        let archive = Arc::new(Archive::open(
            &self.spooled.clone().map_or_else(|| Seekable::open(&self.path), Ok)?,
        )?);
        recent.truncate(KEPT_OPEN - 1);
        recent.push_front((self.path.clone(), archive.clone()));
        Ok(archive)
    }
}

impl Entry {
    pub(crate) fn archive(&self) -> io::Result<Arc<Archive>> {
        self.zip.open()
    }

    pub(super) fn archive_path(&self) -> &Path {
        &self.zip.path
    }
}
