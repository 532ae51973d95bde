//! Tells the caller how far one job has come.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use cityconv_driver::Progress;

use crate::Opened;

/// Counts in the bytes that the inputs have on disk, which are known before they are unpacked.
/// What is left counts as done when it is dropped, as when the job has failed.
pub struct Meter {
    progress: Option<Arc<dyn Progress>>,
    bytes: u64,
    left: AtomicU64,
}

impl Meter {
    /// `progress` has been told to expect these bytes.
    pub fn new(bytes: u64, progress: Option<Arc<dyn Progress>>) -> Self {
        Self { progress, bytes, left: bytes.into() }
    }

    /// All is to be read again.
    pub fn restart(&self) {
        let read = self.bytes - self.left.swap(self.bytes, Ordering::Relaxed);
        if let Some(progress) = &self.progress {
            progress.expect(read);
        }
    }

    /// This many more of the unpacked bytes are done.
    pub(crate) fn advance(&self, input: &Opened, bytes: u64) {
        let share = bytes as f64 / input.bytes as f64;
        self.add((input.stored_bytes as f64 * share) as u64);
    }

    fn add(&self, bytes: u64) {
        let less = |left: u64| Some(left.saturating_sub(bytes));
        let left = self.left.fetch_update(Ordering::Relaxed, Ordering::Relaxed, less);
        let bytes = bytes.min(left.unwrap_or_default());
        if let Some(progress) = &self.progress {
            progress.advance(bytes);
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.add(u64::MAX);
    }
}
