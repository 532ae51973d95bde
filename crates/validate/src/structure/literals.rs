//! What the schemas ask of simple values and of generic attributes.

use cityconv_model::vocabulary::{Kind, gml, plain};
use cityconv_model::{Code, Findings, Generic, GenericKind, Literal, Place, Qualifier, Version};

/// How many characters of a malformed value a finding quotes.
const QUOTED_LENGTH: usize = 40;

pub(super) fn check_literal(
    name: &str,
    literal: &Literal,
    kind: Kind,
    place: Place,
    findings: &mut Findings,
) {
    if !kind.accepts(&literal.text) || literal.text.bytes().any(is_forbidden_in_xml) {
        let quoted: String = literal.text.chars().take(QUOTED_LENGTH).collect();
        findings.add(Code::ValueMalformed, place, format_args!("{name} is {quoted:?}"));
    }
    let is_measure = matches!(kind, Kind::Measure | Kind::Measures);
    match literal.qualifier {
        Qualifier::None if is_measure => {
            findings.add(Code::ValueMalformed, place, format_args!("{name} has no {}", plain::uom));
        }
        Qualifier::Unit(_) if !is_measure => {
            findings.add(Code::AttributeUnknown, place, format_args!("{} on {name}", plain::uom));
        }
        Qualifier::CodeSpace(_) if kind != Kind::Code => {
            let detail = format_args!("{} on {name}", plain::codeSpace);
            findings.add(Code::AttributeUnknown, place, detail);
        }
        _ => {}
    }
}

pub(super) fn check_generic(
    generic: &Generic,
    version: Version,
    place: Place,
    findings: &mut Findings,
) {
    match generic.kind {
        GenericKind::Set | GenericKind::Measure if version == Version::V1 => {
            findings.add(Code::ElementUnknown, place, generic.kind.element(Version::V2));
        }
        GenericKind::Set if generic.members.is_empty() => {
            let detail = format_args!("an attribute in the set {}", generic.name);
            findings.add(Code::ElementMissing, place, detail);
        }
        GenericKind::Set => {
            for member in &generic.members {
                check_generic(member, version, place, findings);
            }
        }
        _ if generic.name.is_empty() => {
            let detail = format_args!("the {} of a generic attribute", gml::name.local());
            findings.add(Code::ElementMissing, place, detail);
        }
        kind => check_literal(&generic.name, &generic.value, kind.value_kind(), place, findings),
    }
}

fn is_forbidden_in_xml(byte: u8) -> bool {
    byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r')
}
