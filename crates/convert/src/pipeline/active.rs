//! What the members of one input share while they are in the pipeline.

use std::sync::{Arc, OnceLock};

use cityconv_driver::Fault;
use cityconv_io::Extent;
use cityconv_model::Findings;
use cityconv_model::appearance::Catalogue;

use super::import;
use super::index::InputIndex;
use crate::input::{Input, Opened};
use crate::resources::Folder;
use crate::{Error, Options};

/// An input while its members are in the pipeline.
pub(crate) struct Active {
    pub(crate) opened: Arc<Opened>,
    /// Its position among the inputs of the run.
    pub(crate) position: usize,
    /// Where the files that it refers to are.
    pub(crate) folder: Folder,
    pub(super) owners: import::Owners,
    appearances: Lazy,
    stray_appearances: Lazy,
}

type Lazy = OnceLock<Result<Catalogue, Fault>>;

impl Active {
    pub(super) fn open(
        input: &Input,
        position: usize,
        options: &Options,
    ) -> Result<Arc<Self>, Error> {
        let opened = input.open(options.threads)?;
        let folder = Folder::of(&opened.input, options);
        Ok(Arc::new(Self {
            opened,
            position,
            folder,
            owners: import::Owners::default(),
            appearances: OnceLock::new(),
            stray_appearances: OnceLock::new(),
        }))
    }

    pub(super) fn has_global_appearances(&self) -> bool {
        self.opened.dataset.chunks().iter().any(|chunk| chunk.is_appearance)
    }

    pub(super) fn global_appearances(&self) -> Result<&Catalogue, Fault> {
        let chunks = self.opened.dataset.chunks().iter().filter(|chunk| chunk.is_appearance);
        self.catalogue(&self.appearances, chunks.map(|chunk| chunk.extent))
    }

    /// The appearances of the members that paint others.
    pub(super) fn stray_appearances(&self, index: &InputIndex) -> Result<&Catalogue, Fault> {
        self.catalogue(&self.stray_appearances, index.painters.values().copied())
    }

    fn catalogue<'a>(
        &self,
        cell: &'a Lazy,
        extents: impl Iterator<Item = Extent>,
    ) -> Result<&'a Catalogue, Fault> {
        let read = || {
            let mut catalogue = Catalogue::default();
            for extent in extents {
                let mut cursor = self.opened.dataset.read(extent)?;
                while let Some((member, _)) = cursor.next(&mut Findings::keeping(1))? {
                    catalogue.add(&member);
                }
            }
            Ok(catalogue)
        };
        cell.get_or_init(read).as_ref().map_err(Fault::clone)
    }
}
