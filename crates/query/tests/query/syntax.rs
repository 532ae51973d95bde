//! Texts that are no conditions, and those that are hard to parse.

use cityconv_query::{Condition, SyntaxError};

use crate::support::{assert_keeps, building};

fn error(text: &str) -> SyntaxError {
    text.parse::<Condition>().unwrap_err()
}

#[test]
fn an_error_has_its_place_and_its_cause() {
    let cases = [
        ("", 0, "expected a name or a value"),
        ("a > ", 3, "expected a name or a value"),
        ("a = 1 AND OR b = 2", 10, "expected a name or a value"),
        ("a = 1 b = 2", 6, "expected AND, OR or the end"),
        ("(a = 1", 6, "expected AND, OR or )"),
        ("a = 'x", 4, "this text has no closing '"),
        ("a = 31001_1000", 4, "this is no number; a text needs single quotes"),
        ("a = NULL", 4, "nothing compares with NULL; write IS NULL or IS NOT NULL"),
        ("a IN (1 2)", 8, "expected a comma or )"),
        ("a LIKE 3", 7, "expected a text in single quotes"),
        ("a < DATE('2020-13-01')", 9, "expected a date such as '2024-12-31'"),
        ("upper(a) = 'X'", 0, "the only function is DATE"),
        ("a = 1 && b = 2", 6, "this character has no meaning here"),
    ];
    for (text, offset, cause) in cases {
        let error = error(text);
        assert_eq!((error.offset(), error.cause()), (offset, cause), "{text}");
    }
}

#[test]
fn the_caret_minds_wide_characters_and_line_breaks() {
    assert_eq!(
        error("高さ\n> > 2").to_string(),
        "expected a name or a value\n  高さ > > 2\n         ^"
    );
}

#[test]
fn nesting_is_limited_but_a_chain_is_not() {
    for opening in ["(", "NOT "] {
        assert_eq!(error(&opening.repeat(50_000)).cause(), "this is nested more than 100 deep");
    }
    let nested = format!("{}id = 'a'{}", "(".repeat(100), ")".repeat(100));
    let chain = "id = 'x' OR ".repeat(50_000) + "id = 'b'";
    assert_keeps(&[building("a"), building("b")], &[(&nested, "a"), (&chain, "b")]);
}

#[test]
fn a_condition_that_is_cut_anywhere_is_parsed_or_refused() {
    let text = r#"NOT ("ä""b" >= -1.5e-3 OR c NOT IN ('é''s', TRUE)) AND d < DATE('2020-01-01')"#;
    let mut parsed = Vec::new();
    for end in (0..=text.len()).filter(|&end| text.is_char_boundary(end)) {
        match text[..end].parse::<Condition>() {
            Ok(_) => parsed.push(&text[end..]),
            Err(error) => assert!(error.to_string().ends_with('^')),
        }
    }
    // After the parenthesis, after the space, with each start of the word DATE as a name, and whole.
    assert_eq!(parsed.len(), 7, "{parsed:?}");
}
