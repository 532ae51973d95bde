//! The name of each output in a folder that mirrors the inputs.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use cityconv_write_shapefile::is_sibling;
use foldhash::HashSet;

use crate::input::Listed;
use crate::target::Packing;
use crate::{Format, Options};

/// A distinct path for each model. Where two would get the same, the later has its old extension in
/// its name: `a.gml` and `a.xml` become `a.glb` and `a_xml.glb`.
pub(super) fn mirror(models: &[&Listed], folder: &Path, options: &Options) -> Vec<PathBuf> {
    let format = |model: &Listed| options.to.or(model.format_by_name()).unwrap_or(Format::CityGml3);
    // Some file systems ignore letter case.
    let key = |stem: &Path, format: Format| {
        format!(
            "{}.{}",
            stem.to_string_lossy().to_lowercase(),
            format.extension().unwrap_or_default()
        )
    };
    let wanted: HashSet<String> =
        models.iter().map(|model| key(&split(&model.place).0, format(model))).collect();
    let mut taken = HashSet::default();
    let name = |model: &Listed| {
        let (format, (stem, old)) = (format(model), split(&model.place));
        let others = (1..).map(|number| match number {
            1 => with_ending(&stem, &old),
            _ => with_ending(&stem, &format!("{old}{number}")),
        });
        let is_sibling = format == Format::Shapefile
            && owners(&stem.to_string_lossy())
                .any(|owner| wanted.contains(&key(owner.as_ref(), format)));
        let mut choices = (!is_sibling)
            .then(|| stem.clone())
            .into_iter()
            .chain(others.filter(|other| !wanted.contains(&key(other, format))));
        let mut path = folder
            .join(choices.find(|choice| taken.insert(key(choice, format))).unwrap_or_default());
        let gzip = (options.gzip && !format.has_many_files()).then_some("gz");
        for extension in format.extension().into_iter().chain(gzip) {
            path.add_extension(extension);
        }
        path
    };
    models.iter().copied().map(name).collect()
}

/// Removes the models that an earlier run into the folder of the inputs has made of the others.
pub(super) fn drop_outputs(models: &mut Vec<Listed>, folder: &Path, options: &Options) {
    let Ok(folder) = folder.canonicalize() else { return };
    let real = |model: &Listed| model.input.path.canonicalize().ok();
    let is_source = |model: &&Listed| mirror(&[model], &folder, options).pop() != real(model);
    let sources: Vec<&Listed> = models.iter().filter(is_source).collect();
    let outputs: HashSet<PathBuf> = mirror(&sources, &folder, options).into_iter().collect();
    models.retain(|model| real(model).is_none_or(|path| !outputs.contains(&path)));
}

/// The path without its extensions, and those joined by underscores.
fn split(place: &Path) -> (PathBuf, String) {
    let (mut stem, mut old) = (place.to_owned(), Vec::new());
    let tests: [fn(&Path) -> bool; 3] = [
        |path| Packing::of(path) == Packing::Gzip,
        |path| Format::of_path(path, Format::CityGml3).is_some(),
        |path| path.extension().is_some_and(|extension| extension == "city"),
    ];
    for has_extension in tests {
        if has_extension(&stem) {
            old.insert(0, stem.extension().unwrap_or_default().to_string_lossy().into_owned());
            stem.set_extension("");
        }
    }
    (stem, old.join("_"))
}

fn with_ending(stem: &Path, ending: &str) -> PathBuf {
    let mut name = OsString::from(stem);
    name.extend(["_", ending].map(std::ffi::OsStr::new));
    name.into()
}

/// The shapefiles that may write a sibling with this stem.
fn owners(stem: &str) -> impl Iterator<Item = &str> {
    stem.rmatch_indices('_').map(|(end, _)| &stem[..end]).filter(|owner| is_sibling(owner, stem))
}
