//! Output that appears whole or not at all.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::Duration;

use crate::Seekable;
use crate::parallel::lock;
use crate::syncer::sync_files;

/// The hidden folders that this process has.
static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
/// Whether the process is about to exit. It is held while files are made or moved.
static IS_ABANDONED: RwLock<bool> = RwLock::new(false);

thread_local! {
/// Whether this thread is inside [`Staging::reusing`].
static IS_REUSING: Cell<bool> = const { Cell::new(false) };
/// The hidden folder that the last commit on this thread has left empty.
static SPARE: RefCell<Option<Arc<Scratch>>> = const { RefCell::new(None) };
}

/// The file that is locked instead of its folder on Windows, which cannot lock a folder.
const CLAIM_FILE: &str = ".cityconv-claim";

/// A hidden folder in which the files of one output are written, beside their final place.
/// Dropping it without [`Staging::commit`] removes them.
#[derive(Debug)]
pub struct Staging {
    scratch: Arc<Scratch>,
    /// The files in the order in which they were created, relative to the folder.
    files: Mutex<Vec<PathBuf>>,
    /// Whether a commit has left the hidden folder empty.
    is_emptied: AtomicBool,
}

/// The hidden folder itself, which may serve several outputs in turn.
#[derive(Debug)]
struct Scratch {
    /// The folder that it is in.
    folder: PathBuf,
    path: PathBuf,
    /// Tells other processes that the folder is in use. The system lets go of it even on `kill -9`.
    claim: Option<File>,
}

impl Staging {
    /// What the names of the hidden folders start with.
    const PREFIX: &str = ".cityconv-partial-";

    /// Prepares to write into a folder, which is created if need be.
    pub fn new(folder: &Path) -> io::Result<Self> {
        let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
        let scratch = match SPARE.take() {
            Some(spare) if spare.folder == folder => spare,
            _ => Arc::new(Scratch::new(folder)?),
        };
        Ok(Self { scratch, files: Mutex::default(), is_emptied: AtomicBool::new(false) })
    }

    /// Lets the outputs that `work` writes on this thread use one hidden folder in turn. To make
    /// and remove a folder takes longer than to write a small file.
    pub fn reusing<T>(work: impl FnOnce() -> T) -> T {
        struct End;
        impl Drop for End {
            fn drop(&mut self) {
                IS_REUSING.set(false);
                drop(SPARE.take());
            }
        }
        let _end = End;
        IS_REUSING.set(true);
        work()
    }

    /// Removes all hidden folders of this process, once the commits in progress are complete. No
    /// file can be created or committed after this.
    pub fn abandon_all() {
        *IS_ABANDONED.write().unwrap_or_else(PoisonError::into_inner) = true;
        for scratch in lock(&LIVE).iter() {
            drop(fs::remove_dir_all(scratch));
        }
    }

