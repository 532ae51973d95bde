//! Finds the models that files, folders, patterns and archives stand for.
//!
//! The search first lists each file whose name promises a model. It then looks into those on all
//! threads, and sets aside the ones that are other documents.
//!
//! GIS files often lie beside models, as an index of tiles or as earlier exports. Unless the caller
//! asks for them, they count only where a file, a pattern or an archive is named that has no model.

use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_driver::{Error, ErrorKind, Fault};
use cityconv_io::{
    ArchiveEntry, Packing, RecentArchives, STANDARD_STREAM, Seekable, Zip, is_zip, parallel, spool,
    text_start,
};
use foldhash::HashSet;
use walkdir::{DirEntry, WalkDir};

use super::open::{Content, Input, Opener, Storage};
use crate::{Outcome, Reason, Status};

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

/// The one model at a path.
pub(crate) fn one(path: &Path, opener: &Arc<Opener>) -> Result<Input, Error> {
    Inputs::discover(&[path], None, opener, 1).into_only(path)
}

/// The one model in what has come through a stream.
pub(crate) fn one_in_stream(
    name: &Path,
    bytes: Seekable,
    opener: &Arc<Opener>,
) -> Result<Input, Error> {
    let mut search = Search::new(opener, None);
    if let Err(error) = search.piped(name, bytes) {
        search.fail(name, error);
    }
    search.sort_candidates(1);
    search.found.into_only(name)
}

impl Inputs {
    /// `output` is not searched, unless it is an argument itself.
    pub(crate) fn discover(
        arguments: &[impl AsRef<Path>],
        output: Option<&Path>,
        opener: &Arc<Opener>,
        threads: usize,
    ) -> Self {
        let mut search = Search::new(opener, output);
        let way = if arguments.len() == 1 { Way::OnlyArgument } else { Way::Argument };
        for argument in arguments {
            search.argument(argument.as_ref(), way);
            search.argument_number += 1;
        }
        search.sort_candidates(threads);
        let has_failed = search.found.others.iter().any(|other| other.error().is_some());
        if search.found.models.is_empty() && !has_failed {
            for argument in arguments {
                search.fail(argument.as_ref(), Fault::new(0, "no city model was found here"));
            }
        }

        let mut found = search.found;
        let root = search.root.unwrap_or_default();
        found.is_batch |= arguments.len() > 1 || found.models.len() > 1;
        for Listed { place, .. } in &mut found.models {
            let steps = place.strip_prefix(&root).unwrap_or(place).iter();
            *place = steps.filter(|step| Path::new(step).file_name().is_some()).collect();
        }
        found
    }

    pub(crate) fn into_only(mut self, path: &Path) -> Result<Input, Error> {
        if let Some(error) = self.others.iter().find_map(Outcome::error) {
            return Err(error.clone());
        }
        if self.models.len() != 1 {
            let cause = format!("this holds {} models, and one is needed", self.models.len());
            return Err(Error::of_kind(ErrorKind::Input, path, cause));
        }
        Ok(self.models.swap_remove(0).input)
    }
}

/// How the search has come to a file.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// It is converted, or fails, whatever it seems to be.
    OnlyArgument,
    /// Among many, it may be a code list or an image that the shell has matched.
    Argument,
    /// It lies in a folder or an archive.
    Found,
}

/// What may be a model.
struct Candidate {
    listed: Listed,
    way: Way,
    argument_number: usize,
    is_in_folder: bool,
}

impl Candidate {
    fn look(&self) -> io::Result<Look> {
        let input = &self.listed.input;
        let stored = match input.storage {
            Storage::File => Some(Seekable::open(&input.path)?.loaded_if_small()?),
            _ => None,
        };
        let bytes = stored.as_ref().map_or(input.bytes, Seekable::length);
        if let Some(stored) = &stored
            && is_zip(stored)?
        {
            return Ok(Look::Archive);
        }
        let content =
            if self.way == Way::OnlyArgument { Content::Model } else { input.look(stored) };
        Ok(Look::File { bytes, content })
    }
}

/// What a candidate turns out to be.
enum Look {
    File { bytes: u64, content: Content },
    Archive,
}

struct Search<'a> {
    opener: &'a Arc<Opener>,
    found: Inputs,
    /// The real path of a folder that is not searched.
    excluded: Option<PathBuf>,
    /// The real path of the folder that holds all arguments so far.
    root: Option<PathBuf>,
    /// The folder of the last file that was named, and its real path. A shell names many in a row.
    last_folder: Option<(PathBuf, PathBuf)>,
    seen: HashSet<PathBuf>,
    recent: RecentArchives,
    candidates: Vec<Candidate>,
    /// Which argument is being searched.
    argument_number: usize,
    is_in_folder: bool,
}

