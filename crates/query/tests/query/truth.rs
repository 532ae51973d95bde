//! What each predicate says about values.

use cityconv_model::vocabulary::{bldg, core, gml};
use cityconv_model::{Feature, Generic, GenericKind};

use crate::support::{assert_keeps, building};

fn houses() -> [Feature; 3] {
    [
        building("a")
            .with(bldg::measuredHeight, "9.5")
            .with(bldg::function, "1000")
            .with(core::creationDate, "2019-12-31+01:00")
            .with(gml::name, "O'Neil Straße"),
        building("b")
            .with(bldg::measuredHeight, "20")
            .with(bldg::function, "31001_1000")
            .with(core::creationDate, "2020-01-01")
            .with(gml::name, "100%"),
        building("c"),
    ]
}

#[test]
fn numbers_and_dates_are_compared() {
    let cases = [
        ("measuredHeight > 9.5", "b"),
        ("measuredHeight >= 9.5", "a b"),
        ("10 > measuredHeight", "a"),
        ("measuredHeight <= '10'", "a"),
        ("measuredHeight between -1 and 2e1", "a b"),
        ("measuredHeight NOT BETWEEN 10 AND 20", "a"),
        ("measuredHeight < function", "a"),
        ("creationDate = DATE('2019-12-31')", "a"),
        ("creationDate >= DATE('2020-01-01')", "b"),
    ];
    assert_keeps(&houses(), &cases);
}

#[test]
fn a_code_is_a_text_or_a_number() {
    let cases = [
        ("function = '1000'", "a"),
        ("function = 1000", "a"),
        ("function = '01000'", ""),
        ("function <> 1000", "b"),
        ("function IN (1000, '31001_1000')", "a b"),
        ("function NOT IN (1000, 2000)", "b"),
    ];
    assert_keeps(&houses(), &cases);
}

#[test]
fn a_missing_value_is_neither_true_nor_false() {
    let cases = [
        ("NOT measuredHeight > 10", "a"),
        ("measuredHeight > 10 OR id = 'c'", "b c"),
        ("NOT (measuredHeight > 10 AND id = 'b')", "a c"),
        ("NOT (measuredHeight > 10 OR id = 'b')", "a"),
        ("id = 'a' OR id = 'b' AND id = 'c'", "a"),
        ("measuredHeight IS NULL", "c"),
        ("measuredHeight IS NOT NULL", "a b"),
    ];
    assert_keeps(&houses(), &cases);
}

#[test]
fn like_minds_case_and_escapes() {
    let cases = [
        ("name LIKE 'O''Neil%'", "a"),
        ("name LIKE 'o%'", ""),
        ("name ILIKE 'o%STRA_E'", "a"),
        ("name NOT LIKE '%e%e'", "b"),
        (r"name LIKE '%\%'", "b"),
        ("name LIKE '100'", ""),
        ("measuredHeight LIKE '9._'", "a"),
    ];
    assert_keeps(&houses(), &cases);
}

#[test]
fn like_ends_with_many_wildcards() {
    let house = building("a").with(gml::name, "a".repeat(2000).as_str());
    let like = |end| format!("name LIKE '{}{end}'", "%a".repeat(200));
    assert_keeps(&[house], &[(&like("b"), ""), (&like("a"), "a")]);
}

#[test]
fn several_values_match_as_their_column_and_each_for_equality() {
    let house = building("a").with(bldg::function, "1000").with(bldg::function, "2000");
    let cases = [
        ("function = 2000", "a"),
        ("function IN ('1000')", "a"),
        ("function = '1000; 2000'", "a"),
        ("function <> 2000", ""),
        ("function LIKE '2000'", ""),
        ("function LIKE '%; 2000'", "a"),
    ];
    assert_keeps(&[house], &cases);
}

#[test]
fn generic_attributes_have_the_names_of_their_columns() {
    let house = building("a")
        .with(bldg::function, "1000")
        .with_generic(Generic::string("function", "shop"))
        .with_generic(Generic::string("class", "B"))
        .with_generic(Generic::string("year built", "1950"))
        .with_generic(Generic::string("blank", ""))
        .with_generic(Generic::new("key", GenericKind::Int, "9007199254740993"))
        .with_generic(Generic::set("energy", vec![Generic::string("heated", "true")]));
    let cases = [
        ("gen:function = 'shop' AND function = 1000", "a"),
        ("class_attribute = 'B' AND class = 'Building'", "a"),
        (r#""year built" < 1960"#, "a"),
        ("blank IS NULL", "a"),
        ("key = 9007199254740992", ""),
        ("energy.heated = TRUE", "a"),
    ];
    assert_keeps(&[house], &cases);
}