    /// Removes the hidden folders in a folder that no running process has.
    pub fn remove_abandoned(folder: &Path) {
        let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
        for scratch in entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(Self::PREFIX))
            .map(|entry| entry.path())
        {
            // One that is new and empty may be about to be claimed.
            let age = scratch
                .metadata()
                .and_then(|scratch| scratch.modified())
                .ok()
                .and_then(|time| time.elapsed().ok());
            let mut files = fs::read_dir(&scratch).into_iter().flatten().flatten();
            let was_claimed = age > Some(Duration::from_secs(60))
                || files.any(|file| file.file_name() != CLAIM_FILE);
            drop(files);
            if was_claimed && claim(&scratch).is_some() {
                drop(fs::remove_dir_all(&scratch));
            }
        }
    }

    /// The folder that the files will end up in.
    pub fn folder(&self) -> &Path {
        &self.scratch.folder
    }

    /// Creates a file. The name is relative, and may have folders in it.
    pub fn create(&self, name: impl AsRef<Path>) -> io::Result<File> {
        let name = name.as_ref();
        let path = self.staged(name);
        unless_abandoned(|| {
            if name.components().count() > 1 {
                fs::create_dir_all(path.parent().unwrap_or(&path))?;
            }
            let file = File::options().read(true).write(true).create_new(true).open(&path)?;
            lock(&self.files).push(name.into());
            Ok(file)
        })
    }

    /// Takes a file out again, so that its name is free.
    pub fn take(&self, name: &Path) -> io::Result<Seekable> {
        // On Windows, a file that is removed may keep its name for as long as it is open.
        let aside = tempfile::NamedTempFile::new_in(&self.scratch.path)?.into_temp_path();
        fs::rename(self.staged(name), &aside)?;
        lock(&self.files).retain(|other| other != name);
        Seekable::open(&aside)
    }

    /// Takes over the files of another, into the folder `inner`, which may be empty. A file that
    /// both have must be the same in both.
    pub fn absorb(&self, other: &Self, inner: &Path) -> io::Result<()> {
        for name in other.files() {
            let source = other.staged(&name);
            let name = inner.join(name);
            let path = self.staged(&name);
            if !path.exists() {
                unless_abandoned(|| {
                    fs::create_dir_all(path.parent().unwrap_or(&path))?;
                    fs::rename(&source, &path)
                })?;
                lock(&self.files).push(name);
            } else if !Seekable::open(&path)?.has_same_bytes(&Seekable::open(&source)?)? {
                return Err(io::Error::other(format!("two files are called {}", name.display())));
            }
        }
        Ok(())
    }

    /// Where a file is until the commit.
    pub fn staged(&self, name: &Path) -> PathBuf {
        self.scratch.path.join(name)
    }

    /// The names of the files so far.
    pub fn files(&self) -> Vec<PathBuf> {
        lock(&self.files).clone()
    }

    /// Waits until the files so far are on the disk.
    pub fn sync(&self) -> io::Result<()> {
        sync_files(&Vec::from_iter(self.files().iter().map(|name| self.staged(name))))
    }

    /// Moves the files to their final names. `main` goes last, so that whoever finds it finds the
    /// others too. Unless `replaces` is set, nothing is moved if a different file has one of the names.
    pub fn commit(&self, main: &Path, replaces: bool) -> io::Result<()> {
        let mut files = self.files();
        files.sort_by_key(|name| name == main);
        let new_folders = self.new_folders(&files, main);
        let (nested, files): (Vec<_>, Vec<_>) = files
            .iter()
            .partition(|name| top_folder(name).is_some_and(|top| new_folders.contains(top)));
        for name in &files {
            self.make_room(name, replaces)?;
        }
        unless_abandoned(|| {
            // The old main file must never be found with the new side files.
            if replaces && nested.len() + files.len() > 1 && self.folder().join(main).is_file() {
                fs::remove_file(self.folder().join(main))
                    .map_err(|error| if_in_use(error, main))?;
            }
            let mut is_emptied = files.iter().all(|name| top_folder(name).is_none());
            for folder in new_folders {
                // Another output may have made a folder of this name since.
                if self.move_out(folder).is_err() {
                    is_emptied = false;
                    for name in nested.iter().filter(|name| name.starts_with(folder)) {
                        self.make_room(name, replaces)?;
                        self.move_out(name)?;
                    }
                }
            }
            for name in &files {
                self.move_out(name)?;
            }
            self.is_emptied.store(is_emptied, Ordering::Relaxed);
            Ok(())
        })
    }

    /// The folders of side files whose names are free, so that they can be moved as a whole.
    fn new_folders<'a>(&self, files: &'a [PathBuf], main: &Path) -> BTreeSet<&'a Path> {
        let mut folders = BTreeSet::from_iter(files.iter().filter_map(|name| top_folder(name)));
        folders.retain(|folder| {
            !main.starts_with(folder) && self.folder().join(folder).symlink_metadata().is_err()
        });
        folders
    }

    fn move_out(&self, name: &Path) -> io::Result<()> {
        fs::rename(self.staged(name), self.folder().join(name))
            .map_err(|error| if_in_use(error, name))
    }

    fn make_room(&self, name: &Path, replaces: bool) -> io::Result<()> {
        let path = self.folder().join(name);
        let Ok(existing) = path.metadata() else {
            if name.components().count() > 1 {
                fs::create_dir_all(path.parent().unwrap_or(&path))?;
            }
            return Ok(());
        };
        if !existing.is_file() {
            let cause = format!("{} is in the way, and is no plain file", name.display());
            return Err(io::Error::new(io::ErrorKind::IsADirectory, cause));
        }
        if replaces
            || Seekable::open(&path)?.has_same_bytes(&Seekable::open(&self.staged(name))?)?
        {
            return Ok(());
        }
        let cause = format!("{} exists already", name.display());
        Err(io::Error::new(io::ErrorKind::AlreadyExists, cause))
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        if *self.is_emptied.get_mut() && IS_REUSING.get() {
            drop(SPARE.replace(Some(self.scratch.clone())));
        }
    }
}

impl Scratch {
    fn new(folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        unless_abandoned(|| {
            let path = tempfile::Builder::new().prefix(Staging::PREFIX).tempdir_in(folder)?.keep();
            lock(&LIVE).push(path.clone());
            Ok(Self { folder: folder.into(), claim: claim(&path), path })
        })
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        if cfg!(windows) {
            // An open file may keep its folder from being removed.
            drop(self.claim.take());
        }
        let remove = || fs::remove_dir(&self.path).or_else(|_| fs::remove_dir_all(&self.path));
        drop(unless_abandoned(remove));
        lock(&LIVE).retain(|path| *path != self.path);
    }
}

/// The first folder in a name, if it has one.
fn top_folder(name: &Path) -> Option<&Path> {
    let mut steps = name.iter();
    let first = steps.next()?;
    steps.next().map(|_| Path::new(first))
}

fn unless_abandoned<T>(work: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    let is_abandoned = IS_ABANDONED.read().unwrap_or_else(PoisonError::into_inner);
    if *is_abandoned { Err(io::Error::other("the run was interrupted")) } else { work() }
}

fn claim(folder: &Path) -> Option<File> {
    let file = if cfg!(windows) {
        File::options().write(true).create(true).truncate(false).open(folder.join(CLAIM_FILE))
    } else {
        File::open(folder)
    };
    file.ok().filter(|file| file.try_lock().is_ok())
}

/// Windows does not replace a file that a program such as QGIS has open, and does not say which.
fn if_in_use(error: io::Error, name: &Path) -> io::Error {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    if !cfg!(windows) || !matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION)) {
        return error;
    }
    let cause = format!("{} may be open in another program: {error}", name.display());
    io::Error::new(error.kind(), cause)
}
