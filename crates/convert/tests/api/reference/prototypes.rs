//! A prototype means the same to every step and every writer.

use cityconv_convert::Format::*;
use cityconv_convert::Options;
use cityconv_convert::model::Version::V2;

use super::inputs::*;
use super::outputs::*;
use crate::support::document;

const MIRROR: &str = "-1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1";

fn tree(matrix: &str, anchor: &str) -> String {
    instance("t", &roof("p", [0; 3]), matrix, anchor)
}

#[test]
fn a_prototype_in_metres_among_degrees_keeps_its_size() {
    // On the central meridian of zone 54.
    let text = model(6697, "38 141 10", &[&tree(IDENTITY, "38 141 10")]);
    for to in [CityGml2, CityJson, Shapefile] {
        let extent = Output::of(&text, to, &options(None, Some("EPSG:6691"))).extent();
        assert_near(&extent[..1], &[500_000], 0.01);
        assert_near(&[0, 1, 2].map(|axis| extent[axis + 3] - extent[axis]), &[4, 4, 3], 0.01);
    }
}

#[test]
fn the_matrix_may_hold_the_place() {
    let text = document(V2, &[&tree("1 0 0 500000 0 1 0 1000 0 0 1 10 0 0 0 1", "0 0 0")]);
    for (target, y) in [(None, 1000), (Some("EPSG:32732"), 10_001_000)] {
        let wanted = [500_000, y, 10, 500_004, y + 4, 13];
        let options = options(Some("EPSG:32632"), target);
        assert_near(&Output::of(&text, CityGml2, &options).extent(), &wanted, 1e-3);
        let output = Output::of(&text, CityJson, &options);
        assert_near(&output.extent(), &wanted, 1e-3);
        let stated: Vec<f64> =
            serde_json::from_value(output.json()["metadata"]["geographicalExtent"].clone())
                .unwrap();
        assert_near(&stated, &wanted, 1e-3);
    }
}

/// `t` owns the prototype. `u` is ten times as large, and reaches to 240 240.
fn two_trees() -> [String; 2] {
    [
        tree(IDENTITY, "100 100 0"),
        instance("u", "#p", "10 0 0 0 0 10 0 0 0 0 10 0 0 0 0 1", "200 200 0"),
    ]
}

#[test]
fn the_extent_is_that_of_the_placed_prototypes() {
    let [owner, user] = two_trees();
    assert_near(&extent_of(&document(V2, &[&owner])), &[100, 100, 0, 104, 104, 3], 0.0);
    for features in [[&*owner, &user], [&user, &owner]] {
        assert_near(&extent_of(&document(V2, &features)), &[100, 100, 0, 240, 240, 30], 0.0);
    }
}

#[test]
fn a_box_chooses_by_the_placed_prototype() {
    let [owner, user] = two_trees();
    let group = r##"<grp:CityObjectGroup gml:id="g"><grp:groupMember xlink:href="#t"/><grp:groupMember xlink:href="#u"/></grp:CityObjectGroup>"##;
    for features in [[group, &owner, &user], [&user, &owner, group]] {
        for (bbox, kept, gone, extent) in [
            ([230.0, 230.0, 250.0, 250.0], "u", "t", [200, 200, 0, 240, 240, 30]),
            ([0.0, 0.0, 101.0, 101.0], "t", "u", [100, 100, 0, 104, 104, 3]),
        ] {
            let mut options = Options::default();
            options.filter.bbox = Some(bbox);
            let output = Output::of(&document(V2, &features), CityGml2, &options);
            let text = output.text();
            assert!(
                text.contains(&format!("\"#{kept}\"")) && !text.contains(&format!("{gone}\"")),
                "{text}"
            );
            assert_near(&output.extent(), &extent, 0.0);
            let json = Output::of(&document(V2, &features), CityJson, &options).json();
            assert_eq!(json["CityObjects"]["g"]["children"], serde_json::json!([kept]));
        }
    }
}

