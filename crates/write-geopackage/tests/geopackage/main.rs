//! The database that the GeoPackage sink writes.

use cityconv_model::Code;
use cityconv_table::Rows;
use cityconv_testing::gml::{RECTANGLE, attribute, boundary, building, model, model_in, surface};
use cityconv_testing::{Written, write};
use cityconv_write_geopackage::{GeoPackageOptions, GeoPackageSink};
use rusqlite::Connection;
use rusqlite::types::FromSql;

fn written(members: &str) -> Written {
    written_with(GeoPackageOptions::default(), members)
}

fn written_with(options: GeoPackageOptions, members: &str) -> Written {
    write::<GeoPackageSink>(&options, "out.gpkg", &model(members))
}

fn open(written: &Written) -> Connection {
    Connection::open(written.folder.path().join("out.gpkg")).unwrap()
}

/// The first column of the answer.
fn query<T: FromSql>(written: &Written, sql: &str) -> Vec<T> {
    let database = open(written);
    let mut statement = database.prepare(sql).unwrap();
    statement.query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
}

fn texts(written: &Written, sql: &str) -> Vec<String> {
    query(written, sql)
}

fn flat_building(id: &str, attributes: &str) -> String {
    building(id, &(attributes.to_owned() + &surface(&format!("{id}_polygon"), RECTANGLE)))
}

fn numbers(bytes: &[u8]) -> Vec<f64> {
    bytes.as_chunks().0.iter().map(|&number| f64::from_le_bytes(number)).collect()
}

#[test]
fn an_empty_model_has_one_empty_layer() {
    let written = written("");
    assert_eq!(written.names(), ["out.gpkg"]);
    assert_eq!(query::<i64>(&written, "PRAGMA user_version"), [10300]);
    assert_eq!(&written.bytes("out.gpkg")[68..72], b"GPKG");
    assert_eq!(query::<i64>(&written, "SELECT count(*) FROM CityObject"), [0]);
}

#[test]
fn a_polygon_has_its_envelope_and_its_heights() {
    let written = written(&flat_building("a", ""));
    let blob = query::<Vec<u8>>(&written, "SELECT geom FROM Building").remove(0);
    assert_eq!(&blob[..8], b"GP\0\x03\xff\xff\xff\xff");
    assert_eq!(numbers(&blob[8..40]), [1000.0, 1004.0, 2000.0, 2003.0]);
    // Type 1006 with one part, of type 1003 with one ring, of five positions.
    assert_eq!(&blob[40..62], b"\x01\xee\x03\0\0\x01\0\0\0\x01\xeb\x03\0\0\x01\0\0\0\x05\0\0\0");
    assert_eq!(numbers(&blob[62..])[..6], [1000.0, 2000.0, 5.0, 1004.0, 2000.0, 5.0]);
    assert!(written.findings.listed().is_empty());
}

#[test]
fn a_footprint_is_flat_and_closed() {
    let options = GeoPackageOptions { footprints: true, ..Default::default() };
    let written = written_with(options, &flat_building("a", ""));
    assert_eq!(query::<i64>(&written, "SELECT z FROM gpkg_geometry_columns"), [0]);
    let ring = numbers(&query::<Vec<u8>>(&written, "SELECT geom FROM Building")[0][62..]);
    assert_eq!(ring.len(), 10);
    assert_eq!(ring[..2], ring[8..]);
}

#[test]
fn a_row_for_each_surface_has_its_parent_and_area() {
    let options = GeoPackageOptions { rows: Rows::Surface, ..Default::default() };
    let roof = boundary("RoofSurface", &surface("p", RECTANGLE));
    let written = written_with(options, &building("a", &roof));
    let sql = "SELECT concat_ws(' ', parent, surfaceType, area) FROM Building";
    assert_eq!(texts(&written, sql), ["a RoofSurface 12.0"]);
}

#[test]
fn each_class_and_type_of_geometry_has_a_layer() {
    let part = format!(
        "<bldg:consistsOfBuildingPart><bldg:BuildingPart>{}</bldg:BuildingPart>\
         </bldg:consistsOfBuildingPart>",
        surface("p", RECTANGLE)
    );
    let curve = "<bldg:lod2MultiCurve><gml:MultiCurve><gml:curveMember><gml:LineString>\
        <gml:posList srsDimension='3'>0 0 0 1 2 3</gml:posList></gml:LineString></gml:curveMember>\
        </gml:MultiCurve></bldg:lod2MultiCurve>";
    let written = written(&(flat_building("a", curve) + &building("b", &part)));
    let sql =
        "SELECT table_name || ' ' || geometry_type_name FROM gpkg_geometry_columns ORDER BY 1";
    assert_eq!(
        texts(&written, sql),
        ["Building MULTIPOLYGON", "BuildingPart MULTIPOLYGON", "Building_lines MULTILINESTRING"]
    );
    assert_eq!(texts(&written, "SELECT parent FROM BuildingPart"), ["b"]);
}

