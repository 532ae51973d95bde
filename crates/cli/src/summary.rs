//! What a run prints: errors as they happen, and a few lines at its end.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};
use std::time::Instant;

use cityconv_convert::model::{Code, Finding, Severity};
use cityconv_convert::{Outcome, Reason, Status};

/// How many findings of each rule a validation prints.
const LISTED: usize = 3;

pub(crate) struct Summary {
    quiet: bool,
    verbose: bool,
    started: Instant,
    /// The first input that was processed. It gets the ending to itself if it stays the only one.
    first: Option<Outcome>,
    /// How many inputs were processed, and their members and bytes.
    totals: [u64; 3],
    failed: u64,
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
        let (first, totals, failed, skipped, codes, last_error) = Default::default();
        Self {
            quiet,
            verbose,
            started: Instant::now(),
            first,
            totals,
            failed,
            skipped,
            codes,
            last_error,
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

    pub(crate) fn is_success(&self) -> bool {
        self.failed == 0 && self.invalid == 0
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

/// Prints an error that ends the run, and returns false for the exit status.
pub(crate) fn complain(error: &dyn Display) -> bool {
    // There is nobody to tell if standard error is closed.
    let _ = writeln!(io::stderr(), "error: {}", printable(&error.to_string()));
    false
}

/// A headline, and a line for each code; with `verbose`, for each finding too.
fn of_input(outcome: &Outcome, verbose: bool) -> String {
    let mut line = outcome.path.display().to_string();
    if let (Some(output), Some(from), Some(to)) = (&outcome.output, outcome.from, outcome.to) {
        let (from, to) = (from.to_string(), to.to_string());
        let to =
            to.strip_prefix("CityGML ").filter(|_| from.starts_with("CityGML ")).unwrap_or(&to);
        line += &format!(" → {}  {from} → {to}", output.display());
    }
    outcome
        .is_valid()
        .into_iter()
        .for_each(|is_valid| line += if is_valid { "  valid" } else { "  invalid" });
    let codes = outcome.findings.counts().map(|(code, count)| {
        (code, count, if verbose { String::new() } else { example(outcome, code) })
    });
    let details = |code| {
        let listed =
            outcome.findings.listed().iter().filter(|finding| verbose && finding.code == code);
        listed.map(|finding| format!("      {}\n", place(finding))).collect()
    };
    format!(
        "{}  {}\n",
        printable(&line),
        amount(outcome.members, outcome.bytes, outcome.elapsed.as_secs_f64())
    ) + &code_lines(codes.collect(), details)
}

fn amount(members: u64, bytes: u64, seconds: f64) -> String {
    format!("{}, {:.1} MB in {seconds:.2} s", counted(members, "object"), bytes as f64 / 1e6)
}

/// A line for each code with its count and its example, the gravest first.
fn code_lines(mut codes: Vec<(Code, u64, String)>, details: impl Fn(Code) -> String) -> String {
    codes.sort_by_key(|(code, ..)| code.severity());
    let width = codes.iter().map(|(_, count, _)| count.to_string().len()).max().unwrap_or(0).max(4);
    let line = |(code, count, example): (Code, u64, String)| {
        let example = match count {
            _ if code.severity().is_verdict() => format!(
                "  ({}{})",
                code.as_str(),
                code.val3dity().map(|number| format!(", val3dity {number}")).unwrap_or_default()
            ),
            _ if example.is_empty() => example,
            1 => format!("  ({example})"),
            _ => format!("  (first: {example})"),
        };
        format!(
            "  {:<8} {count:>width$}  {}{example}\n{}",
            code.severity().as_str(),
            code.summary(),
            details(code)
        )
    };
    codes.into_iter().map(line).collect()
}

fn example(outcome: &Outcome, code: Code) -> String {
    outcome
        .findings
        .listed()
        .iter()
        .find(|finding| finding.code == code)
        .map(place)
        .unwrap_or_default()
}

fn place(finding: &Finding) -> String {
    let line = (finding.line > 0).then(|| format!("line {}", finding.line));
    let detail = (!finding.detail.is_empty()).then(|| finding.detail.to_string());
    let clause = (!finding.clause.is_empty()).then(|| finding.clause.into());
    printable(
        &detail
            .into_iter()
            .chain(location(finding))
            .chain(line)
            .chain(clause)
            .collect::<Vec<_>>()
            .join(", "),
    )
}

/// The object and the position, as far as they are known.
fn location(finding: &Finding) -> Vec<String> {
    let object = finding.object.as_ref().or(finding.member.as_ref()).map(|id| id.to_string());
    object.into_iter().chain(finding.position.map(|[x, y, z]| format!("at {x} {y} {z}"))).collect()
}

pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Text from a file must not be able to steer the terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
