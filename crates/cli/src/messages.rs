//! The wording of outcomes, findings and errors on the terminal.

use std::fmt::Display;
use std::io::{self, Write};

use cityconv_convert::model::{Code, Finding};
use cityconv_convert::{Error, Hint, Outcome};

/// How the command spells the options that the library's hints name.
pub(crate) fn flag(option: &str) -> String {
    format!("--{option}")
}

/// An error, with the flags that help.
pub(crate) fn describe(error: &Error) -> String {
    error.message(flag)
}

fn hinted(text: &str, hint: Option<Hint>) -> String {
    hint.map_or_else(|| text.into(), |hint| hint.word(text, flag))
}

/// Prints an error that ends the run, and returns false for the exit status.
pub(crate) fn complain(error: &dyn Display) -> bool {
    // There is nobody to tell if standard error is closed.
    let _ = writeln!(io::stderr(), "error: {}", printable(&error.to_string()));
    false
}

/// How much a run prints.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verbosity {
    Quiet,
    Normal,
    Verbose,
}

/// How often a code was found.
#[derive(Clone)]
pub(crate) struct CodeCount {
    pub(crate) code: Code,
    pub(crate) count: u64,
    /// Where it was found first; may be empty.
    pub(crate) example: String,
}

/// A headline, and a line for each code; when verbose, for each finding too.
pub(crate) fn of_input(outcome: &Outcome, verbosity: Verbosity) -> String {
    let is_verbose = verbosity == Verbosity::Verbose;
    let mut codes = Vec::new();
    for (code, count) in outcome.findings.counts() {
        let example = if is_verbose { String::new() } else { example(outcome, code) };
        codes.push(CodeCount { code, count, example });
    }
    let details = |code| if is_verbose { finding_lines(outcome, code) } else { String::new() };
    headline(outcome) + &code_lines(codes, details)
}

fn headline(outcome: &Outcome) -> String {
    let mut line = outcome.path.display().to_string();
    if let (Some(output), Some(from), Some(to)) = (&outcome.output, outcome.from, outcome.to) {
        line += &format!(" → {}  {}", output.display(), route(&from.to_string(), &to.to_string()));
    }
    if let Some(is_valid) = outcome.is_valid() {
        line += if is_valid { "  valid" } else { "  invalid" };
    }
    let amount = amount(outcome.members, outcome.bytes, outcome.elapsed.as_secs_f64());
    format!("{}  {amount}\n", printable(&line))
}

/// Between two versions, CityGML is named only once.
fn route(from: &str, to: &str) -> String {
    match to.strip_prefix("CityGML ") {
        Some(version) if from.starts_with("CityGML ") => format!("{from} → {version}"),
        _ => format!("{from} → {to}"),
    }
}

fn finding_lines(outcome: &Outcome, code: Code) -> String {
    let listed = outcome.findings.listed().iter().filter(|finding| finding.code == code);
    listed.map(|finding| format!("      {}\n", place(finding))).collect()
}

pub(crate) fn amount(members: u64, bytes: u64, seconds: f64) -> String {
    format!("{}, {:.1} MB in {seconds:.2} s", counted(members, "object"), bytes as f64 / 1e6)
}

/// A line for each code with its count and its example, the gravest first.
pub(crate) fn code_lines(mut codes: Vec<CodeCount>, details: impl Fn(Code) -> String) -> String {
    codes.sort_by_key(|row| row.code.severity());
    let width = codes.iter().map(|row| row.count.to_string().len()).max().unwrap_or(0).max(4);
    let mut text = String::new();
    for row in &codes {
        let severity = row.code.severity().as_str();
        let summary = hinted(row.code.summary(), row.code.hint());
        text += &format!("  {severity:<8} {:>width$}  {summary}{}\n", row.count, remark(row));
        text += &details(row.code);
    }
    text
}

/// What follows the summary of a code: the name of a rule, or else the example.
fn remark(row: &CodeCount) -> String {
    if row.code.severity().is_verdict() {
        let rule = row.code.as_str();
        return match row.code.val3dity() {
            Some(number) => format!("  ({rule}, val3dity {number})"),
            None => format!("  ({rule})"),
        };
    }
    if row.example.is_empty() {
        String::new()
    } else if row.count == 1 {
        format!("  ({})", row.example)
    } else {
        format!("  (first: {})", row.example)
    }
}

pub(crate) fn example(outcome: &Outcome, code: Code) -> String {
    let first = outcome.findings.listed().iter().find(|finding| finding.code == code);
    first.map(place).unwrap_or_default()
}

fn place(finding: &Finding) -> String {
    let mut parts = Vec::new();
    let detail = hinted(&finding.detail, finding.hint);
    if !detail.is_empty() {
        parts.push(detail);
    }
    parts.extend(location(finding));
    if finding.line > 0 {
        parts.push(format!("line {}", finding.line));
    }
    if !finding.clause.is_empty() {
        parts.push(finding.clause.into());
    }
    printable(&parts.join(", "))
}

/// The object and the position, as far as they are known.
pub(crate) fn location(finding: &Finding) -> Vec<String> {
    let mut parts = Vec::new();
    if let Some(id) = finding.object.as_ref().or(finding.member.as_ref()) {
        parts.push(id.to_string());
    }
    if let Some([x, y, z]) = finding.position {
        parts.push(format!("at {x} {y} {z}"));
    }
    parts
}

pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Text from a file must not be able to steer the terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
