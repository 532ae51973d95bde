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
const MIN_TILESET_ERROR: f64 = 100.0;

/// Writes the external tilesets, and returns the main one.
pub(crate) fn describe(root: Option<&Tile>, folder: &Staging) -> io::Result<Value> {
    let Some(root) = root else {
        let empty = json!({"boundingVolume": {"sphere": [0, 0, 0, 0]}, "geometricError": 0});
        return Ok(tileset(empty, MIN_TILESET_ERROR));
    };
    // Without the root nothing shows, so the error is the size of the whole.
    let error = span(root.region).max(root.error).max(MIN_TILESET_ERROR);
    Ok(tileset(subtree(root, &format!("{TILES_FOLDER}/"), folder)?, error))
}

fn tileset(mut root: Value, error: f64) -> Value {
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
