//! The binary buffer, with its views and accessors.
//!
//! With compression, the file declares a second buffer that has no bytes. A compressed view says
//! where its data would stand there, and its extension says where the packed bytes really are.

use std::io::{self, Write};

use bytemuck::Pod;
use cityconv_io::{Seekable, Spool};
use gltf_json::accessor::{ComponentType, GenericComponentType, Type};
use gltf_json::buffer::{Stride, Target, View};
use gltf_json::validation::Checked::Valid;
use gltf_json::{Accessor, Index, Root, extensions};
use serde_json::json;

use crate::batch::{Pieces, length_of};
use crate::binary::Binary;
use crate::extension::{MESHOPT, extension};

/// Property tables need their views on multiples of eight.
const ALIGNMENT: u64 = 8;

/// What an accessor is made of.
pub(crate) enum Items<'a, T> {
    InMemory(&'a [T]),
    /// They stay in this spool, and cannot be compressed.
    Spooled(&'a Seekable, &'a Pieces),
}

impl<T> Items<'_, T> {
    fn count(&self) -> usize {
        match self {
            Self::InMemory(items) => items.len(),
            Self::Spooled(_, pieces) => length_of(pieces) as usize / size_of::<T>(),
        }
    }
}

/// Items as meshopt has compressed them.
struct Packed {
    bytes: Vec<u8>,
    /// The name of the codec.
    mode: &'static str,
}

#[derive(Default)]
pub(crate) struct Buffer {
    pub(crate) binary: Binary,
    /// The length that the compressed views have when they are unpacked.
    pub(crate) unpacked_length: u64,
    pub(crate) compress: bool,
}

impl Buffer {
    /// A view of what `write` appends.
    pub(crate) fn view(
        &mut self,
        root: &mut Root,
        write: impl FnOnce(&mut Spool) -> io::Result<()>,
    ) -> io::Result<Index<View>> {
        let offset = self.binary.length();
        write(&mut self.binary.own)?;
        self.view_from(offset, root)
    }

    /// A view of all from this offset on.
    fn view_from(&mut self, offset: u64, root: &mut Root) -> io::Result<Index<View>> {
        // A view must not be empty.
        let length = (self.binary.length() - offset).max(1);
        let padding = (offset + length).next_multiple_of(ALIGNMENT) - self.binary.length();
        self.binary.own.write_all(&[0; ALIGNMENT as usize][..padding as usize])?;
        Ok(root.push(View {
            buffer: Index::new(0),
            byte_length: length.into(),
            byte_offset: Some(offset.into()),
            byte_stride: None,
            name: None,
            target: None,
            extensions: None,
            extras: None,
        }))
    }

    /// An accessor for a vertex attribute. `T` may be padded beyond the components of `kind`.
    pub(crate) fn attribute<T: Pod>(
        &mut self,
        root: &mut Root,
        items: Items<T>,
        component: ComponentType,
        kind: Type,
    ) -> io::Result<Index<Accessor>> {
        let packed = match items {
            Items::InMemory(items) if self.compress => {
                let bytes = meshopt::encode_vertex_buffer(items).map_err(io::Error::other)?;
                Some(Packed { bytes, mode: "ATTRIBUTES" })
            }
            _ => None,
        };
        let view = self.view_of_items(root, &items, packed, Target::ArrayBuffer)?;
        root.buffer_views[view.value()].byte_stride = Some(Stride(size_of::<T>()));
        Ok(accessor(root, view, items.count(), component, kind))
    }

    /// An accessor for the indices of triangles. Those in memory get the smallest type that will do.
    pub(crate) fn indices(
        &mut self,
        root: &mut Root,
        indices: Items<u32>,
        vertex_count: usize,
    ) -> io::Result<Index<Accessor>> {
        let packed = match indices {
            Items::InMemory(indices) if self.compress => {
                let bytes = meshopt::encode_index_buffer(indices, vertex_count)
                    .map_err(io::Error::other)?;
                Some(Packed { bytes, mode: "TRIANGLES" })
            }
            _ => None,
        };
        let target = Target::ElementArrayBuffer;
        let (view, component) = match indices {
            Items::InMemory(long) if has_short_indices(vertex_count) => {
                let short: Vec<u16> = long.iter().map(|&index| index as u16).collect();
                let short = Items::InMemory(&short);
                (self.view_of_items(root, &short, packed, target)?, ComponentType::U16)
            }
            _ => (self.view_of_items(root, &indices, packed, target)?, ComponentType::U32),
        };
        Ok(accessor(root, view, indices.count(), component, Type::Scalar))
    }

    /// An accessor for one value of each instance.
    pub(crate) fn per_instance<const N: usize>(
        &mut self,
        root: &mut Root,
        items: &[[f32; N]],
        kind: Type,
    ) -> io::Result<usize> {
        let view =
            self.view(root, |out| out.write_all(bytemuck::cast_slice(items.as_flattened())))?;
        Ok(accessor(root, view, items.len(), ComponentType::F32, kind).value())
    }

    /// A view of items. If they come packed too, only the packed bytes are written.
    fn view_of_items<T: Pod>(
        &mut self,
        root: &mut Root,
        items: &Items<T>,
        packed: Option<Packed>,
        target: Target,
    ) -> io::Result<Index<View>> {
        let offset = self.binary.length();
        match (&packed, items) {
            (Some(packed), _) => self.binary.own.write_all(&packed.bytes)?,
            (None, Items::InMemory(items)) => {
                self.binary.own.write_all(bytemuck::cast_slice(items))?
            }
            (None, Items::Spooled(spool, pieces)) => self.binary.insert(spool, pieces),
        }
        let index = self.view_from(offset, root)?;
        let view = &mut root.buffer_views[index.value()];
        view.target = Some(Valid(target));
        if let Some(Packed { mode, .. }) = packed {
            let source = json!({
                "buffer": 0, "byteOffset": view.byte_offset, "byteLength": view.byte_length,
                "byteStride": size_of::<T>(), "count": items.count(), "mode": mode,
            });
            view.extensions = Some(extensions::buffer::View { others: extension(MESHOPT, source) });
            view.buffer = Index::new(1);
            view.byte_offset = Some(self.unpacked_length.into());
            let length = (items.count() * size_of::<T>()) as u64;
            view.byte_length = length.into();
            self.unpacked_length += length.next_multiple_of(ALIGNMENT);
        }
        Ok(index)
    }
}

/// Whether 16 bits can tell so many vertices apart.
pub(crate) fn has_short_indices(vertex_count: usize) -> bool {
    vertex_count < u16::MAX.into()
}

fn accessor(
    root: &mut Root,
    view: Index<View>,
    count: usize,
    component: ComponentType,
    kind: Type,
) -> Index<Accessor> {
    root.push(Accessor {
        buffer_view: Some(view),
        byte_offset: None,
        count: count.into(),
        component_type: Valid(GenericComponentType(component)),
        extensions: None,
        extras: None,
        type_: Valid(kind),
        min: None,
        max: None,
        name: None,
        normalized: component == ComponentType::I8,
        sparse: None,
    })
}
