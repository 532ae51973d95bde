//! Fills the database from the spooled rows.

use std::path::Path;

use cityconv_crs::Wkt;
use cityconv_driver::Cancel;
use cityconv_model::Bounds;
use cityconv_table::{Cell, ColumnType, ValueKind};
use rusqlite::{Connection, OpenFlags, Statement};

use crate::catalogue;
use crate::failure::Result;
use crate::layers::{Layer, SpooledRows};
use crate::names::{self, GEOMETRY, KEY, quoted};
use crate::rtree::Boxes;

/// From this size of the rows on, pages are large: they take fewer writes, and waste less.
const LARGE_OUTPUT_BYTES: u64 = 16 << 20;
const TEXT: &str = "TEXT";

/// Makes a GeoPackage of the empty file at `path`.
pub(crate) fn write(
    path: &Path,
    crs: Option<&Wkt>,
    layers: &[Layer],
    rows: SpooledRows,
    cancel: &Cancel,
) -> Result<()> {
    // SQLite takes a relative path that starts with `file:` for a URI.
    let path = std::path::absolute(path)?;
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let database = Connection::open_with_flags(path, flags)?;
    let page_bytes = if rows.bytes() < LARGE_OUTPUT_BYTES { 4096 } else { 32768 };
    // The file is hidden until it is whole, and the engine syncs it.
    database.execute_batch(&format!(
        "PRAGMA page_size = {page_bytes}; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN"
    ))?;
    catalogue::create(&database, crs)?;
    let names = names::of_tables(
        layers.iter().map(|layer| format!("{}{}", layer.class, layer.geometry_type.ending())),
    );
    let mut tables = Vec::new();
    for (name, layer) in names.iter().zip(layers) {
        catalogue::add(&database, name, layer, catalogue::srs_id(crs))?;
        tables.push(Table::create(&database, name, layer)?);
    }

    let mut boxes = Boxes::default();
    rows.visit(|row, blob| -> Result<()> {
        cancel.check()?;
        let key = tables[row.layer].insert(blob, &row.cells)?;
        let [low, high] = row.corners;
        Ok(boxes.add(row.layer, key, Bounds { low, high }, layers[row.layer].bounds)?)
    })?;
    boxes.write(&database, &names, cancel)?;
    Ok(database.execute_batch("COMMIT")?)
}

/// The table of a layer while it is filled.
struct Table<'a> {
    /// Takes the key, the geometry, and then the columns.
    insert: Statement<'a>,
    types: Vec<&'static str>,
    last_key: i64,
}

impl<'a> Table<'a> {
    fn create(database: &'a Connection, name: &str, layer: &Layer) -> Result<Self> {
        let columns = layer.columns.as_slice();
        let types: Vec<_> = columns.iter().map(|column| sql_type(column.holds)).collect();
        let column_names = names::of_columns(columns.iter().map(|column| column.name.as_str()));
        let mut definitions = format!(
            "{KEY} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {GEOMETRY} {}",
            layer.geometry_type.sql_name()
        );
        for (name, sql_type) in column_names.iter().zip(&types) {
            definitions += &format!(", {} {sql_type}", quoted(name));
        }
        let table = quoted(name);
        database.execute_batch(&format!("CREATE TABLE {table} ({definitions})"))?;
        let parameters = ", ?".repeat(columns.len());
        let insert = database.prepare(&format!("INSERT INTO {table} VALUES (?, ?{parameters})"))?;
        Ok(Self { insert, types, last_key: 0 })
    }

    /// Adds a row, and returns its key.
    fn insert(&mut self, blob: &[u8], cells: &[(usize, Cell)]) -> Result<i64> {
        const FIRST_COLUMN: usize = 3;
        self.last_key += 1;
        let insert = &mut self.insert;
        insert.clear_bindings();
        insert.raw_bind_parameter(1, self.last_key)?;
        insert.raw_bind_parameter(2, blob)?;
        for (column, cell) in cells {
            let index = FIRST_COLUMN + column;
            match cell {
                Cell::Text(text) => insert.raw_bind_parameter(index, text.as_str()),
                // SQLite would round a number to 15 digits, and spell a boolean as 1.
                _ if self.types[*column] == TEXT => {
                    insert.raw_bind_parameter(index, cell.to_string())
                }
                Cell::Boolean(value) => insert.raw_bind_parameter(index, value),
                Cell::Integer(value) => insert.raw_bind_parameter(index, value),
                Cell::Number(value) => insert.raw_bind_parameter(index, value),
            }?;
        }
        insert.raw_execute()?;
        Ok(self.last_key)
    }
}

fn sql_type(holds: ColumnType) -> &'static str {
    match holds.kind {
        Some(ValueKind::Boolean) => "BOOLEAN",
        Some(ValueKind::Integer) => "INTEGER",
        Some(ValueKind::Number) if !holds.has_long_integers() => "REAL",
        Some(ValueKind::Date) => "DATE",
        Some(ValueKind::Number | ValueKind::Text) | None => TEXT,
    }
}
