//! Tells the caller how far one job has come.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use cityconv_driver::Chunk;

use crate::input::Opened;
use crate::{Options, Progress};

/// Counts in the bytes that the inputs have on disk, which are known before they are unpacked.
/// What is left counts as done when it is dropped, as when the job has failed.
pub(crate) struct Meter {
    progress: Option<Arc<dyn Progress>>,
    bytes: u64,
    left: AtomicU64,
}

impl Meter {
    /// The caller has been told to expect these bytes.
    pub(crate) fn new(bytes: u64, options: &Options) -> Self {
        Self { progress: options.progress.clone(), bytes, left: bytes.into() }
    }

    pub(crate) fn advance(&self, input: &Opened, chunk: Chunk) {
        let share = f64::from(chunk.extent.length) / input.bytes as f64;
        self.add((input.input.bytes as f64 * share) as u64);
    }

    /// All is to be read again.
    pub(crate) fn restart(&self) {
        let read = self.bytes - self.left.swap(self.bytes, Ordering::Relaxed);
        self.progress.iter().for_each(|progress| progress.expect(read));
    }

    fn add(&self, bytes: u64) {
        let bytes = bytes.min(self.left.load(Ordering::Relaxed));
        self.left.fetch_sub(bytes, Ordering::Relaxed);
        self.progress.iter().for_each(|progress| progress.advance(bytes));
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.add(u64::MAX);
    }
}