/// Twice the area from above, which is positive for a ring that runs anticlockwise.
fn turn(a: &[f64], b: &[f64], c: &[f64]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

#[test]
fn a_mirrored_roof_still_looks_up() {
    let [plain, mirrored] = [IDENTITY, MIRROR].map(|matrix| {
        let text = document(V2, &[&tree(matrix, "100 100 0")]);
        let area = Output::of(&text, Glb, &Options::default()).glb().area();
        assert_near(&[f64::from(area[1])], &[8], 1e-3);
        // The points of a multipatch with one part start at byte 160.
        let bytes = std::fs::read(&Output::of(&text, Shapefile, &Options::default()).path).unwrap();
        let numbers: Vec<f64> =
            bytes[160..208].as_chunks().0.iter().map(|&bytes| f64::from_le_bytes(bytes)).collect();
        turn(&numbers, &numbers[2..], &numbers[4..])
    });
    assert_eq!((plain.abs(), mirrored), (16.0, plain));
}

#[test]
fn an_expanded_mirror_image_keeps_its_outside_and_its_texture() {
    let texture = r##"<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture><app:imageURI>map.png</app:imageURI><app:target uri="#p"><app:TexCoordList><app:textureCoordinates ring="#p-ring">0 0 1 0 0 1 0 0</app:textureCoordinates></app:TexCoordList></app:target></app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearance>"##;
    let content = implicit("gen:lod0", &roof("p", [0; 3]), MIRROR, "100 100 0");
    let text = document(
        V2,
        &[&format!(
            r#"<gen:GenericCityObject gml:id="b">{texture}{content}</gen:GenericCityObject>"#
        )],
    );
    let output = Output::of(&text, CityGml3, &Options::default());
    assert!(!output.text().contains("ImplicitGeometry"));
    let json = Output::of(&output.text(), CityJson, &Options::default()).json();
    let geometry = &json["CityObjects"]["b"]["geometry"][0];
    let indices =
        |ring: &serde_json::Value| serde_json::from_value::<Vec<usize>>(ring.clone()).unwrap();
    let pair = |list: &serde_json::Value, index: usize| {
        [0, 1].map(|axis| list[index][axis].as_f64().unwrap())
    };
    let corners: Vec<_> = indices(&geometry["boundaries"][0][0])
        .into_iter()
        .map(|index| pair(&json["vertices"], index))
        .collect();
    assert!(turn(&corners[0], &corners[1], &corners[2]) > 0.0, "{json}");
    let east = corners.iter().map(|corner| corner[0]).fold(f64::MIN, f64::max);
    let south = corners.iter().map(|corner| corner[1]).fold(f64::MAX, f64::min);
    let ring = &geometry["texture"].as_object().unwrap().values().next().unwrap()["values"][0][0];
    for (corner, &index) in corners.iter().zip(&indices(ring)[1..]) {
        let wanted = [(east - corner[0]) / 4000.0, (corner[1] - south) / 4000.0];
        assert_near(&pair(&json["appearance"]["vertices-texture"], index), &wanted, 1e-6);
    }
}

#[test]
fn geometry_that_is_a_prototype_in_another_member_moves_only_in_the_world() {
    let inline = roof("p", [500_000, 1000, 10]);
    let mut raised = options(Some("EPSG:32632"), None);
    raised.height_offset = 100.0;
    for (options, y, z) in
        [(raised, 1000, 110), (options(Some("EPSG:32632"), Some("EPSG:32732")), 10_001_000, 10)]
    {
        for (world, prototype) in [(&*inline, "#p"), ("#p", &*inline)] {
            let house = object("a", world);
            let copy = instance(
                "b",
                prototype,
                "1 0 0 -500000 0 1 0 -1000 0 0 1 -10 0 0 0 1",
                "500020 1000 10",
            );
            for features in [[&*house, &copy], [&copy, &house]] {
                let output = Output::of(&document(V2, &features), CityGml2, &options);
                let placed = Output::of(&output.text(), Shapefile, &Options::default());
                assert_near(&placed.extent(), &[500_000, y, z, 500_024, y + 4, z + 3], 0.01);
            }
        }
    }
}
