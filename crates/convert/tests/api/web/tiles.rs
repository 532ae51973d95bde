//! 3D Tiles.

use std::path::Path;

use cityconv_convert::model::Findings;

use super::*;

fn tileset(
    features: &[&str],
    source_crs: Option<&str>,
) -> Result<(Value, tempfile::TempDir), String> {
    let mut options = Options::default();
    options.to = Some(Format::Tiles);
    options.source_crs = source_crs.map(Into::into);
    tileset_with(features, &options)
}

fn tileset_with(
    features: &[&str],
    options: &Options,
) -> Result<(Value, tempfile::TempDir), String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.gml"), document(V2, features)).unwrap();
    convert(folder.path().join("in.gml"), folder.path().join("out"), options)
        .map_err(|error| error.to_string())?;
    Ok((
        serde_json::from_slice(&std::fs::read(folder.path().join("out/tileset.json")).unwrap())
            .unwrap(),
        folder,
    ))
}

fn plot(id: usize, size: usize) -> String {
    let x = 500_000 + id % 100 * 30;
    let y = 5_500_000 + id / 100 * 30;
    let shape =
        rings(&format!("{x} {y} 100 {} {y} 100 {x} {} 100 {x} {y} 100", x + size, y + size), "");
    format!(
        r#"<luse:LandUse gml:id="l{id}_"><gml:description>{}</gml:description>{}</luse:LandUse>"#,
        "x".repeat(2000),
        surfaces("luse:lod1MultiSurface", &shape)
    )
}

#[test]
fn a_tileset_lies_on_the_ellipsoid_s_heights() {
    let (json, _folder) = tileset(&[&plot(0, 10)], Some("EPSG:25832")).unwrap();
    let region: Vec<f64> =
        serde_json::from_value(json["root"]["boundingVolume"]["region"].clone()).unwrap();
    assert!((region[0].to_degrees() - 9.0).abs() < 1e-6, "{region:?}");
    // The geoid is about 48 m above the ellipsoid in the Odenwald.
    assert!((147.0..149.5).contains(&region[4]) && region[5] - region[4] < 0.1, "{region:?}");
}

#[test]
fn geometry_that_is_only_linked_lies_where_its_owner_s_crs_says() {
    let with_crs = |feature: String, code: u32| {
        feature
            .replace("<gml:MultiSurface>", &format!(r#"<gml:MultiSurface srsName="EPSG:{code}">"#))
    };
    let owner =
        with_crs(plot(1, 10), 25832).replace("<gml:Polygon>", r#"<gml:Polygon gml:id="p">"#);
    let user = building(&surfaces("bldg:lod1MultiSurface", "#p"));
    let mut options = Options::default();
    options.to = Some(Format::Tiles);
    options.filter.ids = ["b".into()].into();
    // The first CRS in a file counts as the model's.
    let features = [&*with_crs(plot(0, 10), 25833), &owner, &user];
    let (json, _folder) = tileset_with(&features, &options).unwrap();
    let east = json["root"]["boundingVolume"]["region"][2].as_f64().unwrap().to_degrees();
    assert!((east - 9.0).abs() < 1e-3, "{east}");
}

#[test]
fn many_objects_make_a_tree_with_the_largest_at_its_root_and_each_once() {
    fn check(tile: &Value, folder: &Path, ids: &mut Vec<String>) {
        let path = folder.join("out").join(tile["content"]["uri"].as_str().unwrap());
        assert!(path.metadata().unwrap().len() < 3 << 20);
        ids.extend(
            Glb::read(&path, Findings::default())
                .texts("id")
                .split_inclusive('_')
                .map(String::from),
        );
        for child in tile["children"].as_array().into_iter().flatten() {
            let bound = |tile: &Value, index: usize| {
                tile["boundingVolume"]["region"][index].as_f64().unwrap()
            };
            assert!(
                [0, 1, 4].iter().all(|&n| bound(tile, n) <= bound(child, n))
                    && [2, 3, 5].iter().all(|&n| bound(tile, n) >= bound(child, n))
            );
            assert!(
                tile["geometricError"].as_f64() >= child["geometricError"].as_f64()
                    && tile["geometricError"].as_f64() > Some(0.0)
            );
            check(child, folder, ids);
        }
    }
    let plots: Vec<String> =
        (0..3000).map(|id| plot(id, if id == 1234 { 500 } else { 10 })).collect();
    let (json, folder) =
        tileset(&plots.iter().map(String::as_str).collect::<Vec<_>>(), Some("EPSG:25832")).unwrap();
    let root = Glb::read(
        &folder.path().join("out").join(json["root"]["content"]["uri"].as_str().unwrap()),
        Findings::default(),
    );
    assert!(
        root.texts("id").contains("l1234_")
            && json["root"]["children"].as_array().unwrap().len() > 1
    );
    let mut ids = Vec::new();
    check(&json["root"], folder.path(), &mut ids);
    assert_eq!(
        (ids.len(), ids.iter().collect::<std::collections::HashSet<_>>().len()),
        (3000, 3000)
    );
}
