//! Why a source, a step or a sink cannot go on.

use std::{fmt, io};

use cityconv_io::limits;
use cityconv_model::Hint;

/// What kind of thing went wrong, for a program that must react to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The options are wrong, whatever the input.
    Usage,
    /// The input is broken, or is no city model.
    Input,
    /// The input or the output is larger or deeper than a stated limit.
    Limit,
    /// A CRS is unknown, or positions cannot be transformed.
    Crs,
    /// A file is in the way of an output.
    Exists,
    /// A strict run found a loss or a repair.
    Refused,
    /// The system could not read or write a file.
    Io,
    /// The run was cancelled.
    Cancelled,
    /// The program has a bug.
    Bug,
}

/// A failure as a source, a step or a sink sees it. The engine adds the file and the object.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fault {
    /// What kind of failure it is.
    pub kind: ErrorKind,
    /// The line of the input; 0 if the fault has none.
    pub line: u32,
    /// What is wrong. It names no option: that is what the hint is for.
    pub cause: String,
    /// The options that help.
    pub hint: Option<Hint>,
}

impl Fault {
    /// A fault of the input on a line.
    pub fn new(line: u32, cause: impl ToString) -> Self {
        Self::of_kind(ErrorKind::Input, cause).at_line(line)
    }

    /// An input that passes a limit on a line.
    pub fn limit(line: u32, cause: impl ToString) -> Self {
        Self::of_kind(ErrorKind::Limit, cause).at_line(line)
    }

    /// A fault of any kind, without a line.
    pub fn of_kind(kind: ErrorKind, cause: impl ToString) -> Self {
        Self { kind, line: 0, cause: cause.to_string(), hint: None }
    }

    /// A member that is larger than [`limits::MEMBER_BYTES`].
    pub fn member_too_large(line: u32) -> Self {
        let mebibytes = limits::MEMBER_BYTES >> 20;
        Self::limit(line, format!("one member is larger than the limit of {mebibytes} MiB"))
    }

    /// The same on this line.
    pub fn at_line(self, line: u32) -> Self {
        Self { line, ..self }
    }

    /// The same with a hint.
    pub fn with_hint(self, hint: Hint) -> Self {
        Self { hint: Some(hint), ..self }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Fault {}

/// A fault keeps its kind and its hint on its way through code that returns [`io::Result`].
impl From<Fault> for io::Error {
    fn from(fault: Fault) -> Self {
        Self::other(fault)
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        let error = match error.downcast::<Self>() {
            Ok(fault) => return fault,
            Err(error) => error,
        };
        let kind = match error.kind() {
            io::ErrorKind::InvalidData => ErrorKind::Input,
            io::ErrorKind::QuotaExceeded if error.raw_os_error().is_none() => ErrorKind::Limit,
            _ => ErrorKind::Io,
        };
        Self::of_kind(kind, error)
    }
}
