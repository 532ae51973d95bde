//! What the name of an output says: its format, and how it is packed.

use std::path::{Path, PathBuf};

use cityconv_driver::{Error, ErrorKind, FormatInfo, Layout};
use cityconv_io::{OutputPlace, Packing};
use cityconv_model::Hint;

use crate::setup::Setup;
use crate::split::LIST_NAME;

/// One output.
pub(crate) struct Output<'a> {
    pub(crate) place: OutputPlace,
    pub(crate) format: &'a FormatInfo,
}

impl<'a> Output<'a> {
    /// `source` is the format of the input, if that is known yet.
    pub(crate) fn new(
        path: &Path,
        source: Option<&'a FormatInfo>,
        setup: &'a Setup,
    ) -> Result<Self, Error> {
        let usage = |cause: String| Error::of_kind(ErrorKind::Usage, path, cause);
        // What is made of GIS features is a city model.
        let source = source.filter(|format| !format.is_gis());
        if setup.options.split.is_some() {
            if names_one_output(path, setup) {
                return Err(usage("a split has several outputs; name a folder for them".into()));
            }
            let format = setup.target().or(source).unwrap_or(setup.formats().fallback());
            let place = OutputPlace {
                path: path.into(),
                folder: path.into(),
                main_name: LIST_NAME.into(),
                packing: Packing::None,
                replaces: setup.options.force,
            };
            return Ok(Self { place, format });
        }
        let packing = packing_of(path);
        let named = setup.formats().of_path(&Packing::strip(path), source);
        let mut format = setup.target().or(named);
        if packing == Packing::Stream {
            format = format.or(source).or(Some(setup.formats().fallback()));
        }
        let Some(format) = format else {
            return Err(
                usage("the name does not tell the format".into()).with_hint(Hint::NameFormat)
            );
        };

        let is_one_file = format.layout == Layout::File;
        if !is_one_file && matches!(packing, Packing::Gzip | Packing::Stream) {
            return Err(usage(format!(
                "{} has several files; write it to a folder or a .zip",
                format.title
            )));
        }
        if is_one_file && setup.options.gzip && packing != Packing::Gzip {
            let cause =
                "compressing each output is for a folder; let the name of a file end in .gz";
            return Err(usage(cause.into()).with_hint(Hint::NameEndsInGz));
        }
        let place = match packing {
            Packing::Stream => OutputPlace::stream(path),
            _ => place_of(&final_path(path, format, packing), format, packing, setup.options.force),
        };
        Ok(Self { place, format })
    }
}

/// Whether a path stands for a file or a stream, so that it cannot be a folder of parts.
pub(crate) fn names_one_output(path: &Path, setup: &Setup) -> bool {
    let last_byte = path.as_os_str().as_encoded_bytes().last();
    let ends_in_slash = last_byte.is_some_and(|&last| std::path::is_separator(last.into()));
    let has_file_name =
        Packing::of(path) != Packing::None || setup.formats().of_path(path, None).is_some();
    let is_stream = packing_of(path) == Packing::Stream;
    is_stream || !path.is_dir() && (path.exists() || has_file_name && !ends_in_slash)
}

fn packing_of(path: &Path) -> Packing {
    let is_pipe = || path.metadata().is_ok_and(|kind| !kind.is_file() && !kind.is_dir());
    match Packing::of(path) {
        Packing::None if is_pipe() => Packing::Stream,
        packing => packing,
    }
}

fn has_extension_of(path: &Path, format: &FormatInfo) -> bool {
    let extension = path.extension().unwrap_or_default();
    format.extensions.iter().any(|own| extension.eq_ignore_ascii_case(own))
}

/// The path with the changes that a format of several files needs.
fn final_path(path: &Path, format: &FormatInfo, packing: Packing) -> PathBuf {
    let mut path = path.to_owned();
    if let (Layout::FileSet, Packing::None, [usual, ..]) =
        (format.layout, packing, format.extensions)
    {
        if has_extension_of(&path, format) {
            path.set_extension(usual);
        } else {
            path.add_extension(usual);
        }
    }
    // The names of side files derive from this one as text.
    match path.file_name() {
        Some(name) if format.layout != Layout::File && name.to_str().is_none() => {
            path.with_file_name(&*name.to_string_lossy())
        }
        _ => path,
    }
}

fn place_of(path: &Path, format: &FormatInfo, packing: Packing, replaces: bool) -> OutputPlace {
    let mut folder = path.parent().unwrap_or(path);
    let mut main_name = PathBuf::from(path.file_name().unwrap_or_default());
    if let Layout::Folder(name) = format.layout {
        main_name = name.into();
        if packing == Packing::None {
            folder = path;
        }
    } else if packing == Packing::Zip {
        main_name = Packing::strip(&main_name);
        if let [usual, ..] = format.extensions
            && !has_extension_of(&main_name, format)
        {
            main_name.add_extension(usual);
        }
    }
    OutputPlace { path: path.into(), folder: folder.into(), main_name, packing, replaces }
}
