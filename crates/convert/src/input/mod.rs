//! Opens an input, whatever its format and wherever it is stored.

mod archive;
mod discover;
mod sniff;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cityconv_driver::{Fault, Source};
use cityconv_io::Seekable;
use cityconv_read_citygml::CityGml;
use cityconv_read_cityjson::CityJson;

use crate::error::At;
use crate::{Error, Format};
pub(crate) use archive::Entry;
pub(crate) use discover::{Inputs, Listed};
pub(crate) use sniff::text_start;

/// Something that can be opened as a dataset.
#[derive(Clone)]
pub(crate) struct Input {
    /// Its name in messages and reports.
    pub(crate) path: PathBuf,
    /// Its size as it is stored.
    pub(crate) bytes: u64,
    origin: Origin,
}

#[derive(Clone)]
enum Origin {
    File,
    /// What came through a pipe, and cannot be read again.
    Spooled(Seekable),
    Entry(Entry),
    /// It has been scanned already.
    Opened(Arc<Opened>),
}

/// An input that has been scanned.
pub(crate) struct Opened {
    pub(crate) input: Input,
    pub(crate) dataset: Box<dyn Source>,
    pub(crate) format: Format,
    /// The length of its text.
    pub(crate) bytes: u64,
}

impl Input {
    /// The one model at a path.
    pub(crate) fn one(path: &Path) -> Result<Self, Error> {
        let Inputs { mut models, others, .. } = Inputs::discover(&[path], None, 1);
        match others.iter().find_map(|outcome| outcome.error()) {
            Some(error) => Err(error.clone()),
            None if models.len() == 1 => Ok(models.swap_remove(0).input),
            None => Err(Error::new(
                path,
                format_args!("this holds {} models, and one is needed", models.len()),
            )),
        }
    }

    pub(crate) fn open(&self, threads: usize) -> Result<Arc<Opened>, Error> {
        if let Origin::Opened(opened) = &self.origin {
            return Ok(opened.clone());
        }
        let source = self.content(u64::MAX).and_then(Seekable::into_utf8).at(&self.path)?;
        let bytes = source.length();
        let (dataset, format) = open_source(source, threads).at(&self.path)?;
        Ok(Arc::new(Opened { input: self.clone(), dataset, format, bytes }))
    }

    /// Where it lies in an archive, if it does.
    pub(crate) fn entry(&self) -> Option<&Entry> {
        if let Origin::Entry(entry) = &self.origin { Some(entry) } else { None }
    }

    /// The unpacked bytes: at least the first `most`, if there are so many.
    fn content(&self, most: u64) -> io::Result<Seekable> {
        match &self.origin {
            Origin::Spooled(source) => source.clone(),
            Origin::Entry(entry) => entry.archive()?.read(&entry.name, most)?,
            Origin::File | Origin::Opened(_) => Seekable::open(&self.path)?,
        }
        .gunzip(most)
    }
}

impl From<Arc<Opened>> for Input {
    fn from(opened: Arc<Opened>) -> Self {
        Self {
            path: opened.input.path.clone(),
            bytes: opened.input.bytes,
            origin: Origin::Opened(opened),
        }
    }
}

/// The content decides the format, not the name.
fn open_source(source: Seekable, threads: usize) -> Result<(Box<dyn Source>, Format), Fault> {
    match text_start(&source.bytes(0, 4096)?).first() {
        Some(b'<') => {
            let dataset = CityGml::open(source, threads)?;
            let format = Format::of_version(dataset.header().model.version);
            Ok((Box::new(dataset), format))
        }
        Some(b'{' | 0x1e) => {
            let dataset = CityJson::open(source)?;
            let format = if dataset.is_sequence() { Format::CityJsonSeq } else { Format::CityJson };
            Ok((Box::new(dataset), format))
        }
        Some(_) => {
            Err(Fault::new(1, "this is not CityGML or CityJSON: it starts with neither < nor {"))
        }
        None => Err(Fault::new(1, "the file is empty")),
    }
}
