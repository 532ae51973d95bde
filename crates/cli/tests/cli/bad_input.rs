//! Input that cannot be read ends in exit status 1 and a message, and harms nothing.

use crate::support::*;

#[track_caller]
fn assert_refused(input: impl AsRef<[u8]>, line: u32, cause: &str) {
    let sandbox = Sandbox::with_input(input);
    let printed = sandbox.run("convert in.gml -o out.gml").fails().saying(cause);
    let place = printed.stderr.strip_prefix(&format!("error: in.gml, line {line}"));
    assert!(place.is_some_and(|rest| rest.starts_with([':', ','])), "{}", printed.stderr);
    assert_eq!(sandbox.files(), ["in.gml"]);

    sandbox.write("out.gml", "precious");
    sandbox.run("convert in.gml -o out.gml --force").fails();
    assert_eq!(sandbox.read("out.gml"), "precious");
}

/// A model whose second building, `bad`, has this content on line 4.
fn with_fault(content: &str) -> String {
    V2.model(&[&building("good", ""), &building("bad", &format!("\n{content}\n"))])
}

#[test]
fn a_missing_file_is_named() {
    let sandbox = Sandbox::new();
    sandbox.run("convert nowhere.gml -o out.gml").fails().saying("error: nowhere.gml: ");
    assert!(sandbox.files().is_empty());
}

#[test]
fn a_file_that_is_no_xml_is_refused() {
    for content in [&b""[..], b"id;height\n1;9\n", b"\x89PNG\r\n\x1a\n\0\0"] {
        let sandbox = Sandbox::with_input(content);
        sandbox.run("convert in.gml -o out.gml").fails().saying("error: in.gml");
        assert_eq!(sandbox.files(), ["in.gml"]);
    }
}

#[test]
fn other_xml_is_refused_by_the_name_of_its_root() {
    let input = "<?xml version='1.0'?>\n<kml xmlns='http://www.opengis.net/kml/2.2'/>";
    assert_refused(input, 2, "this is not CityGML: the root element is <kml>");
}

#[test]
fn a_wrong_end_tag_is_refused() {
    assert_refused(with_fault("<gml:name>A</gml:description>"), 4, "gml:description");
}

#[test]
fn an_error_names_the_object_that_it_is_in() {
    let sandbox = Sandbox::with_input(with_fault("<gml:name>A</gml:description>"));
    sandbox.run("convert in.gml -o out.gml").fails().saying("in.gml, line 4, in bad: ");
}

#[test]
fn an_unknown_entity_is_refused() {
    assert_refused(with_fault("<gml:name>&nbsp;</gml:name>"), 4, "&nbsp;");
}

#[test]
fn an_undeclared_prefix_is_refused() {
    assert_refused(with_fault("<mystery:name>A</mystery:name>"), 4, "mystery");
}

#[test]
fn an_unquoted_attribute_is_refused() {
    assert_refused(with_fault("<gml:name codeSpace=x>A</gml:name>"), 4, "attribute");
}

#[test]
fn endless_nesting_is_refused() {
    let nested = "<ade:a>".repeat(10_000) + &"</ade:a>".repeat(10_000);
    assert_refused(with_fault(&nested), 4, "nest deeper");
}

#[test]
fn a_file_that_ends_inside_a_member_says_where_that_starts() {
    let input = with_fault("<gml:name>Cut here</gml:name>");
    let cause = "the file ends inside <core:cityObjectMember>, which starts on line 3";
    assert_refused(input.split_once("here").unwrap().0, 4, cause);
}

#[test]
fn a_file_that_ends_between_members_is_refused() {
    let input = V2.model(&[&building("b", "")]).replace("\n</core:CityModel>\n", "");
    assert_refused(input, 2, "the file ends before the root element is closed");
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    let input = with_fault("<!-- c --><gml:name><![CDATA[A]]>&amp;</gml:name>");
    let members = input.find('\n').unwrap();
    for end in (members - 10..input.trim_end().len()).step_by(5) {
        let sandbox = Sandbox::with_input(&input[..end]);
        sandbox.run("convert in.gml -o out.gml").fails().saying("error: in.gml, line ");
        assert_eq!(sandbox.files(), ["in.gml"], "cut at byte {end}");
    }
}

#[test]
fn two_documents_in_one_file_are_refused() {
    assert_refused(V2.model(&[]).repeat(2), 4, "more after the end of the root element");
}
