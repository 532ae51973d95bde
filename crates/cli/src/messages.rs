//! The wording of outcomes, findings and errors on the terminal.

use std::fmt::Display;
use std::io::{self, Write};

use cityconv_convert::Outcome;
use cityconv_convert::model::{Code, Finding};

/// Prints an error that ends the run, and returns false for the exit status.
pub(crate) fn complain(error: &dyn Display) -> bool {
    // There is nobody to tell if standard error is closed.
    let _ = writeln!(io::stderr(), "error: {}", printable(&error.to_string()));
    false
}

/// A headline, and a line for each code; with `verbose`, for each finding too.
pub(crate) fn of_input(outcome: &Outcome, verbose: bool) -> String {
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

pub(crate) fn amount(members: u64, bytes: u64, seconds: f64) -> String {
    format!("{}, {:.1} MB in {seconds:.2} s", counted(members, "object"), bytes as f64 / 1e6)
}

/// A line for each code with its count and its example, the gravest first.
pub(crate) fn code_lines(
    mut codes: Vec<(Code, u64, String)>,
    details: impl Fn(Code) -> String,
) -> String {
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

pub(crate) fn example(outcome: &Outcome, code: Code) -> String {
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
pub(crate) fn location(finding: &Finding) -> Vec<String> {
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
