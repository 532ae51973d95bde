use std::fs;

use cityconv_io::Staging;
use cityconv_mesh::{Material, Mesh, Part, Store, Vertex};
use cityconv_model::Findings;
use serde_json::{Value, json};

use super::{Plan, Tileset, tile_uri};
use crate::piece::Piece;

/// A triangle of 4 metres to the east and 2 to the north, where the equator meets Greenwich.
fn plan(store: &Store) -> Plan {
    let vertex = |position| Vertex { position, normal: [1.0, 0.0, 0.0], uv: [0.0; 2] };
    let material = Material {
        colour: [255; 4],
        emissive: [0; 3],
        roughness: 255,
        texture: None,
        is_double_sided: false,
    };
    let vertices = [[0.0; 3], [0.0, 4.0, 0.0], [0.0, 0.0, 2.0]].map(vertex).to_vec();
    let parts = vec![Part { material, vertices, indices: vec![0, 1, 2] }];
    let mesh = Mesh { origin: [6_378_137.0, 0.0, 0.0], parts, ..Mesh::default() };
    let mut piece = Piece::default();
    piece.add(vec![mesh], store).unwrap();
    let mut tileset = Tileset::default();
    tileset.add(piece).unwrap();
    tileset.plan().unwrap()
}

#[test]
fn a_region_holds_its_mesh_with_a_centimetre_to_spare() {
    let tileset: Value = serde_json::from_slice(&plan(&Store::default()).json).unwrap();
    let region = &tileset["root"]["boundingVolume"]["region"];
    // The radii of the equator, and of a meridian there.
    let metres_per_unit = [6_378_137.0, 6_335_439.0, 6_378_137.0, 6_335_439.0, 1.0, 1.0];
    for (index, expected) in [-0.01, -0.01, 4.01, 2.01, -0.01, 0.01].into_iter().enumerate() {
        let metres = region[index].as_f64().unwrap() * metres_per_unit[index];
        assert!((metres - expected).abs() < 1e-3, "{region}");
    }
}

#[test]
fn a_tile_is_anchored_at_its_middle_with_y_up() {
    let store = Store::default();
    let plan = plan(&store);
    let temporary = tempfile::tempdir().unwrap();
    let folder = Staging::new(temporary.path()).unwrap();
    plan.write(&plan.jobs[0], &store, false, &folder, &mut Findings::default()).unwrap();
    let glb = fs::read(folder.staged("tiles/0/0.glb".as_ref())).unwrap();
    let mut values = serde_json::Deserializer::from_slice(&glb[20..]).into_iter::<Value>();
    let gltf = values.next().unwrap().unwrap();
    assert_eq!(gltf["nodes"][0]["translation"], json!([6_378_137.0, 1.0, -2.0]));
}

#[test]
fn a_folder_has_a_thousand_tiles() {
    assert_eq!([999, 1000].map(tile_uri), ["tiles/0/999.glb", "tiles/1/1000.glb"]);
}
