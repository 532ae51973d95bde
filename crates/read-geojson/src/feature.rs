//! The shape and the values of one parsed feature.

use cityconv_lift::{GisFeature, Shape};
use cityconv_model::attributes::{Datum, Record};
use cityconv_model::{Code, Findings, Place, Point, Text};
use serde_json::{Map, Value};

/// A bare geometry counts as a feature without values.
pub(crate) fn read(
    object: &Value,
    layer: &Text,
    line: u32,
    findings: &mut Findings,
) -> Option<GisFeature> {
    let id = match &object["id"] {
        Value::String(id) => Some(Text::from(id)),
        Value::Number(id) => Some(id.to_string().into()),
        _ => None,
    };
    let place = Place { object: id.as_deref(), line };
    let is_geometry = object.get("coordinates").or(object.get("geometries")).is_some();
    if !is_geometry && object["type"] != "Feature" && object.get("geometry").is_none() {
        findings.add(Code::ContentUnreadable, place, "a value that is no feature");
        return None;
    }
    let mut parts = Parts::default();
    if parts.add(if is_geometry { object } else { &object["geometry"] }).is_none() {
        findings.add(
            Code::CoordinatesUnreadable,
            place,
            "the coordinates do not fit the type of geometry",
        );
        parts = Parts::default();
    }
    let has_heights = parts.has_heights;
    let shape = parts.into_shape(place, findings);
    let values = object["properties"].as_object().map(record).unwrap_or_default();
    Some(GisFeature { layer: layer.clone(), id, number: line.into(), shape, has_heights, values })
}

fn record(members: &Map<String, Value>) -> Record {
    members.iter().map(|(name, value)| (name.into(), datum(value))).collect()
}

fn datum(value: &Value) -> Datum {
    match value {
        Value::Null => Datum::Null,
        Value::Bool(truth) => Datum::Boolean(*truth),
        Value::Number(number) => match number.as_i64() {
            Some(whole) => Datum::Integer(whole),
            // As a float it would lose digits.
            None if number.is_u64() => Datum::Text(number.to_string().into()),
            None => number.as_f64().map_or(Datum::Null, Datum::Number),
        },
        Value::String(text) => Datum::Text(text.into()),
        Value::Array(items) => Datum::List(items.iter().map(datum).collect()),
        Value::Object(members) => Datum::Record(record(members)),
    }
}

/// All that a geometry holds.
#[derive(Default)]
struct Parts {
    points: Vec<Point>,
    lines: Vec<Vec<Point>>,
    polygons: Vec<Vec<Vec<Point>>>,
    has_heights: bool,
}

impl Parts {
    /// Gives none if the geometry is malformed. The JSON parser has bounded its depth.
    fn add(&mut self, geometry: &Value) -> Option<()> {
        let coordinates = &geometry["coordinates"];
        if geometry.is_null() || coordinates.as_array().is_some_and(Vec::is_empty) {
            return Some(());
        }
        let name = geometry["type"].as_str()?;
        if name == "GeometryCollection" {
            for member in geometry["geometries"].as_array()? {
                self.add(member)?;
            }
            return Some(());
        }
        let (name, items) = match name.strip_prefix("Multi") {
            Some(single) => (single, coordinates.as_array()?.as_slice()),
            None => (name, std::slice::from_ref(coordinates)),
        };
        for item in items {
            match name {
                "Point" => {
                    let point = self.position(item)?;
                    self.points.push(point);
                }
                "LineString" => {
                    let line = self.positions(item)?;
                    self.lines.push(line);
                }
                "Polygon" => {
                    let rings = item.as_array()?.iter().map(|ring| self.positions(ring));
                    let rings = rings.collect::<Option<_>>()?;
                    self.polygons.push(rings);
                }
                _ => return None,
            }
        }
        Some(())
    }

    fn positions(&mut self, list: &Value) -> Option<Vec<Point>> {
        list.as_array()?.iter().map(|position| self.position(position)).collect()
    }

    fn position(&mut self, position: &Value) -> Option<Point> {
        let height = &position[2];
        self.has_heights |= !height.is_null();
        let z = if height.is_null() { 0.0 } else { coordinate(height)? };
        Some([coordinate(&position[0])?, coordinate(&position[1])?, z])
    }

    /// A feature has one kind of shape, so that with the most dimensions stays.
    fn into_shape(self, place: Place, findings: &mut Findings) -> Shape {
        let counts = [self.polygons.len(), self.lines.len(), self.points.len()];
        if counts.iter().filter(|&&count| count > 0).count() > 1 {
            let detail = "the points or lines of a collection with several kinds of geometry";
            findings.add(Code::ContentUnreadable, place, detail);
        }
        match counts {
            [(1..), _, _] => Shape::Polygons(self.polygons),
            [_, (1..), _] => Shape::Lines(self.lines),
            [_, _, (1..)] => Shape::Points(self.points),
            _ => Shape::None,
        }
    }
}

/// Some exports put their numbers in quotes.
fn coordinate(value: &Value) -> Option<f64> {
    value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok().filter(|number: &f64| number.is_finite()))
}
