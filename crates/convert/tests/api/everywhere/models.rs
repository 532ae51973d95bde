//! Reads the faces of CityGML, CityJSON, Shapefile and GeoPackage, in metres from a town's origin.

use std::array::from_fn;
use std::path::Path;

use serde_json::{Value, from_value};

use crate::everywhere::towns::{Kind, System};
use crate::everywhere::vector::{Point, Ring, dot, moved, plus};

pub(super) fn citygml(path: &Path, system: &System) -> Vec<Ring> {
    let mut faces = Vec::new();
    for member in std::fs::read_to_string(path).unwrap().split("cityObjectMember") {
        let lists = numbers_in(member, "posList");
        let rings: Vec<Ring> = lists.iter().map(|list| list.as_chunks().0.to_vec()).collect();
        if let Some(matrix) = numbers_in(member, "transformationMatrix").first() {
            let anchor = numbers_in(member, "pos")[0].as_chunks().0[0];
            faces.extend(instance(&rings, matrix, anchor, system));
        } else {
            faces.extend(moved(&rings, |position| system.metres(position)));
        }
    }
    faces
}

/// The numbers in each element of this local name.
fn numbers_in(xml: &str, name: &str) -> Vec<Vec<f64>> {
    let mut lists = Vec::new();
    for (tag, text) in xml.split('<').filter_map(|piece| piece.split_once('>')) {
        let qualified = tag.split(' ').next().unwrap();
        if !tag.starts_with('/') && qualified.rsplit(':').next() == Some(name) {
            lists.push(text.split_whitespace().map(|word| word.parse().unwrap()).collect());
        }
    }
    lists
}

fn instance(prototype: &[Ring], matrix: &[f64], anchor: Point, system: &System) -> Vec<Ring> {
    let rows = matrix.as_chunks::<4>().0;
    let offsets = moved(prototype, |corner| {
        from_fn(|row| dot(from_fn(|column| rows[row][column]), corner) + rows[row][3])
    });
    let spans_degrees = offsets.iter().flatten().any(|offset| offset[0].abs() > 1.0);
    if system.kind == Kind::Angles && spans_degrees {
        return moved(&offsets, |metres| plus(system.metres(anchor), metres));
    }
    moved(&offsets, |offset| system.metres(plus(anchor, offset)))
}

/// A whole document is read as a sequence of one line.
pub(super) fn cityjson(path: &Path, system: &System) -> Vec<Ring> {
    let text = std::fs::read_to_string(path).unwrap();
    let lines: Vec<Value> =
        serde_json::Deserializer::from_str(&text).into_iter().map(Result::unwrap).collect();
    let points = |list: &Value| from_value::<Vec<Point>>(list.clone()).unwrap();
    let [scale, translate] = ["scale", "translate"]
        .map(|key| from_value::<Point>(lines[0]["transform"][key].clone()).unwrap());
    let templates = &lines[0]["geometry-templates"];
    let mut faces = Vec::new();
    for line in &lines {
        let vertices: Vec<Point> = points(&line["vertices"])
            .into_iter()
            .map(|vertex| from_fn(|axis| vertex[axis] * scale[axis] + translate[axis]))
            .collect();
        for object in line["CityObjects"].as_object().unwrap().values() {
            let geometry = &object["geometry"][0];
            if let Some(index) = geometry["template"].as_u64() {
                let template = &templates["templates"][index as usize]["boundaries"];
                let prototype = rings(template, &points(&templates["vertices-templates"]));
                let matrix: Vec<f64> =
                    from_value(geometry["transformationMatrix"].clone()).unwrap();
                let anchor = rings(&geometry["boundaries"], &vertices)[0][0];
                faces.extend(instance(&prototype, &matrix, anchor, system));
            } else {
                let rings = rings(&geometry["boundaries"], &vertices);
                faces.extend(moved(&rings, |position| system.metres(position)));
            }
        }
    }
    faces
}

fn rings(boundaries: &Value, vertices: &[Point]) -> Vec<Ring> {
    let items = boundaries.as_array().unwrap();
    if items[0].is_array() {
        return items.iter().flat_map(|item| rings(item, vertices)).collect();
    }
    vec![items.iter().map(|index| vertices[index.as_u64().unwrap() as usize]).collect()]
}

/// Each record is a multipatch of outer rings, which run clockwise.
pub(super) fn geopackage(path: &Path, system: &System) -> Vec<Ring> {
    let system = system.with_north_first(system.kind == Kind::Krovak);
    let database = rusqlite::Connection::open(path).unwrap();
    let mut faces = Vec::new();
    for layer in first_column::<String>(&database, "SELECT table_name FROM gpkg_contents") {
        for blob in first_column::<Vec<u8>>(&database, &format!("SELECT geom FROM {layer}")) {
            // The polygons follow the header, the envelope and the start of the MultiPolygon.
            let mut rest = &blob[8 + 32 + 9..];
            while let Some((start, positions)) = rest.split_first_chunk::<13>() {
                let count = u32::from_le_bytes(*start.last_chunk().unwrap()) as usize;
                let corners = &positions.as_chunks::<8>().0.as_chunks::<3>().0[..count];
                let mut ring: Ring = corners
                    .iter()
                    .map(|bytes| system.metres(bytes.map(f64::from_le_bytes)))
                    .collect();
                if system.kind == Kind::Krovak {
                    ring.reverse();
                }
                faces.push(ring);
                rest = &positions[24 * count..];
            }
        }
    }
    faces
}

fn first_column<T: rusqlite::types::FromSql>(database: &rusqlite::Connection, sql: &str) -> Vec<T> {
    let mut statement = database.prepare(sql).unwrap();
    statement.query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
}

pub(super) fn shapefile(path: &Path, system: &System) -> Vec<Ring> {
    let system = system.with_north_first(system.kind == Kind::Krovak);
    let bytes = std::fs::read(path).unwrap();
    let integer = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap());
    let number = |at: usize| f64::from_le_bytes(bytes[at..at + 8].try_into().unwrap());
    let mut faces = Vec::new();
    let mut record = 100;
    while record < bytes.len() {
        let parts = integer(record + 44) as usize;
        let points = integer(record + 48) as usize;
        let mut starts: Vec<_> =
            (0..parts).map(|part| integer(record + 52 + 4 * part) as usize).collect();
        starts.push(points);
        let plan = record + 52 + 8 * parts;
        let heights = plan + 16 * points + 16;
        let corner = |index: usize| {
            let at = plan + 16 * index;
            system.metres([number(at), number(at + 8), number(heights + 8 * index)])
        };
        for &[start, end] in starts.array_windows() {
            let mut ring: Ring = (start..end).map(corner).collect();
            // A GIS takes its axes as right-handed, and with the southing first they are not.
            if system.kind != Kind::Krovak {
                ring.reverse();
            }
            faces.push(ring);
        }
        record += 8 + 2 * integer(record + 4).swap_bytes() as usize;
    }
    faces
}
