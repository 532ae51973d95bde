//! The columns of a GeoDataFrame.
//!
//! They are a format of their own to the engine, so filters, steps and findings work as in any
//! export. Its sink keeps the records in memory, and the file that it must create stays empty.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use cityconv_convert::driver::{
    Appearances, Fault, FormatInfo, Lods, Needs, Origin, Positions, Preview, Sink, Target,
};
use cityconv_convert::{ErrorKind, Hint, Status, convert_all};
use cityconv_crs::{Frame, Wkt};
use cityconv_model::appearance::AppearanceIndex;
use cityconv_model::{Code, Findings, LodChoice, Member, Place, Space};
use cityconv_resources::Codelists;
use cityconv_table::{
    Cell, CellType, Choice, ColumnType, Columns, Row, Tabulator, ValueKind, prepare, select,
};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::calls::{Reported, reported};
use crate::keywords::{Keywords, parse};
use crate::watch::{Callback, lock, run_reported};

const FORMAT: &str = "geodataframe";
/// As many as a GeoPackage has. Every row has a place in every column.
const MAX_COLUMNS: usize = 1998;

struct Choices {
    tabulator: Tabulator,
    codelists: Option<PathBuf>,
    finished: Arc<Mutex<Table>>,
}

struct TableSink {
    tabulator: Tabulator,
    codelists: Codelists,
    lod: LodChoice,
    finished: Arc<Mutex<Table>>,
}

struct Table {
    crs: Option<String>,
    geometries: Vec<Vec<u8>>,
    columns: Columns,
    /// For each column, the cells that are not blank, with their rows.
    cells: Vec<Vec<(u64, Cell)>>,
}

impl Table {
    fn new(crs: Option<String>) -> Self {
        let columns = Columns::with_limit(MAX_COLUMNS);
        Self { crs, geometries: Vec::new(), columns, cells: Vec::new() }
    }

    fn add(&mut self, geometry: Vec<u8>, row: Row, findings: &mut Findings) {
        for (name, cell) in row.0 {
            let cell_type = CellType::of(&cell);
            let Some(column) = self.columns.add(&name, cell_type) else {
                findings.add(Code::ColumnLost, Place::default(), &name);
                continue;
            };
            self.cells.resize_with(self.columns.as_slice().len(), Vec::new);
            if cell_type != CellType::Blank {
                self.cells[column].push((self.geometries.len() as u64, cell));
            }
        }
        self.geometries.push(geometry);
    }
}

impl Sink for TableSink {
    type Options = Choices;
    type Piece = Vec<(Vec<u8>, Row)>;
    type Output = Table;

    fn needs(_: &Choices) -> Needs {
        let mut needs = Needs::default();
        needs.appearances = Appearances::Dropped;
        needs.lods = Lods::One;
        needs.positions = Positions::Measured;
        needs.preview = Preview::FirstPosition;
        needs
    }

    fn open(
        choices: &Choices,
        target: &Target,
        findings: &mut Findings,
    ) -> Result<(Self, Table), Fault> {
        let header = target.header();
        if choices.tabulator.footprints && header.model.axes.space == Space::EarthCentred {
            let cause = "an earth-centred CRS has no map for footprints";
            return Err(Fault::of_kind(ErrorKind::Crs, cause).with_hint(Hint::Crs));
        }
        let frame =
            Frame::settled(header.srs_name.as_deref(), target.first_position(), header.model.axes);
        let crs = Wkt::of(&frame)
            .map(|wkt| wkt.epsg_code.map_or(wkt.version_2, |code| format!("EPSG:{code}")));
        if let (Some(name), None) = (&header.srs_name, &crs) {
            findings.add(Code::CrsLost, Place::default(), name);
        }
        let sink = Self {
            tabulator: choices.tabulator,
            codelists: Codelists::load(choices.codelists.as_deref())?,
            lod: target.lod(),
            finished: choices.finished.clone(),
        };
        Ok((sink, Table::new(crs)))
    }

    fn encode(
        &self,
        member: &mut Member,
        origin: &Origin,
        piece: &mut Self::Piece,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        prepare(member);
        let label = |record: &mut _, class| self.codelists.label(record, class, &origin.folder);
        let choice = Choice { lod: self.lod, keeps_instances: false };
        for shown in select(member, &AppearanceIndex::default(), choice, findings) {
            for record in self.tabulator.records(&shown, member, &label, findings) {
                let mut wkb = Vec::new();
                record.geometry.write_wkb(&mut wkb);
                piece.push((wkb, record.row));
            }
        }
        Ok(())
    }

