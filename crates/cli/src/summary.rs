//! The few lines that end a run.

use std::fmt::Display;
use std::io::{self, Write};

use cityconv_convert::model::{Finding, Findings};
use cityconv_convert::{Outcome, Status};

pub(crate) fn of_run(outcomes: &[Outcome], verbose: bool) -> String {
    let done = outcomes.iter().filter(|outcome| matches!(outcome.status, Status::Ok));
    done.map(|outcome| headline(outcome) + &findings(&outcome.findings, verbose)).collect()
}

pub(crate) fn of_errors(outcomes: &[Outcome]) -> String {
    outcomes
        .iter()
        .filter_map(Outcome::error)
        .map(|error| printable(&format!("error: {error}")) + "\n")
        .collect()
}

/// Prints an error that ends the run, and returns false for the exit status.
pub(crate) fn complain(error: &dyn Display) -> bool {
    // There is nobody to tell if standard error is closed.
    let _ = writeln!(io::stderr(), "error: {}", printable(&error.to_string()));
    false
}

fn headline(outcome: &Outcome) -> String {
    let mut line = outcome.path.display().to_string();
    if let (Some(output), Some(from), Some(to)) = (&outcome.output, outcome.from, outcome.to) {
        let (from, to) = (from.to_string(), to.to_string());
        let to =
            to.strip_prefix("CityGML ").filter(|_| from.starts_with("CityGML ")).unwrap_or(&to);
        line += &format!(" → {}  {from} → {to}", output.display());
    }
    let (objects, megabytes) = (counted(outcome.members, "object"), outcome.bytes as f64 / 1e6);
    format!(
        "{}  {objects}, {megabytes:.1} MB in {:.2} s\n",
        printable(&line),
        outcome.elapsed.as_secs_f64()
    )
}

/// A line for each code, the gravest first; or for each finding.
fn findings(findings: &Findings, verbose: bool) -> String {
    let mut counts: Vec<_> = findings.counts().collect();
    counts.sort_by_key(|(code, _)| code.severity());
    let width = counts.iter().map(|(_, count)| count.to_string().len()).max().unwrap_or(0).max(4);
    let mut text = String::new();
    for (code, count) in counts {
        let mut listed = findings.listed().iter().filter(|finding| finding.code == code);
        let severity = code.severity().as_str();
        let example = listed.next().map(place).unwrap_or_default();
        let example = match (example.is_empty() || verbose, count) {
            (true, _) => String::new(),
            (_, 1) => format!("  ({example})"),
            _ => format!("  (first: {example})"),
        };
        text += &format!("  {severity:<8} {count:>width$}  {}{example}\n", code.summary());
        let all = findings.listed().iter().filter(|finding| verbose && finding.code == code);
        text.extend(all.map(|finding| format!("      {}\n", place(finding))));
    }
    text
}

fn place(finding: &Finding) -> String {
    let object = finding.object.as_ref().or(finding.member.as_ref()).map(|id| id.to_string());
    let line = (finding.line > 0).then(|| format!("line {}", finding.line));
    let detail = (!finding.detail.is_empty()).then(|| finding.detail.to_string());
    printable(&[detail, object, line].into_iter().flatten().collect::<Vec<_>>().join(", "))
}

pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Text from a file must not be able to steer the terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
