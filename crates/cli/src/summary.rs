//! What a run prints: errors as they happen, and a few lines at its end.

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::time::Instant;

use cityconv_convert::model::{Code, Severity};
use cityconv_convert::{Outcome, Reason, Status};

use crate::messages::{amount, code_lines, counted, example, location, of_input, printable};

/// How many findings of each rule a validation prints.
const LISTED: usize = 3;
const WRONG_USAGE: u8 = 2;

pub(crate) struct Summary {
    quiet: bool,
    verbose: bool,
    started: Instant,
    /// The first input that was processed. It gets the ending to itself if it stays the only one.
    first: Option<Outcome>,
    /// How many inputs were processed, and their members and bytes.
    totals: [u64; 3],
    failed: u64,
    is_misused: bool,
    invalid: u64,
    /// The first findings of a validation, and how many of each code are among them.
    listed: String,
    listed_codes: BTreeMap<Code, usize>,
    skipped: BTreeMap<Reason, u64>,
    /// How often each code was found, and where first.
    codes: BTreeMap<(Severity, Code), (u64, String)>,
    last_error: String,
}

impl Summary {
    pub(crate) fn new(quiet: bool, verbose: bool) -> Self {
        Self {
            quiet,
            verbose,
            started: Instant::now(),
            first: None,
            totals: [0; 3],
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
            Status::Failed(error) => {
                self.failed += 1;
                self.is_misused |= error.is_usage;
                // All inputs of a merged output fail with it.
                let text = printable(&format!("error: {error}")) + "\n";
                if std::mem::replace(&mut self.last_error, text.clone()) == text {
                    String::new()
                } else {
                    text
                }
            }
            Status::Skipped(reason) => {
                *self.skipped.entry(*reason).or_default() += 1;
                if self.verbose {
                    printable(&format!("{}  skipped: {reason}", outcome.path.display())) + "\n"
                } else {
                    String::new()
                }
            }
            Status::Ok => {
                let [inputs, members, bytes] = self.totals;
                self.totals = [inputs + 1, members + outcome.members, bytes + outcome.bytes];
                for (code, count) in outcome.findings.counts() {
                    let first = || {
                        [printable(&outcome.path.to_string_lossy()), example(&outcome, code)]
                            .join(", ")
                    };
                    self.codes
                        .entry((code.severity(), code))
                        .or_insert_with(|| (0, first().trim_end_matches(", ").into()))
                        .0 += count;
                }
                let text = match outcome.is_valid() {
                    _ if self.verbose => of_input(&outcome, true),
                    Some(false) if self.quiet => {
                        printable(&format!("error: {}: invalid", outcome.path.display())) + "\n"
                    }
                    _ => String::new(),
                };
                self.invalid += u64::from(outcome.is_valid() == Some(false));
                self.list(&outcome);
                self.first.get_or_insert(outcome);
                text
            }
        }
    }

    fn list(&mut self, outcome: &Outcome) {
        for finding in outcome
            .findings
            .listed()
            .iter()
            .filter(|finding| finding.code.severity().is_verdict() && !self.verbose)
        {
            let count = self.listed_codes.entry(finding.code).or_default();
            *count += 1;
            if *count <= LISTED {
                let (path, code, object) =
                    (outcome.path.display(), finding.code, location(finding).join(" "));
                let line = format!(
                    "{path}:{}: {} {}: {object}{}{finding}",
                    finding.line,
                    code.severity().as_str(),
                    code.as_str(),
                    if object.is_empty() { "" } else { ": " }
                );
                self.listed += &(printable(&line) + "\n");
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
        let [inputs, members, bytes] = self.totals;
        let mut text = match &self.first {
            _ if self.quiet || self.skipped.contains_key(&Reason::PipeClosed) => {
                return String::new();
            }
            None if self.failed <= 1 && self.skipped.is_empty() => return String::new(),
            Some(only) if inputs == 1 && self.failed == 0 => {
                if self.verbose {
                    String::new()
                } else {
                    of_input(only, false)
                }
            }
            _ => {
                let codes = self
                    .codes
                    .iter()
                    .map(|(&(_, code), (count, first))| (code, *count, first.clone()));
                format!(
                    "{}  {}\n",
                    counted(inputs, "file"),
                    amount(members, bytes, self.started.elapsed().as_secs_f64())
                ) + &code_lines(codes.collect(), |_| String::new())
            }
        };
        text.extend(
            self.skipped.iter().map(|(reason, count)| format!("  skipped  {count:>4}  {reason}\n")),
        );
        text.extend(
            (self.failed > 0)
                .then(|| format!("  failed   {:>4}  see the errors above\n", self.failed)),
        );
        text.extend(
            (self.invalid > 0 && inputs > 1)
                .then(|| format!("  invalid  {:>4}  of the files\n", self.invalid)),
        );
        text.extend((!self.listed.is_empty()).then(|| format!("\n{}", self.listed)));
        text
    }
}

pub(crate) fn status(succeeded: bool) -> ExitCode {
    if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
