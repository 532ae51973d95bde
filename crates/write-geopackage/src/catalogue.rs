//! The tables that tell a reader which layers and CRSs a GeoPackage has.

use cityconv_crs::Wkt;
use rusqlite::{Connection, Result, params};

use crate::blob::GeometryType;
use crate::layers::Layer;
use crate::names::GEOMETRY;

/// The id that the standard has for an unknown Cartesian CRS.
const UNDEFINED_SRS: i32 = -1;
/// The id of a CRS that has no EPSG code.
const CUSTOM_SRS: i32 = 100_000;
/// Fixed, so that the same input gives the same bytes.
const LAST_CHANGE: &str = "2000-01-01T00:00:00.000Z";

const UNDEFINED: &str = "undefined";
const WGS_84_WKT_1: &str = concat!(
    r#"GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],"#,
    r#"PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],"#,
    r#"AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AUTHORITY["EPSG","4326"]]"#,
);
const WGS_84_WKT_2: &str = concat!(
    r#"GEODCRS["WGS 84",DATUM["World Geodetic System 1984","#,
    r#"ELLIPSOID["WGS 84",6378137,298.257223563]],CS[ellipsoidal,2],"#,
    r#"AXIS["latitude",north],AXIS["longitude",east],"#,
    r#"ANGLEUNIT["degree",0.0174532925199433],ID["EPSG",4326]]"#,
);
const ADD_WKT_2: &str = "
    ALTER TABLE gpkg_spatial_ref_sys ADD COLUMN definition_12_063 TEXT NOT NULL;
    INSERT INTO gpkg_extensions VALUES ('gpkg_spatial_ref_sys', 'definition_12_063',
      'gpkg_crs_wkt', 'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write');";

pub(crate) fn srs_id(crs: Option<&Wkt>) -> i32 {
    let Some(crs) = crs else { return UNDEFINED_SRS };
    crs.epsg_code.and_then(|code| code.try_into().ok()).unwrap_or(CUSTOM_SRS)
}

/// Creates the tables, with the CRS of the output and those that every file must have.
pub(crate) fn create(database: &Connection, crs: Option<&Wkt>) -> Result<()> {
    database.execute_batch(include_str!("catalogue.sql"))?;
    let mut systems = vec![
        ("Undefined Cartesian SRS", UNDEFINED_SRS, "NONE", UNDEFINED, UNDEFINED),
        ("Undefined geographic SRS", 0, "NONE", UNDEFINED, UNDEFINED),
        ("WGS 84", 4326, "EPSG", WGS_84_WKT_1, WGS_84_WKT_2),
    ];
    if let Some(crs) = crs {
        let organization = if crs.epsg_code.is_some() { "EPSG" } else { "NONE" };
        let wkt_1 = crs.version_1.as_deref().unwrap_or(UNDEFINED);
        systems.push((&crs.name, srs_id(Some(crs)), organization, wkt_1, &crs.version_2));
    }
    // The first version of WKT has no words for some CRSs, such as those with ellipsoidal heights.
    let needs_wkt_2 = crs.is_some_and(|crs| crs.version_1.is_none());
    if needs_wkt_2 {
        database.execute_batch(ADD_WKT_2)?;
    }
    let insert = "INSERT OR REPLACE INTO gpkg_spatial_ref_sys VALUES (?1, ?2, ?3, ?2, ?4, NULL";
    for (name, id, organization, wkt_1, wkt_2) in systems {
        if needs_wkt_2 {
            database.execute(&format!("{insert}, ?5)"), (name, id, organization, wkt_1, wkt_2))?;
        } else {
            database.execute(&format!("{insert})"), (name, id, organization, wkt_1))?;
        }
    }
    Ok(())
}

/// Lists a layer and its R-tree.
pub(crate) fn add(database: &Connection, name: &str, layer: &Layer, srs_id: i32) -> Result<()> {
    let bounds = layer.bounds.unless_empty();
    let [min_x, min_y] = [0, 1].map(|axis| bounds.map(|bounds| bounds.low[axis]));
    let [max_x, max_y] = [0, 1].map(|axis| bounds.map(|bounds| bounds.high[axis]));
    database.execute(
        "INSERT INTO gpkg_contents VALUES (?1, 'features', ?1, '', ?2, ?3, ?4, ?5, ?6, ?7)",
        params![name, LAST_CHANGE, min_x, min_y, max_x, max_y, srs_id],
    )?;
    let has_heights = layer.geometry_type != GeometryType::Outlines;
    database.execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?1, ?2, ?3, ?4, ?5, 0)",
        params![name, GEOMETRY, layer.geometry_type.sql_name(), srs_id, has_heights],
    )?;
    database.execute(
        "INSERT INTO gpkg_extensions VALUES (?1, ?2, 'gpkg_rtree_index',
           'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
        params![name, GEOMETRY],
    )?;
    Ok(())
}
