//! An SQLite file that nobody vouches for.
//!
//! A schema is a program: views, virtual tables and generated columns run code of the file's
//! choosing. So the only query is a plain scan of the stored columns of an ordinary table. Pages can
//! be linked so that rows repeat without end, so all scans share a budget of bytes.

use std::cell::Cell;
use std::collections::HashSet;
use std::fs::File;
use std::io;

use cityconv_driver::{Fault, Seekable};
use cityconv_io::limits;
use rusqlite::config::DbConfig;
use rusqlite::types::ValueRef;
use rusqlite::{Connection, OpenFlags};
use tempfile::TempDir;

/// What a cell costs beside its content.
const CELL_BYTES: u64 = 16;
const ROW_BYTES: u64 = 64 << 20;

pub(crate) struct Column {
    pub(crate) name: String,
    /// In upper case.
    pub(crate) declared_type: String,
    pub(crate) is_key: bool,
}

pub(crate) struct Database {
    connection: Connection,
    /// The names of the ordinary tables, in lower case.
    tables: HashSet<String>,
    budget: Cell<u64>,
    _folder: TempDir,
}

impl Database {
    /// Opens a copy, since SQLite needs a path, and would leave files beside the original.
    pub(crate) fn open(bytes: &Seekable, log: Option<Seekable>) -> Result<Self, Fault> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("input");
        let mut size = io::copy(&mut bytes.reader(), &mut File::create(&path)?)?;
        if let Some(log) = log {
            size +=
                io::copy(&mut log.reader(), &mut File::create(folder.path().join("input-wal"))?)?;
        }
        let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = Connection::open_with_flags(path, flags).map_err(broken)?;
        distrust(&connection).map_err(broken)?;
        let tables = ordinary_tables(&connection).map_err(broken)?;
        let budget = size.saturating_mul(limits::UNPACKED_GROWTH).into();
        Ok(Self { connection, tables, budget, _folder: folder })
    }

    pub(crate) fn has_table(&self, name: &str) -> bool {
        self.tables.contains(&name.to_ascii_lowercase())
    }

    /// The columns whose values are stored.
    pub(crate) fn columns(&self, table: &str) -> Result<Vec<Column>, Fault> {
        if !self.has_table(table) {
            return Err(Fault::new(
                0,
                format!("this is no GeoPackage with features: it lacks the table {table}"),
            ));
        }
        const STORED_WHEN_GENERATED: u8 = 3;
        let mut columns = Vec::new();
        let add = |row: &rusqlite::Row| {
            if matches!(row.get("hidden")?, 0 | STORED_WHEN_GENERATED) {
                let declared_type = row.get::<_, String>("type")?.to_ascii_uppercase();
                columns.push(Column {
                    name: row.get("name")?,
                    declared_type,
                    is_key: row.get("pk")?,
                });
            }
            Ok(())
        };
        self.connection.pragma(None, "table_xinfo", table, add).map_err(broken)?;
        Ok(columns)
    }

    /// Visits the cells of each row. A column that is not stored is null.
    pub(crate) fn scan(
        &self,
        table: &str,
        names: &[&str],
        mut visit: impl FnMut(&[ValueRef]) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let columns = self.columns(table)?;
        let is_stored =
            |name: &str| columns.iter().any(|column| column.name.eq_ignore_ascii_case(name));
        let list = Vec::from_iter(
            names.iter().map(|name| if is_stored(name) { quoted(name) } else { "NULL".into() }),
        );
        let query = format!("SELECT {} FROM {} NOT INDEXED", list.join(","), quoted(table));
        let mut statement = self.connection.prepare(&query).map_err(broken)?;
        let mut rows = statement.query([]).map_err(broken)?;
        while let Some(row) = rows.next().map_err(broken)? {
            let cells = (0..names.len()).map(|index| row.get_ref(index));
            let cells: Vec<ValueRef> = cells.collect::<Result<_, _>>().map_err(broken)?;
            self.charge(table, &cells)?;
            visit(&cells)?;
        }
        Ok(())
    }

    fn charge(&self, table: &str, cells: &[ValueRef]) -> Result<(), Fault> {
        let size = |cell: &ValueRef| CELL_BYTES + cell.as_bytes().map_or(0, <[u8]>::len) as u64;
        let bytes: u64 = cells.iter().map(size).sum();
        if bytes > ROW_BYTES {
            let mebibytes = ROW_BYTES >> 20;
            return Err(Fault::limit(
                0,
                format!("a row of {table} is larger than the limit of {mebibytes} MiB"),
            ));
        }
        let Some(rest) = self.budget.get().checked_sub(bytes) else {
            let growth = limits::UNPACKED_GROWTH;
            return Err(Fault::limit(
                0,
                format!("the rows pass the limit of {growth} times the size of the file"),
            ));
        };
        self.budget.set(rest);
        Ok(())
    }
}

fn distrust(connection: &Connection) -> rusqlite::Result<()> {
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_VIEW, false)?;
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
    connection.pragma_update(None, "cell_size_check", true)
}

/// Asks what SQLite has parsed, since the types in `sqlite_schema` may lie.
fn ordinary_tables(connection: &Connection) -> rusqlite::Result<HashSet<String>> {
    let mut tables = HashSet::new();
    connection.pragma_query(None, "table_list", |row| {
        if row.get::<_, String>("type")? == "table" {
            tables.insert(row.get::<_, String>("name")?.to_ascii_lowercase());
        }
        Ok(())
    })?;
    Ok(tables)
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

fn broken(error: rusqlite::Error) -> Fault {
    Fault::new(0, format!("the GeoPackage cannot be read: {error}"))
}
