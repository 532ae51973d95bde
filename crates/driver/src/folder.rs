//! Finds the file behind a reference, within the bounds of the dataset.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::{fs, io};

use cityconv_io::{Archive, ArchiveEntry, Packing, Seekable};
use cityconv_model::lexical;
use percent_encoding::percent_decode_str;

/// PLATEAU keeps its models below a folder of this name, and its code lists beside that.
const MODELS_FOLDER: &str = "udx";

/// The input that a member comes from.
#[derive(Clone)]
#[non_exhaustive]
pub struct Origin {
    /// Its name in messages and reports.
    pub path: PathBuf,
    /// Where the files are that it refers to.
    pub folder: Folder,
    /// See [`Source::is_citygml`](crate::Source::is_citygml).
    pub is_citygml: bool,
}

impl Origin {
    /// `allowed` is the folder that files may be read from; by default the input's own.
    #[doc(hidden)]
    pub fn new(path: &Path, entry: Option<ArchiveEntry>, allowed: Option<PathBuf>) -> Self {
        let folder = Folder { input: path.into(), entry, allowed, real: OnceLock::new() };
        Self { path: path.into(), folder, is_citygml: false }
    }

    /// The name of the input without its folder, its extension and `.gz`.
    pub fn stem(&self) -> String {
        let is_packed = Packing::of(&self.path) == Packing::Gzip;
        let path = if is_packed { &Packing::strip(&self.path) } else { &self.path };
        path.file_stem().unwrap_or_default().to_string_lossy().into()
    }

    /// Looks for the file beside the input that has this extension instead, in any letter case.
    pub fn find_side_file(&self, extension: &str) -> Found {
        self.folder.find(&format!("./{}.{extension}", self.stem()))
    }

    /// The content of that file, if there is one that may be read.
    pub fn side_file(&self, extension: &str) -> io::Result<Option<Seekable>> {
        match self.find_side_file(extension) {
            Found::File(file) => file.open().map(Some),
            _ => Ok(None),
        }
    }
}

/// The folder that an input's references start from.
#[derive(Clone)]
pub struct Folder {
    input: PathBuf,
    /// Where the input is, if that is in an archive.
    entry: Option<ArchiveEntry>,
    allowed: Option<PathBuf>,
    /// Looked up when the first reference turns up, as most inputs have none.
    real: OnceLock<RealPaths>,
}

#[derive(Clone)]
struct RealPaths {
    folder: PathBuf,
    /// The folder that files may be read from.
    root: PathBuf,
}

/// Where a reference leads.
#[non_exhaustive]
pub enum Found {
    /// To a URL, which is never followed.
    Remote,
    /// Nowhere.
    Missing,
    /// To a file that may not be read.
    Outside(PathBuf),
    /// To a file of the dataset.
    File(Resource),
}

/// A file of the dataset.
pub struct Resource {
    /// Its real path.
    pub path: PathBuf,
    /// The way to it from the input's folder.
    pub relative: PathBuf,
    /// The archive that it is in, and its name there.
    packed: Option<(Arc<Archive>, String)>,
}

impl Resource {
    /// Its content.
    pub fn open(&self) -> io::Result<Seekable> {
        match &self.packed {
            Some((archive, name)) => archive.read(name, u64::MAX),
            None => Seekable::open(&self.path),
        }
    }

    /// Whether it lies in an archive, so that its path does not exist.
    pub fn is_packed(&self) -> bool {
        self.packed.is_some()
    }
}

impl Folder {
    /// The real path of the folder.
    pub fn path(&self) -> &Path {
        &self.real().folder
    }

    /// Follows a reference. It forgives backslashes, `%20` and the wrong letter case.
    pub fn find(&self, reference: &str) -> Found {
        let reference = reference.trim_ascii().replace('\\', "/");
        let reference = reference
            .strip_prefix("file://")
            .or_else(|| reference.strip_prefix("file:"))
            .unwrap_or(&reference);
        let has_drive = |path: &str| path.as_bytes().get(1) == Some(&b':');
        // The URI `file:///C:/x` has a slash that the path lacks.
        let reference = match reference.strip_prefix('/') {
            Some(path) if has_drive(path) => path,
            _ => reference,
        };
        if lexical::has_scheme(reference) && !has_drive(reference) || reference.starts_with("//") {
            return Found::Remote;
        }
        let decoded = percent_decode_str(reference).decode_utf8_lossy();
        let spellings = [reference, &decoded];
        let found = match &self.entry {
            Some(entry) => spellings.iter().find_map(|name| self.in_archive(entry, name)),
            None => self.on_disk(spellings),
        };
        found.unwrap_or(Found::Missing)
    }

    fn real(&self) -> &RealPaths {
        self.real.get_or_init(|| {
            let parent = self.input.parent().filter(|folder| !folder.as_os_str().is_empty());
            let folder = parent.unwrap_or(Path::new("."));
            let folder = folder
                .canonicalize()
                .or_else(|_| std::path::absolute(folder))
                .unwrap_or_else(|_| folder.into());
            let models = folder.ancestors().take(5).find(|above| above.ends_with(MODELS_FOLDER));
            let dataset = models.and_then(Path::parent).unwrap_or(&folder).to_owned();
            let allowed = self.allowed.as_ref().and_then(|root| root.canonicalize().ok());
            RealPaths { folder, root: allowed.unwrap_or(dataset) }
        })
    }

    fn on_disk(&self, spellings: [&str; 2]) -> Option<Found> {
        let RealPaths { folder, root } = self.real();
        let exact = spellings.iter().map(|name| folder.join(name)).find(|path| path.is_file());
        let found = exact.or_else(|| spellings.iter().find_map(|name| in_any_case(folder, name)));
        let path = found?.canonicalize().ok()?;
        if !path.starts_with(root) && !path.starts_with(folder) {
            return Some(Found::Outside(path));
        }
        let relative = pathdiff::diff_paths(&path, folder).unwrap_or_default();
        Some(Found::File(Resource { path, relative, packed: None }))
    }

    /// A reference from an archive cannot lead out of it.
    fn in_archive(&self, entry: &ArchiveEntry, reference: &str) -> Option<Found> {
        let archive = entry.zip.open().ok()?;
        let home = entry.name.rsplit_once('/').map_or("", |(folder, _)| folder);
        let mut steps = Vec::new();
        for step in home.split('/').chain(reference.split('/')) {
            match step {
                "" | "." => {}
                ".." => _ = steps.pop()?,
                _ => steps.push(step),
            }
        }
        let name = archive.find(&steps.join("/"))?.to_owned();
        let relative = pathdiff::diff_paths(&name, home)?;
        let path = self.path().join(&relative);
        Some(Found::File(Resource { path, relative, packed: Some((archive, name)) }))
    }
}

fn in_any_case(folder: &Path, reference: &str) -> Option<PathBuf> {
    let mut path = folder.to_owned();
    for name in reference.split('/') {
        let exact = path.join(name);
        path = if exact.exists() { exact } else { namesake(&path, name)? };
    }
    path.is_file().then_some(path)
}

/// The first entry of the folder that has this name in another letter case.
fn namesake(folder: &Path, name: &str) -> Option<PathBuf> {
    let name = name.to_lowercase();
    let entries = fs::read_dir(folder).ok()?.flatten();
    entries
        .filter(|entry| entry.file_name().to_string_lossy().to_lowercase() == name)
        .map(|entry| entry.path())
        .min()
}
