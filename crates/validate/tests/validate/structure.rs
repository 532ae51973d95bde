use cityconv_model::Code;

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
    let line = nest("gml:curveMember/gml:LineString/gml:posList", "0 0 0 1 one 0");
    let findings = validate(&[building("a", &nest("bldg:lod2MultiCurve/gml:MultiCurve", &line))]);
    assert_eq!(findings.count(Code::CoordinatesInvalid), 1);
    assert_eq!(findings.count(Code::CoordinatesUnreadable), 0);
}
