//! Materials, textures and images, each written once.

use std::io::{self, Write};

use cityconv_mesh::{Material, Store, Texture, Wrap};
use foldhash::HashMap;
use gltf_json::material::{
    AlphaMode, EmissiveFactor, PbrBaseColorFactor, PbrMetallicRoughness, StrengthFactor,
};
use gltf_json::texture::{Info, MagFilter, MinFilter, Sampler, WrappingMode};
use gltf_json::validation::Checked::Valid;
use gltf_json::{self as gltf, Index, Root};

use crate::buffer::Buffer;
use crate::container::Container;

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
    pub(crate) fn index(
        &mut self,
        root: &mut Root,
        material: Material,
        images: Images,
    ) -> io::Result<Index<gltf::Material>> {
        if let Some(&index) = self.materials.get(&material) {
            return Ok(index);
        }
        let Material {
            colour: [red, green, blue, opacity],
            emissive,
            roughness,
            texture,
            is_double_sided,
        } = material;
        let has_alpha = texture
            .and_then(|texture| images.store.image(texture.image))
            .is_some_and(|image| image.has_alpha);
        let texture = texture.map(|texture| self.texture(root, texture, images)).transpose()?;
        let index = root.push(gltf::Material {
            alpha_mode: Valid(match (opacity, has_alpha) {
                (u8::MAX, false) => AlphaMode::Opaque,
                (u8::MAX, true) => AlphaMode::Mask,
                _ => AlphaMode::Blend,
            }),
            double_sided: is_double_sided,
            pbr_metallic_roughness: PbrMetallicRoughness {
                base_color_factor: PbrBaseColorFactor([
                    linear(red),
                    linear(green),
                    linear(blue),
                    f32::from(opacity) / 255.0,
                ]),
                base_color_texture: texture.map(|index| Info {
                    index,
                    tex_coord: 0,
                    extensions: None,
                    extras: None,
                }),
                metallic_factor: StrengthFactor(0.0),
                roughness_factor: StrengthFactor(f32::from(roughness) / 255.0),
                ..Default::default()
            },
            emissive_factor: EmissiveFactor(emissive.map(linear)),
            ..Default::default()
        });
        Ok(*self.materials.entry(material).or_insert(index))
    }

    fn texture(
        &mut self,
        root: &mut Root,
        Texture { image, wrap }: Texture,
        images: Images,
    ) -> io::Result<Index<gltf::Texture>> {
        let sampler = *self.samplers.entry(wrap).or_insert_with(|| {
            let mode = Valid(
                [WrappingMode::ClampToEdge, WrappingMode::Repeat, WrappingMode::MirroredRepeat]
                    [wrap as usize],
            );
            let (mag_filter, min_filter) =
                (Some(Valid(MagFilter::Linear)), Some(Valid(MinFilter::LinearMipmapLinear)));
            root.push(Sampler {
                mag_filter,
                min_filter,
                wrap_s: mode,
                wrap_t: mode,
                ..Default::default()
            })
        });
        let source = match self.images.get(&image) {
            Some(&source) => source,
            None => *self.images.entry(image).or_insert(write_image(root, image, images)?),
        };
        Ok(root.push(gltf::Texture {
            name: None,
            sampler: Some(sampler),
            source,
            extensions: None,
            extras: None,
        }))
    }
}

fn write_image(
    root: &mut Root,
    key: u64,
    Images { store, buffer, container }: Images,
) -> io::Result<Index<gltf::Image>> {
    let (bytes, is_png) = (store.bytes(key)?, store.image(key).is_some_and(|image| image.is_png));
    let (mime, extension) = if is_png { ("image/png", "png") } else { ("image/jpeg", "jpg") };
    let uri = container
        .side_file(&format!("_images/{key:016x}.{extension}"), |file| file.write_all(&bytes))?;
    let buffer_view =
        uri.is_none().then(|| buffer.view(root, |out| out.write_all(&bytes))).transpose()?;
    Ok(root.push(gltf::Image {
        buffer_view,
        mime_type: Some(gltf::image::MimeType(mime.into())),
        name: None,
        uri,
        extensions: None,
        extras: None,
    }))
}

/// glTF's colours are linear, CityGML's are as a screen shows them.
fn linear(srgb: u8) -> f32 {
    let share = f32::from(srgb) / 255.0;
    if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4).min(1.0) }
}
