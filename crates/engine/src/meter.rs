//! Tells the caller how far one job has come.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use cityconv_driver::{Chunk, Progress};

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

    pub(crate) fn advance(&self, input: &Opened, chunk: Chunk) {
        let share = f64::from(chunk.extent.length) / input.bytes as f64;
        self.add((input.stored_bytes as f64 * share) as u64);
    }

    fn add(&self, bytes: u64) {
        let bytes = bytes.min(self.left.load(Ordering::Relaxed));
        self.left.fetch_sub(bytes, Ordering::Relaxed);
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
