//! Where the files of one output go, and how they are packed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::parallel::{self, lock};
use crate::{Committed, Record, Staging, pack};

/// The name that stands for standard input or output.
pub const STANDARD_STREAM: &str = "-";

/// What happens to the files of an output once they are written.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Packing {
    /// They stay as they are.
    None,
    /// The main file is compressed; the others lie beside it.
    Gzip,
    /// All files are in one archive.
    Zip,
    /// The main file goes to standard output, a pipe or a device, and there are no others.
    Stream,
}

impl Packing {
    /// The packing that a name asks for.
    pub fn of(path: &Path) -> Self {
        if path == Path::new(STANDARD_STREAM) {
            return Self::Stream;
        }
        match path.extension() {
            Some(extension) if extension.eq_ignore_ascii_case("gz") => Self::Gzip,
            Some(extension) if extension.eq_ignore_ascii_case("zip") => Self::Zip,
            _ => Self::None,
        }
    }

    /// The path without the extension that stands for the packing.
    pub fn strip(path: &Path) -> PathBuf {
        if Self::of(path) == Self::None { path.into() } else { path.with_extension("") }
    }
}

/// The names of one output.
#[derive(Clone, Debug)]
pub struct OutputPlace {
    /// The file, the folder or the stream, as the user knows it.
    pub path: PathBuf,
    /// The folder that gets the main file, or the archive.
    pub folder: PathBuf,
    /// The name of the main file, in that folder or in the archive.
    pub main_name: PathBuf,
    /// How the files are packed.
    pub packing: Packing,
    /// Whether existing files may be replaced.
    pub replaces: bool,
}

impl OutputPlace {
    /// A stream with this name. Its bytes wait in the folder for temporary files.
    pub fn stream(path: &Path) -> Self {
        Self {
            path: path.into(),
            folder: std::env::temp_dir(),
            main_name: "output".into(),
            packing: Packing::Stream,
            replaces: false,
        }
    }

    /// The file that appears last, and so shows that the output is complete.
    pub fn last_file(&self) -> Option<PathBuf> {
        match self.packing {
            Packing::Stream => None,
            Packing::Zip => Some(self.path.clone()),
            Packing::None | Packing::Gzip => Some(self.folder.join(&self.main_name)),
        }
    }

    /// What the names of side files start with.
    pub fn stem(&self) -> String {
        self.main_name.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }
}

/// An output while it is written. Nothing is made on disk until a file is asked for.
pub struct Destination {
    place: OutputPlace,
    folders: Mutex<Option<Folders>>,
}

#[derive(Clone)]
struct Folders {
    /// Where the files are written.
    files: Arc<Staging>,
    /// Where what gets a final name is written: the same, unless the files go into an archive.
    outer: Arc<Staging>,
}

impl Destination {
    /// Prepares to write to a place.
    pub fn new(place: OutputPlace) -> Self {
        Self { place, folders: Mutex::default() }
    }

    /// Where it will be.
    pub fn place(&self) -> &OutputPlace {
        &self.place
    }

    /// The hidden folder in which its files are written.
    pub fn files(&self) -> io::Result<Arc<Staging>> {
        Ok(self.folders()?.files)
    }

    fn folders(&self) -> io::Result<Folders> {
        let mut folders = lock(&self.folders);
        if let Some(folders) = &*folders {
            return Ok(folders.clone());
        }
        if self.place.last_file().is_some_and(|file| file.is_dir() || file.file_name().is_none()) {
            return Err(io::Error::other("this is a folder, not a file"));
        }
        let outer = Arc::new(Staging::new(&self.place.folder)?);
        let files = match self.place.packing {
            Packing::Zip => Arc::new(Staging::new(&outer.staged("content".as_ref()))?),
            _ => outer.clone(),
        };
        Ok(folders.insert(Folders { files, outer }).clone())
    }

