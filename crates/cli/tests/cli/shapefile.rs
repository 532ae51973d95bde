//! Shapefiles, as GDAL and as a reader of the bytes see them.

use crate::support::*;

const WALL: &str =
    "500000 5500000 10 500004 5500000 10 500004 5500000 13 500000 5500000 13 500000 5500000 10";
const ROOF: &str =
    "500000 5500000 13 500004 5500000 13 500004 5500003 16 500000 5500003 16 500000 5500000 13";

fn attribute(kind: &str, name: &str, value: &str) -> String {
    format!(
        r#"<gen:{kind}Attribute name="{name}"><gen:value>{value}</gen:value></gen:{kind}Attribute>"#
    )
}

fn shape(polygon: &str) -> String {
    multi_surface("bldg:lod2MultiSurface", &[polygon]).replace(
        "<gml:MultiSurface>",
        r#"<gml:MultiSurface srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH">"#,
    )
}

fn boundary(class: &str, id: &str, positions: &str) -> String {
    format!(
        r#"<bldg:boundedBy><bldg:{class} gml:id="{id}">{}</bldg:{class}></bldg:boundedBy>"#,
        shape(&polygon(&format!("{id}-p"), positions))
    )
}

fn plain(id: &str, attributes: &str) -> String {
    building(id, &(attributes.to_owned() + &shape(&polygon(&format!("{id}-p"), WALL))))
}

fn exported(features: &[&str], flags: &str) -> Sandbox {
    let sandbox = Sandbox::with_input(V2.model(features));
    sandbox.run(&format!("convert in.gml -o x.shp --report report.json {flags}")).succeeds();
    sandbox
}

/// Each field as `name type width.decimals`, and each row as its values between bars.
fn table(sandbox: &Sandbox, name: &str) -> (Vec<String>, Vec<String>) {
    let bytes = sandbox.bytes(name);
    let number = |at: usize| usize::from(u16::from_le_bytes([bytes[at], bytes[at + 1]]));
    let text = |bytes: &[u8]| str::from_utf8(bytes).unwrap().trim_matches([' ', '\0']).to_owned();
    let descriptors = bytes[32..number(8) - 1].chunks(32);
    let row = |record: &[u8]| {
        let mut rest = &record[1..];
        descriptors
            .clone()
            .map(|field| text(rest.split_off(..usize::from(field[16])).unwrap()))
            .collect::<Vec<_>>()
            .join("|")
    };
    let rows: Vec<_> = bytes[number(8)..bytes.len() - 1].chunks(number(10)).map(row).collect();
    assert_eq!(rows.len(), number(4));
    (
        descriptors
            .map(|field| {
                format!(
                    "{} {} {}.{}",
                    text(&field[..11]),
                    char::from(field[11]),
                    field[16],
                    field[17]
                )
            })
            .collect(),
        rows,
    )
}

#[track_caller]
fn assert_gdal_reads(sandbox: &Sandbox, name: &str, texts: &[&str]) {
    if !is_installed("ogrinfo") {
        return;
    }
    let output = std::process::Command::new("ogrinfo")
        .args(["-ro", "-al", name])
        .current_dir(sandbox.path())
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    for text in texts {
        assert!(printed.contains(text), "no {text} in\n{printed}");
    }
}

