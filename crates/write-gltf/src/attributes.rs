//! The vertex attributes of a primitive. Each gets a view of its own, which compresses best.

use std::collections::BTreeMap;
use std::io;

use cityconv_mesh::Material;
use gltf_json::accessor::{ComponentType, Type};
use gltf_json::mesh::Semantic;
use gltf_json::validation::Checked::{self, Valid};
use gltf_json::{Accessor, Index, Root};
use serde_json::{Value, json};

use crate::batch::{Corner, Triangles};
use crate::buffer::Buffer;

/// Compressed positions snap to this many steps a metre, which empties the low bits of a float.
const STEPS_PER_METRE: f32 = 1024.0;

/// Whose triangles a primitive has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Owner {
    /// Objects, which are in metres and have rows in the table.
    Objects,
    /// A prototype, which has no row of its own, and a unit that may be far from the metre.
    Prototype,
}

pub(crate) fn write_attributes(
    root: &mut Root,
    buffer: &mut Buffer,
    Triangles { corners, colours, .. }: &Triangles,
    material: &Material,
    owner: Owner,
) -> io::Result<BTreeMap<Checked<Semantic>, Index<Accessor>>> {
    let mut attributes = BTreeMap::new();
    attributes.insert(Valid(Semantic::Positions), write_positions(root, buffer, corners, owner)?);
    attributes.insert(Valid(Semantic::Normals), write_normals(root, buffer, corners)?);
    if material.texture.is_some() {
        let coordinates: Vec<_> = corners.iter().map(|corner| corner.uv).collect();
        let accessor = buffer.attribute(root, &coordinates, ComponentType::F32, Type::Vec2)?;
        attributes.insert(Valid(Semantic::TexCoords(0)), accessor);
    }
    if !colours.is_empty() {
        let accessor = buffer.attribute(root, colours, ComponentType::U16, Type::Vec4)?;
        root.accessors[accessor.value()].normalized = true;
        attributes.insert(Valid(Semantic::Colors(0)), accessor);
    }
    if owner == Owner::Objects {
        let rows: Vec<_> = corners.iter().map(|corner| corner.row).collect();
        let accessor = buffer.attribute(root, &rows, ComponentType::F32, Type::Scalar)?;
        attributes.insert(Valid(Semantic::Extras("FEATURE_ID_0".into())), accessor);
    }
    Ok(attributes)
}

fn write_positions(
    root: &mut Root,
    buffer: &mut Buffer,
    corners: &[Corner],
    owner: Owner,
) -> io::Result<Index<Accessor>> {
    let exact = corners.iter().map(|corner| corner.position);
    let positions: Vec<_> = if buffer.compress && owner == Owner::Objects {
        exact.map(snap).collect()
    } else {
        exact.collect()
    };
    let index = buffer.attribute(root, &positions, ComponentType::F32, Type::Vec3)?;
    let accessor = &mut root.accessors[index.value()];
    accessor.min = extreme(&positions, |a, b| if b < a { b } else { a });
    accessor.max = extreme(&positions, |a, b| if b > a { b } else { a });
    Ok(index)
}

fn snap(position: [f32; 3]) -> [f32; 3] {
    position.map(|metres| (metres * STEPS_PER_METRE).round() / STEPS_PER_METRE)
}

/// The least or the greatest value on each axis, which glTF wants in the accessor's own type.
fn extreme(positions: &[[f32; 3]], pick: impl Fn(f32, f32) -> f32) -> Option<Value> {
    let corner =
        positions.iter().copied().reduce(|a, b| [0, 1, 2].map(|axis| pick(a[axis], b[axis])))?;
    Some(json!(corner))
}

fn write_normals(
    root: &mut Root,
    buffer: &mut Buffer,
    corners: &[Corner],
) -> io::Result<Index<Accessor>> {
    let exact = corners.iter().map(|corner| corner.normal);
    if buffer.compress {
        let normals: Vec<_> = exact.map(quantise).collect();
        buffer.attribute(root, &normals, ComponentType::I8, Type::Vec3)
    } else {
        let normals: Vec<_> = exact.collect();
        buffer.attribute(root, &normals, ComponentType::F32, Type::Vec3)
    }
}

/// The fourth byte is padding, since each value of an attribute must start on a multiple of four.
fn quantise([x, y, z]: [f32; 3]) -> [i8; 4] {
    [x, y, z, 0.0].map(|share| (share * 127.0).round() as i8)
}
