//! The feature layers that a GeoPackage lists.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use cityconv_driver::Fault;
use cityconv_io::decode_utf8;
use rusqlite::types::ValueRef;

use crate::database::Database;

const MOST_LAYERS: usize = 10_000;

pub(crate) struct Layer {
    pub(crate) table: String,
    pub(crate) geometry_column: String,
    /// A code or WKT.
    pub(crate) crs: Option<Arc<str>>,
}

pub(crate) fn list(database: &Database) -> Result<Vec<Layer>, Fault> {
    let mut listed = Vec::new();
    let mut tables = HashSet::new();
    database.scan("gpkg_geometry_columns", &["table_name", "column_name", "srs_id"], |cells| {
        if listed.len() == MOST_LAYERS {
            return Err(Fault::limit(
                0,
                format!("there are more layers than the limit of {MOST_LAYERS}"),
            ));
        }
        let table = text(cells[0]);
        // A table has one geometry column, however often it is listed.
        if tables.insert(table.to_ascii_lowercase()) {
            listed.push((table, text(cells[1]), cells[2].as_i64().ok()));
        }
        Ok(())
    })?;

    let mut systems: HashMap<_, _> = listed.iter().map(|(_, _, id)| (*id, None)).collect();
    let names =
        ["srs_id", "organization", "organization_coordsys_id", "definition_12_063", "definition"];
    database.scan("gpkg_spatial_ref_sys", &names, |cells| {
        if let Some(crs) = systems.get_mut(&cells[0].as_i64().ok()) {
            *crs = crs_name(cells[1], cells[2], &cells[3..]).map(Arc::from);
        }
        Ok(())
    })?;
    let layer =
        |(table, geometry_column, id)| Layer { table, geometry_column, crs: systems[&id].clone() };
    Ok(listed.into_iter().map(layer).collect())
}

fn crs_name(organization: ValueRef, code: ValueRef, definitions: &[ValueRef]) -> Option<String> {
    if let Ok(code @ 1..) = code.as_i64()
        && text(organization).eq_ignore_ascii_case("EPSG")
    {
        return Some(format!("EPSG:{code}"));
    }
    // GDAL spells an unknown CRS as a local one that has "Undefined" in its name.
    let is_defined = |wkt: &String| {
        let name = wkt.split_once("[\"").map(|(_, name)| name);
        name.is_some_and(|name| !name.starts_with("Undefined"))
    };
    definitions.iter().map(|&definition| text(definition)).find(is_defined)
}

fn text(cell: ValueRef) -> String {
    decode_utf8(cell.as_bytes().unwrap_or_default()).into()
}
