//! Materials, textures and images, each written once.

use std::collections::hash_map::Entry;
use std::io::{self, Write};

use cityconv_mesh::{Alpha, Material, Store, Texture, Wrap};
use foldhash::HashMap;
use gltf_json::material::{
    AlphaCutoff, AlphaMode, EmissiveFactor, PbrBaseColorFactor, PbrMetallicRoughness,
    StrengthFactor,
};
use gltf_json::texture::{Info, MagFilter, MinFilter, Sampler, WrappingMode};
use gltf_json::validation::Checked::Valid;
use gltf_json::{self as gltf, Index, Root};

use crate::buffer::Buffer;
use crate::container::Container;

/// Cuts out only what is nearly clear, so that glass shows, if opaque.
const CAUTIOUS_CUTOFF: AlphaCutoff = AlphaCutoff(0.1);

#[derive(Default)]
pub(crate) struct Materials {
    materials: HashMap<Material, Index<gltf::Material>>,
    images: HashMap<u64, Index<gltf::Image>>,
    samplers: HashMap<Wrap, Index<Sampler>>,
}

/// Where images come from and go.
pub(crate) struct Images<'i, 'c> {
    pub(crate) store: &'i Store,
    pub(crate) buffer: &'i mut Buffer,
    pub(crate) container: &'i mut Container<'c>,
}

impl Materials {
    /// The index of a material, which is written when it is first asked for.
    pub(crate) fn index(
        &mut self,
        root: &mut Root,
        material: Material,
        images: Images,
    ) -> io::Result<Index<gltf::Material>> {
        if let Some(&index) = self.materials.get(&material) {
            return Ok(index);
        }
        let (alpha_mode, alpha_cutoff) = alpha_mode(&material, images.store);
        let base_color_texture = match material.texture {
            Some(texture) => Some(self.write_texture(root, texture, images)?),
            None => None,
        };
        let [red, green, blue, opacity] = material.colour;
        let base_color = [linear(red), linear(green), linear(blue), share(opacity)];
        let index = root.push(gltf::Material {
            alpha_mode: Valid(alpha_mode),
            alpha_cutoff,
            double_sided: material.is_double_sided,
            pbr_metallic_roughness: PbrMetallicRoughness {
                base_color_factor: PbrBaseColorFactor(base_color),
                base_color_texture,
                metallic_factor: StrengthFactor(0.0),
                roughness_factor: StrengthFactor(share(material.roughness)),
                ..Default::default()
            },
            emissive_factor: EmissiveFactor(material.emissive.map(linear)),
            ..Default::default()
        });
        self.materials.insert(material, index);
        Ok(index)
    }

    fn write_texture(
        &mut self,
        root: &mut Root,
        Texture { image, wrap }: Texture,
        images: Images,
    ) -> io::Result<Info> {
        let sampler = *self.samplers.entry(wrap).or_insert_with(|| root.push(sampler(wrap)));
        let source = match self.images.entry(image) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => *new.insert(write_image(root, image, images)?),
        };
        let index = root.push(gltf::Texture {
            name: None,
            sampler: Some(sampler),
            source,
            extensions: None,
            extras: None,
        });
        Ok(Info { index, tex_coord: 0, extensions: None, extras: None })
    }
}

/// Only what needs blending gets it, since a viewer must sort that by depth.
fn alpha_mode(material: &Material, store: &Store) -> (AlphaMode, Option<AlphaCutoff>) {
    let [.., opacity] = material.colour;
    if opacity < u8::MAX {
        return (AlphaMode::Blend, None);
    }
    let image = material.texture.and_then(|texture| store.image(texture.image));
    match image.map_or(Alpha::Opaque, |image| image.alpha) {
        Alpha::Opaque => (AlphaMode::Opaque, None),
        Alpha::CutOut => (AlphaMode::Mask, None),
        Alpha::Translucent => (AlphaMode::Blend, None),
        Alpha::Unknown => (AlphaMode::Mask, Some(CAUTIOUS_CUTOFF)),
    }
}

fn sampler(wrap: Wrap) -> Sampler {
    let mode = match wrap {
        Wrap::Clamp => WrappingMode::ClampToEdge,
        Wrap::Repeat => WrappingMode::Repeat,
        Wrap::Mirror => WrappingMode::MirroredRepeat,
    };
    Sampler {
        mag_filter: Some(Valid(MagFilter::Linear)),
        min_filter: Some(Valid(MinFilter::LinearMipmapLinear)),
        wrap_s: Valid(mode),
        wrap_t: Valid(mode),
        ..Default::default()
    }
}

/// Writes an image as a side file, or else into the buffer.
fn write_image(
    root: &mut Root,
    key: u64,
    Images { store, buffer, container }: Images,
) -> io::Result<Index<gltf::Image>> {
    let bytes = store.bytes(key)?;
    let is_png = store.image(key).is_some_and(|image| image.is_png);
    let mime_type = if is_png { "image/png" } else { "image/jpeg" };
    let extension = if is_png { "png" } else { "jpg" };
    let ending = format!("_images/{key:016x}.{extension}");
    let uri = container.side_file(&ending, |file| file.write_all(&bytes))?;
    let buffer_view = match uri {
        Some(_) => None,
        None => Some(buffer.view(root, |out| out.write_all(&bytes))?),
    };
    Ok(root.push(gltf::Image {
        buffer_view,
        mime_type: Some(gltf::image::MimeType(mime_type.into())),
        name: None,
        uri,
        extensions: None,
        extras: None,
    }))
}

/// A byte as a number from 0 to 1.
fn share(byte: u8) -> f32 {
    f32::from(byte) / 255.0
}

/// glTF's colours are linear, CityGML's are as a screen shows them.
pub(crate) fn linear(srgb: u8) -> f32 {
    let share = share(srgb);
    if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4).min(1.0) }
}
