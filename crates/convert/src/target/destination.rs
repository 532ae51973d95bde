//! Where the files of one output go.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_io::{Seekable, Staging, pack};
use cityconv_write_3dtiles::{TILES_FOLDER, TILESET};
use cityconv_write_shapefile::{EXTENSIONS, is_sibling};

use super::{Output, Packing, STANDARD_STREAM};
use crate::error::At;
use crate::pipeline::{Run, parallel};
use crate::resources::Relocator;
use crate::{Error, Format};

/// An output while it is written.
pub(crate) struct Destination {
    pub(crate) staging: Arc<Staging>,
    /// The name of the main file in the staging folder.
    name: PathBuf,
    pub(crate) output: Output,
    /// Where the archive is written that the staged files go into.
    archive: Option<Staging>,
}

impl Destination {
    pub(crate) fn new(output: &Output) -> Result<Self, Error> {
        let Output { path, format, packing, .. } = output;
        let main = output.main_file().unwrap_or_else(|| std::env::temp_dir().join("output"));
        let (Some(folder), Some(name), false) =
            (main.parent(), main.file_name(), main.is_dir() && *packing != Packing::Stream)
        else {
            return Err(Error::new(path, "this is a folder, not a file"));
        };
        let outer = Staging::new(folder).at(path)?;
        if *packing != Packing::Zip {
            return Ok(Self {
                staging: outer.into(),
                name: name.into(),
                output: output.clone(),
                archive: None,
            });
        }
        let name = match (format.extension(), Packing::strip(name.as_ref())) {
            (None, _) => TILESET.into(),
            (Some(_), name) if Format::of_path(&name, *format) == Some(*format) => name,
            (Some(extension), stem) => stem.with_added_extension(extension),
        };
        let staging = Staging::new(&outer.staged("content".as_ref())).at(path)?.into();
        Ok(Self { staging, name, output: output.clone(), archive: Some(outer) })
    }

    /// Creates the main file.
    pub(crate) fn create(&self) -> Result<File, Error> {
        self.staging.create(&self.name).at(&self.output.path)
    }

    /// What the names of side files start with.
    pub(crate) fn stem(&self) -> Cow<'_, str> {
        self.name.file_stem().unwrap_or_default().to_string_lossy()
    }

    pub(crate) fn relocator(&self, run: &Run) -> Result<Relocator, Error> {
        let copies = run.options.copy_resources && self.output.packing != Packing::Stream;
        let folder = match &self.archive {
            _ if self.output.packing == Packing::Stream => Path::new("."),
            Some(archive) if !copies => archive.folder(),
            _ => self.staging.folder(),
        };
        Relocator::new(self.staging.clone(), folder, &run.first().folder, copies)
            .at(&self.output.path)
    }

    /// Packs the files, and gives them their final names.
    pub(crate) fn commit(self, threads: usize) -> io::Result<()> {
        let (staging, name, force) = (&self.staging, &self.name, self.output.force);
        match (&self.archive, self.output.packing) {
            (Some(archive), _) => {
                let name = Path::new(self.output.path.file_name().unwrap_or_default());
                pack::zip(staging, archive.create(name)?)?;
                archive.commit(name, force)
            }
            (None, Packing::Stream) => {
                let mut out: Box<dyn Write> = match self.output.path == Path::new(STANDARD_STREAM) {
                    true => Box::new(io::stdout().lock()),
                    false => Box::new(File::options().write(true).open(&self.output.path)?),
                };
                io::copy(&mut File::open(staging.staged(name))?, &mut out).and_then(|_| out.flush())
            }
            (None, Packing::Gzip) => {
                let (plain, mut packed) = (staging.take(name)?, staging.create(name)?);
                let blocks =
                    pack::gzip_blocks(&plain).map(|block| (block.clone(), block.end - block.start));
                parallel::in_order(
                    threads,
                    blocks,
                    |block| pack::gzip(&plain, block),
                    |bytes| packed.write_all(&bytes?),
                )?;
                staging.commit(name, force)
            }
            (None, _) => {
                let leftovers = if force { self.leftovers() } else { Vec::new() };
                staging.commit(name, force)?;
                leftovers.into_iter().try_for_each(fs::remove_file)
            }
        }
    }

    /// The files of the output that this one replaces, which it has no counterpart of.
    fn leftovers(&self) -> Vec<PathBuf> {
        let folder = self.staging.folder();
        let mut old = match self.output.format {
            _ if !folder.join(&self.name).exists() => Vec::new(),
            Format::Shapefile => old_sets(folder, &self.stem()),
            Format::Tiles => old_tiles(folder),
            _ => Vec::new(),
        };
        let new: foldhash::HashSet<_> =
            self.staging.files().into_iter().map(|name| folder.join(name)).collect();
        old.retain(|path| !new.contains(path) && path.is_file());
        old
    }
}

/// Only a sibling with a table of fields beside it is one that a conversion wrote.
fn old_sets(folder: &Path, stem: &str) -> Vec<PathBuf> {
    let [.., legend] = EXTENSIONS;
    let names = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(|entry| entry.file_name().into_string().ok());
    let siblings = names
        .filter_map(|name| Some(name.strip_suffix(legend)?.strip_suffix('.')?.to_owned()))
        .filter(|other| is_sibling(stem, other) && !is_output_of_its_own(folder, other, stem));
    siblings
        .chain([stem.into()])
        .flat_map(|set| EXTENSIONS.map(|extension| folder.join(format!("{set}.{extension}"))))
        .collect()
}

/// Whether `town_points` holds other shapes than points, so that it is no sibling of `town`.
fn is_output_of_its_own(folder: &Path, set: &str, stem: &str) -> bool {
    /// Where the header of a `.shp` file has the type of its shapes, and the types of the siblings.
    const TYPE: (u64, [(&str, u8); 2]) = (32, [("_lines", 13), ("_points", 18)]);
    let found =
        Seekable::open(&folder.join(format!("{set}.shp"))).and_then(|file| file.bytes(TYPE.0, 1));
    let wanted = TYPE.1.iter().find(|(ending, _)| set[stem.len()..].starts_with(ending));
    found.is_ok_and(|found| wanted.is_some_and(|&(_, wanted)| found != [wanted]))
}

fn old_tiles(folder: &Path) -> Vec<PathBuf> {
    let files = walkdir::WalkDir::new(folder.join(TILES_FOLDER))
        .min_depth(2)
        .max_depth(2)
        .into_iter()
        .flatten();
    let is_tile =
        |name: &str| name.strip_suffix(".glb").is_some_and(|number| number.parse::<u64>().is_ok());
    files
        .filter(|file| file.file_name().to_str().is_some_and(is_tile))
        .map(walkdir::DirEntry::into_path)
        .collect()
}