impl<'a> Search<'a> {
    fn new(opener: &'a Arc<Opener>, excluded: Option<&Path>) -> Self {
        Self {
            opener,
            found: Inputs::default(),
            excluded: excluded.and_then(|folder| folder.canonicalize().ok()),
            root: None,
            last_folder: None,
            seen: HashSet::default(),
            recent: RecentArchives::default(),
            candidates: Vec::new(),
            argument_number: 0,
            is_in_folder: false,
        }
    }

    fn argument(&mut self, path: &Path, way: Way) {
        match path.to_str() {
            Some(pattern) if pattern.contains(['*', '?', '[']) && !path.exists() => {
                self.pattern(pattern)
            }
            _ => self.named(path, way),
        }
    }

    fn pattern(&mut self, pattern: &str) {
        self.found.is_batch = true;
        let options =
            glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
        let mut matches = glob::glob_with(pattern, options).into_iter().flatten().peekable();
        if matches.peek().is_none() {
            let fault = Fault::of_kind(ErrorKind::Io, "no file has this name or matches it");
            self.fail(pattern.as_ref(), fault);
        }
        for found in matches {
            match found {
                Ok(path) => self.named(&path, Way::Argument),
                Err(error) => self.fail(error.path(), Fault::of_kind(ErrorKind::Io, error.error())),
            }
        }
    }

    fn named(&mut self, path: &Path, way: Way) {
        if let Err(error) = self.try_named(path, way) {
            self.fail(path, error);
        }
    }

    fn try_named(&mut self, path: &Path, way: Way) -> io::Result<()> {
        if path == Path::new(STANDARD_STREAM) {
            return self.piped(path, spool(io::stdin().lock())?);
        }
        let kind = path.metadata()?;
        if kind.is_dir() {
            self.is_in_folder = true;
            let searched = self.folder(path);
            self.is_in_folder = false;
            searched
        } else if kind.is_file() {
            let place = self.real_place(path)?;
            self.file(path, place, way)
        } else {
            self.piped(path, Seekable::open(path)?)
        }
    }

