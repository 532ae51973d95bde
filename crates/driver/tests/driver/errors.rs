use std::io;
use std::path::Path;

use cityconv_driver::{Cancel, Error, ErrorKind, Fault};
use cityconv_model::Hint;

#[test]
fn an_error_names_file_line_object_and_cause() {
    let path = Path::new("a.gml");
    let error = Error::new(path, Fault::new(7, "broken")).within(Some("b1"));
    assert_eq!(error.to_string(), "a.gml, line 7, in b1: broken");
    assert_eq!(Error::of_kind(ErrorKind::Io, path, "gone").to_string(), "a.gml: gone");
}

#[test]
fn a_fault_keeps_kind_line_and_hint_inside_an_io_error() {
    let fault = Fault::from(io::Error::from(Fault::limit(3, "deep").with_hint(Hint::Strict)));
    assert_eq!((fault.kind, fault.line, fault.hint), (ErrorKind::Limit, 3, Some(Hint::Strict)));
}

#[test]
fn io_errors_are_sorted_by_whose_fault_they_are() {
    let kind = |kind: io::ErrorKind| Fault::from(io::Error::from(kind)).kind;
    assert_eq!(kind(io::ErrorKind::InvalidData), ErrorKind::Input);
    assert_eq!(kind(io::ErrorKind::QuotaExceeded), ErrorKind::Limit);
    assert_eq!(kind(io::ErrorKind::NotFound), ErrorKind::Io);
}

#[test]
fn cancelling_reaches_clones_and_no_other_token() {
    let token = Cancel::default();
    let other = Cancel::default();
    token.clone().cancel();
    assert_eq!(token.check().unwrap_err().kind, ErrorKind::Cancelled);
    assert!(other.check().is_ok());
}
