//! The limit on work, which keeps time and memory linear in the size of the input.

use std::cell::Cell;

use crate::types::Unmendable;

const STEPS: usize = 4_000_000;
const STEPS_PER_POINT: usize = 200;

/// How many comparisons are left for one solid.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    pub(crate) fn for_points(count: usize) -> Self {
        Self(Cell::new(STEPS.saturating_add(STEPS_PER_POINT.saturating_mul(count))))
    }

    pub(crate) fn spend(&self, steps: usize) -> Result<(), Unmendable> {
        self.0.set(self.0.get().checked_sub(steps).ok_or(Unmendable::TooComplex)?);
        Ok(())
    }
}
