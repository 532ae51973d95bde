//! Outcomes, findings and errors as the classes of the Python package.

use cityconv::keyword;
use cityconv_convert::model::{Finding, Findings, Severity};
use cityconv_convert::{Error, ErrorKind, Format, Outcome, Status};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict};

fn error_class<'py>(py: Python<'py>, kind: ErrorKind) -> PyResult<Bound<'py, PyAny>> {
    let name = match kind {
        ErrorKind::Usage => "UsageError",
        ErrorKind::Input => "InputError",
        ErrorKind::Limit => "LimitError",
        ErrorKind::Crs => "CrsError",
        ErrorKind::Exists => "ExistsError",
        ErrorKind::Refused => "RefusedError",
        ErrorKind::Io => "IoError",
        ErrorKind::Cancelled => "CancelledError",
        _ => "InternalError",
    };
    py.import("cityconv._errors")?.getattr(name)
}

fn exception<'py>(py: Python<'py>, error: &Error) -> PyResult<Bound<'py, PyAny>> {
    let arguments = (error.message(keyword), &error.path, error.line, &error.object);
    error_class(py, error.kind())?.call1(arguments)
}

pub(crate) fn raised(py: Python, error: &Error) -> PyErr {
    exception(py, error).map_or_else(|other| other, PyErr::from_value)
}

pub(crate) fn usage_error(py: Python, message: &str) -> PyErr {
    let exception = error_class(py, ErrorKind::Usage).and_then(|class| class.call1((message,)));
    exception.map_or_else(|other| other, PyErr::from_value)
}

fn instance<'py>(class: &str, fields: &Bound<'py, PyDict>) -> PyResult<Bound<'py, PyAny>> {
    fields.py().import("cityconv._results")?.getattr(class)?.call((), Some(fields))
}

pub(crate) fn outcome<'py>(py: Python<'py>, outcome: &Outcome) -> PyResult<Bound<'py, PyAny>> {
    let (status, reason) = match &outcome.status {
        Status::Ok => ("ok", None),
        Status::Failed(_) => ("failed", None),
        Status::Skipped(reason) => ("skipped", Some(reason.to_string())),
    };
    let fields = findings(py, &outcome.findings)?;
    fields.set_item("path", &outcome.path)?;
    fields.set_item("output", &outcome.output)?;
    fields.set_item("parts", &outcome.parts)?;
    fields.set_item("status", status)?;
    fields.set_item("reason", reason)?;
    fields.set_item("error", outcome.error().map(|error| exception(py, error)).transpose()?)?;
    fields.set_item("valid", outcome.is_valid())?;
    fields.set_item("source_format", outcome.from.map(Format::name))?;
    fields.set_item("target_format", outcome.to.map(Format::name))?;
    fields.set_item("members", outcome.members)?;
    fields.set_item("bytes", outcome.bytes)?;
    fields.set_item("seconds", outcome.elapsed.as_secs_f64())?;
    instance("Outcome", &fields)
}

/// The fields `counts`, `lost` and `findings`.
pub(crate) fn findings<'py>(py: Python<'py>, findings: &Findings) -> PyResult<Bound<'py, PyDict>> {
    let counts = findings.counts().map(|(code, count)| (code.as_str(), count));
    let listed = findings.listed().iter().map(|listed| finding(py, listed));
    let fields = PyDict::new(py);
    fields.set_item("counts", counts.into_py_dict(py)?)?;
    fields.set_item("lost", findings.total(Severity::Lost))?;
    fields.set_item("findings", listed.collect::<PyResult<Vec<_>>>()?)?;
    Ok(fields)
}

fn finding<'py>(py: Python<'py>, finding: &Finding) -> PyResult<Bound<'py, PyAny>> {
    let fields = PyDict::new(py);
    fields.set_item("code", finding.code.as_str())?;
    fields.set_item("severity", finding.code.severity().as_str())?;
    fields.set_item("message", finding.message(keyword))?;
    fields.set_item("member", finding.member.as_deref())?;
    fields.set_item("object", finding.object.as_deref())?;
    fields.set_item("line", (finding.line > 0).then_some(finding.line))?;
    fields.set_item("position", finding.position.map(<(f64, f64, f64)>::from))?;
    fields.set_item("clause", Some(finding.clause).filter(|clause| !clause.is_empty()))?;
    fields.set_item("val3dity", finding.code.val3dity())?;
    instance("Finding", &fields)
}
