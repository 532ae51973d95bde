//! Reading a dataset member by member.

use std::path::Path;
use std::sync::Arc;

use cityconv_driver::Cursor;
use cityconv_model::{Findings, Header, Member};

use crate::error::At;
use crate::input::{Input, Opened};
use crate::{Error, Format};

/// An opened city model.
pub struct Reader(Arc<Opened>);

impl Reader {
    /// Opens a file. Its content tells the format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Input::one(path.as_ref())?.open(1).map(Self)
    }

    /// The format of the file.
    pub fn format(&self) -> Format {
        self.0.format
    }

    /// What the dataset says about itself.
    pub fn header(&self) -> &Header {
        self.0.dataset.header()
    }

    /// The members as the file has them: nothing is repaired, and a link into another member is
    /// not resolved. The iterator ends after an error.
    pub fn members(&self) -> impl Iterator<Item = Result<Member, Error>> {
        let mut chunks = self.0.dataset.chunks().iter();
        let mut cursor: Option<Box<dyn Cursor>> = None;
        let mut findings = Findings::keeping(1);
        let mut next = move || loop {
            if let Some(cursor) = &mut cursor
                && let Some((member, _)) = cursor.next(&mut findings)?
            {
                return Ok::<_, cityconv_driver::Fault>(Some(member));
            }
            let Some(chunk) = chunks.next() else { return Ok(None) };
            cursor = Some(self.0.dataset.read(chunk.extent)?);
        };
        let mut has_failed = false;
        std::iter::from_fn(move || {
            let member = (!has_failed).then(|| next().at(&self.0.input.path).transpose())??;
            has_failed = member.is_err();
            Some(member)
        })
    }
}
