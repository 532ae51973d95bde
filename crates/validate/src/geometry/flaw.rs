//! What a check of geometry finds, before it is known whose geometry that is.

use cityconv_model::Code;
use glam::DVec3;

/// A broken rule, and where.
pub(super) struct Flaw {
    pub(super) code: Code,
    /// In local metres.
    pub(super) at: DVec3,
    pub(super) detail: String,
}

impl Flaw {
    pub(super) fn new(code: Code, at: DVec3) -> Self {
        Self { code, at, detail: String::new() }
    }

    /// A flaw of a whole list of points, which may be empty.
    pub(super) fn at_first(code: Code, points: &[DVec3]) -> Self {
        Self::new(code, points.first().copied().unwrap_or_default())
    }

    pub(super) fn with_detail(self, detail: String) -> Self {
        Self { detail, ..self }
    }
}