#[test]
fn a_column_has_the_narrowest_type_that_holds_its_values() {
    let cases = [
        (("int", "1"), ("int", "-2"), "INTEGER", ["1", "-2"]),
        (("int", "1"), ("double", "0.5"), "REAL", ["1.0", "0.5"]),
        (("date", "2020-02-29"), ("string", ""), "DATE", ["'2020-02-29'", "NULL"]),
        (
            ("double", "0.30000000000000004"),
            ("string", "a"),
            "TEXT",
            ["'0.30000000000000004'", "'a'"],
        ),
        (("int", "9007199254740993"), ("double", "0.5"), "TEXT", ["'9007199254740993'", "'0.5'"]),
    ];
    for (first, second, sql_type, values) in cases {
        let members = flat_building("a", &attribute(first.0, "x", first.1))
            + &flat_building("b", &attribute(second.0, "x", second.1));
        let written = written(&members);
        let sql = "SELECT type FROM pragma_table_info('Building') WHERE name = 'x'";
        assert_eq!(texts(&written, sql), [sql_type]);
        assert_eq!(texts(&written, "SELECT quote(x) FROM Building"), values);
    }
}

#[test]
fn names_stay_text_and_differ_in_more_than_case() {
    let names = ["Höhe", "höhe", "höhe_2", "FID", "geom", "a\"); DROP TABLE x; --"];
    let attributes = names.map(|name| attribute("int", name, "1")).concat();
    let written = written(&flat_building("a", &attributes));
    assert_eq!(
        texts(&written, "SELECT name FROM pragma_table_info('Building') WHERE cid > 6"),
        ["Höhe", "höhe_3", "höhe_2", "FID_2", "geom_2", names[5]]
    );
}

#[test]
fn columns_beyond_the_limit_are_reported() {
    let attributes: String = (0..2000).map(|n| attribute("int", &format!("c{n}"), "1")).collect();
    let written = written(&flat_building("a", &attributes));
    assert_eq!(
        query::<i64>(&written, "SELECT count(*) FROM pragma_table_info('Building')"),
        [2000]
    );
    // The key, the geometry and five columns that identify the row come first.
    assert_eq!(written.findings.count(Code::ColumnLost), 7);
}

/// Triangles of one metre, ten metres apart in rows of 60, where an `f32` has steps of a half.
fn town(count: usize) -> String {
    let house = |index: usize| {
        let x = 10 * (index % 60);
        let y = 5_000_000 + 10 * (index / 60);
        let ring = format!("{x} {y}.3 0 {} {y}.3 0 {x} {}.2 0 {x} {y}.3 0", x + 1, y + 1);
        building(&format!("b{index}"), &surface(&format!("p{index}"), &ring))
    };
    (0..count).map(house).collect()
}

#[test]
fn the_index_is_whole_at_every_depth_and_can_be_edited() {
    let check = "SELECT rtreecheck('rtree_Building_geom')";
    for count in [1, 51, 52, 51 * 51 + 1] {
        let written = written(&town(count));
        assert_eq!(texts(&written, check), ["ok"], "{count}");
        assert_eq!(query::<usize>(&written, "SELECT count(*) FROM rtree_Building_geom"), [count]);
        let sql = "SELECT id FROM rtree_Building_geom \
                   WHERE minx <= 0 AND miny <= 5000000.3 AND maxy >= 5000001.2";
        assert_eq!(query::<i64>(&written, sql), [1]);

        open(&written).execute("DELETE FROM Building WHERE fid % 2 = 1", []).unwrap();
        assert_eq!(texts(&written, check), ["ok"], "{count}");
        assert_eq!(
            query::<usize>(&written, "SELECT count(*) FROM rtree_Building_geom"),
            [count / 2]
        );
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    assert!(written(&town(60)).bytes("out.gpkg") == written(&town(60)).bytes("out.gpkg"));
}

#[test]
fn a_crs_without_a_definition_is_reported_as_lost() {
    let gml = model_in("site grid", &flat_building("a", ""));
    let written = write::<GeoPackageSink>(&GeoPackageOptions::default(), "out.gpkg", &gml);
    assert_eq!(written.findings.count(Code::CrsLost), 1);
    assert_eq!(query::<i64>(&written, "SELECT srs_id FROM gpkg_contents"), [-1]);
}
