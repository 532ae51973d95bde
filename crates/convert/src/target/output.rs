//! What the name of an output says: its format, and how it is packed.

use std::path::{Path, PathBuf};

use crate::{Error, Format, Options};

/// The name that stands for standard input or output.
pub(crate) const STANDARD_STREAM: &str = "-";

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Packing {
    None,
    /// The main file is compressed; the others lie beside it.
    Gzip,
    /// All files are in one archive.
    Zip,
    /// The main file goes to standard output, a pipe or a device, and there are no others.
    Stream,
}

/// One output.
#[derive(Clone, Debug)]
pub(crate) struct Output {
    pub(crate) path: PathBuf,
    pub(crate) format: Format,
    pub(crate) packing: Packing,
    pub(crate) force: bool,
}

impl Packing {
    pub(crate) fn of(path: &Path) -> Self {
        match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            _ if path == Path::new(STANDARD_STREAM) => Self::Stream,
            Some(extension) if extension == "gz" => Self::Gzip,
            Some(extension) if extension == "zip" => Self::Zip,
            _ => Self::None,
        }
    }

    /// The path without the extension that stands for the packing.
    pub(crate) fn strip(path: &Path) -> PathBuf {
        if Self::of(path) == Self::None { path.into() } else { path.with_extension("") }
    }
}

impl Output {
    /// `source` is the format of the input.
    pub(crate) fn new(path: &Path, source: Format, options: &Options) -> Result<Self, Error> {
        let is_pipe = path.metadata().is_ok_and(|kind| !kind.is_file() && !kind.is_dir());
        let packing = Some(Packing::of(path)).filter(|&packing| packing != Packing::None);
        let packing = packing.unwrap_or(if is_pipe { Packing::Stream } else { Packing::None });
        let named = Format::of_path(&Packing::strip(path), source);
        let format = options.to.or(named).or((packing == Packing::Stream).then_some(source));
        let format = format.ok_or_else(|| {
            Error::usage(path, "the name does not tell the format; name it with --to")
        })?;
        if matches!(packing, Packing::Gzip | Packing::Stream) && format.has_many_files() {
            return Err(Error::usage(
                path,
                format!("{format} has several files; write it to a folder or a .zip"),
            ));
        }
        if options.gzip && packing != Packing::Gzip && !format.has_many_files() {
            return Err(Error::usage(
                path,
                "--gzip is for a folder; let the name of a file end in .gz",
            ));
        }
        let path = match (format, packing) {
            (Format::Shapefile, Packing::None)
                if path.extension().is_none_or(|extension| extension != "shp") =>
            {
                match named {
                    Some(Format::Shapefile) => path.with_extension("shp"),
                    _ => path.with_added_extension("shp"),
                }
            }
            _ => path.into(),
        };
        // The names of side files derive from this one as text.
        let path = match path.file_name().filter(|_| format.has_many_files()) {
            Some(name) if name.to_str().is_none() => path.with_file_name(&*name.to_string_lossy()),
            _ => path,
        };
        Ok(Self { path, format, packing, force: options.force })
    }

    /// The file that appears last, and so shows that the output is complete.
    pub(crate) fn main_file(&self) -> Option<PathBuf> {
        match (self.packing, self.format) {
            (Packing::Stream, _) => None,
            (Packing::None, Format::Tiles) => Some(self.path.join(cityconv_write_3dtiles::TILESET)),
            _ => Some(self.path.clone()),
        }
    }
}
