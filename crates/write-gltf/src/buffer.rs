//! The binary buffer, with its views and accessors.
//!
//! With compression, the file declares a second buffer that has no bytes. A compressed view says
//! where its data would stand there, and its extension says where the packed bytes really are.

use std::io::{self, Write};

use bytemuck::Pod;
use cityconv_io::Spool;
use gltf_json::accessor::{ComponentType, GenericComponentType, Type};
use gltf_json::buffer::{Stride, Target, View};
use gltf_json::validation::Checked::Valid;
use gltf_json::{Accessor, Index, Root, extensions};
use serde_json::json;

use crate::extension::{MESHOPT, extension};

/// Property tables need their views on multiples of eight.
const ALIGNMENT: u64 = 8;

/// Items as meshopt has compressed them.
struct Packed {
    bytes: Vec<u8>,
    /// The name of the codec.
    mode: &'static str,
}

#[derive(Default)]
pub(crate) struct Buffer {
    pub(crate) spool: Spool,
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
        let offset = self.spool.length();
        write(&mut self.spool)?;
        // A view must not be empty.
        let length = (self.spool.length() - offset).max(1);
        let padding = (offset + length).next_multiple_of(ALIGNMENT) - self.spool.length();
        self.spool.write_all(&[0; ALIGNMENT as usize][..padding as usize])?;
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
        items: &[T],
        component: ComponentType,
        kind: Type,
    ) -> io::Result<Index<Accessor>> {
        let packed = if self.compress {
            let bytes = meshopt::encode_vertex_buffer(items).map_err(io::Error::other)?;
            Some(Packed { bytes, mode: "ATTRIBUTES" })
        } else {
            None
        };
        let view = self.view_of_items(root, items, packed, Target::ArrayBuffer)?;
        root.buffer_views[view.value()].byte_stride = Some(Stride(size_of::<T>()));
        Ok(accessor(root, view, items.len(), component, kind))
    }

    /// An accessor for the indices of triangles, in the smallest type that holds them.
    pub(crate) fn indices(
        &mut self,
        root: &mut Root,
        indices: &[u32],
        vertex_count: usize,
    ) -> io::Result<Index<Accessor>> {
        let packed = if self.compress {
            let bytes =
                meshopt::encode_index_buffer(indices, vertex_count).map_err(io::Error::other)?;
            Some(Packed { bytes, mode: "TRIANGLES" })
        } else {
            None
        };
        if vertex_count < u16::MAX.into() {
            let short: Vec<u16> = indices.iter().map(|&index| index as u16).collect();
            let view = self.view_of_items(root, &short, packed, Target::ElementArrayBuffer)?;
            Ok(accessor(root, view, indices.len(), ComponentType::U16, Type::Scalar))
        } else {
            let view = self.view_of_items(root, indices, packed, Target::ElementArrayBuffer)?;
            Ok(accessor(root, view, indices.len(), ComponentType::U32, Type::Scalar))
        }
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
        items: &[T],
        packed: Option<Packed>,
        target: Target,
    ) -> io::Result<Index<View>> {
        let bytes: &[u8] = match &packed {
            Some(packed) => &packed.bytes,
            None => bytemuck::cast_slice(items),
        };
        let index = self.view(root, |out| out.write_all(bytes))?;
        let view = &mut root.buffer_views[index.value()];
        view.target = Some(Valid(target));
        if let Some(Packed { mode, .. }) = packed {
            let source = json!({
                "buffer": 0, "byteOffset": view.byte_offset, "byteLength": view.byte_length,
                "byteStride": size_of::<T>(), "count": items.len(), "mode": mode,
            });
            view.extensions = Some(extensions::buffer::View { others: extension(MESHOPT, source) });
            view.buffer = Index::new(1);
            view.byte_offset = Some(self.unpacked_length.into());
            view.byte_length = size_of_val(items).into();
            self.unpacked_length += (size_of_val(items) as u64).next_multiple_of(ALIGNMENT);
        }
        Ok(index)
    }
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
