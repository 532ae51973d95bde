//! The hidden file that lists the parts in a folder. It appears last, and so shows that they are
//! complete.

use std::io::{self, Write};
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};

use cityconv_io::Staging;

pub(crate) const LIST_NAME: &str = ".cityconv-parts";

/// Writes the names of the files of the parts, one on a line.
pub(super) fn write(files: &Staging, names: &[PathBuf]) -> io::Result<()> {
    let lines: String = names.iter().map(|name| format!("{}\n", name.display())).collect();
    files.create(LIST_NAME)?.write_all(lines.replace(MAIN_SEPARATOR, "/").as_bytes())
}

/// The files that the list in a folder names. None is outside of the folder.
pub(crate) fn listed_files(folder: &Path) -> Vec<PathBuf> {
    let text = std::fs::read_to_string(folder.join(LIST_NAME)).unwrap_or_default();
    let is_inside = |name: &PathBuf| {
        name.file_name().is_some()
            && name.components().all(|step| matches!(step, Component::Normal(_)))
    };
    text.lines().map(PathBuf::from).filter(is_inside).collect()
}

/// Whether a file of a part has been removed from a folder.
pub(crate) fn lacks_a_part(folder: &Path) -> bool {
    listed_files(folder).iter().any(|name| !folder.join(name).is_file())
}
