//! Finds the copy of CesiumJS that is installed with the program.

use std::env;
use std::path::{Path, PathBuf};

use cityconv_convert::{Error, ErrorKind};

/// The environment variable that names a folder with `Cesium.js`.
pub const CESIUM_VARIABLE: &str = "CITYCONV_CESIUM";
/// Where CesiumJS may be, seen from the folder of the executable.
const PLACES: [&str; 2] = ["Cesium", "../share/cityconv/Cesium"];

/// The folder for [`Options::cesium`](cityconv_convert::Options::cesium): the one that
/// [`CESIUM_VARIABLE`] names, or else one near the executable.
pub fn find_cesium() -> Result<Option<PathBuf>, Error> {
    if let Some(folder) = env::var_os(CESIUM_VARIABLE).filter(|value| !value.is_empty()) {
        let folder = PathBuf::from(folder);
        if !has_cesium(&folder) {
            let cause = format!("{CESIUM_VARIABLE} names this folder, but it has no Cesium.js");
            return Err(Error::of_kind(ErrorKind::Usage, &folder, cause));
        }
        return Ok(Some(folder));
    }
    // Some systems report the symbolic link that started the program, and others its target.
    let Ok(reported) = env::current_exe() else { return Ok(None) };
    let real = reported.canonicalize().unwrap_or_else(|_| reported.clone());
    let homes = [real.parent(), reported.parent()].into_iter().flatten();
    let mut folders = homes.flat_map(|home| PLACES.map(|place| home.join(place)));
    Ok(folders.find(|folder| has_cesium(folder)))
}

pub(crate) fn has_cesium(folder: &Path) -> bool {
    folder.join("Cesium.js").is_file()
}
