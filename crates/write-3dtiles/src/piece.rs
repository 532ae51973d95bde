//! Groups meshes into items.

use std::io;

use cityconv_mesh::{Mesh, Store};

use crate::extent::Extent;
use crate::hilbert;
use crate::item::{Item, StoredImage};

/// A larger object is cut up, so that tiles stay bounded.
const MAX_TRIANGLES: usize = 16_000;

/// Items and their meshes, made on a worker thread.
#[derive(Default, Debug)]
pub struct Piece {
    pub(crate) items: Vec<Item>,
    /// The serialised meshes, which the offsets of the items point into.
    pub(crate) bytes: Vec<u8>,
    /// Lines for the list of ids.
    pub(crate) ids: Vec<u8>,
}

impl Piece {
    /// Adds the meshes of one top-level feature. They stay together unless they are large.
    pub(crate) fn add(&mut self, meshes: Vec<Mesh>, store: &Store) -> io::Result<()> {
        let mut group = Vec::new();
        let mut group_triangles = 0;
        for mesh in meshes.into_iter().flat_map(|mesh| mesh.split(MAX_TRIANGLES)) {
            // An instance costs about as much as a triangle.
            let triangles = mesh.triangle_count() + mesh.instances.len();
            if group_triangles + triangles > MAX_TRIANGLES {
                self.add_item(&group, store)?;
                group.clear();
                group_triangles = 0;
            }
            group_triangles += triangles;
            group.push(mesh);
        }
        self.add_item(&group, store)
    }

    fn add_item(&mut self, meshes: &[Mesh], store: &Store) -> io::Result<()> {
        let Some(Extent { region, .. }) = Extent::of(meshes) else { return Ok(()) };
        let offset = self.bytes.len() as u64;
        postcard::to_io(meshes, &mut self.bytes).map_err(io::Error::other)?;
        let mut images = images_by_size(meshes, store);
        let main_image = images.pop().unwrap_or_default();
        self.items.push(Item {
            curve_distance: hilbert::distance_of(region),
            offset,
            length: self.bytes.len() as u64 - offset,
            region_bits: region.corners().map(|corner| corner.map(f64::to_bits)),
            main_image,
            other_image_bytes: images.iter().map(|image| image.bytes).sum(),
        });
        Ok(())
    }
}

/// Each image of the meshes once, the largest last.
fn images_by_size(meshes: &[Mesh], store: &Store) -> Vec<StoredImage> {
    let mut images = Vec::new();
    for part in meshes.iter().flat_map(|mesh| &mesh.parts) {
        if let Some(texture) = part.material.texture
            && let Some(image) = store.image(texture.image)
        {
            images.push(StoredImage { key: texture.image, bytes: image.length as u64 });
        }
    }
    images.sort_unstable_by_key(|image| (image.bytes, image.key));
    images.dedup();
    images
}
