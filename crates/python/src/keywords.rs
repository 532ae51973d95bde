//! Hands keywords to the parser of the command.

use std::ffi::OsString;
use std::path::PathBuf;

use cityconv::{Call, Keyword};
use pyo3::prelude::*;

use crate::results::usage_error;

/// A value as `cityconv._keywords` has spelled it.
#[derive(FromPyObject)]
pub(crate) enum Value {
    Switch(bool),
    Values(Vec<OsString>),
}

pub(crate) type Keywords = Vec<(String, Value)>;

pub(crate) fn parse(
    py: Python,
    command: &str,
    keywords: Keywords,
    cesium: Option<PathBuf>,
) -> PyResult<Call> {
    let keywords = keywords.into_iter().map(|(name, value)| match value {
        Value::Switch(is_on) => (name, Keyword::Switch(is_on)),
        Value::Values(values) => (name, Keyword::Values(values)),
    });
    Call::parse(command, keywords.collect(), cesium).map_err(|message| usage_error(py, &message))
}
