//! 3D Tiles.

use std::collections::BTreeSet;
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

/// A tile with its content read, and its external tileset joined in.
struct Tile {
    region: [f64; 6],
    error: f64,
    ids: BTreeSet<String>,
    children: Vec<Tile>,
}

impl Tile {
    fn root(tileset: &Path) -> Self {
        let json: Value = serde_json::from_slice(&std::fs::read(tileset).unwrap()).unwrap();
        assert_eq!(json["root"]["refine"], "REPLACE");
        Self::read(&json["root"], tileset.parent().unwrap())
    }

    fn read(json: &Value, folder: &Path) -> Self {
        let content = folder.join(json["content"]["uri"].as_str().unwrap());
        let region = serde_json::from_value(json["boundingVolume"]["region"].clone()).unwrap();
        if content.extension().unwrap() == "json" {
            let linked = Self::root(&content);
            assert_eq!(linked.region, region);
            return linked;
        }
        assert!(content.metadata().unwrap().len() < 3 << 20);
        let glb = Glb::read(&content, Findings::default());
        let children = json["children"].as_array().into_iter().flatten();
        Self {
            region,
            error: json["geometricError"].as_f64().unwrap(),
            ids: glb.texts("id").split_inclusive('_').map(String::from).collect(),
            children: children.map(|child| Self::read(child, folder)).collect(),
        }
    }

    /// Checks the tree below it, and returns how many objects its leaves have.
    fn check(&self) -> usize {
        if self.children.is_empty() {
            assert_eq!(self.error, 0.0);
            return self.ids.len();
        }
        let below: BTreeSet<_> = self.children.iter().flat_map(|child| child.ids.clone()).collect();
        assert_eq!(self.ids, below);
        for child in &self.children {
            assert!([0, 1, 4].iter().all(|&side| self.region[side] <= child.region[side]));
            assert!([2, 3, 5].iter().all(|&side| self.region[side] >= child.region[side]));
            assert!(self.error > child.error);
        }
        self.children.iter().map(Self::check).sum()
    }
}

fn plots_as_tiles(count: usize, description_bytes: usize) -> (Value, tempfile::TempDir) {
    let longer = |plot: String| plot.replace(&"x".repeat(2000), &"x".repeat(description_bytes));
    let plots: Vec<String> = (0..count).map(|id| longer(plot(id, 10))).collect();
    tileset(&plots.iter().map(String::as_str).collect::<Vec<_>>(), Some("EPSG:25832")).unwrap()
}

#[test]
fn each_parent_shows_all_objects_of_its_children_and_the_leaves_have_each_once() {
    let (_, folder) = plots_as_tiles(3000, 2000);
    let root = Tile::root(&folder.path().join("out/tileset.json"));
    assert!(root.children.len() > 1);
    assert_eq!(root.ids.len(), 3000);
    assert_eq!(root.check(), 3000);
}

#[test]
fn a_parent_leaves_out_a_large_column_and_the_leaves_keep_it() {
    let (json, folder) = plots_as_tiles(30, 200_000);
    let has_description = |tile: &Value| {
        let content = folder.path().join("out").join(tile["content"]["uri"].as_str().unwrap());
        Glb::read(&content, Findings::default()).json.to_string().contains("description")
    };
    assert!(!has_description(&json["root"]));
    assert!(has_description(&json["root"]["children"][0]));
}

#[test]
fn a_tileset_of_many_leaves_is_the_same_on_one_thread_and_on_several() {
    let plots: Vec<String> =
        (0..12).map(|id| plot(id, 10).replace(&"x".repeat(2000), &"x".repeat(1_100_000))).collect();
    let plots: Vec<&str> = plots.iter().map(String::as_str).collect();
    let [alone, together] = [1, 4].map(|threads| {
        let mut options = Options::default();
        options.to = Some(Format::Tiles);
        options.source_crs = Some("EPSG:25832".into());
        options.threads = threads;
        let (json, folder) = tileset_with(&plots, &options).unwrap();
        assert_eq!(Tile::root(&folder.path().join("out/tileset.json")).check(), 12);
        json
    });
    assert_eq!(alone, together);
}