    /// A link to a file stands where the link is.
    fn real_place(&mut self, file: &Path) -> io::Result<PathBuf> {
        let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new("."));
        let name = file.file_name().unwrap_or_default();
        if let Some((last, real)) = &self.last_folder
            && last == folder
        {
            return Ok(real.join(name));
        }
        let (_, real) = self.last_folder.insert((folder.into(), folder.canonicalize()?));
        Ok(real.join(name))
    }

    fn piped(&mut self, path: &Path, bytes: Seekable) -> io::Result<()> {
        if is_zip(&bytes)? {
            return self.archive(Zip::new(path, Some(bytes), self.recent.clone()), Path::new(""));
        }
        let input = self.input(path.into(), bytes.length(), Storage::Spooled(bytes));
        self.propose(Listed { input, place: "piped".into() }, Way::OnlyArgument);
        Ok(())
    }

    fn folder(&mut self, folder: &Path) -> io::Result<()> {
        let real = folder.canonicalize()?;
        let excluded = self.excluded.clone();
        self.found.is_batch = true;
        self.widen_root(&real);
        let place = |path: &Path| real.join(path.strip_prefix(folder).unwrap_or(path));
        let is_searched = |entry: &DirEntry| {
            let is_output = entry.file_type().is_dir() && Some(place(entry.path())) == excluded;
            entry.depth() == 0 || !(is_hidden(entry.file_name()) || is_output)
        };
        // Within a folder, whole paths sort like names, and need not be taken apart.
        let by_path = |a: &DirEntry, b: &DirEntry| a.path().as_os_str().cmp(b.path().as_os_str());
        let walk = WalkDir::new(folder).follow_links(true).sort_by(by_path);
        for entry in walk.into_iter().filter_entry(is_searched) {
            match entry {
                Ok(entry) if entry.file_type().is_file() => {
                    if let Err(error) = self.file(entry.path(), place(entry.path()), Way::Found) {
                        self.fail(entry.path(), error);
                    }
                }
                // What a circle of links leads to has been searched.
                Err(error) if error.loop_ancestor().is_none() => {
                    self.fail(
                        error.path().unwrap_or(folder),
                        Fault::of_kind(ErrorKind::Io, &error),
                    );
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn file(&mut self, path: &Path, place: PathBuf, way: Way) -> io::Result<()> {
        let has_known_name = self.is_wanted(path) || Packing::of(path) == Packing::Zip;
        if !has_known_name && way == Way::Found || !self.seen.insert(place.clone()) {
            return Ok(());
        }
        if !has_known_name && way == Way::Argument && !may_be_text_model(&Seekable::open(path)?)? {
            self.pass_over(path);
            return Ok(());
        }
        // Its size, and whether it is an archive, are found out when all threads can help.
        let input = self.input(path.into(), 0, Storage::File);
        self.propose(Listed { input, place }, way);
        Ok(())
    }

    fn archive(&mut self, zip: Zip, place: &Path) -> io::Result<()> {
        let zip = Arc::new(zip);
        let path = zip.path();
        let archive = zip.open()?;
        for (name, bytes) in archive.files() {
            if name.split('/').any(|step| is_hidden(step.as_ref())) {
                continue;
            }
            let entry = ArchiveEntry { zip: zip.clone(), name: name.into() };
            if Packing::of(name.as_ref()) == Packing::Zip {
                let inside = place.join(name).with_extension("");
                if let Err(error) = Zip::nested(entry).and_then(|zip| self.archive(zip, &inside)) {
                    self.fail(&path.join(name), error);
                }
            } else if self.is_wanted(name.as_ref()) {
                let input = self.input(path.join(name), bytes, Storage::Entry(entry));
                self.propose(Listed { input, place: place.join(name) }, Way::Found);
            }
        }
        Ok(())
    }

    /// Whether the name promises something that is read here.
    fn is_wanted(&self, path: &Path) -> bool {
        let takes_gis = self.opener.finds_gis || !self.is_in_folder;
        self.opener.formats.of_input_name(path).is_some_and(|format| takes_gis || !format.is_gis())
    }

    fn propose(&mut self, listed: Listed, way: Way) {
        let Self { argument_number, is_in_folder, .. } = *self;
        self.candidates.push(Candidate { listed, way, argument_number, is_in_folder });
    }

    /// Looks into the candidates on all threads, since there may be very many.
    fn look_at_candidates(&mut self, threads: usize) -> Vec<(Candidate, Content)> {
        const AT_ONCE: usize = 64;
        let candidates = std::mem::take(&mut self.candidates);
        let groups = candidates.chunks(AT_ONCE);
        let mut looks = Vec::new();
        parallel::each_in_order(
            threads.min(groups.len()),
            groups.map(|some| (some, 0)),
            |some| Vec::from_iter(some.iter().map(Candidate::look)),
            |some| looks.extend(some),
        );
        let mut seen = Vec::with_capacity(candidates.len());
        for (mut candidate, look) in candidates.into_iter().zip(looks) {
            match look {
                Ok(Look::File { bytes, content }) => {
                    let Listed { input, place } = &mut candidate.listed;
                    input.bytes = bytes;
                    if candidate.way != Way::Found && matches!(input.storage, Storage::File) {
                        self.widen_root(place.parent().unwrap_or(place));
                    }
                    seen.push((candidate, content));
                }
                Ok(Look::Archive) => {
                    self.search_as_archive(&candidate);
                    seen.extend(self.look_at_candidates(threads));
                }
                Err(error) => self.fail(&candidate.listed.input.path, error),
            }
        }
        seen
    }

    fn search_as_archive(&mut self, candidate: &Candidate) {
        let Listed { input, place } = &candidate.listed;
        self.argument_number = candidate.argument_number;
        self.is_in_folder = candidate.is_in_folder;
        let zip = Zip::new(&input.path, None, self.recent.clone());
        let inside = place.with_extension("");
        if candidate.way != Way::Found {
            self.widen_root(&inside);
        }
        if let Err(error) = self.archive(zip, &inside) {
            self.fail(&input.path, error);
        }
    }

    /// Takes the candidates that are models, and sets the others aside.
    fn sort_candidates(&mut self, threads: usize) {
        let candidates = self.look_at_candidates(threads);
        let models = candidates.iter().filter(|(_, content)| *content == Content::Model);
        let arguments_with_models: HashSet<usize> =
            models.map(|(candidate, _)| candidate.argument_number).collect();
        for (candidate, content) in candidates {
            let Candidate { listed, way, argument_number, is_in_folder } = candidate;
            let is_alone = !is_in_folder && !arguments_with_models.contains(&argument_number);
            let takes_gis = self.opener.finds_gis || is_alone;
            if content == Content::Model || content == Content::Gis && takes_gis {
                self.found.models.push(listed);
            } else if way != Way::Found || !self.opener.has_gis_name(&listed.input.path) {
                self.pass_over(&listed.input.path);
            }
        }
    }

    fn input(&self, path: PathBuf, bytes: u64, storage: Storage) -> Input {
        Input { path, bytes, storage, opener: self.opener.clone() }
    }

    /// Lets the root hold this folder too.
    fn widen_root(&mut self, folder: &Path) {
        let root = self.root.as_deref().unwrap_or(folder);
        let common = root.ancestors().find(|ancestor| folder.starts_with(ancestor));
        self.root = Some(common.unwrap_or(Path::new("")).into());
    }

    fn pass_over(&mut self, path: &Path) {
        self.found.others.push(Outcome::ended(path, Status::Skipped(Reason::NoCityModel)));
    }

    fn fail(&mut self, path: &Path, fault: impl Into<Fault>) {
        self.found.others.push(Outcome::ended(path, Status::Failed(Error::new(path, fault))));
    }
}

/// Whether it starts like XML, JSON or gzip.
fn may_be_text_model(bytes: &Seekable) -> io::Result<bool> {
    Ok(matches!(text_start(&bytes.bytes(0, 512)?), [b'<' | b'{' | 0x1f, ..]))
}

fn is_hidden(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".") || name == "__MACOSX"
}
