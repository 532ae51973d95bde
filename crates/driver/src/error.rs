//! Why an input was not converted.

use std::fmt;
use std::path::{Path, PathBuf};

use cityconv_model::{Finding, Hint, Spelling};

use crate::{ErrorKind, Fault};

/// A failure, with the file, line and object that it is about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Error {
    /// The input or output.
    pub path: PathBuf,
    /// The line of the input, if the fault has one.
    pub line: Option<u32>,
    /// The id of the top-level feature, if the fault lies in one.
    pub object: Option<String>,
    /// What is wrong. [`Error::hint`] has the option that helps, if there is one.
    pub cause: String,
    /// Whether the options are wrong, whatever the input.
    pub is_usage: bool,
    kind: ErrorKind,
    hint: Option<Hint>,
    /// What a strict run has refused. It may have hints of its own.
    refused: Option<Box<Finding>>,
}

impl Error {
    /// What kind of failure it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The options that help.
    pub fn hint(&self) -> Option<Hint> {
        self.hint
    }

    /// The same text as `Display` gives, with the options that help.
    pub fn message(&self, spelling: Spelling) -> String {
        let mut cause = match &self.refused {
            Some(finding) => finding.message(spelling),
            None => self.cause.clone(),
        };
        if let Some(hint) = self.hint {
            cause = hint.word(&cause, spelling);
        }
        Self { cause, ..self.clone() }.to_string()
    }
}

#[doc(hidden)]
impl Error {
    /// A fault in this file.
    pub fn new(path: &Path, fault: impl Into<Fault>) -> Self {
        let Fault { kind, line, cause, hint } = fault.into();
        Self {
            path: path.into(),
            line: (line > 0).then_some(line),
            object: None,
            cause,
            is_usage: kind == ErrorKind::Usage,
            kind,
            hint,
            refused: None,
        }
    }

    /// A failure of this kind, with the file as a whole.
    pub fn of_kind(kind: ErrorKind, path: &Path, cause: impl ToString) -> Self {
        Self::new(path, Fault::of_kind(kind, cause))
    }

    /// The failure of a strict run that has met this finding.
    pub fn refusing(path: &Path, finding: &Finding) -> Self {
        let fault = Fault::of_kind(ErrorKind::Refused, finding).at_line(finding.line);
        let error = Self::new(path, fault.with_hint(Hint::Strict));
        Self { refused: Some(Box::new(finding.clone())), ..error.within(finding.member.as_deref()) }
    }

    /// The same in this top-level feature.
    pub fn within(self, object: Option<&str>) -> Self {
        Self { object: object.map(String::from), ..self }
    }

    /// The same with a hint.
    pub fn with_hint(self, hint: Hint) -> Self {
        Self { hint: Some(hint), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.path.display())?;
        if let Some(line) = self.line {
            write!(f, ", line {line}")?;
        }
        if let Some(object) = &self.object {
            write!(f, ", in {object}")?;
        }
        write!(f, ": {}", self.cause)
    }
}

impl std::error::Error for Error {}

/// Names the file in a failure.
pub trait At<T> {
    /// The failure is about this file.
    fn at(self, path: &Path) -> Result<T, Error>;

    /// The failure is about a temporary file, which has no name.
    fn at_temporary_file(self) -> Result<T, Error>;
}

impl<T, E: Into<Fault>> At<T> for Result<T, E> {
    fn at(self, path: &Path) -> Result<T, Error> {
        self.map_err(|error| Error::new(path, error))
    }

    fn at_temporary_file(self) -> Result<T, Error> {
        self.map_err(|error| Error::new(&std::env::temp_dir(), error))
    }
}
