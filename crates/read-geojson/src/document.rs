//! Finds the features of a file.
//!
//! A file is any number of objects, each a collection, a feature or a bare geometry. The CRS may
//! stand after the features, so a first pass looks for it in the first object.

use cityconv_driver::{Fault, Seekable, Source};
use cityconv_lift::{LiftOptions, Lifter};
use cityconv_model::{Code, Place, Text};
use serde_json::{Map, Value};

use crate::feature;
use crate::scanner::Scanner;

const DEFAULT_CRS: &str = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
/// The members that make a feature or a geometry.
const MEMBERS: [&str; 6] = ["type", "id", "properties", "geometry", "geometries", "coordinates"];

/// What a file says about all its features.
struct Layer {
    name: Text,
    crs: Option<String>,
}

pub(crate) fn read(
    bytes: &Seekable,
    stem: &str,
    options: &LiftOptions,
) -> Result<Box<dyn Source>, Fault> {
    let layer = layer_of(bytes, stem)?;
    let mut lifter = Lifter::new(options, layer.crs.as_deref())?;
    let mut scanner = Scanner::new(bytes)?;
    while scanner.peek()?.is_some() {
        read_object(&mut scanner, &layer, &mut lifter)?;
    }
    if let Some(line) = scanner.misencoded_line {
        lifter.findings().add(Code::EncodingRepaired, Place { object: None, line }, &layer.name);
    }
    lifter.finish()
}

fn layer_of(bytes: &Seekable, stem: &str) -> Result<Layer, Fault> {
    let mut layer = Layer { name: stem.into(), crs: Some(DEFAULT_CRS.into()) };
    let mut scanner = Scanner::new(bytes)?;
    scanner.expect(b'{')?;
    while let Some(key) = scanner.key()? {
        match key.as_str() {
            "crs" => layer.crs = crs_name(&scanner.value()?),
            "name" => layer.name = scanner.value()?.as_str().unwrap_or(stem).into(),
            _ => scanner.skip()?,
        }
    }
    Ok(layer)
}

/// A `crs` of null says that the CRS is unknown.
fn crs_name(crs: &Value) -> Option<String> {
    let properties = &crs["properties"];
    match &properties["code"] {
        Value::Number(code) => Some(format!("EPSG:{code}")),
        Value::String(code) => Some(format!("EPSG:{code}")),
        _ => {
            let names = [crs, &properties["name"], &properties["urn"], &properties["href"]];
            names.into_iter().find_map(Value::as_str).map(String::from)
        }
    }
}

fn read_object(scanner: &mut Scanner, layer: &Layer, lifter: &mut Lifter) -> Result<(), Fault> {
    scanner.expect(b'{')?;
    let line = scanner.line;
    let mut members = Map::new();
    let mut is_collection = false;
    while let Some(key) = scanner.key()? {
        if key == "features" {
            is_collection = true;
            read_features(scanner, layer, lifter)?;
        } else if key == "crs" {
            if crs_name(&scanner.value()?) != layer.crs {
                return Err(Fault::new(
                    scanner.line,
                    "the CRS differs from that of the first object",
                ));
            }
        } else if MEMBERS.contains(&key.as_str()) {
            members.insert(key, scanner.value()?);
        } else {
            scanner.skip()?;
        }
    }
    if is_collection {
        return Ok(());
    }
    push(&Value::Object(members), line, layer, lifter)
}

fn read_features(scanner: &mut Scanner, layer: &Layer, lifter: &mut Lifter) -> Result<(), Fault> {
    scanner.expect(b'[')?;
    while !scanner.take(b']')? {
        let line = scanner.line;
        push(&scanner.value()?, line, layer, lifter)?;
        if scanner.peek()? != Some(b']') {
            scanner.expect(b',')?;
        }
    }
    Ok(())
}

fn push(object: &Value, line: u32, layer: &Layer, lifter: &mut Lifter) -> Result<(), Fault> {
    match feature::read(object, &layer.name, line, lifter.findings()) {
        Some(feature) => lifter.push(feature),
        None => Ok(()),
    }
}
