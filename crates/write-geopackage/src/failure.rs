//! Lets `?` make a fault of an error of SQLite.

use std::io;

use cityconv_driver::{ErrorKind, Fault};
use rusqlite::ErrorCode;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

pub(crate) struct Failure(pub(crate) Fault);

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self(fault)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self(error.into())
    }
}

impl From<rusqlite::Error> for Failure {
    fn from(error: rusqlite::Error) -> Self {
        Self(match error.sqlite_error_code() {
            Some(ErrorCode::TooBig) => {
                Fault::limit(0, "a row is larger than SQLite's limit of 1 GB")
            }
            _ => Fault::of_kind(ErrorKind::Io, format!("SQLite: {error}")),
        })
    }
}
