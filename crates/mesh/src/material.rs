//! Materials in the terms of physically based rendering, and the palette for surfaces that
//! have no appearance.

use cityconv_model::appearance;
use cityconv_model::{Module, SurfaceType, Term};
use serde::{Deserialize, Serialize};

/// How a surface looks. Equal materials are merged, so the values are bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub struct Material {
    /// Red, green and blue in sRGB, and the opacity.
    pub colour: [u8; 4],
    /// The light that it gives off, in sRGB.
    pub emissive: [u8; 3],
    /// From 0 for a mirror to 255 for chalk.
    pub roughness: u8,
    /// The texture, which takes the place of the colour.
    pub texture: Option<Texture>,
    /// Whether the back shows too.
    pub is_double_sided: bool,
}

/// An image on a surface.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub struct Texture {
    /// Its key in the [`Store`](crate::Store).
    pub image: u64,
    /// What lies beyond its edges.
    pub wrap: Wrap,
}

/// What lies beyond the edges of an image.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub enum Wrap {
    /// Its edge.
    Clamp,
    /// The image again.
    Repeat,
    /// Its mirror image.
    Mirror,
}

/// The roughness of whatever states none.
const ROUGH: u8 = 230;

/// The palette, as `0xRRGGBB`: by the type of the surface, or else by the module of the object.
const BY_SURFACE: &[(SurfaceType, u32)] = &[
    (SurfaceType::Roof, 0xb9_5b_43),
    (SurfaceType::Wall, 0xee_e6_d6),
    (SurfaceType::Ground, 0x8a_84_7a),
    (SurfaceType::OuterCeiling, 0xd8_d2_c4),
    (SurfaceType::OuterFloor, 0xb5_ae_a2),
    (SurfaceType::InteriorWall, 0xf2_ef_e8),
    (SurfaceType::Ceiling, 0xf5_f5_f2),
    (SurfaceType::Floor, 0xbf_a8_85),
    (SurfaceType::Window, 0x8c_b8_d4),
    (SurfaceType::Door, 0x7a_56_3a),
    (SurfaceType::Water, 0x5f_a3_cf),
    (SurfaceType::WaterGround, 0x7d_7a_62),
    (SurfaceType::TrafficArea, 0x8d_8e_92),
    (SurfaceType::AuxiliaryTrafficArea, 0xb7_b5_aa),
    (SurfaceType::Marking, 0xf4_f4_f0),
];

const BY_MODULE: &[(Module, u32)] = &[
    (Module::Building, 0xe4_dc_cc),
    (Module::Bridge, 0xb4_b0_a8),
    (Module::Tunnel, 0x9c_98_92),
    (Module::Vegetation, 0x5f_93_4e),
    (Module::LandUse, 0xb3_c4_8c),
    (Module::Relief, 0xa9_b3_85),
    (Module::WaterBody, 0x5f_a3_cf),
    (Module::Transportation, 0x8d_8e_92),
    (Module::CityFurniture, 0x74_7e_88),
];

const NEUTRAL: u32 = 0xc4_c2_bc;

impl Material {
    /// The look of a surface of this type, or of an object of this class, that has no appearance.
    pub(crate) fn of_palette(surface: Option<SurfaceType>, class: Term) -> Self {
        let [_, red, green, blue] = palette_colour(surface, class.module()).to_be_bytes();
        Self {
            colour: [red, green, blue, u8::MAX],
            emissive: [0; 3],
            roughness: ROUGH,
            texture: None,
            is_double_sided: false,
        }
    }

    /// The nearest match for a material of CityGML.
    pub(crate) fn of_x3d(material: appearance::Material) -> Self {
        let [red, green, blue] = material.diffuse.map(byte);
        // Highlights need both shininess and a specular colour.
        let gloss =
            material.shininess.clamp(0.0, 1.0) * material.specular.into_iter().fold(0.0, f64::max);
        let colour = [red, green, blue, byte(1.0 - material.transparency)];
        Self {
            colour,
            emissive: material.emissive.map(byte),
            roughness: byte(0.95 - 0.75 * gloss),
            texture: None,
            is_double_sided: false,
        }
    }

    /// The same with a texture. The colour turns white, since a renderer multiplies the two.
    pub(crate) fn textured(self, texture: Texture) -> Self {
        Self {
            colour: [u8::MAX, u8::MAX, u8::MAX, self.colour[3]],
            roughness: ROUGH,
            texture: Some(texture),
            ..self
        }
    }
}

fn palette_colour(surface: Option<SurfaceType>, module: Module) -> u32 {
    if let Some(&(_, colour)) = BY_SURFACE.iter().find(|(known, _)| Some(*known) == surface) {
        return colour;
    }
    BY_MODULE.iter().find(|(known, _)| *known == module).map_or(NEUTRAL, |&(_, colour)| colour)
}

/// Bytes for three or four shares from 0 to 1.
pub(crate) fn rgba(shares: &[f64]) -> [u8; 4] {
    [0, 1, 2, 3].map(|channel| shares.get(channel).copied().map_or(u8::MAX, byte))
}

fn byte(share: f64) -> u8 {
    (share * 255.0).round() as u8
}
