//! Fetches CesiumJS from npm: the version and the files that the browser tests run with.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use flate2::read::GzDecoder;
use serde_json::Value;

use crate::dist::output;

const LOCK_FILE: &str = include_str!("../../e2e/package-lock.json");
/// The files and folders of `Build/Cesium` that the viewer's page may ask for.
const NEEDED: &str = include_str!("../../e2e/cesium-files.json");
/// Where the binary looks for CesiumJS.
pub(crate) const FOLDER: &str = "Cesium";
pub(crate) const LICENCE: &str = "LICENSE.md";
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// Puts `Cesium.js`, what it loads and its licence into a folder that is new or empty.
pub(crate) fn fetch(folder: &Path) -> Result<()> {
    let is_in_use = fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_some());
    ensure!(!is_in_use, "{} is not empty", folder.display());
    let scratch = tempfile::tempdir()?;
    let archive = download(scratch.path())?;
    let licence = format!("package/{LICENCE}");
    let build = "package/Build/Cesium";
    let archive = GzDecoder::new(File::open(scratch.path().join(archive))?);
    for entry in tar::Archive::new(archive).entries()? {
        let mut entry = entry?;
        let path = entry.path()?;
        if path.starts_with(build) || path == Path::new(&licence) {
            entry.unpack_in(&scratch)?;
        }
    }

    let build = scratch.path().join(build);
    for name in serde_json::from_str::<Vec<String>>(NEEDED)? {
        for entry in walkdir::WalkDir::new(build.join(name)) {
            let entry = entry?;
            if entry.file_type().is_file() {
                let copy = folder.join(entry.path().strip_prefix(&build)?);
                fs::create_dir_all(copy.parent().unwrap_or(folder))?;
                fs::copy(entry.path(), copy)?;
            }
        }
    }
    fs::copy(scratch.path().join(licence), folder.join(LICENCE))?;
    Ok(())
}

/// Returns the name of the package's archive in the folder.
fn download(folder: &Path) -> Result<String> {
    let lock: Value = serde_json::from_str(LOCK_FILE)?;
    let pinned = &lock["packages"]["node_modules/cesium"];
    let version = pinned["version"].as_str().context("the lock file has no CesiumJS")?;
    let package = format!("cesium@{version}");
    let arguments = ["pack", "--json", "--prefer-offline", &package];
    let answer = output(Command::new(NPM).args(arguments).current_dir(folder))?;
    let packed: Value = serde_json::from_str(&answer)?;
    ensure!(
        packed[0]["integrity"] == pinned["integrity"],
        "{package} does not have the checksum in e2e/package-lock.json"
    );
    Ok(packed[0]["filename"].as_str().context("npm named no archive")?.into())
}
