//! Finds the models that files, folders, patterns and archives stand for.

use std::convert::Infallible;
use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_io::Seekable;
use foldhash::HashSet;
use walkdir::WalkDir;

use super::archive::{Entry, Recent, Zip};
use super::sniff::{format_by_name, is_other_document, text_start};
use super::{Input, Origin};
use crate::pipeline::parallel;
use crate::target::{Packing, STANDARD_STREAM};
use crate::{Error, Format, Outcome, Reason, Status};

/// All that the arguments stand for.
#[derive(Default)]
pub(crate) struct Inputs {
    pub(crate) models: Vec<Listed>,
    /// What could not be read, and the documents that are no models.
    pub(crate) others: Vec<Outcome>,
    /// Whether the arguments are anything but one file with one model.
    pub(crate) is_batch: bool,
}

/// A model, and its place in the tree of all inputs.
pub(crate) struct Listed {
    pub(crate) input: Input,
    /// The way to it from the folder that holds all arguments. An archive counts as a folder.
    pub(crate) place: PathBuf,
}

#[derive(Default)]
struct Search {
    found: Inputs,
    /// The real path of a folder that is not searched.
    excluded: Option<PathBuf>,
    /// The real path of the folder that holds all arguments so far.
    root: Option<PathBuf>,
    seen: HashSet<PathBuf>,
    recent: Recent,
    /// What may be a model, and whether it counts as one whatever it holds.
    candidates: Vec<(Listed, bool)>,
}

impl Inputs {
    /// `output` is not searched, unless it is an argument itself.
    pub(crate) fn discover(
        arguments: &[impl AsRef<Path>],
        output: Option<&Path>,
        threads: usize,
    ) -> Self {
        let mut search = Search {
            excluded: output.and_then(|output| output.canonicalize().ok()),
            ..Search::default()
        };
        arguments
            .iter()
            .for_each(|argument| search.argument(argument.as_ref(), arguments.len() == 1));
        search.sort_candidates(threads);
        if search.found.models.is_empty()
            && search.found.others.iter().all(|other| other.error().is_none())
        {
            arguments.iter().for_each(|argument| {
                search.fail(argument.as_ref(), "no city model was found here")
            });
        }
        let (mut found, root) = (search.found, search.root.unwrap_or_default());
        found.is_batch |= arguments.len() > 1 || found.models.len() > 1;
        for Listed { place, .. } in &mut found.models {
            *place = place
                .strip_prefix(&root)
                .unwrap_or(place)
                .iter()
                .filter(|step| Path::new(step).file_name().is_some())
                .collect();
        }
        found
    }
}

impl Listed {
    /// The format that its name promises.
    pub(crate) fn format_by_name(&self) -> Option<Format> {
        format_by_name(&self.place)
    }
}

impl Input {
    /// The file on disk that holds it.
    pub(crate) fn file(&self) -> &Path {
        self.entry().map_or(&self.path, Entry::archive_path)
    }
}

impl Search {
    fn argument(&mut self, path: &Path, is_alone: bool) {
        let Some(pattern) =
            path.to_str().filter(|text| text.contains(['*', '?', '[']) && !path.exists())
        else {
            return self.named(path, is_alone);
        };
        self.found.is_batch = true;
        let options =
            glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
        let mut matches = glob::glob_with(pattern, options).into_iter().flatten().peekable();
        if matches.peek().is_none() {
            self.fail(path, "no file has this name or matches it");
        }
        for found in matches {
            match found {
                Ok(path) => self.named(&path, false),
                Err(error) => self.fail(error.path(), error.error()),
            }
        }
    }

    /// A file that is the only argument is converted, or fails, whatever it seems to be. Among many,
    /// it may be a code list or an image that the shell has matched.
    fn named(&mut self, path: &Path, is_alone: bool) {
        let result = match path.metadata() {
            _ if path == Path::new(STANDARD_STREAM) => {
                self.piped(path, Seekable::spool(io::stdin().lock()))
            }
            Ok(kind) if kind.is_dir() => self.folder(path),
            Ok(kind) if kind.is_file() => {
                real_place(path).and_then(|place| self.file(path, place, is_alone, true))
            }
            Ok(_) => self.piped(path, Seekable::open(path)),
            Err(error) => Err(error),
        };
        result.unwrap_or_else(|error| self.fail(path, error));
    }

    fn piped(&mut self, path: &Path, source: io::Result<Seekable>) -> io::Result<()> {
        let (source, place) = (source?, PathBuf::from("piped"));
        if source.is_zip()? {
            return self.archive(path, Path::new(""), Some(source));
        }
        let input =
            Input { path: path.into(), bytes: source.length(), origin: Origin::Spooled(source) };
        self.candidates.push((Listed { input, place }, true));
        Ok(())
    }

