//! Shrinks the images that are not packed.

use std::io;

use cityconv_mesh::{Mesh, Part, Store};
use foldhash::HashMap;
use glam::{IVec2, UVec2};

use crate::raster::{Chroma, Rect, decode};

pub(crate) struct Shrinker<'s> {
    images: &'s Store,
    atlases: &'s Store,
    max_side: Option<u32>,
    /// What each image became at each size.
    done: HashMap<(u64, UVec2), u64>,
}

impl<'s> Shrinker<'s> {
    pub(crate) fn new(images: &'s Store, atlases: &'s Store, max_side: Option<u32>) -> Self {
        Self { images, atlases, max_side, done: HashMap::default() }
    }

    /// Shrinks the image of a part by a factor, or further if it is then still too large.
    pub(crate) fn shrink(&mut self, part: &mut Part, factor: f32) -> io::Result<()> {
        let Some(texture) = &mut part.material.texture else { return Ok(()) };
        let Some(image) = self.images.image(texture.image) else { return Ok(()) };
        let from = UVec2::from(image.size).max(UVec2::ONE);
        let cap = self.max_side.map_or(1.0, |side| side as f32 / from.max_element() as f32);
        let size = (from.as_vec2() * factor.min(cap)).round().as_uvec2().clamp(UVec2::ONE, from);
        if size == from {
            return Ok(());
        }
        let request = (texture.image, size);
        if let Some(&key) = self.done.get(&request) {
            texture.image = key;
            return Ok(());
        }
        if let Some(decoded) = decode(self.images, texture.image)? {
            let whole = Rect { min: IVec2::ZERO, max: from.as_ivec2() };
            texture.image = decoded.raster.cut(whole, size).store(self.atlases, Chroma::Full)?;
        }
        self.done.insert(request, texture.image);
        Ok(())
    }

    /// Gives instances prototypes whose images are not too large.
    pub(crate) fn cap_prototypes(&mut self, meshes: &mut [Mesh]) -> io::Result<()> {
        if self.max_side.is_none() {
            return Ok(());
        }
        let mut capped = HashMap::default();
        for instance in meshes.iter_mut().flat_map(|mesh| &mut mesh.instances) {
            let key = instance.prototype;
            if let Some(&known) = capped.get(&key) {
                instance.prototype = known;
                continue;
            }
            let mut parts = self.images.prototype(key)?;
            if parts.iter().any(|part| part.material.texture.is_some()) {
                for part in &mut parts {
                    self.shrink(part, 1.0)?;
                }
                instance.prototype = self.atlases.add_prototype(&parts)?;
            }
            capped.insert(key, instance.prototype);
        }
        Ok(())
    }
}
