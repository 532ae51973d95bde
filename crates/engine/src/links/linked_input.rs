//! What the members of one input share while they are in the pipeline.

use std::sync::{Arc, OnceLock};

use cityconv_driver::{At, Error, Extent, Fault, Outlook};
use cityconv_model::Findings;
use cityconv_model::appearance::Catalogue;

use super::index::InputIndex;
use super::owners::Owners;
use crate::steps::Steps;
use crate::{Opened, Settings};

type LazyCatalogue = OnceLock<Result<Catalogue, Fault>>;

/// An opened input, with what has been read of it for the sake of other members.
pub(crate) struct LinkedInput {
    pub(crate) opened: Arc<Opened>,
    /// Its position among the inputs of the run.
    pub(crate) position: usize,
    pub(crate) steps: Steps,
    /// What the steps have found when they looked at it.
    pub(crate) findings: Findings,
    pub(super) owners: Owners,
    global_appearances: LazyCatalogue,
    stray_appearances: LazyCatalogue,
}

impl LinkedInput {
    pub(crate) fn new(
        opened: Arc<Opened>,
        position: usize,
        settings: &Settings,
        outlook: &Outlook,
    ) -> Result<Self, Error> {
        let mut findings = settings.findings();
        let steps = Steps::new(settings, outlook, &mut findings).at(&opened.origin.path)?;
        Ok(Self {
            opened,
            position,
            steps,
            findings,
            owners: Owners::default(),
            global_appearances: OnceLock::new(),
            stray_appearances: OnceLock::new(),
        })
    }

    pub(super) fn global_appearances(&self) -> Result<&Catalogue, Fault> {
        let chunks = self.opened.source.chunks().iter().filter(|chunk| chunk.is_appearance);
        let read = || self.read_appearances(chunks.map(|chunk| chunk.extent));
        self.global_appearances.get_or_init(read).as_ref().map_err(Fault::clone)
    }

    /// The appearances of the members that paint others.
    pub(super) fn stray_appearances(&self, index: &InputIndex) -> Result<&Catalogue, Fault> {
        let read = || self.read_appearances(index.painting_members.values().copied());
        self.stray_appearances.get_or_init(read).as_ref().map_err(Fault::clone)
    }

    fn read_appearances(&self, extents: impl Iterator<Item = Extent>) -> Result<Catalogue, Fault> {
        let mut catalogue = Catalogue::default();
        for extent in extents {
            let mut cursor = self.opened.source.read(extent)?;
            while let Some((member, _)) = cursor.next(&mut Findings::keeping(1))? {
                catalogue.add(&member);
            }
        }
        Ok(catalogue)
    }
}
