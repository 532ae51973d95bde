//! The line of one input in the report.

use std::path::Path;

use cityconv_driver::Error;
use cityconv_model::{Finding, Spelling};
use serde_json::{Map, Value, json};

use crate::{Outcome, Status};

/// With a `spelling`, messages name the options that help.
pub(super) fn outcome_to_json(outcome: &Outcome, spelling: Option<Spelling>) -> Value {
    let counts =
        outcome.findings.counts().map(|(code, count)| (code.as_str().into(), count.into()));
    let findings =
        outcome.findings.listed().iter().map(|finding| finding_to_json(finding, spelling));
    let message = |error: &Error| {
        spelling.map_or_else(|| error.to_string(), |spelling| error.message(spelling))
    };
    let status = match outcome.status {
        Status::Ok => "ok",
        Status::Failed(_) => "failed",
        Status::Skipped(_) => "skipped",
    };
    let mut entry = json!({
        "path": outcome.path.to_string_lossy(),
        "output": outcome.output.as_deref().map(Path::to_string_lossy),
        "status": status,
        "error": outcome.error().map(message),
        "members": outcome.members,
        "counts": counts.collect::<Map<_, _>>(),
        "findings": findings.collect::<Value>(),
    });
    if !outcome.parts.is_empty() {
        entry["parts"] = outcome.parts.iter().map(|part| part.to_string_lossy()).collect();
    }
    if let Some(is_valid) = outcome.is_valid() {
        entry["valid"] = is_valid.into();
    }
    if let Status::Skipped(reason) = outcome.status {
        entry["reason"] = reason.to_string().into();
    }
    entry
}

fn finding_to_json(finding: &Finding, spelling: Option<Spelling>) -> Value {
    let mut entry = json!({
        "code": finding.code.as_str(),
        "severity": finding.code.severity().as_str(),
        "member": finding.member.as_deref(),
        "object": finding.object.as_deref(),
        "line": (finding.line > 0).then_some(finding.line),
        "message": spelling.map_or_else(|| finding.to_string(), |spelling| finding.message(spelling)),
    });
    if !finding.clause.is_empty() {
        entry["clause"] = json!(finding.clause);
    }
    if let Some(position) = finding.position {
        entry["position"] = json!(position);
    }
    if let Some(number) = finding.code.val3dity() {
        entry["val3dity"] = json!(number);
    }
    entry
}
