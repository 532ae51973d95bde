//! The files of an earlier output, which a new one of the same name replaces.

use std::fs;
use std::path::{Path, PathBuf};

use cityconv_io::Seekable;

use crate::layers::{EXTENSIONS, is_sibling};
use crate::shapes::Layer;

/// Where the header of a `.shp` file has the type of its shapes.
const SHAPE_TYPE_OFFSET: u64 = 32;

/// The names of all files of the set `stem` and of its siblings.
pub(crate) fn files(folder: &Path, stem: &str) -> Vec<PathBuf> {
    // Only a sibling with a list of fields beside it is one that a conversion wrote.
    let [.., legend] = EXTENSIONS;
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    let sets =
        names.filter_map(|name| Some(name.strip_suffix(legend)?.strip_suffix('.')?.to_owned()));
    let siblings =
        sets.filter(|set| is_sibling(stem, set) && !is_output_of_its_own(folder, set, stem));
    let files_of = |set: String| EXTENSIONS.map(|extension| format!("{set}.{extension}").into());
    siblings.chain([stem.into()]).flat_map(files_of).collect()
}

/// Whether `town_points` holds other shapes than points, so that it is no sibling of `town`.
fn is_output_of_its_own(folder: &Path, set: &str, stem: &str) -> bool {
    let is_named = |layer: &Layer| set[stem.len()..].starts_with(layer.ending());
    let Some(layer) = [Layer::Lines, Layer::Points].into_iter().find(is_named) else {
        return false;
    };
    let file = Seekable::open(&folder.join(format!("{set}.shp")));
    let found = file.and_then(|file| file.bytes(SHAPE_TYPE_OFFSET, 1));
    found.is_ok_and(|found| found != [layer.shape_type() as u8])
}