    fn append(
        &self,
        piece: Self::Piece,
        table: &mut Table,
        findings: &mut Findings,
    ) -> Result<(), Fault> {
        for (geometry, row) in piece {
            table.add(geometry, row, findings);
        }
        Ok(())
    }

    fn finish(self, table: Table, target: &Target, _: &mut Findings) -> Result<(), Fault> {
        target.create()?;
        *lock(&self.finished) = table;
        Ok(())
    }
}

/// A name, a NumPy type or `str`, the rows that have a value, and those values.
type Column<'py> = (String, &'static str, Bound<'py, PyBytes>, Bound<'py, PyAny>);
/// The CRS, the geometries and the columns.
type Content<'py> = (Option<String>, Vec<Bound<'py, PyBytes>>, Vec<Column<'py>>);

#[pyfunction]
pub(crate) fn table<'py>(
    py: Python<'py>,
    inputs: Vec<PathBuf>,
    keywords: Keywords,
    progress: Callback<'py>,
) -> PyResult<(Reported<'py>, Content<'py>)> {
    let mut call = parse(py, "convert", keywords, None)?;
    let finished = Arc::new(Mutex::new(Table::new(None)));
    let options = &mut call.options;
    let choices = Choices {
        tabulator: Tabulator { rows: options.rows, footprints: options.footprints },
        codelists: options.codelists.clone(),
        finished: finished.clone(),
    };
    options
        .formats
        .push(FormatInfo::new(FORMAT, "GeoDataFrame", &[FORMAT]).written_by::<TableSink>(choices));
    options.to_custom = Some(FORMAT.into());
    options.merge = true;
    options.copy_resources = false;

    let scratch = tempfile::tempdir()?;
    let output = scratch.path().join("rows").with_extension(FORMAT);
    let result = run_reported(py, call, progress, |options, each| {
        convert_all(&inputs, &output, options, |mut outcome| {
            // The caller knows of no output.
            if let Status::Failed(error) = &mut outcome.status
                && error.path == output
            {
                error.path = inputs.first().cloned().unwrap_or_default();
            }
            each(outcome);
        });
    })?;

    let table = std::mem::replace(&mut *lock(&finished), Table::new(None));
    let geometries = table.geometries.into_iter().map(|wkb| PyBytes::new(py, &wkb)).collect();
    let mut columns = Vec::new();
    for (column, cells) in table.columns.as_slice().iter().zip(table.cells) {
        let rows: Vec<u8> = cells.iter().flat_map(|(row, _)| row.to_ne_bytes()).collect();
        let (dtype, values) = values(py, column.holds, &cells)?;
        columns.push((column.name.to_string(), dtype, PyBytes::new(py, &rows), values));
    }
    Ok((reported(py, result)?, (table.crs, geometries, columns)))
}

/// Numbers and booleans come as the bytes of an array, and texts and dates as a list.
fn values<'py>(
    py: Python<'py>,
    holds: ColumnType,
    cells: &[(u64, Cell)],
) -> PyResult<(&'static str, Bound<'py, PyAny>)> {
    let texts =
        || cells.iter().map(|(_, cell)| cell.to_string()).collect::<Vec<_>>().into_bound_py_any(py);
    let dtype = match holds.kind {
        Some(ValueKind::Boolean) => "bool",
        Some(ValueKind::Integer) => "int64",
        Some(ValueKind::Number) if !holds.has_long_integers() => "float64",
        Some(ValueKind::Date) => return Ok(("datetime64[s]", texts()?)),
        _ => return Ok(("str", texts()?)),
    };
    let is_float = holds.kind == Some(ValueKind::Number);
    let mut bytes = Vec::new();
    for (_, cell) in cells {
        match *cell {
            Cell::Boolean(value) => bytes.push(value.into()),
            Cell::Integer(value) if is_float => bytes.extend((value as f64).to_ne_bytes()),
            Cell::Integer(value) => bytes.extend(value.to_ne_bytes()),
            Cell::Number(value) => bytes.extend(value.to_ne_bytes()),
            // A column with a text is one of texts.
            Cell::Text(_) => {}
        }
    }
    Ok((dtype, PyBytes::new(py, &bytes).into_any()))
}
