//! The manual's tables agree with the code.

use cityconv_convert::model::Code;

#[test]
fn the_page_of_findings_has_exactly_the_codes() {
    let page =
        std::fs::read_to_string(crate::support::testdata().join("../docs/findings.md")).unwrap();
    let listed: Vec<&str> = page.lines().filter(|line| line.starts_with("| `")).collect();
    let row = |code: Code| {
        format!("| `{}` | {} | {} |", code.as_str(), code.severity().as_str(), code.summary())
    };
    let expected: Vec<String> = Code::all().map(row).collect();
    assert_eq!(listed, expected, "the table must be:\n{}", expected.join("\n"));
}
