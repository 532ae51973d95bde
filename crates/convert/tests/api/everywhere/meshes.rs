//! Reads the triangles of glTF, OBJ, STL and 3D Tiles, in metres from a town's origin.

use std::array::from_fn;
use std::path::Path;

use serde_json::{Value, from_value};

use crate::everywhere::towns::System;
use crate::everywhere::vector::{Point, Ring, combine, cross, moved, plus};

/// The asset's own metres are taken as they are. Only its origin is in the CRS.
pub(super) fn gltf(path: &Path, system: &System) -> Vec<Ring> {
    let asset = Asset::read(path);
    let origin = from_value(asset.json["asset"]["extras"]["origin"].clone()).unwrap();
    from_origin(&asset.triangles(), origin, system)
}

pub(super) fn obj(path: &Path, system: &System) -> Vec<Ring> {
    let text = std::fs::read_to_string(path).unwrap();
    let lines = |keyword| text.lines().filter_map(move |line| line.strip_prefix(keyword));
    let comment: Value = serde_json::from_str(lines("# ").nth(1).unwrap()).unwrap();
    let corners: Vec<_> = lines("v ").map(three_numbers).map(|[x, y, z]| [x, -z, y]).collect();
    let triangle = |face| three_numbers(face).map(|number| corners[number as usize - 1]).to_vec();
    let triangles: Vec<_> = lines("f ").map(triangle).collect();
    from_origin(&triangles, from_value(comment["origin"].clone()).unwrap(), system)
}

pub(super) fn stl(path: &Path, system: &System) -> Vec<Ring> {
    let bytes = std::fs::read(path).unwrap();
    let origin = three_numbers(str::from_utf8(&bytes["origin ".len()..80]).unwrap());
    let mut triangles = Vec::new();
    for record in bytes[84..].chunks(50) {
        let corners = record[12..].as_chunks::<4>().0.as_chunks::<3>().0;
        let widen = |word| f64::from(f32::from_le_bytes(word));
        triangles.push(corners.iter().map(|corner| corner.map(widen)).collect());
    }
    from_origin(&triangles, origin, system)
}

fn three_numbers(text: &str) -> Point {
    let mut words = text.split(' ');
    from_fn(|_| words.next().unwrap().parse().unwrap())
}

fn from_origin(triangles: &[Ring], origin: Point, system: &System) -> Vec<Ring> {
    let origin = system.with_north_first(false).metres(origin);
    moved(triangles, |corner| combine(origin, system.mesh_axes(), corner))
}

pub(super) fn tileset(folder: &Path, globe: &System) -> Vec<Ring> {
    let json: Value =
        serde_json::from_slice(&std::fs::read(folder.join("tileset.json")).unwrap()).unwrap();
    let asset = Asset::read(&folder.join(json["root"]["content"]["uri"].as_str().unwrap()));
    moved(&asset.triangles(), |corner| globe.metres(corner))
}

struct Asset {
    json: Value,
    binary: Vec<u8>,
}

impl Asset {
    fn read(path: &Path) -> Self {
        let bytes = std::fs::read(path).unwrap();
        if bytes.starts_with(b"glTF") {
            let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap()) as usize;
            let json = serde_json::from_slice(&bytes[20..20 + length]).unwrap();
            return Self { json, binary: bytes[28 + length..].to_vec() };
        }
        let json: Value = serde_json::from_slice(&bytes).unwrap();
        let buffer = path.with_file_name(json["buffers"][0]["uri"].as_str().unwrap());
        Self { json, binary: std::fs::read(buffer).unwrap() }
    }

    /// With z up.
    fn triangles(&self) -> Vec<Ring> {
        moved(&self.below(&self.json["scenes"][0]["nodes"]), |[x, y, z]| [x, -z, y])
    }

    fn below(&self, nodes: &Value) -> Vec<Ring> {
        let mut all = Vec::new();
        for node in nodes.as_array().into_iter().flatten() {
            let node = self.item("nodes", node);
            let mut triangles = self.below(&node["children"]);
            triangles.extend(self.instances(node));
            let translation = from_value(node["translation"].clone()).unwrap_or([0.0; 3]);
            let rotation = from_value(node["rotation"].clone()).unwrap_or([0.0, 0.0, 0.0, 1.0]);
            let scale = from_value(node["scale"].clone()).unwrap_or([1.0; 3]);
            all.extend(placed(&triangles, translation, rotation, scale));
        }
        all
    }

    fn instances(&self, node: &Value) -> Vec<Ring> {
        let Some(mesh) = node.get("mesh") else { return Vec::new() };
        let mut triangles = Vec::new();
        for primitive in self.item("meshes", mesh)["primitives"].as_array().unwrap() {
            let corners = self.floats::<3>(&primitive["attributes"]["POSITION"]);
            let indices = self.bytes(&primitive["indices"], 2).as_chunks().0;
            for triangle in indices.as_chunks::<3>().0 {
                let triangle =
                    triangle.map(|index| corners[usize::from(u16::from_le_bytes(index))]);
                triangles.push(triangle.to_vec());
            }
        }
        let Some(instancing) = node["extensions"].get("EXT_mesh_gpu_instancing") else {
            return triangles;
        };
        let translations = self.floats(&instancing["attributes"]["TRANSLATION"]);
        let rotations = self.floats(&instancing["attributes"]["ROTATION"]);
        let scales = self.floats(&instancing["attributes"]["SCALE"]);
        (0..translations.len())
            .flat_map(|at| placed(&triangles, translations[at], rotations[at], scales[at]))
            .collect()
    }

    fn item(&self, list: &str, index: &Value) -> &Value {
        &self.json[list][index.as_u64().unwrap() as usize]
    }

    fn bytes(&self, accessor: &Value, element_size: usize) -> &[u8] {
        let accessor = self.item("accessors", accessor);
        let start = self.item("bufferViews", &accessor["bufferView"])["byteOffset"].as_u64();
        let count = accessor["count"].as_u64().unwrap() as usize;
        &self.binary[start.unwrap() as usize..][..count * element_size]
    }

    fn floats<const N: usize>(&self, accessor: &Value) -> Vec<[f64; N]> {
        let words = self.bytes(accessor, 4 * N).as_chunks().0;
        let widen = |word| f64::from(f32::from_le_bytes(word));
        words.as_chunks().0.iter().map(|element| element.map(widen)).collect()
    }
}

fn placed(rings: &[Ring], translation: Point, [x, y, z, w]: [f64; 4], scale: Point) -> Vec<Ring> {
    moved(rings, |corner| {
        let scaled = from_fn(|axis| corner[axis] * scale[axis]);
        let once = cross([x, y, z], scaled);
        let twice = cross([x, y, z], once);
        plus(translation, from_fn(|axis| scaled[axis] + 2.0 * (w * once[axis] + twice[axis])))
    })
}
