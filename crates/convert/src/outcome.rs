//! What became of each input.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use cityconv_driver::Error;
use cityconv_engine::Tally;
use cityconv_model::{Findings, Severity};

use crate::Format;

/// How an input ended.
#[derive(Clone, Debug)]
pub enum Status {
    /// It was processed, perhaps with findings.
    Ok,
    /// Nothing was written for it.
    Failed(Error),
    /// It was passed over, for this reason.
    Skipped(Reason),
}

/// Why an input was passed over.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[non_exhaustive]
pub enum Reason {
    /// It was found in a folder or an archive, and is another kind of document, such as a code list.
    NoCityModel,
    /// The run resumes an earlier one, which has done it.
    OutputExists,
    /// Whoever read standard output has stopped.
    PipeClosed,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::NoCityModel => "not a city model",
            Self::OutputExists => "the output exists already",
            Self::PipeClosed => "the pipe was closed",
        })
    }
}

/// What became of one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The input.
    pub path: PathBuf,
    /// Where it was to be written.
    pub output: Option<PathBuf>,
    /// Of a split: the outputs in that folder that have its objects.
    pub parts: Vec<PathBuf>,
    /// How it ended.
    pub status: Status,
    /// The format that was read, if it came to that.
    pub from: Option<Format>,
    /// The format that was written, if it came to that.
    pub to: Option<Format>,
    /// How many top-level features were processed.
    pub members: u64,
    /// How many bytes were read.
    pub bytes: u64,
    /// How long it took.
    pub elapsed: Duration,
    /// What was lost, changed, repaired or found wrong.
    pub findings: Findings,
}

impl Outcome {
    pub(crate) fn new(path: &Path, max_findings: usize) -> Self {
        Self {
            path: path.into(),
            output: None,
            parts: Vec::new(),
            status: Status::Ok,
            from: None,
            to: None,
            members: 0,
            bytes: 0,
            elapsed: Duration::ZERO,
            findings: Findings::keeping(max_findings),
        }
    }

    pub(crate) fn ended(path: &Path, status: Status) -> Self {
        Self { status, ..Self::new(path, 1) }
    }

    /// Takes over what a run has made of the input.
    pub(crate) fn enter(&mut self, tally: Tally) {
        self.from = tally.format.map(Format::of_name);
        self.bytes = tally.bytes;
        self.members = tally.members;
        self.findings = tally.findings;
        if let Some(error) = tally.error {
            self.status = Status::Failed(error);
        }
    }

    /// Of a validation: whether the input breaks no rule. `None` if it was not validated.
    pub fn is_valid(&self) -> Option<bool> {
        (matches!(self.status, Status::Ok) && self.output.is_none())
            .then(|| self.findings.total(Severity::Error) == 0)
    }

    /// Why it failed.
    pub fn error(&self) -> Option<&Error> {
        if let Status::Failed(error) = &self.status { Some(error) } else { None }
    }
}
