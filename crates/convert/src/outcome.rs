//! What became of each input, and the report that lists it.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use cityconv_model::{Finding, Findings};
use serde_json::{Map, Value, json};

use crate::{Error, Format};

/// The version of the report's layout.
const REPORT_VERSION: u32 = 1;

/// How an input ended.
#[derive(Clone, Debug)]
pub enum Status {
    /// It was processed, perhaps with findings.
    Ok,
    /// Nothing was written for it.
    Failed(Error),
    /// It was passed over, for this reason.
    Skipped(&'static str),
}

/// What became of one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The input.
    pub path: PathBuf,
    /// Where it was to be written.
    pub output: Option<PathBuf>,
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
    /// What was lost, changed or repaired.
    pub findings: Findings,
}

impl Outcome {
    pub(crate) fn new(path: &Path, max_findings: usize) -> Self {
        Self {
            path: path.into(),
            output: None,
            status: Status::Ok,
            from: None,
            to: None,
            members: 0,
            bytes: 0,
            elapsed: Duration::ZERO,
            findings: Findings::keeping(max_findings),
        }
    }

    /// Why it failed.
    pub fn error(&self) -> Option<&Error> {
        if let Status::Failed(error) = &self.status { Some(error) } else { None }
    }

    fn to_json(&self) -> Value {
        let counts: Map<_, _> = self
            .findings
            .counts()
            .map(|(code, count)| (code.as_str().into(), count.into()))
            .collect();
        json!({
            "path": self.path.to_string_lossy(),
            "output": self.output.as_deref().map(Path::to_string_lossy),
            "status": match self.status {
                Status::Ok => "ok",
                Status::Failed(_) => "failed",
                Status::Skipped(_) => "skipped",
            },
            "error": self.error().map(Error::to_string),
            "members": self.members,
            "counts": counts,
            "findings": self.findings.listed().iter().map(finding_to_json).collect::<Value>(),
        })
    }
}

fn finding_to_json(finding: &Finding) -> Value {
    json!({
        "code": finding.code.as_str(),
        "severity": finding.code.severity().as_str(),
        "member": finding.member.as_deref(),
        "object": finding.object.as_deref(),
        "line": Some(finding.line).filter(|&line| line > 0),
        "message": finding.to_string(),
    })
}

/// Writes the JSON report, with a line for each input.
pub fn write_report<'a>(
    outcomes: impl IntoIterator<Item = &'a Outcome>,
    mut out: impl Write,
) -> io::Result<()> {
    write!(out, r#"{{"version":{REPORT_VERSION},"inputs":["#)?;
    for (index, outcome) in outcomes.into_iter().enumerate() {
        write!(out, "{}\n{}", if index == 0 { "" } else { "," }, outcome.to_json())?;
    }
    writeln!(out, "\n]}}")?;
    out.flush()
}
