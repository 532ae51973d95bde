//! What the members of one input share while they are in the pipeline.

use std::sync::{Arc, OnceLock};

use cityconv_io::ReadError;
use cityconv_model::Findings;
use cityconv_model::appearance::Catalogue;

use super::import;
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
    appearances: OnceLock<Result<Catalogue, ReadError>>,
}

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
        }))
    }

    pub(super) fn has_global_appearances(&self) -> bool {
        self.opened.dataset.chunks().iter().any(|chunk| chunk.is_appearance)
    }

    pub(super) fn global_appearances(&self) -> Result<&Catalogue, ReadError> {
        let read = || {
            let (dataset, mut catalogue) = (&self.opened.dataset, Catalogue::default());
            for chunk in dataset.chunks().iter().filter(|chunk| chunk.is_appearance) {
                let mut cursor = dataset.read(chunk.extent)?;
                while let Some((member, _)) = cursor.next(&mut Findings::keeping(1))? {
                    catalogue.add(&member);
                }
            }
            Ok(catalogue)
        };
        self.appearances.get_or_init(read).as_ref().map_err(ReadError::clone)
    }
}
