//! Output that appears whole or not at all.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::TempDir;

/// A hidden folder in which the files of one output are written, beside their final place.
/// Dropping it without [`Staging::commit`] removes them.
#[derive(Debug)]
pub struct Staging {
    folder: PathBuf,
    scratch: TempDir,
    /// The files in the order in which they were created, relative to the folder.
    files: Mutex<Vec<PathBuf>>,
}

impl Staging {
    /// What the names of the hidden folders start with.
    pub const PREFIX: &str = ".cityconv-partial-";

    /// Prepares to write into a folder, which is created if need be.
    pub fn new(folder: &Path) -> io::Result<Self> {
        let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
        fs::create_dir_all(folder)?;
        let scratch = tempfile::Builder::new().prefix(Self::PREFIX).tempdir_in(folder)?;
        Ok(Self { folder: folder.into(), scratch, files: Mutex::default() })
    }

    /// The folder that the files will end up in.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Creates a file. The name is relative, and may have folders in it.
    pub fn create(&self, name: impl AsRef<Path>) -> io::Result<File> {
        let (name, path) = (name.as_ref(), self.staged(name.as_ref()));
        if name.components().count() > 1 {
            fs::create_dir_all(path.parent().unwrap_or(&path))?;
        }
        let file = File::options().read(true).write(true).create_new(true).open(path)?;
        self.files.lock().unwrap_or_else(PoisonError::into_inner).push(name.into());
        Ok(file)
    }

    /// Where a file is until the commit.
    pub fn staged(&self, name: &Path) -> PathBuf {
        self.scratch.path().join(name)
    }

    /// The names of the files so far.
    pub fn files(&self) -> Vec<PathBuf> {
        self.files.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Moves the files to their final names. `main` goes last, so that whoever finds it finds the
    /// others too.
    pub fn commit(&self, main: &Path) -> io::Result<()> {
        let mut files = self.files();
        files.sort_by_key(|name| name == main);
        for name in files {
            let path = self.folder.join(&name);
            if name.components().count() > 1 {
                fs::create_dir_all(path.parent().unwrap_or(&path))?;
            }
            fs::rename(self.staged(&name), path)?;
        }
        Ok(())
    }
}
