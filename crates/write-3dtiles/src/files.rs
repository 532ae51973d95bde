//! The names of the files beside `tileset.json`.

use std::path::{Path, PathBuf};

use crate::viewer::VIEWER_FILES;

/// The folder that has the external tilesets, and the folders of tiles.
pub(crate) const TILES_FOLDER: &str = "tiles";
/// The list in which the viewer's page looks up objects.
pub(crate) const IDS_FILE: &str = "ids.tsv";
/// Few enough files for any file system's folder.
const TILES_PER_FOLDER: usize = 1000;

/// The content of the tile with this number, from [`TILES_FOLDER`].
pub(crate) fn content_name(number: usize) -> String {
    format!("{}/{number}.glb", number / TILES_PER_FOLDER)
}

/// The external tileset whose root has this number, from [`TILES_FOLDER`].
pub(crate) fn tileset_name(number: usize) -> String {
    format!("{number}.json")
}

/// The files in a folder that have such names, from that folder.
pub(crate) fn existing(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    let entries = walkdir::WalkDir::new(folder.join(TILES_FOLDER)).min_depth(1).max_depth(2);
    for entry in entries.into_iter().flatten() {
        let ending = if entry.depth() == 1 { ".json" } else { ".glb" };
        let stem = entry.file_name().to_str().and_then(|name| name.strip_suffix(ending));
        if stem.is_some_and(|number| number.parse::<u64>().is_ok())
            && let Ok(path) = entry.path().strip_prefix(folder)
        {
            files.push(path.into());
        }
    }
    // Without the page, a file of this name is somebody else's.
    let has_page = VIEWER_FILES.iter().all(|(name, _)| folder.join(name).is_file());
    if has_page && folder.join(IDS_FILE).is_file() {
        files.push(IDS_FILE.into());
    }
    files
}
