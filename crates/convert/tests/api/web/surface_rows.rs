//! Boundary surfaces as features, and faces that show from both sides.

use cityconv_convert::Rows;

use super::*;

/// 10 by 5 metres, rising by 3 in 4 towards the north.
const ROOF: &str = "0 0 3 10 0 3 10 4 6 0 4 6 0 0 3";
/// 10 by 3 metres, looking south.
const WALL: &str = "0 0 0 10 0 0 10 0 3 0 0 3 0 0 0";

fn bounded(class: &str, id: &str, values: &str, ring: &str) -> String {
    let shape = surfaces("bldg:lod2MultiSurface", &rings(ring, ""));
    format!(
        r#"<bldg:boundedBy><bldg:{class} gml:id="{id}">{values}{shape}</bldg:{class}></bldg:boundedBy>"#
    )
}

fn shed(own_geometry: &str) -> String {
    let tiles =
        r#"<gen:stringAttribute name="cover"><gen:value>tiles</gen:value></gen:stringAttribute>"#;
    let roof = bounded("RoofSurface", "roof", tiles, ROOF);
    let wall = bounded("WallSurface", "wall", "", WALL);
    building(&format!(
        "<bldg:storeysAboveGround>1</bldg:storeysAboveGround>{own_geometry}{roof}{wall}"
    ))
}

fn bench() -> String {
    format!(
        r#"<frn:CityFurniture gml:id="bench"><frn:lod2ImplicitRepresentation><core:ImplicitGeometry>{}<core:referencePoint><gml:Point><gml:pos>5 5 0</gml:pos></gml:Point></core:referencePoint></core:ImplicitGeometry></frn:lod2ImplicitRepresentation></frn:CityFurniture>"#,
        surfaces("core:relativeGMLGeometry", &polygon("seat", 1))
    )
}

fn by_surface() -> Options {
    let mut options = Options::default();
    options.rows = Rows::Surface;
    options
}

/// Some values of each feature.
fn values(features: &[&str], mut options: Options, names: &[&str]) -> Value {
    options.node_per_object = true;
    let glb = Glb::of(features, &options);
    assert_eq!([Code::ValueLost, Code::Unaccounted].map(|code| glb.findings.count(code)), [0, 0]);
    let extras = glb.json["nodes"].as_array().unwrap().iter().filter_map(|node| node.get("extras"));
    extras.map(|row| names.iter().map(|&name| row[name].clone()).collect::<Value>()).collect()
}

#[test]
fn a_surface_has_its_measures_its_own_values_and_those_of_its_object() {
    let names =
        ["id", "parent", "surfaceType", "area", "slope", "azimuth", "cover", "storeysAboveGround"];
    assert_eq!(
        values(&[&shed("")], by_surface(), &names),
        json!([
            ["roof", "b", "RoofSurface", 50.0, 36.87, 180.0, "tiles", 1],
            ["wall", "b", "WallSurface", 30.0, 90.0, 180.0, null, 1],
        ])
    );
}

#[test]
fn a_surface_has_the_measures_that_were_asked_for() {
    let mut options = by_surface();
    options.measures = true;
    assert_eq!(values(&[&shed("")], options, &["measure.area"]), json!([[50.0], [30.0]]));
}

#[test]
fn loose_polygons_and_instances_stay_one_feature_of_their_object() {
    let loose = format!(
        "<bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember>{}</gml:surfaceMember><gml:surfaceMember>{}</gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface>",
        polygon("p", 1),
        polygon("q", 2)
    );
    assert_eq!(
        values(&[&shed(&loose), &bench()], by_surface(), &["id", "area"]),
        json!([["roof", 50.0], ["wall", 30.0], ["b", ""], ["bench", ""]])
    );
}

#[test]
fn a_feature_without_a_slope_leaves_the_column_one_of_numbers() {
    let glb = Glb::of(&[&bench(), &shed("")], &by_surface());
    let classes = &glb.json["extensions"]["EXT_structural_metadata"]["schema"]["classes"];
    let class = classes.as_object().unwrap().values().next().unwrap();
    assert_eq!(class["properties"]["slope"]["componentType"], "FLOAT64");
}

#[test]
fn a_tile_has_surfaces_in_square_metres_whatever_the_crs() {
    // A thousandth of a degree is 110.574 m northward at the equator, and 111.319 m eastward.
    let ring = "0 0 5 0 0.001 5 0.001 0.001 5 0.001 0 5 0 0 5";
    let source = building(&bounded("RoofSurface", "roof", "", ring));
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.gml", "out"].map(|name| folder.path().join(name));
    std::fs::write(&input, document(V2, &[&source])).unwrap();
    let mut options = by_surface();
    options.to = Some(Format::Tiles);
    options.source_crs = Some("EPSG:4979".into());
    let findings = convert(&input, &output, &options).unwrap().findings;
    assert_eq!(findings.count(Code::Unaccounted), 0);

    let tileset: Value =
        serde_json::from_slice(&std::fs::read(output.join("tileset.json")).unwrap()).unwrap();
    let mut tile = &tileset["root"];
    while let Some(child) = tile["children"].get(0) {
        tile = child;
    }
    let glb = Glb::read(&output.join(tile["content"]["uri"].as_str().unwrap()), findings);
    assert_eq!(["id", "parent"].map(|name| glb.texts(name)), ["roof", "b"]);
    let table = &glb.json["extensions"]["EXT_structural_metadata"]["propertyTables"][0];
    let area =
        f64::from_le_bytes(glb.view(&table["properties"]["area"]["values"]).as_chunks().0[0]);
    assert!((area - 110.574 * 111.319).abs() < 1.0, "{area}");
}

/// For each material, whether it shows from behind.
fn double_sided(features: &[&str], is_asked: bool) -> Vec<bool> {
    let mut options = Options::default();
    options.double_sided = is_asked;
    let glb = Glb::of(features, &options);
    let materials = glb.json["materials"].as_array().unwrap().iter();
    materials.map(|material| material["doubleSided"] == true).collect()
}

#[test]
fn roofs_walls_and_prototypes_are_double_sided_on_request() {
    for is_asked in [false, true] {
        assert_eq!(double_sided(&[&shed(""), &bench()], is_asked), [is_asked; 3]);
    }
}

#[test]
fn a_back_with_a_look_of_its_own_is_not_covered_by_the_front() {
    let back = "<app:appearance><app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:isFront>false</app:isFront><app:diffuseColor>1 0 0</app:diffuseColor><app:target>#p</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance></app:appearance>";
    let source =
        building(&format!("{back}{}", surfaces("bldg:lod2MultiSurface", &polygon("p", 1))));
    assert_eq!(double_sided(&[&source], true), [false; 2]);
}
