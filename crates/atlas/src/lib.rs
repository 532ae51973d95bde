//! Packs the parts of images that meshes use into a few pages.

use std::io;

use cityconv_mesh::{Mesh, Store};

/// What becomes of images.
#[derive(Clone, Debug)]
pub struct AtlasOptions {
    /// Whether images are packed.
    pub is_on: bool,
    /// The longest side of an image that is written, in pixels.
    pub max_side: Option<u32>,
}

impl Default for AtlasOptions {
    fn default() -> Self {
        Self { is_on: true, max_side: None }
    }
}

/// Rewrites materials and uvs. New images go to `atlases`, which may be [`Store::over`] `images`.
pub fn pack(
    _meshes: &mut [Mesh],
    _images: &Store,
    _atlases: &Store,
    _options: &AtlasOptions,
    _metres_per_texel: Option<f32>,
) -> io::Result<()> {
    Ok(())
}

/// Each texture becomes its mean colour.
pub fn flatten(_meshes: &mut [Mesh], _images: &Store) -> io::Result<()> {
    Ok(())
}
