//! Describes a tree in `tileset.json`, and its large subtrees in external tilesets.

use std::io::{self, Write};

use cityconv_io::Staging;
use cityconv_model::Bounds;
use serde_json::{Value, json};

use crate::extent::{span, turns_towards};
use crate::files::{TILES_FOLDER, content_name, tileset_name};
use crate::tree::Tile;

/// A subtree that would add more tiles than this to a file gets a file of its own.
const MAX_INLINE_TILES: usize = 32;
/// The least geometric error of a tileset, so that even a tiny one shows from afar.
pub(crate) const MIN_TILESET_ERROR: f64 = 100.0;

/// Writes the external tilesets, and returns the main one.
pub(crate) fn describe(root: Option<&Tile>, folder: &Staging) -> io::Result<Value> {
    let Some(root) = root else { return Ok(empty_tileset()) };
    // Without the root nothing shows, so the error is the size of the whole.
    let error = span(root.region).max(root.error).max(MIN_TILESET_ERROR);
    Ok(tileset(subtree(root, &format!("{TILES_FOLDER}/"), folder)?, error))
}

pub(crate) fn empty_tileset() -> Value {
    let root = json!({"boundingVolume": {"sphere": [0, 0, 0, 0]}, "geometricError": 0});
    tileset(root, MIN_TILESET_ERROR)
}

pub(crate) fn tileset(mut root: Value, error: f64) -> Value {
    root["refine"] = json!("REPLACE");
    let generator = concat!("cityconv ", env!("CARGO_PKG_VERSION"));
    json!({
        "asset": {"version": "1.1", "generator": generator},
        "geometricError": error,
        "root": root,
    })
}

/// `prefix` leads from the file that it goes into to the folder of tiles.
fn subtree(tile: &Tile, prefix: &str, folder: &Staging) -> io::Result<Value> {
    let mut json = bare(tile, tile.error);
    if tile.content.is_some() {
        json["content"] = json!({"uri": format!("{prefix}{}", content_name(tile.number))});
    }
    let mut children = Vec::new();
    for child in &tile.children {
        if tile_count(child) > MAX_INLINE_TILES {
            children.push(external(child, tile.error, prefix, folder)?);
        } else {
            children.push(subtree(child, prefix, folder)?);
        }
    }
    if !children.is_empty() {
        json["children"] = children.into();
    }
    Ok(json)
}

/// Writes a subtree to its own file, and returns the tile that links to it. The link shows
/// nothing, so it has the error of its parent: a viewer that comes to it goes on.
fn external(tile: &Tile, parent_error: f64, prefix: &str, folder: &Staging) -> io::Result<Value> {
    let name = tileset_name(tile.number);
    let text = serde_json::to_vec(&tileset(subtree(tile, "", folder)?, parent_error))?;
    folder.create(format!("{TILES_FOLDER}/{name}"))?.write_all(&text)?;
    let mut link = bare(tile, parent_error);
    link["content"] = json!({"uri": format!("{prefix}{name}")});
    Ok(link)
}

/// How many tiles a subtree adds to the file that its root is in.
fn tile_count(tile: &Tile) -> usize {
    let counts = tile.children.iter().map(tile_count);
    1 + counts.map(|count| if count > MAX_INLINE_TILES { 1 } else { count }).sum::<usize>()
}

fn bare(tile: &Tile, error: f64) -> Value {
    json!({"boundingVolume": bounding_volume(tile.region), "geometricError": error})
}

fn bounding_volume(region: Bounds) -> Value {
    let Bounds { low: [west, south, bottom], high: [east, north, top] } = region;
    // A region across the 180th meridian has its west greater than its east.
    let [west, east] = if east - west >= 360.0 {
        [-180.0, 180.0]
    } else {
        [west, east].map(|longitude| longitude + turns_towards(0.0, longitude))
    };
    let [west, south, east, north] = [west, south, east, north].map(f64::to_radians);
    json!({"region": [west, south, east, north, bottom, top]})
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A tree with five children a tile, numbered from its root down.
    fn tree(depth: usize, count: &mut usize) -> Tile {
        let number = *count;
        *count += 1;
        let child_count = if depth == 0 { 0 } else { 5 };
        Tile {
            number,
            region: [[9.0, 50.0, 0.0], [9.1, 50.1, 10.0]].into(),
            error: depth as f64,
            content: Some(0..0),
            mesh_count: 0,
            children: (0..child_count).map(|_| tree(depth - 1, count)).collect(),
            curve: [0, 0],
        }
    }

    #[test]
    fn a_subtree_of_many_tiles_gets_a_file_of_its_own() {
        let folder = tempfile::tempdir().unwrap();
        let staging = Staging::new(folder.path()).unwrap();
        // A subtree of depth 2 has 31 tiles, and one of depth 3 has 156.
        let inline = describe(Some(&tree(3, &mut 0)), &staging).unwrap();
        assert_eq!(inline["root"]["children"][1]["content"]["uri"], "tiles/0/32.glb");

        let linked = describe(Some(&tree(4, &mut 0)), &staging).unwrap();
        let link = &linked["root"]["children"][1];
        assert_eq!(link["content"]["uri"], "tiles/157.json");
        assert_eq!(link["geometricError"], 4.0);
        assert!(link.get("children").is_none());
    }

    #[test]
    fn a_region_across_the_180th_meridian_has_its_west_beyond_its_east() {
        let volume = bounding_volume([[179.0, 0.0, 0.0], [181.0, 1.0, 5.0]].into());
        let degrees = |side: usize| volume["region"][side].as_f64().unwrap().to_degrees().round();
        assert_eq!([degrees(0), degrees(2)], [179.0, -179.0]);
    }
}
