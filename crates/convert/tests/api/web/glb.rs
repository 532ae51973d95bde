//! Reads a GLB back.

use std::path::Path;

use cityconv_convert::model::Findings;
use cityconv_convert::model::Version::V2;
use cityconv_convert::{Options, convert};
use serde_json::Value;

use crate::support::{document, testdata};

pub(crate) struct Glb {
    pub(crate) json: Value,
    binary: Vec<u8>,
    pub(crate) findings: Findings,
}

impl Glb {
    pub(crate) fn read(path: &Path, findings: Findings) -> Self {
        let bytes = std::fs::read(path).unwrap();
        let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap()) as usize;
        Self {
            json: serde_json::from_slice(&bytes[20..20 + length]).unwrap(),
            binary: bytes.get(28 + length..).unwrap_or_default().to_vec(),
            findings,
        }
    }

    pub(crate) fn of_file(input: &Path, options: &Options) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let output = folder.path().join("out.glb");
        Self::read(&output.clone(), convert(input, output, options).unwrap().findings)
    }

    pub(crate) fn of(features: &[&str], options: &Options) -> Self {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("in.gml"), document(V2, features)).unwrap();
        std::fs::copy(
            testdata()
                .join("modules/v2/textures")
                .read_dir()
                .unwrap()
                .flatten()
                .map(|e| e.path())
                .find(|p| p.extension().unwrap() == "png")
                .unwrap(),
            folder.path().join("wall.png"),
        )
        .unwrap();
        Self::of_file(&folder.path().join("in.gml"), options)
    }

    pub(crate) fn view(&self, index: &Value) -> &[u8] {
        let view = &self.json["bufferViews"][index.as_u64().unwrap() as usize];
        &self.binary[view["byteOffset"].as_u64().unwrap() as usize..]
            [..view["byteLength"].as_u64().unwrap() as usize]
    }

    pub(crate) fn accessor(&self, index: &Value) -> &[u8] {
        self.view(&self.json["accessors"][index.as_u64().unwrap() as usize]["bufferView"])
    }

    pub(crate) fn floats(&self, accessor: &Value) -> Vec<f32> {
        self.accessor(accessor)
            .as_chunks()
            .0
            .iter()
            .map(|&bytes| f32::from_le_bytes(bytes))
            .collect()
    }

    pub(crate) fn primitives(&self) -> Vec<&Value> {
        self.json["meshes"]
            .as_array()
            .into_iter()
            .flatten()
            .flat_map(|mesh| mesh["primitives"].as_array().unwrap())
            .collect()
    }

    /// The sum of the triangles' normals, each as long as its area.
    pub(crate) fn area(&self) -> [f32; 3] {
        let mut sum = [0.0; 3];
        for primitive in self.primitives() {
            let positions = self.floats(&primitive["attributes"]["POSITION"]);
            let corner = |&index: &[u8; 2]| {
                positions.as_chunks::<3>().0[usize::from(u16::from_le_bytes(index))]
            };
            let corners: Vec<_> =
                self.accessor(&primitive["indices"]).as_chunks().0.iter().map(corner).collect();
            for [a, b, c] in corners.as_chunks().0 {
                for (axis, sum) in sum.iter_mut().enumerate() {
                    let u = (axis + 1) % 3;
                    let v = (axis + 2) % 3;
                    *sum += ((b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u])) / 2.0;
                }
            }
        }
        sum
    }

    /// All texts of a column, one after the other.
    pub(crate) fn texts(&self, column: &str) -> &str {
        let table = &self.json["extensions"]["EXT_structural_metadata"]["propertyTables"][0];
        str::from_utf8(self.view(&table["properties"][column]["values"])).unwrap()
    }
}
