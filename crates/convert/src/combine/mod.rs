//! Joins what the shards of a batch have written.

mod reports;

use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};

use cityconv_driver::{At, Error, ErrorKind};
use foldhash::HashSet;
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::Options;

/// The main file in the folder of a tileset.
const TILESET: &str = "tileset.json";

/// Joins the reports, or the tilesets, of runs that each did one [`Shard`](crate::Shard).
///
/// Reports give one report, in the file `output`. Tilesets, each a folder or its `tileset.json`,
/// give one tileset in the folder `output`; those that lie outside it are copied into it. A part
/// may be a pattern. An existing output is replaced only with [`Options::force`], and a part never.
pub fn combine(
    parts: &[PathBuf],
    output: impl AsRef<Path>,
    options: &Options,
) -> Result<(), Error> {
    let output = output.as_ref();
    let files = main_files(parts, output)?;
    let Some((first, others)) = files.split_first() else {
        return Err(Error::of_kind(ErrorKind::Usage, output, "there are no parts to combine"));
    };
    let kind = Kind::of(first)?;
    for file in others {
        options.cancel.check().at(output)?;
        if Kind::of(file)? != kind {
            let cause = "reports and tilesets cannot be combined with each other";
            return Err(Error::of_kind(ErrorKind::Usage, file, cause));
        }
    }
    match kind {
        Kind::Report => reports::combine(&files, output, options),
        #[cfg(feature = "3dtiles")]
        Kind::Tileset => {
            cityconv_write_3dtiles::combine(&files, output, options.force, &options.cancel)
        }
        #[cfg(not(feature = "3dtiles"))]
        Kind::Tileset => {
            Err(Error::of_kind(ErrorKind::Usage, first, "this program has no writer for 3D Tiles"))
        }
    }
}

/// The JSON file of each part, once. A pattern does not match the output of an earlier run.
fn main_files(parts: &[PathBuf], output: &Path) -> Result<Vec<PathBuf>, Error> {
    let earlier = main_file(output).canonicalize().ok();
    let mut seen = HashSet::default();
    let mut files = Vec::new();
    for part in parts {
        let pattern = part.to_str().filter(|text| text.contains(['*', '?', '[']) && !part.exists());
        let paths = pattern.map_or_else(|| Ok(vec![part.clone()]), matches)?;
        for path in paths {
            let file = main_file(&path);
            if path.is_dir() && !file.exists() {
                let cause = format!("this folder has no {TILESET}");
                return Err(Error::of_kind(ErrorKind::Input, &path, cause));
            }
            let real = file.canonicalize().at(&path)?;
            let is_output = Some(&real) == earlier.as_ref();
            if is_output && pattern.is_none() {
                let cause = "the output would overwrite a part";
                return Err(Error::of_kind(ErrorKind::Exists, &path, cause));
            }
            if !is_output && seen.insert(real) {
                files.push(file);
            }
        }
    }
    Ok(files)
}

fn main_file(path: &Path) -> PathBuf {
    if path.is_dir() { path.join(TILESET) } else { path.into() }
}

fn matches(pattern: &str) -> Result<Vec<PathBuf>, Error> {
    let options =
        glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
    let mut paths = Vec::new();
    for found in glob::glob_with(pattern, options).into_iter().flatten() {
        paths.push(
            found.map_err(|error| Error::of_kind(ErrorKind::Io, error.path(), error.error()))?,
        );
    }
    if paths.is_empty() {
        let cause = "no file has this name or matches it";
        return Err(Error::of_kind(ErrorKind::Io, pattern.as_ref(), cause));
    }
    Ok(paths)
}

#[derive(PartialEq)]
enum Kind {
    Report,
    Tileset,
}

/// The members of a document that tell its kind.
#[derive(Deserialize)]
struct Members {
    inputs: Option<IgnoredAny>,
    root: Option<IgnoredAny>,
}

impl Kind {
    fn of(file: &Path) -> Result<Self, Error> {
        let neither = |detail: String| {
            let cause = format!("this is neither a report nor a tileset{detail}");
            Err(Error::of_kind(ErrorKind::Input, file, cause))
        };
        if !file.is_file() {
            return neither(" (it is no plain file)".into());
        }
        match serde_json::from_reader(BufReader::new(File::open(file).at(file)?)) {
            Ok(Members { inputs: Some(_), root: None }) => Ok(Self::Report),
            Ok(Members { inputs: None, root: Some(_) }) => Ok(Self::Tileset),
            Ok(_) => neither(String::new()),
            Err(error) => neither(format!(" ({error})")),
        }
    }
}
