//! Packs a stream of meshes, group by group.
//!
//! From the first textured mesh on, meshes wait until they are enough for a group. Where a group
//! ends depends on the meshes alone, so the output does not depend on the number of threads.

use std::io;

use cityconv_mesh::{Mesh, Store, Vertex};
use foldhash::HashSet;

use crate::pack::{AtlasOptions, Packing};
use crate::raster::area;

/// How many bytes of meshes may wait.
const MAX_WAITING_BYTES: usize = 32 << 20;
/// How many pixels the images of a group have, which bounds the spool of their patches.
const MAX_GROUP_PIXELS: u64 = 128 << 20;
/// An image counts for no more than this, or a large one would be decoded for each mesh that it has.
const MAX_COUNTED_PIXELS: u64 = 4 << 20;
/// Each thread holds a page.
const MAX_THREADS: usize = 4;

/// Hands meshes back packed and in their order, each with the tag that it came with.
#[derive(Debug)]
pub struct Packer<T> {
    options: AtlasOptions,
    threads: usize,
    meshes: Vec<Mesh>,
    tags: Vec<T>,
    bytes: usize,
    images: HashSet<u64>,
    pixels: u64,
}

impl AtlasOptions {
    /// Whether packing may change the mesh.
    pub fn concern(&self, mesh: &Mesh) -> bool {
        let is_capped = self.max_side.is_some();
        let is_textured = mesh.parts.iter().any(|part| part.material.texture.is_some());
        (is_textured && (self.is_on || is_capped)) || (is_capped && !mesh.instances.is_empty())
    }
}

impl<T> Packer<T> {
    /// A packer that may use this many threads.
    pub fn new(options: &AtlasOptions, threads: usize) -> Self {
        Self {
            options: options.clone(),
            threads: threads.min(MAX_THREADS),
            meshes: Vec::new(),
            tags: Vec::new(),
            bytes: 0,
            images: HashSet::default(),
            pixels: 0,
        }
    }

    /// Takes a mesh, with a tag that holds `tag_bytes`, and calls `write` for each that is ready.
    /// Pages are added to `store`.
    pub fn push(
        &mut self,
        mesh: Mesh,
        tag: T,
        tag_bytes: usize,
        store: &Store,
        mut write: impl FnMut(Mesh, T) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.meshes.is_empty() && !self.options.concern(&mesh) {
            return write(mesh, tag);
        }
        self.bytes += tag_bytes + size_of::<(Mesh, T)>();
        self.bytes += size_of_val(mesh.row.0.as_slice()) + size_of_val(mesh.instances.as_slice());
        self.bytes += size_of_val(mesh.instance_corners.as_slice());
        for part in &mesh.parts {
            self.bytes += part.vertices.capacity() * size_of::<Vertex>();
            self.bytes += part.indices.capacity() * size_of::<u32>();
            if let Some(texture) = part.material.texture
                && self.images.insert(texture.image)
                && let Some(image) = store.image(texture.image)
            {
                self.pixels += area(image.size.into()).min(MAX_COUNTED_PIXELS);
            }
        }
        self.meshes.push(mesh);
        self.tags.push(tag);
        if self.bytes >= MAX_WAITING_BYTES || self.pixels >= MAX_GROUP_PIXELS {
            self.flush(store, write)?;
        }
        Ok(())
    }

    /// Packs the meshes that wait, and calls `write` for each.
    pub fn flush(
        &mut self,
        store: &Store,
        mut write: impl FnMut(Mesh, T) -> io::Result<()>,
    ) -> io::Result<()> {
        let packing = Packing {
            images: store,
            atlases: store,
            options: &self.options,
            metres_per_texel: None,
            threads: self.threads,
        };
        packing.run(&mut self.meshes)?;
        self.bytes = 0;
        self.pixels = 0;
        self.images.clear();
        for (mesh, tag) in self.meshes.drain(..).zip(self.tags.drain(..)) {
            write(mesh, tag)?;
        }
        Ok(())
    }
}
