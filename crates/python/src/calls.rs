//! A function for each subcommand, and one for the whole command.

use std::ffi::OsString;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::process::ExitCode;

use cityconv_convert::{Error, Options, Outcome};
use pyo3::prelude::*;
use serde_json::json;

use crate::keywords::{Keywords, parse};
use crate::results::{outcome, raised};
use crate::watch::{Callback, run, run_reported};

/// The outcomes, and the warnings.
pub(crate) type Reported<'py> = (Vec<Bound<'py, PyAny>>, Vec<String>);

pub(crate) fn reported(
    py: Python<'_>,
    (outcomes, warnings): (Vec<Outcome>, Vec<String>),
) -> PyResult<Reported<'_>> {
    let outcomes = outcomes.iter().map(|each| outcome(py, each)).collect::<PyResult<_>>()?;
    Ok((outcomes, warnings))
}

/// Returns the exit status.
#[pyfunction]
pub(crate) fn command(py: Python, arguments: Vec<OsString>, cesium: Option<PathBuf>) -> u8 {
    let status = py.detach(|| cityconv::run(arguments, cesium));
    // A Rust program does this as it ends, and ignores a closed pipe too.
    let _ = io::stdout().flush();
    // An `ExitCode` does not tell its number.
    (0..=u8::MAX).find(|&number| ExitCode::from(number) == status).unwrap_or(1)
}

#[pyfunction]
pub(crate) fn convert<'py>(
    py: Python<'py>,
    inputs: Vec<PathBuf>,
    output: PathBuf,
    keywords: Keywords,
    progress: Callback<'py>,
    cesium: Option<PathBuf>,
) -> PyResult<Reported<'py>> {
    let call = parse(py, "convert", keywords, cesium)?;
    let result = run_reported(py, call, progress, |options, each| {
        cityconv_convert::convert_all(&inputs, &output, options, each);
    });
    reported(py, result?)
}

#[pyfunction]
pub(crate) fn validate<'py>(
    py: Python<'py>,
    inputs: Vec<PathBuf>,
    keywords: Keywords,
    progress: Callback<'py>,
) -> PyResult<Reported<'py>> {
    let call = parse(py, "validate", keywords, None)?;
    let result = run_reported(py, call, progress, |options, each| {
        cityconv_convert::validate(&inputs, options, each);
    });
    reported(py, result?)
}

/// Returns a list as JSON.
#[pyfunction]
pub(crate) fn info(
    py: Python,
    inputs: Vec<PathBuf>,
    keywords: Keywords,
    progress: Callback,
) -> PyResult<String> {
    let call = parse(py, "info", keywords, None)?;
    let infos = run(py, call.options, progress, |options| {
        let mut results = Vec::new();
        cityconv_convert::info(&inputs, &options, |result| results.push(result));
        results.into_iter().collect::<Result<Vec<_>, Error>>()
    })?;
    Ok(json!(infos.map_err(|error| raised(py, &error))?).to_string())
}

/// Returns a list as JSON.
#[pyfunction]
pub(crate) fn diff(
    py: Python,
    first: PathBuf,
    second: PathBuf,
    keywords: Keywords,
    limit: Option<usize>,
    progress: Callback,
) -> PyResult<String> {
    let call = parse(py, "diff", keywords, None)?;
    let tolerance = call.tolerance;
    let mut differences = Vec::new();
    let result = run(py, call.options, progress, |options| {
        cityconv_convert::diff(first, second, tolerance, &options, |difference| {
            differences.push(difference);
            if limit.is_some_and(|limit| differences.len() >= limit) {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        })
    })?;
    result.map_err(|error| raised(py, &error))?;
    Ok(json!(differences).to_string())
}

#[pyfunction]
pub(crate) fn combine(
    py: Python,
    parts: Vec<PathBuf>,
    output: PathBuf,
    force: bool,
) -> PyResult<()> {
    let mut options = Options::default();
    options.force = force;
    let result =
        run(py, options, None, |options| cityconv_convert::combine(&parts, output, &options));
    result?.map_err(|error| raised(py, &error))
}
