//! The manual's tables agree with the code.

use cityconv_convert::model::Code;

#[test]
fn the_pages_of_findings_and_rules_have_exactly_the_codes() {
    let row = |code: Code| {
        let number =
            code.val3dity().map(|number| format!(" (val3dity {number})")).unwrap_or_default();
        let summary = match code.hint() {
            Some(hint) => hint.word(code.summary(), |option| format!("--{option}")),
            None => code.summary().into(),
        };
        format!("| `{}` | {} | {}{number} |", code.as_str(), code.severity().as_str(), summary)
    };
    for (name, is_verdict) in [("findings", false), ("validation", true)] {
        let page =
            std::fs::read_to_string(crate::support::testdata().join(format!("../docs/{name}.md")))
                .unwrap();
        let tables = page.split("| code | severity | meaning |\n").skip(1);
        let listed: Vec<&str> = tables
            .flat_map(|table| table.lines().skip(1).take_while(|line| !line.is_empty()))
            .collect();
        let expected: Vec<String> = Code::all()
            .filter(|code| code.severity().is_verdict() == is_verdict)
            .map(row)
            .collect();
        assert!(listed == expected, "the rows in {name}.md must be:\n{}", expected.join("\n"));
    }
}
