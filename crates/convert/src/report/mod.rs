//! The JSON report. It is written as the outcomes come, so a long batch does not fill the memory.

mod content;
mod entry;
mod journal;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_driver::{At, Error, ErrorKind, Fault};
use cityconv_io::{STANDARD_STREAM, Staging};
use cityconv_model::{Hint, Spelling};

use crate::{Options, Outcome, Reason, Status};
use content::Content;
use entry::outcome_to_json;
pub(crate) use journal::Journal;

/// The version of the report's layout.
pub(crate) const VERSION: u32 = 1;

/// A report while it is written. Its file appears when it is finished.
pub struct Report {
    path: PathBuf,
    /// None for a stream.
    staged: Option<(Staging, Arc<Journal>)>,
    out: BufWriter<Box<dyn Write + Send>>,
    /// What had the name when the report was started.
    replaces: Content,
    is_empty: bool,
    spelling: Option<Spelling>,
    /// The first thing that went wrong.
    result: io::Result<()>,
}

impl Report {
    /// Starts the report of the run that has these options: in a file, or on standard output for `-`.
    ///
    /// It replaces an earlier report, with [`Options::force`] other files too, but never a model.
    /// With [`Options::resume`], a skipped input keeps the findings of the run that converted it.
    pub fn create(path: impl AsRef<Path>, options: &mut Options) -> Result<Self, Error> {
        let path = path.as_ref();
        let replaces = Content::of(path);
        let in_the_way = |cause| Error::of_kind(ErrorKind::Exists, path, cause);
        let mut staged = None;
        let out: Box<dyn Write + Send> = if path == Path::new(STANDARD_STREAM) {
            Box::new(io::stdout())
        } else if path.exists() && !path.is_file() {
            Box::new(File::options().write(true).open(path).at(path)?)
        } else if replaces == Content::Model {
            return Err(in_the_way("the report would overwrite a model or an archive"));
        } else if options
            .filter
            .within
            .as_ref()
            .is_some_and(|file| path.is_file() && is_same_file(file, path))
        {
            return Err(in_the_way("the report would overwrite an input"));
        } else if replaces == Content::Other && !options.force {
            return Err(in_the_way("this exists, and is no report").with_hint(Hint::Replace));
        } else {
            let folder = path.parent().unwrap_or(path);
            if options.resume {
                Staging::remove_abandoned(folder);
            }
            let staging = Staging::new(folder).at(path)?;
            let file = staging.create(path.file_name().unwrap_or_default()).at(path)?;
            let journal = Arc::new(Journal::beside(path, options.resume, options.spelling));
            options.journal = Some(journal.clone());
            staged = Some((staging, journal));
            Box::new(file)
        };
        let mut out = BufWriter::new(out);
        let result = write!(out, r#"{{"version":{VERSION},"inputs":["#);
        let spelling = options.spelling;
        Ok(Self { path: path.into(), staged, out, replaces, is_empty: true, spelling, result })
    }

    /// Adds the line of one input. If that fails, [`Report::finish`] says so.
    pub fn add(&mut self, outcome: &Outcome) {
        let mut entry = outcome_to_json(outcome, self.spelling);
        if let Some((_, journal)) = &self.staged {
            let is_own = |other: &Path| {
                other.file_name() == self.path.file_name() && is_same_file(other, &self.path)
            };
            let is_model = !matches!(outcome.status, Status::Skipped(Reason::NoCityModel));
            if is_model
                && (outcome.path.ancestors().any(is_own)
                    || outcome.output.as_deref().is_some_and(is_own))
            {
                self.result = Err(in_the_way());
            } else if matches!(outcome.status, Status::Skipped(Reason::OutputExists)) {
                journal.complete(&mut entry);
            }
        }
        self.add_line(&entry);
    }

    /// Adds an entry that is JSON already.
    pub(crate) fn add_line(&mut self, entry: &impl Display) {
        if self.result.is_ok() {
            let comma = if std::mem::take(&mut self.is_empty) { "" } else { "," };
            self.result = write!(self.out, "{comma}\n{entry}");
        }
    }

    /// Completes the report, and gives it its name.
    pub fn finish(self) -> Result<(), Error> {
        let Self { path, staged, mut out, replaces, result, .. } = self;
        let written = result.and_then(|()| writeln!(out, "\n]}}")).and_then(|()| out.flush());
        drop(out);
        match (written, staged) {
            (Ok(()), Some(_)) if Content::of(&path) > replaces => Err(in_the_way()).at(&path),
            (Ok(()), Some((staging, journal))) => {
                staging.sync().at(&path)?;
                staging.commit(path.file_name().unwrap_or_default().as_ref(), true).at(&path)?;
                journal.remove();
                Ok(())
            }
            (Err(error), _) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            (written, _) => written.at(&path),
        }
    }
}

fn in_the_way() -> io::Error {
    Fault::of_kind(ErrorKind::Exists, "the report would overwrite an input or an output").into()
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    first
        .canonicalize()
        .is_ok_and(|first| second.canonicalize().is_ok_and(|second| first == second))
}
