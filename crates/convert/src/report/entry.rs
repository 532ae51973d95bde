//! The line of one input in the report.

use std::path::Path;

use cityconv_model::Finding;
use serde_json::{Map, Value, json};

use crate::{Error, Outcome, Status};

pub(super) fn outcome_to_json(outcome: &Outcome) -> Value {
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
