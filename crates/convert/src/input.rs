//! Opens an input, whatever its format.

use std::path::{Path, PathBuf};

use cityconv_io::{Dataset, ReadError, Source};
use cityconv_read_citygml::CityGml;
use cityconv_read_cityjson::CityJson;

use crate::error::At;
use crate::{Error, Format};

/// Something that can be opened as a dataset.
#[derive(Clone, Debug)]
pub(crate) struct Input {
    /// Its name in messages and reports.
    pub(crate) path: PathBuf,
}

/// An input that has been scanned.
pub(crate) struct Opened {
    pub(crate) input: Input,
    pub(crate) dataset: Box<dyn Dataset>,
    pub(crate) format: Format,
    /// The length of its text.
    pub(crate) bytes: u64,
}

impl Input {
    pub(crate) fn file(path: &Path) -> Self {
        Self { path: path.into() }
    }

    pub(crate) fn open(&self) -> Result<Opened, Error> {
        let source = Source::open(&self.path).and_then(Source::into_utf8).at(&self.path)?;
        let bytes = source.length();
        let (dataset, format) = open_source(source).at(&self.path)?;
        Ok(Opened { input: self.clone(), dataset, format, bytes })
    }
}

/// The content decides the format, not the name.
fn open_source(source: Source) -> Result<(Box<dyn Dataset>, Format), ReadError> {
    let start = source.bytes(0, 4096)?;
    match start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start).trim_ascii_start().first() {
        Some(b'<') => {
            let dataset = CityGml::open(source)?;
            let format = Format::of_version(dataset.header().model.version);
            Ok((Box::new(dataset), format))
        }
        Some(b'{' | 0x1e) => {
            let dataset = CityJson::open(source)?;
            let format = if dataset.is_sequence() { Format::CityJsonSeq } else { Format::CityJson };
            Ok((Box::new(dataset), format))
        }
        Some(_) => Err(ReadError::new(
            1,
            "this is not CityGML or CityJSON: it starts with neither < nor {",
        )),
        None => Err(ReadError::new(1, "the file is empty")),
    }
}
