//! What a run prints: errors as they happen, and a few lines at its end.

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::time::Instant;

use cityconv_convert::model::{Code, Finding, Severity};
use cityconv_convert::{Error, Outcome, Reason, Status};

use crate::messages::{
    CodeCount, Verbosity, amount, code_lines, complain, counted, describe, example, location,
    of_input, printable,
};

/// How many findings of each rule a validation prints.
const LISTED: usize = 3;
const WRONG_USAGE: u8 = 2;

/// The sums over the inputs that were processed.
#[derive(Default)]
struct Totals {
    inputs: u64,
    members: u64,
    bytes: u64,
}

pub(crate) struct Summary {
    verbosity: Verbosity,
    started: Instant,
    /// The first input that was processed. It gets the ending to itself if it stays the only one.
    first: Option<Outcome>,
    totals: Totals,
    failed: u64,
    is_misused: bool,
    invalid: u64,
    /// The first findings of a validation, and how many of each code are among them.
    listed: String,
    listed_codes: BTreeMap<Code, usize>,
    skipped: BTreeMap<Reason, u64>,
    /// How often each code was found, and where first.
    codes: BTreeMap<(Severity, Code), CodeCount>,
    last_error: String,
}

impl Summary {
    pub(crate) fn new(verbosity: Verbosity) -> Self {
        Self {
            verbosity,
            started: Instant::now(),
            first: None,
            totals: Totals::default(),
            failed: 0,
            is_misused: false,
            skipped: BTreeMap::new(),
            codes: BTreeMap::new(),
            last_error: String::new(),
            invalid: 0,
            listed: String::new(),
            listed_codes: BTreeMap::new(),
        }
    }

    /// Returns what is to be printed now.
    pub(crate) fn add(&mut self, outcome: Outcome) -> String {
        match &outcome.status {
            Status::Failed(error) => self.add_failed(error),
            Status::Skipped(reason) => self.add_skipped(&outcome, *reason),
            Status::Ok => self.add_processed(outcome),
        }
    }

    fn add_failed(&mut self, error: &Error) -> String {
        self.failed += 1;
        self.is_misused |= error.is_usage;
        let text = printable(&format!("error: {}", describe(error))) + "\n";
        // All inputs of a merged output fail with it.
        if text == self.last_error {
            return String::new();
        }
        self.last_error.clone_from(&text);
        text
    }

    fn add_skipped(&mut self, outcome: &Outcome, reason: Reason) -> String {
        *self.skipped.entry(reason).or_default() += 1;
        if self.verbosity != Verbosity::Verbose {
            return String::new();
        }
        printable(&format!("{}  skipped: {reason}", outcome.path.display())) + "\n"
    }

    fn add_processed(&mut self, outcome: Outcome) -> String {
        self.totals.inputs += 1;
        self.totals.members += outcome.members;
        self.totals.bytes += outcome.bytes;
        let is_invalid = outcome.is_valid() == Some(false);
        if is_invalid {
            self.invalid += 1;
        }
        self.count_codes(&outcome);
        if self.verbosity != Verbosity::Verbose {
            self.list_verdicts(&outcome);
        }
        let text = match self.verbosity {
            Verbosity::Verbose => of_input(&outcome, Verbosity::Verbose),
            Verbosity::Quiet if is_invalid => {
                printable(&format!("error: {}: invalid", outcome.path.display())) + "\n"
            }
            Verbosity::Quiet | Verbosity::Normal => String::new(),
        };
        self.first.get_or_insert(outcome);
        text
    }

    fn count_codes(&mut self, outcome: &Outcome) {
        for (code, count) in outcome.findings.counts() {
            let row = self.codes.entry((code.severity(), code)).or_insert_with(|| {
                let path = printable(&outcome.path.to_string_lossy());
                let first = format!("{path}, {}", example(outcome, code));
                CodeCount { code, count: 0, example: first.trim_end_matches(", ").into() }
            });
            row.count += count;
        }
    }

    fn list_verdicts(&mut self, outcome: &Outcome) {
        for finding in outcome.findings.listed() {
            if !finding.code.severity().is_verdict() {
                continue;
            }
            let count = self.listed_codes.entry(finding.code).or_default();
            *count += 1;
            if *count <= LISTED {
                self.listed += &verdict_line(outcome, finding);
            }
        }
    }

    pub(crate) fn status(&self) -> ExitCode {
        if self.is_misused {
            WRONG_USAGE.into()
        } else {
            status(self.failed == 0 && self.invalid == 0)
        }
    }

    pub(crate) fn ending(&self) -> String {
        if self.verbosity == Verbosity::Quiet || self.skipped.contains_key(&Reason::PipeClosed) {
            return String::new();
        }
        // A single error has said all that there is to say.
        if self.first.is_none() && self.failed <= 1 && self.skipped.is_empty() {
            return String::new();
        }
        let mut text = self.overview();
        for (reason, count) in &self.skipped {
            text += &format!("  skipped  {count:>4}  {reason}\n");
        }
        if self.failed > 0 {
            text += &format!("  failed   {:>4}  see the errors above\n", self.failed);
        }
        if self.invalid > 0 && self.totals.inputs > 1 {
            text += &format!("  invalid  {:>4}  of the files\n", self.invalid);
        }
        if !self.listed.is_empty() {
            text += "\n";
            text += &self.listed;
        }
        text
    }

    /// The headline and the codes, of the only input or of all together.
    fn overview(&self) -> String {
        let Totals { inputs, members, bytes } = self.totals;
        if let Some(only) = &self.first
            && inputs == 1
            && self.failed == 0
        {
            return match self.verbosity {
                // It was printed when it was added.
                Verbosity::Verbose => String::new(),
                verbosity => of_input(only, verbosity),
            };
        }
        let amount = amount(members, bytes, self.started.elapsed().as_secs_f64());
        let codes = code_lines(self.codes.values().cloned().collect(), |_| String::new());
        format!("{}  {amount}\n{codes}", counted(inputs, "file"))
    }
}

/// A finding as a compiler would print it, so that an editor can jump there.
fn verdict_line(outcome: &Outcome, finding: &Finding) -> String {
    let path = outcome.path.display();
    let severity = finding.code.severity().as_str();
    let rule = finding.code.as_str();
    let object = location(finding).join(" ");
    let separator = if object.is_empty() { "" } else { ": " };
    let line = format!("{path}:{}: {severity} {rule}: {object}{separator}{finding}", finding.line);
    printable(&line) + "\n"
}

/// Prints an error that belongs to no outcome, and returns the exit status for it.
pub(crate) fn failure(error: &Error) -> ExitCode {
    complain(&describe(error));
    if error.is_usage { WRONG_USAGE.into() } else { ExitCode::FAILURE }
}

pub(crate) fn status(succeeded: bool) -> ExitCode {
    if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
