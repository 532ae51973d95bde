//! Copies CesiumJS beside the viewer's page.

use std::fs::File;
use std::io;
use std::path::Path;

use cityconv_driver::{ErrorKind, Fault, Target};
use cityconv_io::Packing;

/// Where the page looks for it.
pub(crate) const FOLDER: &str = "Cesium";
pub(crate) const SCRIPT: &str = "Cesium.js";

/// A copy that the output's folder has already is kept, so that two versions never mix.
pub(crate) fn copy(source: &Path, target: &Target) -> Result<(), Fault> {
    if !source.join(SCRIPT).is_file() {
        return Err(Fault::of_kind(
            ErrorKind::Usage,
            format!("{} has no {SCRIPT}", source.display()),
        ));
    }
    let place = target.destination.place();
    if place.packing == Packing::None && place.folder.join(FOLDER).join(SCRIPT).is_file() {
        return Ok(());
    }
    // The list is made first, since the output may lie in the folder that is copied.
    let entries = walkdir::WalkDir::new(source).follow_links(true).sort_by_file_name();
    let entries: Vec<_> =
        entries.into_iter().collect::<Result<_, _>>().map_err(io::Error::other)?;
    for file in entries.iter().filter(|entry| entry.file_type().is_file()) {
        let name = file.path().strip_prefix(source).map_err(io::Error::other)?;
        let mut copy = target.create_beside(Path::new(FOLDER).join(name))?;
        io::copy(&mut File::open(file.path())?, &mut copy)?;
    }
    Ok(())
}
