//! What a caller can choose.

use std::path::PathBuf;
use std::sync::Arc;

use cityconv_migrate::Lod4;

use crate::Format;

/// Is told how far a run has come. It is called from several threads.
pub trait Progress: Send + Sync {
    /// This many more bytes are to be read.
    fn expect(&self, bytes: u64);

    /// This many more bytes have been read.
    fn advance(&self, bytes: u64);
}

/// The choices of a conversion. Start from [`Options::default`].
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The format to write; by default the output's extension decides.
    pub to: Option<Format>,
    /// How many threads do the work; by default one for each core.
    pub threads: usize,
    /// Fail an input that has any `lost` or `repaired` finding.
    pub strict: bool,
    /// Replace an existing output.
    pub force: bool,
    /// How many findings of each code are listed for an input; 0 for all. The default is 100.
    pub max_findings: usize,
    /// Indent the output.
    pub pretty: bool,
    /// Copy textures and code lists beside the output, as by default, or refer to them where they are.
    pub copy_resources: bool,
    /// The folder that textures and code lists may be read from; by default the input's own.
    pub resource_root: Option<PathBuf>,
    /// Which of LoD3 and LoD4 stays where only one can.
    pub lod4: Lod4,
    /// Who is told of the progress.
    pub progress: Option<Arc<dyn Progress>>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            to: None,
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            strict: false,
            force: false,
            max_findings: 100,
            pretty: false,
            copy_resources: true,
            resource_root: None,
            lod4: Lod4::default(),
            progress: None,
        }
    }
}
