//! Counting and listing findings.

use std::collections::HashSet;

use cityconv_model::{Code, Findings, Place, Severity};

fn found(limit: usize, entries: &[(Code, u32)]) -> Findings {
    let mut findings = Findings::keeping(limit);
    entries.iter().for_each(|&(code, line)| findings.add(code, Place { object: None, line }, ""));
    findings
}

#[test]
fn the_limit_holds_for_each_code_across_appended_findings() {
    let (ring, id) = (Code::RingNotClosed, Code::IdInvalid);
    let mut findings = found(2, &[(ring, 1)]);
    findings.append(found(2, &[(ring, 2), (ring, 3), (ring, 4), (id, 5)]));
    assert_eq!(findings.listed().iter().map(|f| f.line).collect::<Vec<_>>(), [1, 2, 5]);
    assert_eq!((findings.count(ring), findings.total(Severity::Repaired)), (4, 5));
}

#[test]
fn each_code_has_a_name_of_its_own() {
    let names: HashSet<_> = Code::all().map(Code::as_str).collect();
    assert_eq!(names.len(), Code::all().count());
}
