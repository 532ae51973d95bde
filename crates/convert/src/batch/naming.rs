//! The names of the outputs of a batch.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use cityconv_driver::{FormatInfo, Layout};
use cityconv_io::Packing;
use foldhash::HashSet;

use crate::formats::Formats;
use crate::input::discover::Listed;
use crate::output::names_one_output;
use crate::setup::Setup;

/// Whether the output is a folder for files, rather than one output.
pub(super) fn names_a_folder(output: &Path, is_batch: bool, setup: &Setup) -> bool {
    if setup.options.split.is_some() {
        return is_batch && !names_one_output(output, setup);
    }
    let is_itself_a_folder =
        setup.target().is_some_and(|format| matches!(format.layout, Layout::Folder(_)));
    if is_itself_a_folder && !is_batch {
        return false;
    }
    let last_byte = output.as_os_str().as_encoded_bytes().last();
    let ends_in_slash = last_byte.is_some_and(|&last| std::path::is_separator(last.into()));
    let names_a_file =
        Packing::of(output) != Packing::None || setup.formats().of_path(output, None).is_some();
    ends_in_slash || output.is_dir() || is_batch && !names_a_file
}

/// One file of all inputs gets a name of its own in a folder.
pub(super) fn merged_name(output: &Path, setup: &Setup) -> PathBuf {
    if !names_a_folder(output, false, setup) {
        return output.into();
    }
    let format = setup.target().unwrap_or(setup.formats().fallback());
    with_extensions(output.join("merged"), format, setup)
}

/// A distinct path for each model. Where two would get the same, the later has its old extension in
/// its name: `a.gml` and `a.xml` become `a.glb` and `a_xml.glb`.
pub(super) fn mirror(models: &[&Listed], folder: &Path, setup: &Setup) -> Vec<PathBuf> {
    let names: Vec<Name> = models.iter().map(|model| Name::of(model, setup)).collect();
    let wanted: HashSet<String> = names.iter().map(|name| name.key(&name.stem)).collect();
    let mut taken = HashSet::default();
    let mut paths = Vec::new();
    for name in &names {
        let mut stem = name.stem.clone();
        let mut is_free = !name.is_sibling_of_any(&wanted) && taken.insert(name.key(&stem));
        let mut attempt = 0;
        while !is_free {
            attempt += 1;
            stem = name.alternative(attempt);
            is_free = !wanted.contains(&name.key(&stem)) && taken.insert(name.key(&stem));
        }
        paths.push(with_extensions(folder.join(stem), name.format, setup));
    }
    paths
}

/// Removes the models that an earlier run into the folder of the inputs has made of the others.
pub(super) fn drop_outputs(models: &mut Vec<Listed>, folder: &Path, setup: &Setup) {
    let Ok(folder) = folder.canonicalize() else { return };
    let real = |model: &Listed| model.input.path.canonicalize().ok();
    let is_source = |model: &&Listed| mirror(&[model], &folder, setup).pop() != real(model);
    let sources: Vec<&Listed> = models.iter().filter(is_source).collect();
    let outputs: HashSet<PathBuf> = mirror(&sources, &folder, setup).into_iter().collect();
    models.retain(|model| real(model).is_none_or(|path| !outputs.contains(&path)));
}

/// The name that an output would like to have.
struct Name<'a> {
    /// The place of its input without the extensions.
    stem: PathBuf,
    /// Those extensions, joined by underscores.
    old_extensions: String,
    format: &'a FormatInfo,
    /// Whether it is that of a folder of parts, which has no extension.
    is_split: bool,
}

impl<'a> Name<'a> {
    fn of(model: &Listed, setup: &'a Setup) -> Self {
        let formats = setup.formats();
        let own = formats.of_input_name(&model.place).filter(|format| !format.is_gis());
        let format = setup.target().or(own).unwrap_or(formats.fallback());
        let (stem, old_extensions) = split_extensions(&model.place, formats);
        Self { stem, old_extensions, format, is_split: setup.options.split.is_some() }
    }

    /// What makes two names the same. Some file systems ignore letter case.
    fn key(&self, stem: &Path) -> String {
        let extension = self.format.extensions.first().filter(|_| !self.is_split).unwrap_or(&"");
        format!("{}.{extension}", stem.to_string_lossy().to_lowercase())
    }

    fn alternative(&self, attempt: u32) -> PathBuf {
        let mut name = OsString::from(&self.stem);
        name.push(format!("_{}", self.old_extensions));
        if attempt > 1 {
            name.push(attempt.to_string());
        }
        name.into()
    }

    /// Whether another output may write files of this name, as `town` may `town_lines`.
    fn is_sibling_of_any(&self, wanted: &HashSet<String>) -> bool {
        let Some(sink) = &self.format.sink else { return false };
        let stem = self.stem.to_string_lossy();
        let mut owners = stem.rmatch_indices('_').map(|(end, _)| &stem[..end]);
        owners.any(|owner| {
            (sink.is_sibling)(owner, &stem) && wanted.contains(&self.key(owner.as_ref()))
        })
    }
}

fn with_extensions(mut path: PathBuf, format: &FormatInfo, setup: &Setup) -> PathBuf {
    if setup.options.split.is_some() {
        // The final slash keeps a dot in the name from making it that of a file.
        return path.join("");
    }
    if let Some(extension) = format.extensions.first() {
        path.add_extension(extension);
    }
    if setup.options.gzip && format.layout == Layout::File {
        path.add_extension("gz");
    }
    path
}

/// The place without the extensions of its format, and those joined by underscores.
pub(crate) fn split_extensions(place: &Path, formats: &Formats) -> (PathBuf, String) {
    let is_packed = |path: &Path| Packing::of(path) == Packing::Gzip;
    let names_a_format = |path: &Path| formats.of_path(path, None).is_some();
    let ends_in_city = |path: &Path| path.extension().is_some_and(|extension| extension == "city");
    let from_the_end: [&dyn Fn(&Path) -> bool; 3] = [&is_packed, &names_a_format, &ends_in_city];

    let mut stem = place.to_owned();
    let mut extensions = Vec::new();
    for has_extension in from_the_end {
        if has_extension(&stem) {
            extensions
                .insert(0, stem.extension().unwrap_or_default().to_string_lossy().into_owned());
            stem.set_extension("");
        }
    }
    (stem, extensions.join("_"))
}
