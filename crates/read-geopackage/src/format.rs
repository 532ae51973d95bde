//! Turns the rows of the layers into features.

use std::borrow::Cow;

use cityconv_driver::{Fault, Origin, Probe, Seekable, Source, SourceFormat};
use cityconv_io::decode_utf8;
use cityconv_lift::{GisFeature, LiftOptions, Lifter, Shape};
use cityconv_model::attributes::Datum;
use cityconv_model::{Code, Findings, Place};
use rusqlite::types::ValueRef;

use crate::database::{Column, Database};
use crate::geometry::Parts;
use crate::layers::{self, Layer};

/// The changes that a program which has the file open has not yet moved into it.
const LOG: &str = "gpkg-wal";

/// Opens a GeoPackage.
#[derive(Clone)]
pub struct GeoPackageFormat {
    /// How its features become city objects.
    pub lift: LiftOptions,
    /// Gives the URI of a CRS that the file defines, which takes a database of them.
    pub srs_name: fn(&str) -> String,
}

impl SourceFormat for GeoPackageFormat {
    fn recognises(&self, probe: &Probe) -> bool {
        probe.head().starts_with(b"SQLite format 3\0")
    }

    fn is_gis(&self) -> bool {
        true
    }

    fn is_binary(&self) -> bool {
        true
    }

    fn side_extensions(&self) -> &'static [&'static str] {
        &[LOG]
    }

    fn open(&self, bytes: Seekable, _threads: usize) -> Result<Box<dyn Source>, Fault> {
        self.read(&Database::open(&bytes, None)?)
    }

    fn open_at(
        &self,
        bytes: Seekable,
        origin: &Origin,
        _threads: usize,
    ) -> Result<Box<dyn Source>, Fault> {
        self.read(&Database::open(&bytes, origin.side_file(LOG)?)?)
    }
}

impl GeoPackageFormat {
    fn read(&self, database: &Database) -> Result<Box<dyn Source>, Fault> {
        let layers = layers::list(database)?;
        let tables = || layers.iter().filter(|layer| database.has_table(&layer.table));
        let crs = tables().find_map(|layer| layer.crs.as_deref());
        let mut lifter = Lifter::new(&self.lift, crs.map(self.srs_name).as_deref())?;
        for layer in &layers {
            let name = &layer.table;
            if !database.has_table(name) {
                let detail = format!("the layer {name}, which is a view or has no table");
                lifter.findings().add(Code::ContentUnreadable, Place::default(), detail);
            } else if layer.crs.is_some() && layer.crs.as_deref() != crs {
                let detail = format!("the layer {name}, whose CRS is not that of the first layer");
                lifter.findings().add(Code::ContentUnreadable, Place::default(), detail);
            } else {
                read_layer(database, layer, &mut lifter)?;
            }
        }
        lifter.finish()
    }
}

fn read_layer(database: &Database, layer: &Layer, lifter: &mut Lifter) -> Result<(), Fault> {
    let mut columns = database.columns(&layer.table)?;
    columns.retain(|column| !column.name.eq_ignore_ascii_case(&layer.geometry_column));
    let mut names = vec![layer.geometry_column.as_str()];
    names.extend(columns.iter().map(|column| column.name.as_str()));
    let mut number = 0;
    database.scan(&layer.table, &names, |cells| {
        number += 1;
        let findings = lifter.findings();
        let mut values = Vec::with_capacity(columns.len());
        for (column, &cell) in columns.iter().zip(&cells[1..]) {
            // The usual key only counts the rows.
            if !(column.is_key && ["fid", "ogc_fid"].contains(&&*column.name.to_ascii_lowercase()))
            {
                values.push((column.name.as_str().into(), datum(column, cell, findings)));
            }
        }
        let parts = match cells[0] {
            ValueRef::Null => Some(Parts::default()),
            cell => cell.as_blob().ok().and_then(Parts::of),
        };
        let row = format_args!("row {number} of {}", layer.table);
        let mut has_heights = false;
        let mut shape = Shape::None;
        if let Some(parts) = parts {
            if parts.has_arcs {
                findings.add(Code::CurveChanged, Place::default(), row);
            }
            has_heights = parts.has_heights;
            shape = parts.into_shape(Place::default(), findings);
        } else {
            findings.add(Code::CoordinatesUnreadable, Place::default(), row);
        }
        let layer = layer.table.as_str().into();
        lifter.push(GisFeature { layer, id: None, number, shape, has_heights, values })
    })
}

fn datum(column: &Column, cell: ValueRef, findings: &mut Findings) -> Datum {
    match cell {
        ValueRef::Integer(truth) if column.declared_type == "BOOLEAN" => Datum::Boolean(truth != 0),
        ValueRef::Integer(whole) => Datum::Integer(whole),
        ValueRef::Real(number) if number.is_finite() => Datum::Number(number),
        ValueRef::Null | ValueRef::Real(_) => Datum::Null,
        ValueRef::Text(bytes) => {
            let text = decode_utf8(bytes);
            if matches!(text, Cow::Owned(_)) {
                findings.add(Code::EncodingRepaired, Place::default(), &column.name);
            }
            Datum::Text(text.into())
        }
        ValueRef::Blob(_) => {
            let detail = format!("{}, a binary value", column.name);
            findings.add(Code::ContentUnreadable, Place::default(), detail);
            Datum::Null
        }
    }
}
