use serde_json::{Value, json};

use super::{TILE_BYTES, Tree};
use crate::item::{Item, StoredImage};

/// An item that covers the degree of longitude east of its number.
fn item(number: u64, bytes: u64, metres: u64) -> Item {
    let west = number as f64;
    Item {
        curve_distance: number,
        offset: number,
        length: bytes,
        region_bits: [[west, 0.0, 0.0], [west + 1.0, 1.0, 10.0]]
            .map(|corner| corner.map(f64::to_bits)),
        size: metres * 1000,
        main_image: StoredImage::default(),
        other_image_bytes: 0,
    }
}

/// The root tile. The URI of each content lists the numbers of its items.
fn root(items: impl IntoIterator<Item = Item>) -> Value {
    let mut emit = |items: Vec<Item>| {
        let mut numbers: Vec<_> = items.iter().map(|item| item.offset).collect();
        numbers.sort_unstable();
        Ok(format!("{numbers:?}"))
    };
    let mut tree = Tree::default();
    for item in items {
        tree.add(item, &mut emit).unwrap();
    }
    tree.finish(&mut emit).unwrap()["root"].take()
}

fn child_contents(tile: &Value) -> Vec<&Value> {
    tile["children"].as_array().unwrap().iter().map(|child| &child["content"]["uri"]).collect()
}

#[test]
fn small_items_share_one_tile_whose_region_is_in_radians() {
    let root = root([item(0, 100, 5), item(89, 100, 5)]);
    let region = json!([0.0, 0.0, std::f64::consts::FRAC_PI_2, 1f64.to_radians(), 0.0, 10.0]);
    assert_eq!(root["content"]["uri"], "[0, 89]");
    assert_eq!(root["boundingVolume"]["region"], region);
    assert_eq!(root["geometricError"], 0.0);
}

#[test]
fn the_largest_items_rise_and_the_error_is_the_largest_left_below() {
    let sizes = [5, 80, 7, 6, 9, 4, 3, 60];
    let root = root((0..).zip(sizes).map(|(number, size)| item(number, TILE_BYTES / 4, size)));
    assert_eq!(root["content"]["uri"], "[1, 7]");
    assert_eq!(child_contents(&root), ["[0, 2, 3]", "[4, 5, 6]"]);
    assert_eq!(root["geometricError"], 9.0);
}

#[test]
fn a_fifth_leaf_adds_a_level() {
    let root = root((0..5).map(|number| item(number, TILE_BYTES, 5)));
    assert_eq!(child_contents(&root["children"][0]), ["[0]", "[1]", "[2]", "[3]"]);
    assert_eq!(child_contents(&root["children"][1]), ["[4]"]);
}

#[test]
fn a_shared_image_counts_once() {
    let main_image = StoredImage { key: 1, bytes: 3 * TILE_BYTES };
    let root = root((0..3).map(|number| Item { main_image, ..item(number, 100, 5) }));
    assert_eq!(root["content"]["uri"], "[0, 1, 2]");
}