    fn folder(&mut self, folder: &Path) -> io::Result<()> {
        let (real, excluded) = (folder.canonicalize()?, self.excluded.clone());
        self.found.is_batch = true;
        self.include(&real);
        let place = |path: &Path| real.join(path.strip_prefix(folder).unwrap_or(path));
        let is_searched = |entry: &walkdir::DirEntry| {
            let is_output = entry.file_type().is_dir() && Some(place(entry.path())) == excluded;
            entry.depth() == 0 || !(is_hidden(entry.file_name()) || is_output)
        };
        for entry in WalkDir::new(folder)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(is_searched)
        {
            match entry {
                Ok(entry) if entry.file_type().is_file() => self
                    .file(entry.path(), place(entry.path()), false, false)
                    .unwrap_or_else(|error| self.fail(entry.path(), error)),
                // What a circle of links leads to has been searched.
                Err(error) if error.loop_ancestor().is_none() => {
                    self.fail(error.path().unwrap_or(folder), &error)
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn file(
        &mut self,
        path: &Path,
        place: PathBuf,
        is_alone: bool,
        is_argument: bool,
    ) -> io::Result<()> {
        let has_known_name = format_by_name(path).is_some() || Packing::of(path) == Packing::Zip;
        if !has_known_name && !is_argument || !self.seen.insert(place.clone()) {
            return Ok(());
        }
        let source = Seekable::open(path)?;
        if !has_known_name
            && !is_alone
            && !matches!(text_start(&source.bytes(0, 512)?), [b'<' | b'{' | 0x1f, ..])
        {
            self.found.others.push(Outcome::ended(path, Status::Skipped(Reason::NoCityModel)));
            return Ok(());
        }
        let (is_zip, inside) = (source.is_zip()?, place.with_extension(""));
        if is_argument {
            self.include(if is_zip { &inside } else { place.parent().unwrap_or(&place) });
        }
        if is_zip {
            return self.archive(path, &inside, None);
        }
        let input = Input { path: path.into(), bytes: source.length(), origin: Origin::File };
        self.candidates.push((Listed { input, place }, is_alone));
        Ok(())
    }

    fn archive(&mut self, path: &Path, place: &Path, spooled: Option<Seekable>) -> io::Result<()> {
        let zip = Arc::new(Zip { path: path.into(), spooled, recent: self.recent.clone() });
        let archive = zip.open()?;
        for (name, bytes) in archive
            .files()
            .filter(|(name, _)| !name.split('/').any(|step| is_hidden(step.as_ref())))
        {
            if Packing::of(name.as_ref()) == Packing::Zip {
                self.fail(
                    &path.join(name),
                    "an archive in an archive is not opened; unpack the outer one",
                );
            } else if format_by_name(name.as_ref()).is_some() {
                let origin = Origin::Entry(Entry { zip: zip.clone(), name: name.into() });
                let input = Input { path: path.join(name), bytes, origin };
                self.candidates.push((Listed { input, place: place.join(name) }, false));
            }
        }
        Ok(())
    }

    /// Looks into the candidates on all threads, since there may be very many.
    fn sort_candidates(&mut self, threads: usize) {
        const AT_ONCE: usize = 64;
        let look = |some: &[(Listed, bool)]| {
            Vec::from_iter(
                some.iter().map(|(listed, is_sure)| *is_sure || !is_other_document(&listed.input)),
            )
        };
        let (batches, mut is_model) = (self.candidates.chunks(AT_ONCE), Vec::new());
        let Ok(()) = parallel::in_order(
            threads.min(batches.len()),
            batches.map(|some| (some, 0)),
            look,
            |some| {
                is_model.extend(some);
                Ok::<(), Infallible>(())
            },
        );
        for ((listed, _), is_model) in self.candidates.drain(..).zip(is_model) {
            if is_model {
                self.found.models.push(listed);
            } else {
                self.found
                    .others
                    .push(Outcome::ended(&listed.input.path, Status::Skipped(Reason::NoCityModel)));
            }
        }
    }

    /// Widens the root so that it holds this folder.
    fn include(&mut self, folder: &Path) {
        let root = self.root.as_deref().unwrap_or(folder);
        self.root = Some(
            root.ancestors()
                .find(|ancestor| folder.starts_with(ancestor))
                .unwrap_or(Path::new(""))
                .into(),
        );
    }

    fn fail(&mut self, path: &Path, cause: impl ToString) {
        self.found.others.push(Outcome::ended(path, Status::Failed(Error::new(path, cause))));
    }
}

/// A link to a file stands where the link is.
fn real_place(file: &Path) -> io::Result<PathBuf> {
    let folder =
        file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    Ok(folder.canonicalize()?.join(file.file_name().unwrap_or_default()))
}

fn is_hidden(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".") || name == "__MACOSX"
}
