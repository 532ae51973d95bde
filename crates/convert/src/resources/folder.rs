//! Finds the file behind a reference, within the bounds of the dataset.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use cityconv_io::{Archive, Seekable, SeekableReader};
use cityconv_model::lexical;
use percent_encoding::percent_decode_str;

use crate::Options;
use crate::input::{Entry, Input};

/// PLATEAU keeps its models below a folder of this name, and its code lists beside that.
const MODELS_FOLDER: &str = "udx";

/// The folder that an input's references start from.
pub(crate) struct Folder {
    input: PathBuf,
    /// Where the input is, if that is in an archive.
    entry: Option<Entry>,
    allowed: Option<PathBuf>,
    /// The real paths of that folder, and of the one that files may be read from.
    real: OnceLock<(PathBuf, PathBuf)>,
}

/// Where a reference leads.
pub(crate) enum Found {
    /// To a URL, which is never followed.
    Remote,
    Missing,
    /// To a file that may not be read.
    Outside(PathBuf),
    File(Resource),
}

/// A file of the dataset.
pub(crate) struct Resource {
    /// Its real path.
    pub(crate) path: PathBuf,
    /// The way to it from the input's folder.
    pub(crate) relative: PathBuf,
    /// The archive that it is in, and its name there.
    pub(crate) packed: Option<(Arc<Archive>, String)>,
}

impl Resource {
    pub(crate) fn source(&self) -> io::Result<Seekable> {
        self.packed.as_ref().map_or_else(
            || Seekable::open(&self.path),
            |(archive, name)| archive.read(name, u64::MAX),
        )
    }

    pub(crate) fn open(&self) -> io::Result<SeekableReader> {
        Ok(self.source()?.reader())
    }
}

impl Folder {
    pub(crate) fn of(input: &Input, options: &Options) -> Self {
        Self {
            input: input.path.clone(),
            entry: input.entry().cloned(),
            allowed: options.resource_root.clone(),
            real: OnceLock::new(),
        }
    }

    /// The real path of the folder.
    pub(crate) fn path(&self) -> &Path {
        &self.real().0
    }

    fn real(&self) -> &(PathBuf, PathBuf) {
        self.real.get_or_init(|| {
            let folder = self
                .input
                .parent()
                .filter(|folder| !folder.as_os_str().is_empty())
                .unwrap_or(Path::new("."));
            let folder = folder
                .canonicalize()
                .or_else(|_| std::path::absolute(folder))
                .unwrap_or_else(|_| folder.into());
            let models =
                folder.ancestors().take(5).find(|ancestor| ancestor.ends_with(MODELS_FOLDER));
            let own = models.and_then(Path::parent).unwrap_or(&folder).to_owned();
            (folder, self.allowed.as_ref().and_then(|root| root.canonicalize().ok()).unwrap_or(own))
        })
    }

    /// Forgives backslashes, `%20` and the wrong letter case.
    pub(crate) fn find(&self, reference: &str) -> Found {
        let reference = reference.trim_ascii().replace('\\', "/");
        let reference = reference
            .strip_prefix("file://")
            .or_else(|| reference.strip_prefix("file:"))
            .unwrap_or(&reference);
        let is_drive = reference.as_bytes().get(1) == Some(&b':');
        if lexical::has_scheme(reference) && !is_drive || reference.starts_with("//") {
            return Found::Remote;
        }
        let (folder, root) = self.real();
        let spellings = [reference.into(), percent_decode_str(reference).decode_utf8_lossy()];
        if let Some(entry) = &self.entry {
            return spellings
                .iter()
                .find_map(|spelling| self.in_archive(entry, spelling))
                .map_or(Found::Missing, Found::File);
        }
        let exact =
            spellings.iter().map(|spelling| folder.join(&**spelling)).find(|path| path.is_file());
        let found =
            exact.or_else(|| spellings.iter().find_map(|spelling| in_any_case(folder, spelling)));
        match found.and_then(|path| path.canonicalize().ok()) {
            None => Found::Missing,
            Some(path) if !path.starts_with(root) && !path.starts_with(folder) => {
                Found::Outside(path)
            }
            Some(path) => Found::File(Resource {
                relative: pathdiff::diff_paths(&path, folder).unwrap_or_default(),
                path,
                packed: None,
            }),
        }
    }

    /// A reference from an archive cannot lead out of it.
    fn in_archive(&self, entry: &Entry, reference: &str) -> Option<Resource> {
        let (archive, home) =
            (entry.archive().ok()?, entry.name.rsplit_once('/').map_or("", |(folder, _)| folder));
        let mut steps = Vec::new();
        for step in
            home.split('/').chain(reference.split('/')).filter(|step| !matches!(*step, "" | "."))
        {
            if step == ".." {
                steps.pop()?;
            } else {
                steps.push(step);
            }
        }
        let name = archive.find(&steps.join("/"))?.to_owned();
        let relative = pathdiff::diff_paths(&name, home)?;
        Some(Resource {
            path: self.path().join(&relative),
            relative,
            packed: Some((archive, name)),
        })
    }
}

fn in_any_case(folder: &Path, reference: &str) -> Option<PathBuf> {
    let step = |path: PathBuf, name: &str| {
        let exact = Some(path.join(name)).filter(|path| path.exists());
        exact.or_else(|| {
            let (entries, name) = (fs::read_dir(&path).ok()?.flatten(), name.to_lowercase());
            entries
                .filter(|entry| entry.file_name().to_string_lossy().to_lowercase() == name)
                .map(|entry| entry.path())
                .min()
        })
    };
    reference.split('/').try_fold(folder.to_owned(), step).filter(|path| path.is_file())
}
