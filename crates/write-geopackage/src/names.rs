//! The names of tables and columns, which SQLite compares without regard to ASCII case.

use foldhash::HashSet;

/// The primary key of every layer.
pub(crate) const KEY: &str = "fid";
/// The geometry column of every layer.
pub(crate) const GEOMETRY: &str = "geom";
/// What the names start with that SQLite and the standard keep for their own tables.
const RESERVED_PREFIXES: [&str; 3] = ["gpkg", "rtree_", "sqlite_"];

/// A name as it stands in SQL.
pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

pub(crate) fn of_columns<'a>(wanted: impl Iterator<Item = &'a str>) -> Vec<String> {
    distinct(wanted.map(printable).collect(), &[KEY, GEOMETRY])
}

pub(crate) fn of_tables(wanted: impl Iterator<Item = String>) -> Vec<String> {
    let unreserved = |name: String| {
        let folded = name.to_ascii_lowercase();
        let is_reserved = RESERVED_PREFIXES.iter().any(|prefix| folded.starts_with(prefix));
        printable(&if is_reserved { format!("layer_{name}") } else { name })
    };
    distinct(wanted.map(unreserved).collect(), &[])
}

/// A NUL would end the statement that has the name.
fn printable(name: &str) -> String {
    if name.is_empty() { "_".into() } else { name.replace(char::is_control, "_") }
}

/// The first of each name stays. Later ones get the lowest number that makes a name nobody has.
fn distinct(mut names: Vec<String>, reserved: &[&str]) -> Vec<String> {
    let mut taken: HashSet<String> = reserved.iter().map(|&name| name.into()).collect();
    let mut repeats = Vec::new();
    for name in &mut names {
        if !taken.insert(name.to_ascii_lowercase()) {
            repeats.push(name);
        }
    }
    for name in repeats {
        let mut number = 2;
        while !taken.insert(format!("{name}_{number}").to_ascii_lowercase()) {
            number += 1;
        }
        *name = format!("{name}_{number}");
    }
    names
}
