//! Streams the city objects of a model.
//!
//! A thread walks through the members and stays a few objects ahead of Python. It ends when the
//! iterator is dropped, since nobody then takes what it sends.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex};

use cityconv_convert::{Error, Reader};
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::attributes::{self, Datum, Record};
use cityconv_model::vocabulary::{Class, app};
use cityconv_model::{Feature, Findings, LodChoice, Member, Point, Text};
use cityconv_table::{Choice, Shown, prepare, select};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict};

use crate::keywords::{Keywords, parse};
use crate::results::{findings, raised};
use crate::triangles;
use crate::watch::{Callback, receive, run, worker};

/// How many top-level objects may wait for Python.
const AHEAD: usize = 16;

struct Object {
    id: Option<Text>,
    class: String,
    attributes: Record,
    lod: Option<String>,
    triangles: Vec<[Point; 3]>,
    children: Vec<Object>,
}

#[pyclass(frozen, module = "cityconv._native")]
pub(crate) struct Objects {
    reader: Arc<Reader>,
    receiver: Mutex<Receiver<Result<Object, Error>>>,
}

#[pymethods]
impl Objects {
    #[new]
    fn new(py: Python, path: PathBuf, keywords: Keywords, progress: Callback) -> PyResult<Self> {
        let call = parse(py, "convert", keywords, None)?;
        let lod = call.options.filter.lod.into();
        let opened =
            run(py, call.options, progress, |options| Reader::open_resolved(path, &options))?;
        let reader = Arc::new(opened.map_err(|error| raised(py, &error))?);
        let (sender, receiver) = mpsc::sync_channel(AHEAD);
        let walked = reader.clone();
        worker().spawn(move || {
            for member in walked.members() {
                let objects = match member {
                    Ok(member) => objects_of(member, lod).into_iter().map(Ok).collect(),
                    Err(error) => vec![Err(error)],
                };
                for object in objects {
                    if sender.send(object).is_err() {
                        return;
                    }
                }
            }
        })?;
        Ok(Self { reader, receiver: Mutex::new(receiver) })
    }

    fn crs(&self) -> Option<&str> {
        self.reader.header().srs_name.as_deref()
    }

    fn findings<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        findings(py, &self.reader.findings())
    }

    /// The next object as an instance of `class`, or `None` at the end.
    fn take<'py>(&self, class: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let py = class.py();
        match receive(py, &self.receiver, || Ok(()))? {
            Some(Ok(object)) => instance(class, object).map(Some),
            Some(Err(error)) => Err(raised(py, &error)),
            None => Ok(None),
        }
    }
}

fn objects_of(mut member: Member, lod: LodChoice) -> Vec<Object> {
    prepare(&mut member);
    let choice = Choice { lod, keeps_instances: false };
    let showing = select(&member, &AppearanceIndex::default(), choice, &mut Findings::keeping(1));
    let by_object = showing.iter().map(|shown| (&raw const *shown.object(), shown)).collect();
    let features = member.features().filter(|feature| feature.class != app::Appearance);
    features.map(|feature| object_of(feature, &member, &by_object)).collect()
}

/// The address of a feature tells it apart, since it may have no id.
fn object_of(
    feature: &Feature,
    member: &Member,
    showing: &HashMap<*const Feature, &Shown>,
) -> Object {
    let mut object = Object {
        id: feature.id.clone(),
        class: feature.class.local().into(),
        attributes: attributes::of(feature, member),
        lod: None,
        triangles: Vec::new(),
        children: Vec::new(),
    };
    if let Some(shown) = showing.get(&&raw const *feature) {
        object.lod = shown.lod.map(|lod| lod.to_string());
        for face in &shown.faces {
            triangles::add(face, member, &mut object.triangles);
        }
    }
    feature.visit_with_surfaces(&mut |_, property| {
        if let Some(child) = property.feature()
            && !property.name.is_extension()
            && child.term().class(member.version).is_some_and(Class::is_city_object)
        {
            object.children.push(object_of(child, member, showing));
        }
    });
    object
}

fn instance<'py>(class: &Bound<'py, PyAny>, object: Object) -> PyResult<Bound<'py, PyAny>> {
    let py = class.py();
    let numbers = object.triangles.as_flattened().as_flattened();
    let bytes: Vec<u8> = numbers.iter().flat_map(|number| number.to_ne_bytes()).collect();
    let children = object.children.into_iter().map(|child| instance(class, child));
    class.call1((
        object.id.as_deref(),
        object.class,
        value(py, Datum::Record(object.attributes))?,
        object.lod,
        children.collect::<PyResult<Vec<_>>>()?,
        PyBytes::new(py, &bytes),
    ))
}

fn value(py: Python<'_>, datum: Datum) -> PyResult<Bound<'_, PyAny>> {
    match datum {
        Datum::Null => Ok(py.None().into_bound(py)),
        Datum::Boolean(value) => value.into_bound_py_any(py),
        Datum::Integer(value) => value.into_bound_py_any(py),
        Datum::Number(value) => value.into_bound_py_any(py),
        Datum::Text(text) => text.as_str().into_bound_py_any(py),
        Datum::List(items) => {
            let items = items.into_iter().map(|item| value(py, item));
            items.collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
        }
        Datum::Record(record) => {
            let dict = PyDict::new(py);
            for (name, datum) in record {
                dict.set_item(name.as_str(), value(py, datum)?)?;
            }
            Ok(dict.into_any())
        }
    }
}
