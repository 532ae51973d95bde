//! Counting and listing findings.

use std::collections::HashSet;

use cityconv_model::{Code, Findings, Hint, Place, Severity};

fn found(limit: usize, entries: &[(Code, u32)]) -> Findings {
    let mut findings = Findings::keeping(limit);
    for &(code, line) in entries {
        findings.add(code, Place { object: None, line }, "");
    }
    findings
}

#[test]
fn the_limit_holds_for_each_code_across_appended_findings() {
    let ring = Code::RingNotClosed;
    let id = Code::IdInvalid;
    let mut findings = found(2, &[(ring, 1)]);
    findings.append(found(2, &[(ring, 2), (ring, 3), (ring, 4), (id, 5)]));
    assert_eq!(findings.listed().iter().map(|finding| finding.line).collect::<Vec<_>>(), [1, 2, 5]);
    assert_eq!((findings.count(ring), findings.total(Severity::Repaired)), (4, 5));
}

#[test]
fn each_code_has_a_name_of_its_own() {
    let names: HashSet<_> = Code::all().map(Code::as_str).collect();
    assert_eq!(names.len(), Code::all().count());
}

fn as_flag(option: &str) -> String {
    format!("--{option}")
}

#[test]
fn a_hint_names_each_option_as_the_caller_spells_it() {
    let as_field = |option: &str| option.replace('-', "_");
    assert_eq!(
        Hint::CheckSourceCrs.word("far off", as_field),
        "far off; check source_crs and axis_order"
    );
    assert_eq!(Hint::CorrectCrs.word("is unknown", as_flag), "--crs is unknown");
}

#[test]
fn braces_in_a_message_are_not_taken_for_options() {
    assert_eq!(Hint::Crs.word("{id} {}", as_flag), "{id} {} (see --crs)");
}

#[test]
fn only_the_message_of_a_finding_names_options() {
    let mut findings = Findings::default();
    findings.add_hinted(Code::RingNotClosed, Place::default(), Hint::Precision, "by 1 mm");
    let finding = &findings.listed()[0];
    assert_eq!(finding.to_string(), "ring was not closed: by 1 mm");
    assert_eq!(finding.message(as_flag), "ring was not closed: by 1 mm (see --precision)");
}

#[test]
fn the_hint_of_an_unlisted_finding_goes_to_no_other() {
    let mut findings = found(1, &[(Code::RingNotClosed, 1)]);
    findings.add_hinted(Code::RingNotClosed, Place::default(), Hint::Precision, "");
    assert_eq!(findings.listed()[0].hint, None);
}
