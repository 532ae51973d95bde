//! What a reader forgives, a validator does not.

use cityconv_model::Code;

/// A reader's code, and the rule that the input breaks.
const VIOLATIONS: [(Code, Code); 11] = [
    (Code::EncodingRepaired, Code::EncodingWrong),
    (Code::NamespaceRepaired, Code::NamespaceWrong),
    (Code::SpellingRepaired, Code::ElementMisplaced),
    (Code::ContentUnreadable, Code::ContentForbidden),
    (Code::CoordinatesUnreadable, Code::CoordinatesInvalid),
    (Code::DimensionRepaired, Code::DimensionWrong),
    (Code::BoundaryRepaired, Code::ExteriorCount),
    (Code::PropertySplit, Code::ContentWrong),
    (Code::LinkCircular, Code::LinkCycle),
    (Code::IndexInvalid, Code::IndexOutOfRange),
    (Code::ReferenceDangling, Code::RelativeMissing),
];

/// The code under which validation reports a finding: a reader's becomes the rule that the input
/// breaks, or none if it breaks none.
pub(crate) fn as_violation(code: Code) -> Option<Code> {
    if code.severity().is_verdict() {
        return Some(code);
    }
    let &(_, violation) = VIOLATIONS.iter().find(|(forgiven, _)| *forgiven == code)?;
    Some(violation)
}
