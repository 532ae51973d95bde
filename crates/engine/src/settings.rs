//! The user's choices that concern the engine.

use std::sync::Arc;

use cityconv_driver::{Cancel, Step};
use cityconv_migrate::Lod4;
use cityconv_model::{Findings, LodChoice};

/// The choices of one run that do not depend on its formats.
#[derive(Clone, Default)]
pub struct Settings {
    /// How many threads do the work.
    pub threads: usize,
    /// How many findings of each code are listed for an input; 0 for all.
    pub max_findings: usize,
    /// Stops the run.
    pub cancel: Cancel,
    /// The steps beside those that the sink's needs call for.
    pub steps: Vec<Arc<dyn Step>>,
    /// The levels of detail that are wanted, for a sink that chooses among them itself.
    pub lod: LodChoice,
    /// Which of LoD3 and LoD4 stays where only one can.
    pub lod4: Lod4,
    /// Whether the user wants no appearances, so that removing them is no loss.
    pub no_appearance: bool,
    /// Whether the user wants nothing that serves only the way back.
    pub no_provenance: bool,
    /// Whether relocating a reference may copy the file.
    pub copies_resources: bool,
    /// Whether a step gives members a CRS that their input need not name.
    pub states_crs: bool,
    /// Whether a step takes all members into another CRS.
    pub transforms: bool,
}

impl Settings {
    /// An empty list with the user's limit.
    pub fn findings(&self) -> Findings {
        Findings::keeping(self.max_findings)
    }
}
