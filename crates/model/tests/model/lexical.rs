//! The spellings of numbers, dates and URIs.

use cityconv_model::lexical::{self, Separator, push_number};
use proptest::collection::vec;
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn printed(number: f64) -> String {
    let mut out = Vec::new();
    push_number(&mut out, number);
    String::from_utf8(out).unwrap()
}

fn printed_positions(points: &[[f64; 3]], is_flat: bool, comma: bool) -> String {
    let mut out = b"( ".to_vec();
    let separator = if comma { Separator::Comma } else { Separator::Space };
    lexical::push_positions(&mut out, points, is_flat, separator);
    String::from_utf8(out).unwrap().strip_prefix("( ").unwrap().into()
}

fn significant_digits(text: &str) -> usize {
    text.split('e').next().unwrap().replace(['-', '.'], "").trim_matches('0').len()
}

/// Any finite number, but mostly whole millimetres of any size and their neighbours.
fn numbers() -> impl Strategy<Value = f64> {
    let millimetres = || (any::<i64>(), 8..60).prop_map(|(n, shift)| (n >> shift) as f64 / 1000.0);
    prop_oneof![
        POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO,
        -1e7..1e7,
        millimetres(),
        millimetres().prop_map(f64::next_up),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 20_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_printed_number_reads_back_the_same(number in numbers()) {
        prop_assert_eq!(printed(number).parse(), Ok(number));
        prop_assert_eq!(lexical::number(&printed(number)), Some(number));
    }

    #[test]
    fn positions_are_printed_like_their_numbers(
        points in vec([numbers(), numbers(), numbers()], 0..4),
        is_flat: bool,
        comma: bool,
    ) {
        let axes = if is_flat { 2 } else { 3 };
        let spelled = |point: &[f64; 3]| point.map(printed)[..axes].join(" ");
        let expected = Vec::from_iter(points.iter().map(spelled)).join(if comma { ", " } else { " " });
        prop_assert_eq!(printed_positions(&points, is_flat, comma), expected);
    }

    #[test]
    fn a_printed_number_has_no_more_digits_than_it_needs(number in numbers()) {
        let text = printed(number);
        let shortest = format!("{number:e}");
        prop_assert_eq!(significant_digits(&text), significant_digits(&shortest));
        prop_assert!(text.contains('e') || !text.contains('.') || !text.ends_with(['0', '.']));
    }
}

#[test]
fn numbers_are_printed_without_needless_zeros() {
    let text = lexical::format_numbers([0.0, 100.0, -0.5, 1.05, 5623879.609, 0.1 + 0.2]);
    assert_eq!(text, "0 100 -0.5 1.05 5623879.609 0.30000000000000004");
}

#[test]
fn positions_may_change_their_thousands_and_their_signs_in_a_long_list() {
    let points = [[999.999, -0.001, 32_360_000.05], [1000.0, -0.0, -1007.5], [999.0, 0.25, -7.0]];
    let text = "999.999 -0.001 32360000.05 1000 0 -1007.5 999 0.25 -7";
    assert_eq!(printed_positions(&points.repeat(50), false, false), [text; 50].join(" "));
}

#[test]
fn a_number_is_finite_and_fills_its_text() {
    assert_eq!(lexical::numbers(" +1 .5\n-2E2 "), Some(vec![1.0, 0.5, -200.0]));
    for text in ["", "1,5", "2.8 approx.", "NaN", "INF", "1e999"] {
        assert_eq!(lexical::number(text), None, "{text}");
    }
}

#[test]
fn a_double_may_be_infinite_in_the_spelling_of_xml_schema() {
    assert_eq!(["-INF", "NaN", "inf"].map(lexical::is_double), [true, true, false]);
}

#[test]
fn an_integer_is_digits_with_at_most_one_sign() {
    assert!(["007", "-1", "+1"].into_iter().all(lexical::is_integer));
    assert!(!["", "-", "+-1", "1.0", "1e3"].into_iter().any(lexical::is_integer));
}

#[test]
fn a_boolean_is_a_lower_case_word_or_a_digit() {
    assert_eq!([" true ", "0", "True"].map(lexical::boolean), [Some(true), Some(false), None]);
}

#[test]
fn a_year_has_at_least_four_digits() {
    assert_eq!(lexical::year("1905Z"), Some(("1905", "Z")));
    assert_eq!(lexical::year("-0044"), Some(("-0044", "")));
    assert_eq!(["905", "0000", "01905", "1905-06"].map(lexical::year), [None; 4]);
}

#[test]
fn a_date_must_be_in_the_calendar() {
    assert_eq!(lexical::date("2000-02-29-05:00"), Some(("2000-02-29", "-05:00")));
    for text in ["1900-02-29", "2021-04-31", "2021-13-01", "2021-01-00", "2021-1-1", "2021-01-0ü"]
    {
        assert_eq!(lexical::date(text), None, "{text}");
    }
}

#[test]
fn a_date_time_is_split_into_day_time_and_zone() {
    let parts = lexical::date_time("2021-03-04T05:06:07.5+01:00");
    assert_eq!(parts, Some(("2021-03-04", "05:06:07.5", "+01:00")));
    for time in [
        "",
        " 05:06:07",
        "T05:06",
        "T05:06:07.",
        "T05:06:0ü",
        "T05-06-07",
        "T25:00:00",
        "T05:06:07+15:00",
    ] {
        assert_eq!(lexical::date_time(&format!("2021-03-04{time}")), None, "{time}");
    }
}

#[test]
fn a_uri_may_have_spaces_but_no_broken_escape_or_scheme() {
    assert!(
        ["urn:a:b", "old wall.png", "a%20b#c", "http://a:80/b:c"].into_iter().all(lexical::is_uri)
    );
    assert!(!["100%", "a#b#c", "12:30", "a[1]", "http://a:b/c"].into_iter().any(lexical::is_uri));
}
