//! The binary buffer, with its views and accessors.

use std::io::{self, Write};

use bytemuck::Pod;
use cityconv_io::Spool;
use gltf_json::accessor::{ComponentType, GenericComponentType, Type};
use gltf_json::buffer::{Stride, Target, View};
use gltf_json::validation::Checked::Valid;
use gltf_json::{Accessor, Index, Root, extensions};
use serde_json::{Map, Value, json};

pub(crate) const MESHOPT: &str = "EXT_meshopt_compression";
/// Property tables need their views on multiples of eight.
const ALIGNMENT: u64 = 8;

/// An `extensions` member with one extension.
pub(crate) fn extension(name: &str, value: Value) -> Map<String, Value> {
    Map::from_iter([(name.into(), value)])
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
        self.spool.write_all(
            &[0; 8]
                [..((offset + length).next_multiple_of(ALIGNMENT) - self.spool.length()) as usize],
        )?;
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
        let packed = self
            .compress
            .then(|| meshopt::encode_vertex_buffer(items))
            .transpose()
            .map_err(io::Error::other)?;
        let view = self.items(
            root,
            items,
            packed.map(|packed| (packed, "ATTRIBUTES")),
            Target::ArrayBuffer,
        )?;
        root.buffer_views[view.value()].byte_stride = Some(Stride(size_of::<T>()));
        Ok(accessor(root, view, items.len(), component, kind))
    }

    pub(crate) fn indices(
        &mut self,
        root: &mut Root,
        indices: &[u32],
        vertices: usize,
    ) -> io::Result<Index<Accessor>> {
        let packed = self
            .compress
            .then(|| meshopt::encode_index_buffer(indices, vertices))
            .transpose()
            .map_err(io::Error::other)?;
        let (packed, target) =
            (packed.map(|packed| (packed, "TRIANGLES")), Target::ElementArrayBuffer);
        let (view, component) = match vertices < u16::MAX.into() {
            true => (
                self.items(
                    root,
                    &indices.iter().map(|&index| index as u16).collect::<Vec<_>>(),
                    packed,
                    target,
                )?,
                ComponentType::U16,
            ),
            false => (self.items(root, indices, packed, target)?, ComponentType::U32),
        };
        Ok(accessor(root, view, indices.len(), component, Type::Scalar))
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

    fn items<T: Pod>(
        &mut self,
        root: &mut Root,
        items: &[T],
        packed: Option<(Vec<u8>, &str)>,
        target: Target,
    ) -> io::Result<Index<View>> {
        let index = self.view(root, |out| {
            out.write_all(packed.as_ref().map_or(bytemuck::cast_slice(items), |(bytes, _)| bytes))
        })?;
        let view = &mut root.buffer_views[index.value()];
        view.target = Some(Valid(target));
        if let Some((_, mode)) = packed {
            let source = json!({
                "buffer": 0, "byteOffset": view.byte_offset, "byteLength": view.byte_length,
                "byteStride": size_of::<T>(), "count": items.len(), "mode": mode,
            });
            view.extensions = Some(extensions::buffer::View { others: extension(MESHOPT, source) });
            (view.buffer, view.byte_offset, view.byte_length) =
                (Index::new(1), Some(self.unpacked_length.into()), size_of_val(items).into());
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
