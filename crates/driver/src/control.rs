//! How a caller watches a run, and stops it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::{ErrorKind, Fault};

/// Is told how far a run has come. It is called from several threads.
pub trait Progress: Send + Sync {
    /// This many more bytes are to be read.
    fn expect(&self, bytes: u64);
    /// This many more bytes have been read.
    fn advance(&self, bytes: u64);
}

/// Stops the runs that have it in their options, and no others. Clones share their state.
///
/// A cancelled run fails with [`ErrorKind::Cancelled`] and leaves no unfinished file.
#[derive(Clone, Default, Debug)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// Asks the runs to stop. Each does so before its next member.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether that has been asked.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Fails if that has been asked. Long work calls this now and then.
    pub fn check(&self) -> Result<(), Fault> {
        if self.is_cancelled() {
            return Err(Fault::of_kind(ErrorKind::Cancelled, "the run was cancelled"));
        }
        Ok(())
    }
}
