use cityconv_model::Code;
use cityconv_validate::as_violation;

use crate::fixtures::{building, codes, details, nest, validate};

#[test]
fn properties_come_in_the_order_and_number_of_the_schema() {
    let class = nest("bldg:class", "1");
    let function = nest("bldg:function", "1");
    let flaws = |properties: [&str; 2]| codes(&validate(&[building("a", &properties.concat())]));
    assert_eq!(flaws([&class, &function]), []);
    assert_eq!(flaws([&function, &function]), []);
    assert_eq!(flaws([&function, &class]), [Code::ElementOrder]);
    assert_eq!(flaws([&class, &class]), [Code::ElementRepeated]);
}

#[test]
fn a_measure_is_a_number_with_a_unit() {
    let findings = validate(&[building("a", &nest("bldg:measuredHeight", "tall"))]);
    let expected = [r#"measuredHeight is "tall""#, "measuredHeight has no uom"];
    assert_eq!(details(&findings, Code::ValueMalformed), expected);
}

#[test]
fn what_a_reader_repairs_becomes_the_rule_that_was_broken() {
    assert_eq!(as_violation(Code::EncodingRepaired), Some(Code::EncodingWrong));
    assert_eq!(as_violation(Code::ShellOpen), Some(Code::ShellOpen));
    assert_eq!(as_violation(Code::LinkLost), None);
}
