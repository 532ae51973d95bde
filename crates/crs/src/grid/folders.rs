//! Where grid files are kept. These are PROJ's own places, so `projsync` and QGIS fill them too.

use std::env;
use std::path::{Path, PathBuf};

use crate::proj;

/// The folder that a user should put grids into.
pub(crate) fn home() -> PathBuf {
    proj::user_folder().unwrap_or_else(|| "a folder that PROJ_DATA names".into())
}

/// The grid with this file name.
pub(crate) fn find(name: &Path) -> Option<PathBuf> {
    if name.file_name()? != name {
        return None;
    }
    let named = ["PROJ_DATA", "PROJ_LIB"].into_iter().filter_map(env::var_os);
    let named = named.flat_map(|list| Vec::from_iter(env::split_paths(&list)));
    proj::user_folder()
        .into_iter()
        .chain(named)
        .map(|folder| folder.join(name))
        .find(|path| path.is_file())
}

pub(crate) fn is_geotiff(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("tif") || extension.eq_ignore_ascii_case("tiff")
    })
}
