//! The vertex attributes and the indices of a primitive. Each gets a view of its own, which
//! compresses best.

use std::collections::BTreeMap;
use std::io;

use bytemuck::Pod;
use cityconv_io::Seekable;
use gltf_json::accessor::{ComponentType, Type};
use gltf_json::mesh::Semantic;
use gltf_json::validation::Checked::{self, Valid};
use gltf_json::{Accessor, Index, Root};
use serde_json::json;

use crate::batch::Batch;
use crate::buffer::Buffer;
use crate::buffer::Items::{self, InMemory, Spooled};
use crate::triangles::{Extremes, Triangles};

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

/// What a primitive needs to know of its triangles, once they are written.
pub(crate) struct Accessors {
    pub(crate) attributes: BTreeMap<Checked<Semantic>, Index<Accessor>>,
    pub(crate) indices: Index<Accessor>,
    /// How many objects they belong to; `None` for a prototype.
    pub(crate) object_count: Option<usize>,
}

impl Accessors {
    pub(crate) fn of_triangles(
        root: &mut Root,
        buffer: &mut Buffer,
        triangles: &Triangles,
        owner: Owner,
    ) -> io::Result<Self> {
        let Triangles { positions, normals, uvs, colours, rows, indices } = triangles;
        let mut writer = Writer { root, buffer, attributes: BTreeMap::new() };
        let positions = if writer.buffer.compress && owner == Owner::Objects {
            &positions.iter().copied().map(snap).collect()
        } else {
            positions
        };
        writer.positions(InMemory(positions), Extremes::default().with(positions))?;
        if writer.buffer.compress {
            let normals: Vec<_> = normals.iter().copied().map(quantise).collect();
            writer.add(Semantic::Normals, InMemory(&normals), ComponentType::I8, Type::Vec3)?;
        } else {
            writer.normals(InMemory(normals))?;
        }
        if !uvs.is_empty() {
            writer.uvs(InMemory(uvs))?;
        }
        if !colours.is_empty() {
            let semantic = Semantic::Colors(0);
            writer.add(semantic, InMemory(colours), ComponentType::U16, Type::Vec4)?.normalized =
                true;
        }
        if owner == Owner::Objects {
            writer.rows(InMemory(rows))?;
        }
        let indices = writer.buffer.indices(writer.root, InMemory(indices), positions.len())?;
        let object_count = (owner == Owner::Objects).then(|| triangles.object_count());
        Ok(Self { attributes: writer.attributes, indices, object_count })
    }

    /// The same for the triangles of objects that stay in their spool.
    pub(crate) fn of_batch(
        root: &mut Root,
        buffer: &mut Buffer,
        batch: &Batch,
        spool: &Seekable,
    ) -> io::Result<Self> {
        let mut writer = Writer { root, buffer, attributes: BTreeMap::new() };
        writer.positions(Spooled(spool, &batch.positions), batch.extremes)?;
        writer.normals(Spooled(spool, &batch.normals))?;
        if !batch.uvs.is_empty() {
            writer.uvs(Spooled(spool, &batch.uvs))?;
        }
        writer.rows(Spooled(spool, &batch.rows))?;
        let indices = writer.buffer.indices(
            writer.root,
            Spooled(spool, &batch.indices),
            batch.corner_count,
        )?;
        Ok(Self { attributes: writer.attributes, indices, object_count: Some(batch.object_count) })
    }
}

struct Writer<'a> {
    root: &'a mut Root,
    buffer: &'a mut Buffer,
    attributes: BTreeMap<Checked<Semantic>, Index<Accessor>>,
}

impl Writer<'_> {
    fn positions(&mut self, items: Items<[f32; 3]>, extremes: Extremes) -> io::Result<()> {
        let accessor = self.add(Semantic::Positions, items, ComponentType::F32, Type::Vec3)?;
        accessor.min = Some(json!(extremes.low));
        accessor.max = Some(json!(extremes.high));
        Ok(())
    }

    fn normals(&mut self, items: Items<[f32; 3]>) -> io::Result<()> {
        self.add(Semantic::Normals, items, ComponentType::F32, Type::Vec3).map(drop)
    }

    fn uvs(&mut self, items: Items<[f32; 2]>) -> io::Result<()> {
        self.add(Semantic::TexCoords(0), items, ComponentType::F32, Type::Vec2).map(drop)
    }

    fn rows(&mut self, items: Items<f32>) -> io::Result<()> {
        let semantic = Semantic::Extras("FEATURE_ID_0".into());
        self.add(semantic, items, ComponentType::F32, Type::Scalar).map(drop)
    }

    fn add<T: Pod>(
        &mut self,
        semantic: Semantic,
        items: Items<T>,
        component: ComponentType,
        kind: Type,
    ) -> io::Result<&mut Accessor> {
        let index = self.buffer.attribute(self.root, items, component, kind)?;
        self.attributes.insert(Valid(semantic), index);
        Ok(&mut self.root.accessors[index.value()])
    }
}

fn snap(position: [f32; 3]) -> [f32; 3] {
    position.map(|metres| (metres * STEPS_PER_METRE).round() / STEPS_PER_METRE)
}

/// The fourth byte is padding, since each value of an attribute must start on a multiple of four.
fn quantise([x, y, z]: [f32; 3]) -> [i8; 4] {
    [x, y, z, 0.0].map(|share| (share * 127.0).round() as i8)
}
