//! Why an input was not converted.

use std::fmt;
use std::path::{Path, PathBuf};

use cityconv_driver::Fault;

/// A failure, with the file, line and object that it is about.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub struct Error {
    /// The input or output.
    pub path: PathBuf,
    /// The line of the input, if the fault has one.
    pub line: Option<u32>,
    /// The id of the top-level feature, if the fault lies in one.
    pub object: Option<String>,
    /// What is wrong, and the option that helps if there is one.
    pub cause: String,
    /// Whether the options are wrong, whatever the input.
    pub is_usage: bool,
}

impl Error {
    pub(crate) fn new(path: &Path, cause: impl ToString) -> Self {
        Self {
            path: path.into(),
            line: None,
            object: None,
            cause: cause.to_string(),
            is_usage: false,
        }
    }

    pub(crate) fn usage(path: &Path, cause: impl ToString) -> Self {
        Self { is_usage: true, ..Self::new(path, cause) }
    }

    pub(crate) fn reading(path: &Path, error: Fault) -> Self {
        Self { line: Some(error.line).filter(|&line| line > 0), ..Self::new(path, error.cause) }
    }

    pub(crate) fn within(self, object: Option<&str>) -> Self {
        Self { object: object.map(String::from), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.path.display())?;
        self.line.iter().try_for_each(|line| write!(f, ", line {line}"))?;
        self.object.iter().try_for_each(|object| write!(f, ", in {object}"))?;
        write!(f, ": {}", self.cause)
    }
}

/// Names the file in an I/O error.
pub(crate) trait At<T> {
    fn at(self, path: &Path) -> Result<T, Error>;
}

impl<T> At<T> for std::io::Result<T> {
    fn at(self, path: &Path) -> Result<T, Error> {
        self.map_err(|error| Error::new(path, error))
    }
}

impl<T> At<T> for Result<T, Fault> {
    fn at(self, path: &Path) -> Result<T, Error> {
        self.map_err(|error| Error::reading(path, error))
    }
}
