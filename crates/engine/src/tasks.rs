//! The units of work of one pass.

use std::sync::Arc;

use cityconv_driver::{Chunk, Error, Needs, Outlook};
use cityconv_model::Header;

use crate::links::LinkedInput;
use crate::{Input, Settings};

/// What an opened input weighs in the queue, so that few are open at once.
const OPEN_BYTES: u64 = 64 << 10;

/// The start of an input, or one of its chunks.
pub(crate) struct Task {
    /// The position of the input in the run.
    pub(crate) position: usize,
    pub(crate) input: Result<Arc<LinkedInput>, Error>,
    pub(crate) chunk: Option<Chunk>,
}

impl Task {
    pub(crate) fn weight(&self) -> u64 {
        self.chunk.map_or(OPEN_BYTES, |chunk| chunk.extent.length.into())
    }
}

/// The inputs of one output. The first stays open, and the others are opened as they are reached.
pub(crate) struct Inputs<'a> {
    pub(crate) first: Arc<LinkedInput>,
    pub(crate) others: Vec<&'a dyn Input>,
    pub(crate) settings: &'a Settings,
    pub(crate) needs: Needs,
    /// The header of the output, if there are others.
    pub(crate) merged: Option<&'a Header>,
}

impl Inputs<'_> {
    pub(crate) fn open(&self, position: usize) -> Result<Arc<LinkedInput>, Error> {
        let Some(other) = position.checked_sub(1) else { return Ok(self.first.clone()) };
        let opened = self.others[other].open(self.settings.threads)?;
        let outlook = Outlook::new(&*opened.source, self.needs, self.merged);
        Ok(Arc::new(LinkedInput::new(opened.clone(), position, self.settings, &outlook)?))
    }

    pub(crate) fn tasks(&self) -> impl Iterator<Item = Task> + Send {
        let inputs = (0..=self.others.len()).map(|position| self.open(position));
        inputs.enumerate().flat_map(
            |(position, input): (usize, Result<Arc<LinkedInput>, Error>)| {
                let chunks = input
                    .as_ref()
                    .map_or(Vec::new(), |input| input.opened.source.chunks().to_vec());
                let chunks = std::iter::once(None).chain(chunks.into_iter().map(Some));
                chunks.map(move |chunk| Task { position, input: input.clone(), chunk })
            },
        )
    }

    /// Whether there is too little work for a second thread.
    pub(crate) fn is_small(&self) -> bool {
        self.others.is_empty() && self.first.opened.source.chunks().len() <= 1
    }
}
