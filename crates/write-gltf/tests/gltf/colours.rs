//! Colours that share a primitive.

use cityconv_mesh::{Material, Mesh, Part, Store, Vertex};
use cityconv_model::Findings;
use cityconv_write_gltf::{Container, Model, Settings};
use serde_json::json;

use crate::Asset;

/// One object with a triangle of each colour.
fn asset(colours: impl Iterator<Item = [u8; 4]>) -> Asset {
    let corner = |position| Vertex { position, normal: [0.0, 0.0, 1.0], uv: [0.0; 2] };
    let part = |colour| Part {
        material: Material {
            colour,
            emissive: [0; 3],
            roughness: 230,
            texture: None,
            is_double_sided: false,
        },
        vertices: [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(corner).into(),
        indices: vec![0, 1, 2],
    };
    let mut model = Model::new(Settings { merges_colours: true, ..Settings::default() });
    let mesh = Mesh { parts: colours.map(part).collect(), ..Mesh::default() };
    model.add(&mesh, &mut Findings::default()).unwrap();
    let mut glb = Vec::new();
    model.finish(&Store::default(), Container::Binary(&mut glb)).unwrap();
    let json_length = u32::from_le_bytes(glb[12..16].try_into().unwrap()) as usize;
    let (json, rest) = glb[20..].split_at(json_length);
    Asset { json: serde_json::from_slice(json).unwrap(), buffer: rest[8..].to_vec() }
}

#[test]
fn eight_colours_keep_their_materials() {
    let asset = asset((0..8).map(|blue| [0, 0, blue, 255]));
    assert_eq!(asset.json["materials"].as_array().unwrap().len(), 8);
}

#[test]
fn more_colours_go_into_the_vertices_with_glass_apart() {
    let opaque = (0..8).map(|blue| [255, 0, blue, 255]);
    let asset = asset(opaque.chain([[255, 0, 0, 127], [255, 128, 0, 127]]));
    let primitives = asset.json["meshes"][0]["primitives"].as_array().unwrap();
    assert_eq!(primitives.len(), 2);
    assert_eq!(asset.item("materials", &primitives[0]["material"])["alphaMode"], "BLEND");
    let features = &primitives[0]["extensions"]["EXT_mesh_features"]["featureIds"][0];
    assert_eq!(features["featureCount"], 1);

    let accessor = asset.accessor("COLOR_0");
    assert_eq!(accessor["normalized"], json!(true));
    let (numbers, _) = asset.view(&accessor["bufferView"]).as_chunks();
    let numbers: Vec<_> = numbers.iter().copied().map(u16::from_le_bytes).collect();
    // 128 in sRGB is 0.21586 when linear, and 127 is half the material's opacity of 254.
    assert_eq!(numbers[..12], [65535, 0, 0, 32768].repeat(3));
    assert_eq!(numbers[12..], [65535, 14146, 0, 32768].repeat(3));
}