#[test]
fn gdal_reads_the_crs_the_rows_the_geometry_and_the_text() {
    let values = attribute("string", "Gemeindeschluessel", "05562008")
        + &attribute("string", "名称", "東京タワー");
    let sandbox = exported(
        &[&plain("a", &format!("<gml:name>Müllers Straße</gml:name>{values}")), &plain("b", "")],
        "",
    );
    assert_eq!(
        sandbox.files(),
        ["in.gml", "report.json", "x.cpg", "x.dbf", "x.fields.csv", "x.prj", "x.shp", "x.shx"]
    );
    let clockwise = "(((500000 5500000 10,500000 5500000 13,500004 5500000 13,500004 5500000 10,500000 5500000 10)))";
    let texts =
        ["name (String) = Müllers Straße", "AGS (String) = 05562008", "名称 (String) = 東京タワー"];
    assert_gdal_reads(
        &sandbox,
        "x.shp",
        &[&[r#"ID["EPSG",25832]"#, "Feature Count: 2", clockwise], &texts[..]].concat(),
    );
}

#[test]
fn latitude_comes_second_and_a_hole_follows_its_ring() {
    let ring = |name, list| {
        format!(
            "<gml:{name}><gml:LinearRing><gml:posList>{list}</gml:posList></gml:LinearRing></gml:{name}>"
        )
    };
    let rings = ring("exterior", "35 139 5 35 143 5 39 139 5 35 139 5")
        + &ring("interior", "36 140 5 36 141 5 37 140 5 36 140 5");
    let shape = multi_surface(
        "bldg:lod1MultiSurface",
        &[&format!(r#"<gml:Polygon srsName="EPSG:6697">{rings}</gml:Polygon>"#)],
    );
    let wanted = "(((139 35 5,139 39 5,143 35 5,139 35 5),(140 36 5,141 36 5,140 37 5,140 36 5)))";
    assert_gdal_reads(&exported(&[&building("b", &shape)], ""), "x.shp", &[wanted, "JGD2011"]);
}

#[test]
fn a_surface_row_has_its_measures_and_inherits_from_part_and_building() {
    let surfaces = boundary("WallSurface", "w", WALL) + &boundary("RoofSurface", "r", ROOF);
    let part = format!(
        r#"<bldg:BuildingPart gml:id="part"><bldg:roofType>2100</bldg:roofType>{surfaces}</bldg:BuildingPart>"#
    );
    let whole = building(
        "b",
        &format!(
            "<bldg:function>1000</bldg:function><bldg:consistsOfBuildingPart>{part}</bldg:consistsOfBuildingPart>"
        ),
    );
    assert_eq!(table(&exported(&[&whole], ""), "x.dbf").1, ["part|b|b|BuildingPart|2|2100|1000"]);
    assert_eq!(
        table(&exported(&[&whole], "--rows surface"), "x.dbf").1,
        [
            "w|part|b|BuildingPart|2|WallSurface|12.000|90.0|180.0|2100|1000",
            "r|part|b|BuildingPart|2|RoofSurface|16.971|45.0|180.0|2100|1000"
        ]
    );
}

#[test]
fn a_footprint_is_the_union_of_the_shadows() {
    let other = "500004 5500000 13 500006.001 5500000 13 500004 5500003 16 500004 5500000 13";
    let surfaces = boundary("WallSurface", "w", WALL)
        + &boundary("RoofSurface", "r", ROOF)
        + &boundary("RoofSurface", "s", other);
    let sandbox = exported(&[&building("b", &surfaces)], "--footprints");
    let shapes = sandbox.bytes("x.shp");
    let numbers: Vec<f64> =
        shapes[156..].as_chunks().0.iter().map(|&bytes| f64::from_le_bytes(bytes)).collect();
    let mut corners = numbers.as_chunks::<2>().0[1..].to_vec();
    let start = corners.iter().position(|&corner| corner == [500000.0, 5500000.0]).unwrap();
    corners.rotate_left(start);
    assert_eq!(
        corners,
        [
            [500000.0, 5500000.0],
            [500000.0, 5500003.0],
            [500004.0, 5500003.0],
            [500006.001, 5500000.0]
        ]
    );
    assert_gdal_reads(&sandbox, "x.shp", &["Geometry: Polygon"]);
}

#[test]
fn types_and_widths_come_from_the_data() {
    let first = attribute("int", "n", "-12")
        + &attribute("double", "x", "1.5")
        + &attribute("date", "d", "2024-02-29")
        + &attribute("int", "mixed", "7");
    let second = attribute("int", "n", "3")
        + &attribute("double", "x", "100.25")
        + &attribute("string", "mixed", "007");
    let (fields, rows) =
        table(&exported(&[&plain("a", &first), &plain("b", &second)], ""), "x.dbf");
    assert_eq!(fields[5..], ["n N 3.0", "x N 6.2", "d D 8.0", "mixed C 3.0"]);
    assert_eq!(rows, ["a||a|Building|2|-12|1.50|20240229|7", "b||b|Building|2|3|100.25||007"]);
}

#[test]
fn short_names_are_distinct_and_do_not_depend_on_their_neighbours() {
    let names_of = |names: &[&str]| -> Vec<String> {
        let sandbox = exported(
            &[&plain(
                "a",
                &names.iter().map(|name| attribute("string", name, "v")).collect::<String>(),
            )],
            "",
        );
        sandbox.read("x.fields.csv").lines().skip(6).map(String::from).collect()
    };
    let all = names_of(&[
        "DatenquelleLage",
        "Bauwerksnummer1",
        "Bauwerksnummer2",
        "Height",
        "height",
        "AGS",
        "Höhe",
        "=cmd()",
    ]);
    let short: std::collections::HashSet<_> =
        all.iter().map(|line| line.split(',').next().unwrap().to_lowercase()).collect();
    assert!(short.len() == 8 && short.iter().all(|name| name.len() <= 10), "{all:?}");
    assert_eq!(
        [&all[0], &all[4], &all[6]],
        [r#"DqLage,"DatenquelleLage""#, r#"height,"height""#, r#"Hoehe,"Höhe""#]
    );
    assert!(all[2].starts_with("Bauwer_") && all[7].ends_with(r#","'=cmd()""#), "{all:?}");
    assert_eq!(names_of(&["AGS", "Bauwerksnummer2"]), [all[5].clone(), all[2].clone()]);
}

#[test]
fn fields_beyond_255_and_text_beyond_254_bytes_are_reported() {
    let many: String = (0..260)
        .map(|number| {
            attribute("string", &format!("a{number}"), &"塔".repeat(85 - usize::from(number > 0)))
        })
        .collect();
    let sandbox = exported(&[&plain("b", &many)], "");
    let (fields, rows) = table(&sandbox, "x.dbf");
    assert_eq!((fields.len(), rows[0].split('|').nth(5).unwrap()), (255, &*"塔".repeat(84)));
    assert_eq!(sandbox.report().counts(), [("column-lost", 10), ("value-cut", 1)]);
    assert_gdal_reads(&sandbox, "x.shp", &["a249 (String) = 塔塔"]);
}

#[test]
fn a_full_file_rolls_over_and_force_removes_the_old_parts() {
    let buildings: Vec<_> = (0..5).map(|number| plain(&format!("b{number}"), "")).collect();
    // A header has 100 bytes, and each of these records 196.
    let sandbox =
        exported(&buildings.iter().map(String::as_str).collect::<Vec<_>>(), "--roll-over 492");
    assert_eq!(
        ["x", "x_part2", "x_part3"].map(|set| sandbox.bytes(&format!("{set}.shp")).len()),
        [492, 492, 296]
    );
    assert_eq!(table(&sandbox, "x_part3.dbf").1, ["b4||b4|Building|2"]);
    assert_gdal_reads(&sandbox, "x_part2.shp", &["Feature Count: 2", "gml_id (String) = b3"]);

    sandbox.run("convert in.gml -o x.shp --force").succeeds();
    assert_eq!((table(&sandbox, "x.dbf").1.len(), sandbox.files().len()), (5, 8));
}

#[test]
fn a_table_rolls_over_too() {
    let buildings = ["a", "b", "c"].map(|id| {
        plain(
            id,
            &(attribute("string", "p", &"x".repeat(250))
                + &attribute("string", "q", &"x".repeat(250))),
        )
    });
    let sandbox = exported(&buildings.each_ref().map(String::as_str), "--roll-over 1600");
    assert_eq!(["x.dbf", "x_part2.dbf"].map(|name| table(&sandbox, name).1.len()), [2, 1]);
}

#[test]
fn lines_and_points_go_to_siblings() {
    let line = generic_object(
        "l",
        "<gml:LineString><gml:posList>1 2 3 4 5 6</gml:posList></gml:LineString>",
    );
    let sandbox = exported(
        &[&line, &generic_object("p", "<gml:Point><gml:pos>7 8 9</gml:pos></gml:Point>")],
        "",
    );
    assert_eq!(
        ["x", "x_lines", "x_points"].map(|set| table(&sandbox, &format!("{set}.dbf")).1.len()),
        [0, 1, 1]
    );
    assert_gdal_reads(&sandbox, "x_lines.shp", &["LINESTRING Z (1 2 3,4 5 6)"]);
    assert_gdal_reads(&sandbox, "x_points.shp", &["MULTIPOINT Z ((7 8 9))"]);
}

#[test]
fn a_zip_holds_the_whole_set() {
    let sandbox = Sandbox::with_input(V2.model(&[&plain("a", "")]));
    sandbox.run("convert in.gml -o x.zip --to shapefile").succeeds();
    assert_eq!(sandbox.files(), ["in.gml", "x.zip"]);
    assert_gdal_reads(
        &sandbox,
        "/vsizip/x.zip/x.shp",
        &[r#"ID["EPSG",25832]"#, "gml_id (String) = a"],
    );
}

#[test]
fn a_foreign_table_of_the_same_name_stops_the_whole_set() {
    let sandbox = Sandbox::with_input(V2.model(&[&plain("a", "")]));
    sandbox.write("x.dbf", "precious");
    sandbox.run("convert in.gml -o x.shp").fails().saying("x.dbf").saying("--force");
    assert_eq!(
        (sandbox.files(), sandbox.read("x.dbf")),
        (vec!["in.gml".into(), "x.dbf".into()], "precious".into())
    );
}

#[test]
fn appearances_and_the_values_of_surfaces_are_lost_unless_the_options_say_otherwise() {
    let wall = boundary("WallSurface", "w", WALL)
        .replace(r#"id="w">"#, r#"id="w"><gml:name>south</gml:name>"#);
    let source = building("b", &(texture("day", "a.png", "w-p") + &wall));
    assert_eq!(
        exported(&[&source], "").report().counts(),
        [("appearance-lost", 1), ("value-lost", 1)]
    );
    assert_eq!(exported(&[&source], "--rows surface --no-appearance").report().counts(), []);
}

#[test]
fn a_footprint_is_the_one_that_the_source_states() {
    let outline = |property: &str, size: u32| {
        multi_surface(
            property,
            &[&polygon(
                &format!("p{size}"),
                &format!("0 0 {size} {size} 0 {size} 0 {size} {size} 0 0 {size}"),
            )],
        )
    };
    let content = attribute("string", "surface", "brick")
        + &outline("bldg:lod0FootPrint", 10)
        + &outline("bldg:lod0RoofEdge", 12);
    let sandbox = exported(&[&building("b", &content)], "--footprints");
    // The header has the bounding box from byte 36 on.
    assert_eq!(sandbox.bytes("x.shp")[52..60], 10f64.to_le_bytes());
    assert_eq!(table(&sandbox, "x.dbf").0.last().unwrap(), "surface C 5.0");
}

#[test]
fn force_spares_another_output_that_is_named_like_a_sibling() {
    let sandbox = exported(&[&plain("b", "")], "");
    sandbox.run("convert in.gml -o x_points.shp").succeeds();
    sandbox.run("convert in.gml -o x.shp --force").succeeds();
    assert!(sandbox.files().contains(&"x_points.shp".to_owned()));
}