    /// Writes the main file to `out`, instead of giving it a name.
    pub fn copy_to(self, out: &mut dyn Write) -> io::Result<()> {
        let mut file = File::open(self.files()?.staged(&self.place.main_name))?;
        io::copy(&mut file, out)?;
        out.flush()
    }

    /// Compresses the main file if the place asks for that, for an output whose files are taken
    /// over by another instead of being committed.
    pub fn pack(&self, threads: usize) -> io::Result<()> {
        if self.place.packing != Packing::Gzip {
            return Ok(());
        }
        gzip_in_place(&*self.files()?, &self.place.main_name, threads)
    }

    /// Packs the files, and gives them their final names. `old_files` lists the files of an output
    /// that this one replaces; those that it has no counterpart of are removed.
    pub fn commit(
        self,
        threads: usize,
        old_files: impl FnOnce() -> Vec<PathBuf>,
    ) -> io::Result<()> {
        self.commit_recorded(threads, old_files, None).map(drop)
    }

    /// The same, with a [`Record`] of what the output was made from. Returns the output if it is
    /// still to be synced.
    pub fn commit_recorded(
        self,
        threads: usize,
        old_files: impl FnOnce() -> Vec<PathBuf>,
        fingerprint: Option<u64>,
    ) -> io::Result<Option<Committed>> {
        let Folders { files, outer } = self.folders()?;
        let OutputPlace { path, mut main_name, packing, replaces, .. } = self.place.clone();
        match packing {
            Packing::Stream if path == Path::new(STANDARD_STREAM) => {
                return self.copy_to(&mut io::stdout().lock()).map(|()| None);
            }
            Packing::Stream => {
                return self.copy_to(&mut File::options().write(true).open(&path)?).map(|()| None);
            }
            Packing::Zip => {
                main_name = path.file_name().unwrap_or_default().into();
                pack::zip(&files, outer.create(&main_name)?)?;
            }
            Packing::Gzip => gzip_in_place(&files, &main_name, threads)?,
            Packing::None => {}
        }
        let record = match fingerprint {
            Some(fingerprint) => record_or_sync(&outer, &main_name, fingerprint)?,
            None => None,
        };
        let main = outer.folder().join(&main_name);
        if packing == Packing::None && replaces && main.exists() {
            replace(&outer, &main_name, old_files())?;
        } else {
            outer.commit(&main_name, replaces)?;
        }
        let files = outer.files().iter().map(|name| outer.folder().join(name)).collect();
        Ok(record.map(|record| Committed { main, files, record }))
    }
}

/// Gives the main file a record which says that the output is not synced, and returns that. Where
/// none can say so, the name alone must vouch for the output, which is therefore synced now.
fn record_or_sync(
    files: &Staging,
    main_name: &Path,
    fingerprint: u64,
) -> io::Result<Option<Record>> {
    let main = files.staged(main_name);
    if let Some(record) = Record::unsynced(fingerprint)
        && record.attach(&main).is_ok()
    {
        return Ok(Some(record));
    }
    // Not every file system has extended attributes.
    let _ = Record::synced(fingerprint).attach(&main);
    files.sync().map(|()| None)
}

fn gzip_in_place(files: &Staging, name: &Path, threads: usize) -> io::Result<()> {
    let plain = files.take(name)?;
    let mut packed = files.create(name)?;
    let blocks = pack::gzip_blocks(&plain).map(|block| (block.clone(), block.end - block.start));
    let compress = |block| pack::gzip(&plain, block);
    parallel::in_order(threads, blocks, compress, |bytes| packed.write_all(&bytes?))
}

fn replace(files: &Staging, main_name: &Path, mut old: Vec<PathBuf>) -> io::Result<()> {
    let new: std::collections::HashSet<PathBuf> = files.files().into_iter().collect();
    old.retain(|name| !new.contains(name) && files.folder().join(name).is_file());
    files.commit(main_name, true)?;
    for name in old {
        fs::remove_file(files.folder().join(name))?;
    }
    Ok(())
}
