//! What the engine reads from.

use std::sync::Arc;

use cityconv_driver::{At, Error, Extent, Fault, Origin, Source};
use cityconv_model::{Findings, Member};

/// Something that can be opened. The inputs of a merge are opened as a pass reaches them, so that
/// few are open at once.
pub trait Input: Sync {
    /// Opens it, and scans it on this many threads.
    fn open(&self, threads: usize) -> Result<Arc<Opened>, Error>;
}

/// An input that has been scanned.
pub struct Opened {
    /// Where it is.
    pub origin: Origin,
    /// Its members.
    pub source: Box<dyn Source>,
    /// The name of its format.
    pub format: &'static str,
    /// Its size as it is stored, which is known before it is unpacked.
    pub stored_bytes: u64,
    /// Its size once it is unpacked.
    pub bytes: u64,
}

impl Input for Arc<Opened> {
    fn open(&self, _threads: usize) -> Result<Arc<Opened>, Error> {
        Ok(self.clone())
    }
}

impl Opened {
    /// Reads one member again. What the reader finds in it has been reported the first time.
    pub fn reread(&self, extent: Extent) -> Result<Member, Fault> {
        match self.source.read(extent)?.next(&mut Findings::keeping(1))? {
            Some((member, _)) => Ok(member),
            None => Err(Fault::new(extent.line, "the file changed while it was read")),
        }
    }

    /// Names this input in a fault, and the member that `findings` has entered last.
    pub(crate) fn locate<T>(
        &self,
        result: Result<T, Fault>,
        findings: &Findings,
    ) -> Result<T, Error> {
        result.at(&self.origin.path).map_err(|error| error.within(findings.member()))
    }

    pub(crate) fn has_global_appearances(&self) -> bool {
        self.source.chunks().iter().any(|chunk| chunk.is_appearance)
    }
}
