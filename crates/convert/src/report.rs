//! The JSON report. It is written as the outcomes come, so a long batch does not fill the memory.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use cityconv_io::{Source, Staging};
use cityconv_model::Finding;
use serde_json::{Map, Value, json};

use crate::error::At;
use crate::input::text_start;
use crate::journal::Journal;
use crate::target::STANDARD_STREAM;
use crate::{Error, Outcome, Reason, Status};

/// The version of the report's layout.
const VERSION: u32 = 1;

/// A report while it is written. Its file appears when it is finished.
pub struct Report {
    path: PathBuf,
    staging: Option<Staging>,
    journal: Option<Journal>,
    out: BufWriter<Box<dyn Write + Send>>,
    is_empty: bool,
    /// The first thing that went wrong.
    result: io::Result<()>,
}

impl Report {
    /// Starts a report in a file, which replaces an earlier one; or on standard output for `-`.
    pub fn create(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::start(path.as_ref(), false)
    }

    /// The same for a run with [`Options::resume`](crate::Options::resume): an input that is skipped
    /// keeps the findings of the run that converted it.
    pub fn resume(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::start(path.as_ref(), true)
    }

    fn start(path: &Path, resumes: bool) -> Result<Self, Error> {
        if holds_a_model(path) {
            return Err(Error::new(path, "the report would overwrite a model or an archive"));
        }
        let folder = path.parent().filter(|_| path != Path::new(STANDARD_STREAM));
        let staging = folder.map(Staging::new).transpose().at(path)?;
        let mut out = BufWriter::new(match &staging {
            Some(staging) => {
                Box::new(staging.create(path.file_name().unwrap_or_default()).at(path)?)
                    as Box<dyn Write + Send>
            }
            None => Box::new(io::stdout()),
        });
        let result = write!(out, r#"{{"version":{VERSION},"inputs":["#);
        let journal = folder.map(|_| Journal::beside(path, resumes));
        Ok(Self { path: path.into(), staging, journal, out, is_empty: true, result })
    }

    /// Adds the line of one input. If that fails, [`Report::finish`] says so.
    pub fn add(&mut self, outcome: &Outcome) {
        let is_own = |other: &Path| {
            other.file_name() == self.path.file_name() && is_same_file(other, &self.path)
        };
        let is_model = !matches!(outcome.status, Status::Skipped(Reason::NoCityModel));
        if self.staging.is_some()
            && is_model
            && (outcome.path.ancestors().any(is_own)
                || outcome.output.as_deref().is_some_and(is_own))
        {
            self.result = Err(io::Error::other("the report would overwrite an input or an output"));
        } else if self.result.is_ok() {
            let comma = if std::mem::take(&mut self.is_empty) { "" } else { "," };
            self.result =
                self.entry(outcome).and_then(|entry| write!(self.out, "{comma}\n{entry}"));
        }
    }

    fn entry(&mut self, outcome: &Outcome) -> io::Result<String> {
        let mut entry = outcome_to_json(outcome);
        if let (Some(journal), Status::Skipped(Reason::OutputExists)) =
            (&self.journal, &outcome.status)
        {
            journal.complete(&mut entry);
        }
        let text = entry.to_string();
        match (&mut self.journal, &outcome.status, &outcome.output) {
            (Some(journal), Status::Ok, Some(_)) => journal.note(&text).map(|()| text),
            _ => Ok(text),
        }
    }

    /// Completes the report, and gives it its name.
    pub fn finish(self) -> Result<(), Error> {
        let Self { path, staging, journal, mut out, result, .. } = self;
        let written = result.and_then(|()| writeln!(out, "\n]}}")).and_then(|()| out.flush());
        drop(out);
        match (written, staging) {
            (Ok(()), Some(staging)) => {
                staging.commit(path.file_name().unwrap_or_default().as_ref(), true).at(&path)?;
                journal.into_iter().for_each(Journal::remove);
                Ok(())
            }
            (Err(error), _) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            (written, _) => written.at(&path),
        }
    }
}

/// `--report *.gml` must not cost the first tile.
fn holds_a_model(path: &Path) -> bool {
    let source = path.is_file().then(|| Source::open(path)?.bytes(0, 4096));
    let head = source.and_then(Result::ok).unwrap_or_default();
    let has = |key: &str| memchr::memmem::find(&head, key.as_bytes()).is_some();
    match text_start(&head) {
        [b'<' | 0x1f | 0xfe | 0xff, ..] | [b'P', b'K', ..] => true,
        _ => {
            !has(r#""inputs""#)
                && [r#""CityJSON""#, r#""CityObjects""#, r#""vertices""#].into_iter().any(has)
        }
    }
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    first
        .canonicalize()
        .is_ok_and(|first| second.canonicalize().is_ok_and(|second| first == second))
}

fn outcome_to_json(outcome: &Outcome) -> Value {
    let counts: Map<_, _> = outcome
        .findings
        .counts()
        .map(|(code, count)| (code.as_str().into(), count.into()))
        .collect();
    let mut entry = json!({
        "path": outcome.path.to_string_lossy(),
        "output": outcome.output.as_deref().map(Path::to_string_lossy),
        "status": match outcome.status { Status::Ok => "ok", Status::Failed(_) => "failed", Status::Skipped(_) => "skipped" },
        "error": outcome.error().map(Error::to_string),
        "members": outcome.members,
        "counts": counts,
        "findings": outcome.findings.listed().iter().map(finding_to_json).collect::<Value>(),
    });
    outcome.is_valid().into_iter().for_each(|is_valid| entry["valid"] = is_valid.into());
    if let Status::Skipped(reason) = outcome.status {
        entry["reason"] = reason.to_string().into();
    }
    entry
}

fn finding_to_json(finding: &Finding) -> Value {
    let mut entry = json!({
        "code": finding.code.as_str(),
        "severity": finding.code.severity().as_str(),
        "member": finding.member.as_deref(),
        "object": finding.object.as_deref(),
        "line": Some(finding.line).filter(|&line| line > 0),
        "message": finding.to_string(),
    });
    let clause = Some(finding.clause).filter(|clause| !clause.is_empty());
    let optional = [
        ("clause", json!(clause)),
        ("position", json!(finding.position)),
        ("val3dity", json!(finding.code.val3dity())),
    ];
    optional
        .into_iter()
        .filter(|(_, value)| !value.is_null())
        .for_each(|(key, value)| entry[key] = value);
    entry
}
